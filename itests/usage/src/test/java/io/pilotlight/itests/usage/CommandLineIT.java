package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import io.pilotlight.itests.distribution.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands against a headless instance, whose data directory is too deep for a socket's address. */
class CommandLineIT {

    private static Distribution pilotlight;
    private static Instance instance;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        pilotlight = new Distribution(
                        scratch.resolve("a long way down ".repeat(8).strip()))
                .write("pilotlight.bus.sim-main.cfg", "chips = is31fl3196a@0x64, is31fl3716@0x5a")
                .write("pilotlight.chip.is31fl3196a-colour.cfg", "bus = main", "address = 0x64")
                .write("pilotlight.chip.is31fl3716-display.cfg", "bus = main", "address = 0x5a")
                .write("pilotlight.light-status.cfg", "chip = colour", "type = rgb", "channels = 1-3")
                .write("pilotlight.light-alarm.cfg", "chip = colour", "type = rgb", "channels = 4-6")
                .write("pilotlight.light-display.cfg", "chip = display", "type = matrix", "effect = text HELLO")
                .write("pilotlight.signal-fault.cfg", "lights = alarm", "effect = solid red");
        instance = pilotlight.start("--headless");
        awaitOutput("lights   3 of 3 online", "status");
    }

    @AfterAll
    static void stop() {
        instance.close();
    }

    @Test
    void aRequestReachesTheModelAndIsExplained() throws Exception {
        pilotlight.run("show", "status", "solid #00ff00", "--priority", "60").succeeded();
        awaitOutput("status  #00ff00  model", "watch", "status", "--once");

        pilotlight.run("show", "status", "breathe #2080c8", "period=4160ms").succeeded();
        awaitOutput("\"hardware\":true", "explain", "status", "--json");

        assertThat(pilotlight.run("clear", "status").succeeded()).isEqualTo("status: off\n");
    }

    @Test
    void aSignalLightsItsLed() throws Exception {
        assertThat(pilotlight.run("signal", "raise", "fault").succeeded()).isEqualTo("fault: raised\n");

        awaitOutput("alarm  #ff0000  model", "watch", "alarm", "--once");
    }

    @Test
    void diagnosticsReachTheChips() throws Exception {
        assertThat(pilotlight.run("selftest", "display", "--json").succeeded())
                .isEqualTo("{\"open\":[],\"short\":[]}\n");
        assertThat(pilotlight.run("trace", "main", "--count", "2").succeeded())
                .matches("( +\\d+\\.\\d{4}  0x(5a|64) .*\n){2}");
    }

    @Test
    void exitCodesTellFailureFromMisuse() throws Exception {
        assertThat(pilotlight.run("explain", "stauts"))
                .isEqualTo(new Outcome(1, "", "pilotlight: there is no light 'stauts'; did you mean status?\n"));
        assertThat(pilotlight.run("lsit"))
                .isEqualTo(new Outcome(2, "", "pilotlight: there is no command 'lsit'; did you mean list?\n"));
        assertThat(pilotlight.run("chek").err()).endsWith("did you mean check?\n");
        assertThat(pilotlight.run("dance").err()).endsWith("'dance'; see pilotlight --help\n");
        Outcome badEffect = pilotlight.run("show", "status", "blink", "rde");
        assertThat(badEffect.exitCode()).isEqualTo(2);
        assertThat(badEffect.err()).endsWith("  blink rde\n        ^^^\n");
    }

    @Test
    void theHelpThatNeedsNoInstanceAgreesWithTheInstance() throws Exception {
        List<String> rows = pilotlight
                .run("--help")
                .succeeded()
                .lines()
                .dropWhile(line -> !line.startsWith("Commands for the running instance"))
                .skip(1)
                .takeWhile(line -> !line.isBlank())
                .toList();

        assertThat(rows).hasSize(16).allSatisfy(row -> {
            String[] cells = row.strip().split(" {2,}");
            assertThat(pilotlight.run(cells[0].split(" ")[0], "--help").succeeded())
                    .startsWith("Usage: " + cells[0] + " [OPTION...]\n" + cells[1] + ".\n");
        });
    }

    @Test
    void aKilledInstanceIsUnreachableAndItsSocketIsTakenOver(@TempDir Path scratch) throws Exception {
        Distribution other = new Distribution(scratch);
        other.start("--headless").kill();
        assertThat(other.data().resolve("control/socket")).exists();

        Outcome unreachable = other.run("status");
        assertThat(unreachable.exitCode()).isEqualTo(3);
        assertThat(unreachable.err()).contains("no instance is running");

        try (Instance restarted = other.start("--headless")) {
            assertThat(other.run("brightness").succeeded()).isEqualTo("100%\n");
            restarted.stop();
        }
        assertThat(other.data().resolve("control/socket")).doesNotExist();
    }

    private static void awaitOutput(String text, String... command) {
        await().untilAsserted(() -> assertThat(pilotlight.run(command).out()).contains(text));
    }
}
