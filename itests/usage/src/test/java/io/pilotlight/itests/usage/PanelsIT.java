package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The row of {@code docs/panels.md} that needs real time. The model tests have all the others. */
class PanelsIT {

    @TempDir
    private Path scratch;

    /** The unit's states are given by hand. {@code DbusSourcesTest} has them come from a bus. */
    @Test
    void theFieldbusAdaptersKernelLedIsLitWhileItsUnitIsActiveAndBlinksIfThatHasFailed() throws Exception {
        Path sysfs = scratch.resolve("sys");
        Path led = Files.createDirectories(sysfs.resolve("class/leds/example:green:service"));
        Path brightness = Files.writeString(led.resolve("brightness"), "0\n");
        Distribution distribution = new Distribution(scratch)
                .example("fieldbus-adapter")
                .environment("PILOTLIGHT_JAVA_OPTS", "-Dpilotlight.sysfs=" + sysfs)
                .environment("PANEL_LED", "")
                .environment("PANEL_DBUS", "unix:path=" + scratch.resolve("no-bus"));

        try (Instance instance = distribution.start("--headless")) {
            distribution.run("signal", "set", "service", "active").succeeded();
            awaitSteady(brightness, true);

            distribution.run("signal", "set", "service", "failed").succeeded();
            for (boolean lit : List.of(false, true, false)) {
                await().pollInterval(Duration.ofMillis(20)).until(() -> shows(brightness, lit));
            }

            distribution.run("signal", "set", "service", "inactive").succeeded();
            awaitSteady(brightness, false);
            assertThat(instance.stop()).isZero();
        }
    }

    /** For longer than half a blink. */
    private static void awaitSteady(Path brightness, boolean lit) {
        await().pollInterval(Duration.ofMillis(20))
                .during(Duration.ofMillis(700))
                .until(() -> shows(brightness, lit));
    }

    /** A file that is just being written is empty, and shows neither. */
    private static boolean shows(Path brightness, boolean lit) throws IOException {
        return Files.readString(brightness).strip().matches(lit ? "[1-9]\\d*" : "0");
    }
}
