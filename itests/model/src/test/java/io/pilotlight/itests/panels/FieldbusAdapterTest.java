package io.pilotlight.itests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.itests.panels.WatchedLed.Phase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of {@code examples/fieldbus-adapter} in {@code docs/panels.md}. {@code PanelsIT} has its row Service. */
class FieldbusAdapterTest {

    private static final int MODULE = 1;
    private static final int NETWORK = 3;

    @TempDir
    private Path scratch;

    private ExamplePanel panel;

    @BeforeEach
    void build() throws IOException {
        panel = new ExamplePanel("fieldbus-adapter", scratch, Map.of());
    }

    @AfterEach
    void stop() {
        panel.close();
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "3, 0", "1, 30000", "3, 30000"})
    void eachStartsWithGreenAndRedOnceHoweverLateTheChipAnswers(int firstOutput, int lateMillis) {
        SimulatedChip chip = panel.bus.chip(0x74).orElseThrow();
        chip.setPlugged(false);
        panel.start();
        panel.pass(lateMillis);
        chip.setPlugged(true);

        List<Phase> lit = pair(firstOutput).watch(5000).stream()
                .dropWhile(phase -> phase.picture().equals("dark"))
                .toList();
        assertThat(lit).extracting(Phase::picture).containsExactly("green", "red", "dark");
        assertThat(lit.subList(0, 2))
                .allSatisfy(phase -> assertThat(phase.millis()).isBetween(240, 260));

        chip.brownOut();
        assertThat(pair(firstOutput).watch(10_000)).containsExactly(new Phase("dark", 10_000));
    }

    @ParameterizedTest
    @CsvSource({"standby, flashing green", "operating, green", "recoverable, flashing red", "fatal, red"})
    void moduleFollowsAWordAndKeepsOnlyFatal(String word, String look) {
        panel.start();
        panel.signals.set("module", word);
        assertThat(pair(MODULE).look()).isEqualTo(look);
        panel.signals.set("module", "operating");
        assertThat(pair(MODULE).look()).isEqualTo(word.equals("fatal") ? "red" : "green");
    }

    @Test
    void fatalStaysThroughARebootUntilTheButtonIsPressed() throws IOException {
        panel.start();
        panel.signals.set("module", "fatal");
        assertThat(pair(MODULE).look()).isEqualTo("red");
        reboot();
        assertThat(pair(MODULE).look()).isEqualTo("red");
        panel.signals.set("module", "operating");
        assertThat(pair(MODULE).look()).isEqualTo("red");

        panel.drive("button", true);
        panel.pass(100);
        panel.drive("button", false);
        assertThat(pair(MODULE).look()).isEqualTo("green");
        reboot();
        assertThat(pair(MODULE).look()).isEqualTo("dark");
    }

    @ParameterizedTest
    @CsvSource({
        "no-address, dark",
        "listening, flashing green",
        "connected, green",
        "timeout, flashing red",
        "duplicate, red"
    })
    void networkFollowsAWord(String word, String look) {
        panel.start();
        panel.signals.set("network", word);
        assertThat(pair(NETWORK).look()).isEqualTo(look);
    }

    private void reboot() throws IOException {
        stop();
        build();
        panel.start();
    }

    private WatchedLed pair(int firstOutput) {
        return WatchedLed.of(panel, 0x74, firstOutput, "red", "green");
    }
}
