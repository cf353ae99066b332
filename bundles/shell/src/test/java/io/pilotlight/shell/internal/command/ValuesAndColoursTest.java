package io.pilotlight.shell.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Explanation;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.signal.SignalControl;
import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.api.simulation.Simulation;
import io.pilotlight.shell.internal.FakeGateway;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesAndColoursTest {

    private static final Explanation STEADY = new Explanation(false, "it is steady", Optional.empty());

    private final FakeGateway gateway = new FakeGateway();

    @BeforeEach
    void configureASignal() {
        gateway.services.signals().remove(gateway.services.signals().find().orElseThrow());
        gateway.services.signals().add(gateway.stub(SignalControl.class));
        signals(signal("rssi", "status", "-87", "-100..-85", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            signal set RSSI -87            | set[rssi, -87]
            signal set rssi no~sim         | set[rssi, no sim]
            signal set rssi -.5 --ttl 90s  | set[rssi, -.5, PT1M30S]
            signal set rssi -- --ttl       | set[rssi, --ttl]
            signal raise rssi --ttl=2s     | raise[rssi, PT2S]
            """)
    void aValueAndATtlArePassedOn(String line, String call) {
        assertThat(CommandResult.of(gateway, line))
                .isEqualTo(new CommandResult(0, "rssi: raised, value -87, row -100..-85\n", ""));
        assertThat(gateway.calls).contains("SignalControl." + call);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            signal set rssi              | VALUE is missing
            signal raise rssi 5          | only set takes a VALUE
            signal clear rssi --ttl 1s   | only raise and set take --ttl
            signal set rssi 5 --ttl 0    | a ttl must be above zero
            signal set rssi 5 V          | one word too many
            """)
    void aWrongCallChangesNothing(String line, String cause) {
        CommandResult run = CommandResult.of(gateway, line);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(gateway.calls).isEmpty();
    }

    @Test
    void theListHasValuesRowsAndWhatIsHeldBack() {
        signals(signal("rssi", "status", "-87", "-100..-85", ""), signal("sim", "", "locked", "", "modem is clear"));

        assertThat(CommandResult.of(gateway, "list signals").out()).isEqualTo("""
                SIGNAL  STATE   CONDITION  SOURCE  PRIORITY  LIGHTS  EFFECT  VALUE   ROW        MEANING
                rssi    online  raised     -       50        status  on      -87     -100..-85  About rssi
                sim     online  held back  -       50        -       -       locked  -          About sim
                - sim is held back: modem is clear
                """);
    }

    @Test
    void explainSaysWhatComesOfEachSignalOnALight() {
        signals(
                signal("fire", "status", "1", "1", ""),
                signal("night", "*", "1", "1", ""),
                signal("other", "beacon", "1", "1", ""),
                signal("rssi", "status", "-87", "< 0", ""),
                signal("sim", "status", "locked", "locked", "modem is clear"),
                signal("volts", "status", "12", "", ""));
        List<RequestInfo> requests = List.of(
                request("night", "dim 10%", 95, false),
                request("fire", "flash", 90, true),
                request("rssi", "on", 50, false));
        gateway.answer("Lights.list", List.of(FakeGateway.light(Status.ONLINE, "flash", requests)));

        assertThat(CommandResult.of(gateway, "explain status").out())
                .contains("dim 10% (dims those below)")
                .endsWith("""
                SIGNAL  PRIORITY  VALUE   ROW     MEANING      HERE
                fire    50        1       1       About fire   wins, under 'dim 10%' of signal night
                night   50        1       1       About night  dims what is below priority 95
                rssi    50        -87     < 0     About rssi   beneath signal fire, at priority 90
                sim     50        locked  locked  About sim    held back: modem is clear
                volts   50        12      -       About volts  no row fits its value
                """);
        assertThat(CommandResult.of(gateway, "explain rssi").out())
                .contains("value      -87", "status  beneath signal fire, at priority 90");
        assertThat(CommandResult.of(gateway, "explain sim --json").out())
                .contains("\"outcomes\":{\"status\":\"held back: modem is clear\"}");
    }

    @Test
    void aStaleSignalThatHoldsItsLightIsNotSaidToShow() {
        signals(new SignalInfo(
                "rssi", "p", Status.waiting("stale"), List.of("status"), "", 50, "", false, false, false));
        gateway.answer(
                "Lights.list",
                List.of(FakeGateway.light(Status.ONLINE, "off", List.of(request("rssi", "off", 50, true)))));

        assertThat(CommandResult.of(gateway, "explain rssi").out())
                .endsWith("status  holds the light at 'off', since the signal is waiting: stale\n");
    }

    @Test
    void aLightIsExplainedBeforeASignalOfItsName() {
        signals(signal("status", "status", "1", "1", ""), signal("rssi", "", "1", "1", ""));

        assertThat(CommandResult.of(gateway, "explain status").out()).startsWith("light ");
        assertThat(CommandResult.of(gateway, "explain status --signal").out()).startsWith("signal ");
        assertThat(CommandResult.of(gateway, "explain rsi").err())
                .isEqualTo("there is no signal 'rsi'; did you mean rssi?");
    }

    @Test
    void anActionMayBeShortened() {
        assertThat(CommandResult.of(gateway, "signal ack rssi").exitCode()).isZero();
        assertThat(gateway.calls).anyMatch(call -> call.contains(".acknowledge"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "explain status", "explain rssi", "signal set rssi x"})
    void aValueCannotSteerTheTerminal(String line) {
        String hostile = "a\033[2J\u009b\rb";
        signals(signal("rssi", "status", hostile, hostile, hostile));

        CommandResult run = CommandResult.of(gateway, line);

        assertThat(run.out() + run.err()).contains("a?[2J??b").matches("[ -~\n]+");
    }

    @Test
    void aPairOverTwoChipsIsDrawnFromBothModels() {
        ChipInfo side = new ChipInfo("side", "p", Status.ONLINE, "", "main", 0x75, 40, List.of(), 0, false, 0, 0);
        gateway.answer("Hardware.chips", List.of(FakeGateway.PANEL, side));
        gateway.answer("Lights.list", List.of(light("multi", List.of("side/1", "2"), 0xff0000, 0x00ff00)));
        simulate(Map.of("1", 20.0, "2", 5.0));

        // Half of 40 mA for red, and a quarter of 20 mA for green.
        assertThat(CommandResult.of(gateway, "watch --once").out()).contains("status  #804000  model");
        assertThat(CommandResult.of(gateway, "explain status").out())
                .contains("multi (red, green) on chips panel and side");

        gateway.answer("Hardware.chips", List.of(FakeGateway.PANEL, kernelChip("side")));
        assertThat(CommandResult.of(gateway, "watch --once").out()).contains("status  #ff8000  commanded");
    }

    @Test
    void anAmberLedIsAmberOnATerminal() {
        gateway.answer("Lights.list", List.of(light("mono", List.of("1"), 0xffbf00)));
        simulate(Map.of("1", 20.0));

        assertThat(CommandResult.of(gateway, "watch --once", true).out()).contains("48;2;255;191;0m##");
    }

    @Test
    void aChipWithoutABusHasNoAddressCurrentOrRegisters() {
        gateway.answer("Hardware.chips", List.of(kernelChip("board")));
        gateway.answer("Hardware.registers", CompletableFuture.completedFuture(List.of()));

        assertThat(CommandResult.of(gateway, "list chips").out())
                .contains("board  online  linux  -    -        -        0");
        assertThat(CommandResult.of(gateway, "registers board").out()).isEqualTo("Chip board has no registers.\n");
    }

    private void simulate(Map<String, Double> milliamps) {
        gateway.services.simulations().add(gateway.stub(Simulation.class));
        gateway.answer("Simulation.name", "main");
        gateway.answer("Simulation.chip", Optional.of(gateway.stub(SimulatedChip.class)));
        gateway.answer("SimulatedChip.milliamps", milliamps);
    }

    private void signals(SignalInfo... signals) {
        gateway.answer("SignalControl.list", List.of(signals));
        gateway.answer("SignalControl.find", Optional.of(signals[0]));
    }

    private static ChipInfo kernelChip(String name) {
        return new ChipInfo(name, "p", Status.ONLINE, "linux", "", 0, 0, List.of("1"), 0, false, 0, 0);
    }

    private static LightInfo light(String type, List<String> channels, Integer... colours) {
        return new LightInfo(
                "status", "p", Status.ONLINE, "panel", type, channels, "on", List.of(), STEADY, List.of(colours), "");
    }

    private static RequestInfo request(String signal, String effect, int priority, boolean winning) {
        return new RequestInfo(
                signal, "signals", "signal " + signal, effect, priority, Optional.empty(), winning, Optional.empty());
    }

    /** Empty text stands for what is absent. */
    private static SignalInfo signal(String name, String light, String value, String row, String heldBack) {
        boolean fits = !row.isEmpty();
        return new SignalInfo(
                name,
                "p",
                Status.ONLINE,
                given(light).stream().toList(),
                fits ? "on" : "",
                50,
                "",
                fits,
                false,
                fits && heldBack.isEmpty(),
                given(value),
                given(row),
                given(heldBack),
                "About " + name);
    }

    private static Optional<String> given(String text) {
        return Optional.of(text).filter(words -> !words.isEmpty());
    }
}
