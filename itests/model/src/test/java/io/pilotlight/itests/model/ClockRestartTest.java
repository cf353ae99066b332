package io.pilotlight.itests.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilotlight.api.Request;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.chip.support.internal.host.RetainedStateFile;
import io.pilotlight.spi.bus.I2cException.Reason;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How breathing in hardware is refreshed, healed and joined on chips that run 5% fast or slow. */
class ClockRestartTest {

    private static final String PART = "is31fl3196a";

    private final ClockBench bench = new ClockBench();

    private ChipModel twoRgbLights(double error, String... keys) {
        ChipModel chip = bench.chip(PART, "chip", 0x64, error, keys);
        bench.light("first", "chip", "1-3", "type=rgb");
        bench.light("second", "chip", "4-6", "type=rgb", "gamma=1");
        return chip;
    }

    static Stream<Arguments> breaths() {
        return Stream.of(
                        "breathe period=520ms",
                        "breathe period=4160ms",
                        "breathe rise=260ms fall=520ms",
                        "breathe rise=260ms hold=2080ms fall=260ms",
                        "breathe rise=520ms hold=260ms fall=1040ms rest=2080ms delay=1040ms",
                        "breathe red green blue period=2080ms")
                .flatMap(effect -> Stream.of(-0.05, 0.05).map(error -> Arguments.of(effect, error)));
    }

    @ParameterizedTest
    @MethodSource("breaths")
    void aBreathStaysInHardwareAndNoRefreshStepsIt(String effect, double error) {
        ChipModel chip = twoRgbLights(error);
        bench.show("first", effect);
        bench.watch(chip, "1", "2", "3");
        bench.gateway.pass(30_000);
        assertThat(bench.explain("first").hardware()).isTrue();
        assertThat(bench.brightest(chip, "3", 6240)).isGreaterThan(0.95);
        bench.assertNoSteps();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.05, 0.05})
    void neitherAFailedTransferNorARestartThatWasMissedStepsIt(double error) {
        ChipModel chip = twoRgbLights(error);
        bench.light("first", "chip", "1-3", "type=rgb", "effect=breathe period=1040ms");
        bench.watch(chip, "1");
        bench.gateway.pass(500);
        bench.bus.failAtByte(1, Reason.NO_ACKNOWLEDGE);
        bench.show("second", "on");
        bench.gateway.pass(3000);
        chip.setAcknowledging(false);
        bench.gateway.pass(4321);
        chip.setAcknowledging(true);
        bench.gateway.pass(3000);
        bench.gateway.swapEngine(4500);
        bench.gateway.pass(3000);
        bench.gateway.swapDriver("chip", 3300);
        bench.gateway.pass(3000);
        bench.gateway.swapBus(bench.bus, 2700);
        assertThat(bench.brightest(chip, "1", 3000)).isGreaterThan(0.95);
        bench.assertNoSteps();
    }

    /** The updates begin 100 ms into a cycle. Only a long one misses the end of that. */
    @ParameterizedTest
    @CsvSource({
        "breathe period=520ms, 5s, 300",
        "breathe period=520ms, off, 300",
        "breathe period=520ms, off, 3000",
        "breathe rise=260ms fall=260ms rest=2080ms, 5s, 3000"
    })
    void anUpdateLeavesThePeakAlone(String effect, String refresh, int down, @TempDir Path directory) {
        ChipModel chip = twoRgbLights(0.05, "refresh=" + refresh);
        bench.light("first", "chip", "1-3", "type=rgb", "effect=" + effect);
        long start = bench.gateway.now();
        long period = bench.explain("first").period().orElseThrow().toMillis();
        Set<Integer> peaks = new HashSet<>();
        bench.bus.observe(model -> peaks.add(model.register(0x07)));
        bench.watch(chip, "1");
        RetainedStateFile handover = new RetainedStateFile(directory.resolve("handover"), "run");

        for (Runnable update : List.<Runnable>of(
                () -> bench.gateway.swapEngine(down),
                () -> bench.gateway.swapDriver("chip", down),
                () -> bench.gateway.swapBus(bench.bus, down),
                () -> bench.gateway.swapChipSupport(down, Optional.of(handover)))) {
            bench.gateway.pass(20 * period + 100 - (bench.gateway.now() - start) / InProcessGateway.MS % period);
            update.run();
        }

        assertThat(bench.brightest(chip, "1", 3 * period)).isGreaterThan(0.95);
        assertThat(peaks).containsExactly(255);
        bench.assertNoSteps();
    }

    @Test
    void withoutRefreshABrownOutHealsAtAFailedTransferOrANewConfiguration() {
        ChipModel chip = twoRgbLights(0.05, "refresh=off");
        bench.show("first", "breathe period=1040ms");
        bench.gateway.pass(5000);

        chip.brownOut();
        bench.bus.failAtByte(1, Reason.NO_ACKNOWLEDGE);
        bench.show("second", "on");
        assertThat(bench.brightest(chip, "1", 3000)).isGreaterThan(0.95);

        chip.brownOut();
        bench.gateway.configureChip(PART, "chip", Map.of("bus", "main", "refresh", "off", "audio.gain", "3dB"));
        assertThat(bench.brightest(chip, "1", 3000)).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @CsvSource({
        "blip, auto",
        "blip on=260ms off=260ms, always",
        "breathe period=520ms repeat=1, auto",
        "on fade=1040ms, auto",
        "breathe period=4160ms, auto",
        "breathe period=2080ms, auto"
    })
    void theOtherGroupNeverRestartsABreath(String effect, String offload) {
        ChipModel chip = twoRgbLights(0.05);
        bench.light("second", "chip", "4-6", "type=rgb", "offload=" + offload);
        bench.show("first", "breathe period=4160ms");
        bench.watch(chip, "1");
        for (int round = 0; round < 8; round++) {
            bench.gateway.pass(900);
            Request request = bench.show("second", effect);
            assertThat(bench.brightest(chip, "4", 1500)).isGreaterThan(0.05);
            request.close();
        }
        assertThat(bench.explain("first").hardware()).isTrue();
        assertThat(bench.restarts(chip)).isNotEmpty().allMatch(millis -> millis % 4160 == 0);
        bench.assertNoSteps();
    }

    @ParameterizedTest
    @CsvSource({
        "breathe rise=1040ms fall=1040ms rest=1300ms, 5000, 5000",
        "breathe period=2080ms, 5000, 5000",
        "breathe period=2080ms, 1000, 2080"
    })
    void aBrownOutHealsWithinOneRefreshOrOnePeriod(String second, int refresh, int limit) {
        ChipModel chip = twoRgbLights(-0.05, "refresh=" + refresh + "ms");
        bench.show("first", "breathe period=4160ms");
        bench.show("second", second);
        for (int wait = 100; wait < 9000; wait += 700) {
            bench.gateway.pass(wait);
            chip.brownOut();
            long start = bench.gateway.now();
            // What has healed may be in its rest, which is 1300 ms at most.
            assertThat(bench.brightest(chip, "4", limit + (second.contains("rest") ? 1340 : 40)))
                    .isPositive();
            bench.gateway.pass(
                    Math.max(0, Math.max(refresh, 4160) - (bench.gateway.now() - start) / InProcessGateway.MS));
            assertThat(bench.brightest(chip, "1", 40)).isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource({"0.05, 5s", "-0.05, 5s", "0.05, off"})
    void cascadedChipsBreatheInStep(double error, String refresh) {
        ChipModel master = bench.chip(PART, "master", 0x64, error, "refresh=" + refresh);
        ChipModel slave = bench.chip(PART, "slave", 0x65, -error, "cascade=slave", "refresh=" + refresh);
        bench.light("first", "master", "1", "effect=breathe period=2080ms");
        bench.watch(master, "1");
        bench.gateway.pass(7777);
        bench.light("second", "slave", "1", "effect=breathe period=2080ms");
        bench.watch(slave, "1");
        assertThat(bench.brightest(slave, "1", 2 * 2080)).isGreaterThan(0.9);
        assertInStep(master, slave);
        Request other = bench.show("first", "on");
        bench.gateway.pass(333);
        other.close();
        bench.gateway.pass(2 * 2080);
        assertInStep(master, slave);
        assertThat(bench.steps).noneMatch(step -> step.contains("0x65"));
    }

    @Test
    void aSlaveOnAnotherBusNamesItsMaster() {
        ChipModel master = bench.chip(PART, "master", 0x64, 0);
        SimulatedBus otherBus = bench.gateway.addSimulatedBus("other", 1);
        ChipModel slave = otherBus.add(PART, 0x65);
        // The simulator takes a slave's clock from its own bus.
        otherBus.add(PART, 0x64);
        bench.gateway.configureChip(PART, "clock", Map.of("bus", "other"));
        bench.gateway.configureChip(
                PART,
                "slave",
                Map.of("bus", "other", "address", "0x65", "cascade", "slave", "cascade.master", "master"));
        bench.light("second", "slave", "1", "effect=breathe period=2080ms");
        bench.gateway.pass(462);
        bench.light("first", "master", "1", "effect=breathe period=2080ms");
        bench.gateway.pass(2080);
        assertInStep(master, slave);
    }

    private void assertInStep(ChipModel master, ChipModel slave) {
        for (int sample = 0; sample < 200; sample++) {
            bench.gateway.pass(53);
            assertThat(slave.milliamps("1")).isCloseTo(master.milliamps("1"), within(0.01));
        }
    }

    @Test
    void aMeasuredErrorIsUsedForTheTimingAndTheExplanation() {
        ChipModel chip = twoRgbLights(-0.2, "clock.error=-20%");
        bench.show("first", "breathe period=1300ms");
        bench.watch(chip, "1");
        bench.gateway.pass(20_000);
        assertThat(bench.explain("first").period()).contains(Duration.ofMillis(1300));
        assertThat(bench.explain("first").reason()).contains("rise 650ms");
        bench.assertNoSteps();
    }
}
