package io.pilotlight.chip.is31fl3216a.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_BUNDLE_STOPPED;

import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.bus.sim.internal.circuit.SimulatedLine;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.testing.ChipFixture;
import io.pilotlight.chip.support.testing.HostHarness;
import io.pilotlight.chip.support.testing.StubFrameSource;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.Playback;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpioTest extends ChipFixture {

    GpioTest() {
        super(new Is31fl3216aDriver());
    }

    private Optional<Boolean> output(int out) {
        return ((io.pilotlight.bus.sim.internal.chip.Is31fl3216aModel) model).outputLevel(out);
    }

    @Test
    void portsAreLinesAndNoLongerChannels() {
        HostedChip hosted = configure("gpio.inputs=9", "gpio.outputs=15 - 16", "gpio.high=16");
        harness.show(CHIP);
        assertThat(harness.sent()).containsSubsequence("06 80 fe", "05 01", "04 c1");
        assertThat(harness.chip(CHIP).layout().reserved()).containsOnlyKeys(8, 14, 15);
        assertThat(harness.hardware().lines())
                .extracting(LineInfo::name)
                .containsExactly("panel.out15", "panel.out16", "panel.out9");
        assertThatThrownBy(() -> harness.hardware().setLine("panel.out9", true))
                .isInstanceOf(UnsupportedOperationException.class);
        hosted.reconfigure(HostHarness.properties(CHIP));
        assertThat(harness.hardware().lines()).isEmpty();
    }

    @Test
    void aPinHasOneRole() {
        assertThat(refusal("gpio.inputs=9-10", "gpio.outputs=10")).contains("OUT10 is in gpio.inputs too");
        assertThat(refusal("gpio.inputs=9", "frames=9///////")).contains("OUT9 is a GPIO");
    }

    @Test
    void anOutputKeepsItsLevelThroughABrownOutAndADriverUpdate() {
        HostedChip hosted = configure("gpio.outputs=10");
        harness.show(CHIP);
        assertThat(output(10)).contains(false);
        harness.sent();
        assertThat(harness.hardware().setLine("panel.out10", true)).isCompleted();
        harness.run(1);
        assertThat(harness.sent()).containsExactly("06 02");

        hosted.deactivate(DEACTIVATION_REASON_BUNDLE_STOPPED);
        configure("gpio.outputs=10");
        harness.show(CHIP);
        assertThat(output(10)).contains(true);
        model.brownOut();
        harness.run(5_000);
        assertThat(output(10)).contains(true);
    }

    @Test
    void withIntbAnInputIsReadOnlyWhenItChanges() {
        SimulatedLine button = harness.wire("button", "0x74.out9");
        harness.wire("irq", "0x74.intb");
        configure("gpio.inputs=9", "intb=irq");
        harness.show(CHIP);
        List<Boolean> edges = new ArrayList<>();
        harness.line("panel.out9").watch(edges::add);
        harness.sent();
        harness.run(1_000);
        button.write(true);
        harness.run(0);
        button.write(false);
        harness.run(1_000);
        assertThat(edges).containsExactly(true, false);
        // Each change is read again once the ports have been set up anew.
        assertThat(harness.sent())
                .containsExactly(
                        "08 read 01",
                        "05 01 00 fe",
                        "04 01",
                        "08 read 01",
                        "08 read 00",
                        "05 01 00 fe",
                        "04 01",
                        "08 read 00");
    }

    @Test
    void withoutIntbAnInputIsPolled() {
        SimulatedLine button = harness.wire("button", "0x74.out9");
        configure("gpio.inputs=9", "gpio.poll=100ms");
        harness.show(CHIP);
        button.write(true);
        assertThat(harness.run(1_000)).isEqualTo(10);
        assertThat(harness.line("panel.out9").info().high()).contains(true);
        model.setPlugged(false);
        harness.run(100);
        assertThat(harness.line("panel.out9").info().high()).isEmpty();
    }

    @Test
    void edgesFromTwoThreadsArriveInOrder() throws Exception {
        configure("gpio.outputs=9");
        harness.show(CHIP);
        GpioLine line = harness.line(CHIP + ".out9");
        CompletableFuture<Void> gate = new CompletableFuture<>();
        List<Boolean> edges = new CopyOnWriteArrayList<>();
        line.watch(high -> {
            if (high) {
                gate.join();
            }
            edges.add(high);
        });
        Thread raising = new Thread(() -> harness.hardware().setLine(CHIP + ".out9", true));
        raising.start();
        await().until(() -> gate.getNumberOfDependents() == 1);

        line.write(false);
        gate.complete(null);
        raising.join();

        assertThat(edges).containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpio.poll=50ms", "intb=irq"})
    void aBrownOutIsNoEdge(String entry) {
        SimulatedLine button = harness.wire("button", "0x74.out9");
        SimulatedLine other = harness.wire("other", "0x74.out10");
        harness.wire("irq", "0x74.intb");
        button.write(true);
        configure("gpio.inputs=9-10", entry);
        harness.show(CHIP);
        List<Boolean> edges = new ArrayList<>();
        harness.line("panel.out9").watch(edges::add);
        model.brownOut();
        harness.run(6_000);
        other.write(true);
        model.brownOut();
        harness.run(6_000);
        assertThat(edges).isEmpty();
        button.write(false);
        harness.run(50);
        assertThat(edges).containsExactly(false);
    }

    @Test
    void anOutputThatIsSetAfterADarkParkReachesTheChip() {
        configure("gpio.outputs=10");
        LedChip chip = harness.chip(CHIP);
        chip.park(StubFrameSource.steady(chip.layout(), Playback.NONE));
        harness.run(1);
        harness.hardware().setLine("panel.out10", true);
        harness.run(1);
        assertThat(output(10)).contains(true);
    }
}
