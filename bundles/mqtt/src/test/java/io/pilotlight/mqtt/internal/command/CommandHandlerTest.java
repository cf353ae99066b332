package io.pilotlight.mqtt.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.awaitility.Awaitility.await;

import io.pilotlight.api.Lights;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.mqtt.internal.FakeGateway;
import io.pilotlight.mqtt.internal.FakeGateway.Asked;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandHandlerTest {

    private final FakeGateway gateway = new FakeGateway();
    private final ErrorQueue errors = new ErrorQueue();
    private final CommandHandler commands = new CommandHandler(gateway.services, errors, () -> {});

    @Test
    void eachAddressHasItsOwnRequest() {
        send("gw1/lights/Status", "solid red\n", false);
        send("hall3/lights/status", "{\"effect\": \"blink\", \"priority\": 90, \"ttl\": \"10s\"}", false);
        Asked locate =
                new Asked("blink", RequestOptions.DEFAULT.withPriority(90).withTtl(Duration.ofSeconds(10)));
        assertThat(gateway.requests).contains(entry("status mqtt:hall3", locate));
        send("hall3/lights/status", "", false);
        send("hall3/lights/status", "", false);
        assertThat(gateway.requests)
                .containsOnly(entry("status mqtt:gw1", new Asked("solid red", RequestOptions.DEFAULT)));
        assertThat(errors.take()).isEmpty();
    }

    @Test
    void withdrawsWhatWasAskedAtADroppedAddress() {
        send("gw1/lights/status", "on", false);
        send("hall3/lights/status", "on", false);
        CommandHandler.withdraw(gateway.services.lights().find().orElseThrow(), List.of("hall3"));
        assertThat(gateway.requests).containsOnlyKeys("status mqtt:gw1");
    }

    @Test
    void raisesClearsAndAcknowledges() {
        List.of("ON", "off", "", "ACK").forEach(word -> send("all/signals/locate", word, false));
        assertThat(gateway.signalCalls).containsExactly("raise locate", "clear locate", "acknowledge locate");
        assertThat(errors.take()).isEmpty();
    }

    @Test
    void aValueIsDataAndAnEmptyOneEndsNothingButAValue() {
        List.of("", " OFF\n")
                .forEach(text -> commands.accept("pilotlight/all/signals/locate/value", text.getBytes(UTF_8), true));
        assertThat(gateway.value).contains("OFF");

        commands.accept("pilotlight/all/signals/locate/value", new byte[0], false);
        assertThat(gateway.signalCalls).containsExactly("set locate", "clear locate");
        assertThat(errors.take()).isEmpty();
    }

    @Test
    void aReplayedValueIsNoRenewal() {
        for (boolean retained : List.of(true, false, true)) {
            commands.accept("pilotlight/gw1/signals/locate/value", "12".getBytes(UTF_8), retained);
        }

        assertThat(gateway.signalCalls).containsExactly("set locate", "set locate");
    }

    @Test
    void aReplayedAcknowledgementLeavesALaterLatchAlone() {
        send("all/signals/locate", "ACK", true);
        assertThat(gateway.signalCalls).isEmpty();
        assertThat(errors.take()).singleElement().asString().contains("its age is unknown");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gw1/lights/status  | nonsense                     | no effect is called nonsense
            gw1/lights/status  | {"effect": "on", "tll": "1s"} | tll
            gw1/lights/status  | {"effect":                   | JSON
            gw1/lights/wan     | on                           | there is no light wan
            gw1/lights/a b     | on                           | a name is
            gw1/signals/locate | maybe                        | expected ON, OFF or ACK, not maybe
            gw1/lights/stauts  | on                           | there is no light stauts; did you mean status?
            gw1/signals/locat  | ON                           | there is no signal locat; did you mean locate?
            gw1/lights/status  | {}                           | is missing
            gw1/lights/status  | {"colour": "red repeat=1"}   | expected a colour
            gw1/lights/status  | {"level": "120%"}            | expected a percentage
            gw1/signals/fire   | ON                           | there is no signal fire
            """)
    void aBadCommandIsAnsweredAndChangesNothing(String target, String payload, String cause) {
        send(target, payload, false);
        assertThat(errors.take())
                .singleElement()
                .asString()
                .startsWith("{\"topic\":\"pilotlight/" + target + "/set\",\"detail\":")
                .contains(cause);
        assertThat(gateway.requests).isEmpty();
        assertThat(gateway.signalCalls).isEmpty();
    }

    @Test
    void refusesWhatIsTooLongOrNoText() {
        send("gw1/lights/status", "on" + " ".repeat(65_535), false);
        commands.accept("pilotlight/gw1/lights/status/set", new byte[] {(byte) 0xFF}, false);
        assertThat(String.join("", errors.take())).contains("at most 64 KiB", "UTF-8");
        assertThat(gateway.requests).isEmpty();
    }

    @Test
    void aRetainedCommandWaitsForItsLight() {
        send("gw1/lights/wan", "blink", true);
        send("gw1/lights/lan", "blink", true);
        commands.retryHeld();
        assertThat(errors.take()).isEmpty();
        send("gw1/lights/lan", "", false);
        gateway.effects.put("wan", "off");
        gateway.effects.put("lan", "off");
        commands.retryHeld();
        assertThat(gateway.requests).containsOnlyKeys("wan mqtt:gw1");
    }

    @Test
    void aCommandThatReplacesAWaitingOneWaitsToo() {
        send("gw1/lights/wan", "blink", true);
        send("gw1/lights/wan", "on", false);
        gateway.effects.put("wan", "off");
        commands.retryHeld();
        assertThat(gateway.requests).containsOnlyKeys("wan mqtt:gw1");
    }

    @Test
    void aRetainedTtlIsNotStartedAnewAtEachConnection() {
        send("all/lights/status", "{\"effect\": \"blink\", \"ttl\": \"1min\"}", true);
        assertThat(gateway.requests).isEmpty();
        assertThat(errors.take()).singleElement().asString().contains("its age is unknown");
    }

    @Test
    void aFloodIsCountedAndNotKept() {
        for (int i = 0; i < 1000; i++) {
            send("gw1/lights/light" + i, "on", true);
        }
        assertThat(errors.take()).hasSize(17).endsWith("{\"detail\":\"920 more commands were refused\"}");
    }

    @Test
    void aRetryThatBlocksHoldsUpNoCommandAndOverwritesNoNewerOne() {
        send("gw1/lights/wan", "blink", true);
        gateway.effects.put("wan", "off");
        Thread client = new Thread(() -> {
            send("gw1/lights/wan", "on", false);
            send("gw1/lights/status", "breathe", false);
        });
        gateway.onChange = () -> {
            gateway.onChange = () -> {};
            client.start();
            await().until(() -> !client.isAlive());
        };

        commands.retryHeld();
        commands.retryHeld();

        assertThat(errors.take()).isEmpty();
        assertThat(gateway.effects).containsOnly(entry("wan", "on"), entry("status", "breathe"));
    }

    @Test
    void anErrorFromAServiceIsAnsweredLikeAnyFailure() {
        gateway.onChange = () -> {
            throw new NoClassDefFoundError("refreshed");
        };
        send("gw1/lights/status", "on", false);
        assertThat(errors.take()).singleElement().asString().contains("refreshed");
    }

    @Test
    void aStoppingEngineRefusesALiveCommandAndARetainedOneWaits() {
        Lights engine = gateway.services.lights().find().orElseThrow();
        gateway.onChange = () -> {
            gateway.requests.clear();
            gateway.services.lights().remove(engine);
            throw new IllegalStateException("the engine has stopped");
        };
        send("all/lights/status", "on", false);
        gateway.services.lights().add(engine);
        send("gw1/lights/status", "blink", true);
        assertThat(errors.take()).singleElement().asString().contains("all/lights", "engine is not running");

        gateway.onChange = () -> {};
        gateway.services.lights().add(engine);
        commands.retryHeld();
        assertThat(gateway.requests).containsOnlyKeys("status mqtt:gw1");
    }

    private void send(String target, String payload, boolean retained) {
        commands.accept("pilotlight/" + target + "/set", payload.getBytes(UTF_8), retained);
    }
}
