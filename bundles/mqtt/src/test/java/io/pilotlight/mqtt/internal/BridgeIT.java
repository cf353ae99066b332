package io.pilotlight.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.mqtt.internal.client.BrokerConnection;
import java.nio.file.Files;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class BridgeIT extends BrokerTestBase {

    private static final String SET = "pilotlight/gw1/lights/status/set";
    private static final String STATE = "pilotlight/gw1/lights/status/state";
    private static final String ERROR = "pilotlight/gw1/error";
    private static final String ENTITY = "homeassistant/light/pilotlight-gw1/status/config";

    @Test
    void answersToItsOwnNameItsGroupsAndAll() throws Exception {
        startBroker(OPEN);
        startBridge(gateway, "groups=hall3");
        client.expect(AVAILABILITY, "online");
        client.send("pilotlight/hall4/lights/status/set", "blink");
        client.send("pilotlight/hall3/lights/status/set", "breathe");
        client.send(SET, "solid red");
        client.send("pilotlight/all/signals/locate/set", "ON");
        client.send("pilotlight/hall3/signals/locate/value", "-87");
        client.send(SET, "nonsense");
        client.expect(ERROR, "no effect is called nonsense");
        client.expect("pilotlight/gw1/signals/locate/state", "\"value\":-87");
        client.expect(STATE, "\"effect\":\"solid red\"");
        client.expect("pilotlight/gw1/signals/locate/state", "\"raised\":true");
        assertThat(gateway.requests).containsOnlyKeys("status mqtt:hall3", "status mqtt:gw1");
        assertThat(client.heard("pilotlight/gw1/chips/front/state")).hasSize(1);
    }

    @Test
    void startsWithoutTheBrokerAndSurvivesItsRestart() throws Exception {
        startBridge(gateway);
        await().until(() -> connections.contains(false));
        startBroker(OPEN);
        client.expect(AVAILABILITY, "online");
        client.close();
        connections.clear();
        broker.close();
        await().until(() -> connections.contains(false));
        gateway.effects.put("status", "heartbeat");

        startBroker(OPEN);
        await().atMost(Duration.ofSeconds(20)).until(() -> connections.contains(true));
        client.expect(STATE, "heartbeat");
        client.send(SET, "blink");
        client.expect(STATE, "blink");
    }

    @Test
    void theWillSaysOfflineWhenTheConnectionBreaks() throws Exception {
        startBroker(OPEN);
        try (BrokerConnection link =
                new BrokerConnection(settings(), new Bridge(settings(), gateway.services, connections::add))) {
            link.connect(AVAILABILITY, "offline");
        }
        try (TestClient late = new TestClient(broker)) {
            late.expect(AVAILABILITY, "offline");
        }
    }

    @Test
    void stateStaysRetainedAfterAStopAndGoesWithTheConfiguration() throws Exception {
        startBroker(OPEN);
        Bridge first = startBridge(gateway, "discovery=true");
        client.expect(AVAILABILITY, "online");
        first.stop(false);
        try (TestClient late = new TestClient(broker)) {
            late.expect(AVAILABILITY, "offline");
            late.expect(STATE, "\"state\":\"online\"");
            late.expect(ENTITY, SET);
        }
        assertThat(broker.log()).contains("Client pilotlight-gw1 disconnected");

        Bridge second = startBridge(gateway, "discovery=true");
        client.expect(AVAILABILITY, "online");
        second.stop(true);
        client.expect(STATE, "");
        client.expect(ENTITY, "");
        await().untilAsserted(() -> assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .noneMatch(name -> name.endsWith("-gw1")));
    }

    @Test
    void takesRetainedCommandsAndDeletesStaleState() throws Exception {
        startBroker(OPEN);
        client.retain(SET, "breathe");
        client.retain("pilotlight/gw1/lights/removed/state", "{}");
        startBridge(gateway);
        client.expect(STATE, "breathe");
        client.expect("pilotlight/gw1/lights/removed/state", "");
    }

    @Test
    void theLastOfAFloodWinsWithoutAFloodOfStates() throws Exception {
        startBroker(OPEN);
        startBridge(gateway);
        client.expect(AVAILABILITY, "online");
        long start = System.nanoTime();
        for (int i = 1; i <= 3000; i++) {
            client.send(SET, i % 2 == 0 ? "text " + i : "nonsense");
        }
        client.expect(STATE, "text 3000");
        long rounds = 2 + Duration.ofNanos(System.nanoTime() - start).toMillis() / 500;
        assertThat((long) client.heard(STATE).size()).isLessThanOrEqualTo(rounds);
        assertThat((long) client.heard(ERROR).size()).isLessThanOrEqualTo(17 * rounds);
        assertThat(connections).containsExactly(true);
    }

    @Test
    void aHugePayloadOrAnOddTopicCostsOnlyAnAnswer() throws Exception {
        startBroker(OPEN);
        startBridge(gateway);
        client.expect(AVAILABILITY, "online");
        client.send(SET, "x".repeat(20_000_000));
        client.expect(ERROR, "at most 64 KiB");
        // By file: Paho cannot send this topic, and an argument's encoding depends on the locale.
        Files.writeString(
                directory.resolve("odd.sh"),
                "mosquitto_pub -h 127.0.0.1 -p " + broker.openPort
                        + " -m on -t pilotlight/all/lights/\ud83d\udca1/set");
        broker.run("sh odd.sh");
        client.expect(ERROR, "a name is");
        client.send(SET, "blink");
        client.expect(STATE, "blink");
        assertThat(connections).containsExactly(true);
    }
}
