package io.pilotlight.itests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.itests.panels.WatchedLed.Phase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of {@code examples/telematics-unit} in {@code docs/panels.md}. */
class TelematicsUnitTest {

    private static final String SUPPLY = "class/hwmon/hwmon0/in1_input";

    private ServerSocket server;
    private ExamplePanel panel;
    private WatchedLed on;
    private WatchedLed status;

    @BeforeEach
    void start(@TempDir Path scratch) throws IOException {
        server = listen(0);
        panel = new ExamplePanel(
                "telematics-unit", scratch, Map.of("PANEL_SERVER", "127.0.0.1:" + server.getLocalPort()));
        on = WatchedLed.of(panel, 0x64, 1, "red", "green", "blue");
        status = WatchedLed.of(panel, 0x64, 4, "red", "green", "blue");
        panel.writeSysfs(SUPPLY, 12_000);
        panel.setLink("can0", true);
        panel.setLink("can1", true);
        panel.start();
        panel.signals.raise("position");
        assertThat(status.look()).isEqualTo("green");
    }

    @AfterEach
    void stop() throws IOException {
        panel.close();
        server.close();
    }

    @ParameterizedTest
    @CsvSource({"8999, red", "9000, green", "32000, green", "32001, red"})
    void onFollowsTheSupplyAndFlashesDuringAnUpdate(int millivolts, String look) throws IOException {
        panel.writeSysfs(SUPPLY, millivolts);
        assertThat(on.look()).isEqualTo(look);
        panel.signals.raise("updating");
        assertThat(on.look()).isEqualTo("flashing green");
    }

    @Test
    void statusIsBlueOnceTheServerHasBeenUnreachableForTenSeconds() throws IOException {
        server.close();
        assertThat(status.watch(7000)).containsExactly(new Phase("green", 7000));
        server = listen(server.getLocalPort());
        assertThat(status.watch(7000)).containsExactly(new Phase("green", 7000));

        server.close();
        List<Phase> phases = status.watch(15_000);
        assertThat(phases).extracting(Phase::picture).containsExactly("green", "blue");
        assertThat(phases.get(0).millis()).as("10 s from the next look").isBetween(10_000, 12_000);

        server = listen(server.getLocalPort());
        panel.pass(2000);
        assertThat(status.look()).isEqualTo("green");
    }

    @Test
    void statusShowsTheWorstProblem() throws IOException {
        server.close();
        panel.pass(12_000);
        assertThat(status.look()).isEqualTo("blue");
        panel.setLink("can0", false);
        assertThat(status.look()).isEqualTo("orange");
        panel.setLink("can1", false);
        assertThat(status.look()).isEqualTo("red");
        panel.signals.clear("position");
        assertThat(status.look()).isEqualTo("magenta");
    }

    @Test
    void eachMessageIsAShortDarkGap() {
        List<Phase> phases = status.watch(1000, elapsed -> {
            if (elapsed % 200 == 0) {
                panel.signals.raise("message");
            }
        });
        assertThat(phases).extracting(Phase::picture).containsOnly("green", "dark");
        assertThat(phases)
                .filteredOn(phase -> phase.picture().equals("dark"))
                .hasSize(5)
                .allMatch(gap -> gap.millis() >= 30 && gap.millis() <= 100);
    }

    @Test
    void aFloodOfMessagesBlinksAndHidesNoProblem() throws IOException {
        panel.setLink("can1", false);
        assertThat(status.look()).isEqualTo("red");
        int red = status.watch(2000, elapsed -> panel.signals.raise("message")).stream()
                .filter(phase -> phase.picture().equals("red"))
                .mapToInt(Phase::millis)
                .sum();
        assertThat(red).isBetween(900, 1200);
    }

    /** Nothing accepts. The backlog is long enough for the looks of one test. */
    private static ServerSocket listen(int port) throws IOException {
        return new ServerSocket(port, 50, InetAddress.getLoopbackAddress());
    }
}
