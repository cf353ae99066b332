package io.pilotlight.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.signal.Condition;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The source {@code mqtt} with a topic, on a real broker. */
class TopicSourceIT extends BrokerTestBase {
    private final BrokerSource source = new BrokerSource();
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private ConfiguredBridge bridge;

    @BeforeEach
    void connect() throws Exception {
        startBroker(OPEN);
        client.retain("site/ups", "online\n");
        bridge = ConfiguredBridge.open(
                gateway.services,
                source,
                LastGoodSettings.inMemory(),
                FakeGateway.properties("broker=tcp://127.0.0.1:" + broker.testedPort));
    }

    @AfterEach
    void disconnect() {
        if (bridge != null) {
            bridge.close(false);
        }
    }

    @Test
    void thePayloadIsTheValueUntilTheBrokerIsLost() throws Exception {
        watch(Map.of("mqtt.topic", "site/ups"));
        expect("setValue online");
        client.send("site/ups", "battery");
        expect("setValue battery");
        client.send("site/ups", "");
        expect("set false");

        // A second signal gets the retained message too, so the bridge has not deleted it as a leftover of its own.
        watch(Map.of("mqtt.topic", "site/ups"));
        expect("setValue online");

        client.close();
        client = null;
        broker.close();
        expect("unknown the MQTT broker is not connected");
    }

    @Test
    void eachNewMessageCanBeAnEvent() throws Exception {
        watch(Map.of("mqtt.topic", "site/ups", "mqtt.when", "message"));
        watch(Map.of("mqtt.topic", "site/ups"));
        expect("setValue online");
        assertThat(heard).doesNotContain("trigger");

        client.send("site/ups", "online");
        client.send("site/ups", "online");
        await().until(() -> Collections.frequency(heard, "trigger") == 2);

        assertThatThrownBy(() -> watch(Map.of("mqtt.topic", "site/#"))).hasMessageContaining("without + or #");
        assertThatThrownBy(() -> watch(Map.of("mqtt.when", "message"))).hasMessageContaining("needs mqtt.topic");
    }

    private void watch(Map<String, String> keys) {
        source.read(Settings.read(keys, BrokerSourceTest.FORMS))
                .start(FakeGateway.fake(
                        Condition.class, (method, args) -> heard.add(args == null ? method : method + " " + args[0])));
    }

    private void expect(String report) {
        await().untilAsserted(() -> assertThat(heard).last().isEqualTo(report));
    }
}
