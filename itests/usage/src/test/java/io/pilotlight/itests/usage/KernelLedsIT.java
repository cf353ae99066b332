package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import io.pilotlight.itests.distribution.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The chips that need no bus, in the distribution: a plain directory stands in for sysfs, and the simulator has lines. */
class KernelLedsIT {

    private static final String BOARD = "pilotlight.chip.linux-board.cfg";

    @TempDir
    private Path scratch;

    private Distribution distribution;

    @BeforeEach
    void makeLeds() throws IOException {
        for (String led : List.of("green:status", "red:fault")) {
            Files.createDirectories(file(led, ""));
            Files.writeString(file(led, "brightness"), "0\n");
            Files.writeString(file(led, "max_brightness"), "100\n");
            Files.writeString(file(led, "trigger"), "none timer [heartbeat]\n");
        }
        distribution = new Distribution(scratch)
                .environment("PILOTLIGHT_JAVA_OPTS", "-Dpilotlight.sysfs=" + scratch.resolve("sys"))
                .write(BOARD, "leds = green:status, red:fault")
                .write("pilotlight.light-status.cfg", "chip = board", "channels = 1", "effect = on")
                .write(
                        "pilotlight.bus.sim-main.cfg",
                        "chips = is31fl3216a@0x74",
                        "lines = irq: 0x74.intb, on: 0x74.sdb")
                .write(
                        "pilotlight.chip.is31fl3216a-panel.cfg",
                        "bus = main",
                        "sdb = on",
                        "gpio.outputs = 15",
                        "gpio.inputs = 16")
                .write("pilotlight.chip.gpio-pins.cfg", "lines = panel.out15", "active.low = true")
                .write("pilotlight.light-run.cfg", "chip = pins", "channels = 1", "effect = off");
    }

    @Test
    @Tag("system")
    void lightsThemParksAfterAKillAndGivesBackWhatWasDroppedMeanwhile() throws Exception {
        try (Instance instance = distribution.start()) {
            awaitFile("green:status", "brightness", "100");
            awaitFile("red:fault", "trigger", "none");
            await().untilAsserted(
                            () -> assertThat(instance.get("/api/status").body()).contains("All online"));
            assertThat(instance.get("/api/chips").body()).contains("\"linux\"", "\"gpio\"");
            assertThat(distribution.run("gpio", "get", "panel.out15").succeeded())
                    .contains("high");
            assertThat(instance.complaints()).isEmpty();
        }

        assertThat(distribution.run("park").succeeded()).contains("chip board is in", "chip pins is in");
        assertThat(file("green:status", "brightness")).hasContent("0");

        distribution.write(BOARD, "leds = green:status");
        try (Instance instance = distribution.start("--headless")) {
            awaitFile("red:fault", "trigger", "heartbeat");
            awaitFile("green:status", "brightness", "100");
            Files.delete(distribution.conf().resolve(BOARD));
            awaitFile("green:status", "trigger", "heartbeat");
            assertThat(instance.stop()).isZero();
        }
    }

    @Test
    void checkRefusesWiringThatCannotWork() throws Exception {
        Outcome outcome = distribution
                .write("pilotlight.chip.linux-out.cfg", "leds = ../../power")
                .write("pilotlight.chip.linux-second.cfg", "leds = red:fault")
                .write("pilotlight.chip.gpio-wrong.cfg", "lines = irq, on, panel.out15, panel.out16, nowhere")
                .run("check");

        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.err())
                .contains(
                        "linux-out.cfg: leds = ../../power: expected names of entries of /sys/class/leds",
                        "leds: LED red:fault is taken already",
                        "lines: line panel.out15 is taken already",
                        "gpio-wrong.cfg: lines: there is no line named nowhere",
                        "gpio-wrong.cfg: lines: line irq is an input",
                        "gpio-wrong.cfg: lines: line panel.out16 is an input",
                        "gpio-wrong.cfg: lines: line on is the SDB line of chip panel");
    }

    @Test
    @Tag("system")
    void doctorAsksForNoAdapterIfNoChipNeedsOne() throws Exception {
        for (String file : List.of("bus.sim-main", "chip.is31fl3216a-panel", "chip.gpio-pins", "light-run")) {
            Files.delete(distribution.conf().resolve("pilotlight." + file + ".cfg"));
        }

        assertThat(distribution.run("doctor").succeeded())
                .contains("green:status: 100 levels, trigger heartbeat, offloads to timer");
    }

    private void awaitFile(String led, String attribute, String value) {
        await().untilAsserted(() -> assertThat(file(led, attribute)).hasContent(value));
    }

    private Path file(String led, String attribute) {
        return scratch.resolve("sys/class/leds").resolve(led).resolve(attribute);
    }
}
