package io.pilotlight.itests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.itests.panels.WatchedLed.Phase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of {@code examples/console-server} in {@code docs/panels.md}. */
class ConsoleServerTest {

    private ExamplePanel panel;

    @BeforeEach
    void start(@TempDir Path scratch) throws IOException {
        panel = new ExamplePanel("console-server", scratch, Map.of());
        panel.start();
    }

    @AfterEach
    void stop() {
        panel.close();
    }

    @ParameterizedTest
    @CsvSource({"true, true, green", "true, false, flashing amber", "false, true, flashing amber"})
    void powerFollowsBothSupplies(boolean a, boolean b, String look) {
        assertThat(pair(1).look()).isEqualTo("dark");
        panel.drive("supply-a", a);
        panel.drive("supply-b", b);
        assertThat(pair(1).look()).isEqualTo(look);
    }

    @Test
    void theHeartbeatIsAmberWhileBootingAndOnceTheApplicationHasGone() {
        assertThat(pair(3).look()).isEqualTo("amber");
        for (int pass = 0; pass < 5; pass++) {
            panel.signals.raise("in-service");
            assertThat(pair(3).look()).isEqualTo("flashing green");
        }
        panel.signals.raise("in-service");
        assertThat(pair(3).watch(9_950)).extracting(Phase::picture).containsOnly("green", "dark");
        assertThat(pair(3).look()).isEqualTo("amber");
    }

    @Test
    void theHeartbeatIsAmberOncePilotlightHasGone() {
        panel.signals.raise("in-service");
        assertThat(pair(3).look()).isEqualTo("flashing green");
        panel.park();
        assertThat(pair(3).look()).isEqualTo("amber");
    }

    @ParameterizedTest
    @CsvSource({
        "unused, 80, dark",
        "starting, 50, flashing green",
        "starting, 49, flashing amber",
        "starting, unknown, flashing amber",
        "connected, 50, green",
        "connected, 49.9, amber",
        "connected, unknown, amber"
    })
    void cellularTakesItsRhythmFromTheModemAndItsColourFromTheReception(String modem, String reception, String look) {
        assertThat(pair(5).look()).isEqualTo("dark");
        panel.signals.set("modem", modem);
        panel.signals.set("reception", reception);
        assertThat(pair(5).look()).isEqualTo(look);
    }

    @Test
    void cellularShowsNoAmberOnItsWayToConnected() {
        panel.signals.set("reception", "80");
        panel.signals.set("modem", "starting");
        assertThat(pair(5).look()).isEqualTo("flashing green");
        panel.signals.set("modem", "connected");
        assertThat(pair(5).watch(1000)).containsExactly(new Phase("green", 1000));
    }

    @ParameterizedTest
    @CsvSource({"provisioning, flashing amber", "failed, amber", "enrolling, flashing green", "enrolled, green"})
    void cloudFollowsAWord(String word, String look) {
        panel.signals.set("enrolment", word);
        assertThat(pair(7).look()).isEqualTo(look);
    }

    private WatchedLed pair(int firstOutput) {
        return WatchedLed.of(panel, 0x74, firstOutput, "amber", "green");
    }
}
