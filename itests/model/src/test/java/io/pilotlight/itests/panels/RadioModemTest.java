package io.pilotlight.itests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.itests.panels.WatchedLed.Phase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of {@code examples/radio-modem} in {@code docs/panels.md}. */
class RadioModemTest {

    private ExamplePanel panel;
    private WatchedLed leds;

    @BeforeEach
    void start(@TempDir Path scratch) throws IOException {
        panel = new ExamplePanel("radio-modem", scratch, Map.of());
        leds = WatchedLed.bar(IntStream.rangeClosed(1, 3)
                .mapToObj(output -> WatchedLed.of(panel, 0x74, output, "green"))
                .toArray(WatchedLed[]::new));
        panel.start();
    }

    @AfterEach
    void stop() {
        panel.close();
    }

    @Test
    void theyScanWithoutALinkWhateverTheLastReading() {
        panel.signals.set("rssi", "-60");
        assertThat(leds.watch(3000)).extracting(Phase::picture).containsSequence("#..", ".#.", "..#", ".#.", "#..");
    }

    @ParameterizedTest
    @CsvSource({
        "-98, '#.. / ...'",
        "-97, '#..'",
        "-90, '#..'",
        "-89, '##. / #..'",
        "-82, '##. / #..'",
        "-81, '##.'",
        "-74, '##.'",
        "-73, '### / ##.'",
        "-66, '### / ##.'",
        "-65, '###'"
    })
    void aLinkHasSixGrades(String rssi, String look) {
        panel.signals.raise("link");
        assertThat(leds.look()).as("before the first reading").isEqualTo("#.. / ...");
        panel.signals.set("rssi", rssi);
        assertThat(leds.look()).isEqualTo(look);
    }
}
