package io.pilotlight.chip.is31fl3196a.internal;

import static io.pilotlight.chip.is31fl3196a.internal.Timelines.GREEN;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.RED;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.breathe;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.only;
import static io.pilotlight.chip.support.testing.HostHarness.MILLI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_BUNDLE_STOPPED;

import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.internal.host.RetainedStateFile;
import io.pilotlight.chip.support.testing.ChipFixture;
import io.pilotlight.chip.support.testing.HostHarness;
import io.pilotlight.chip.support.testing.StubFrameSource;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.PatternPlayer.Demand;
import io.pilotlight.spi.chip.PatternPlayer.Running;
import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A chip that breathes red every 4160 ms, and all that may happen to it meanwhile. */
class BreathingTest extends ChipFixture {

    private static final double PEAK = 20.0 * 255 / 256;
    private static final Demand RED_BREATH = only(breathe(0, RED, 4160));

    private final long start = harness.now();

    BreathingTest() {
        super(new Is31fl3196aDriver());
    }

    /** When 26h was written, in milliseconds from the start. */
    private List<Long> restarts() {
        return harness.bus().trace().stream()
                .filter(transfer -> transfer.written().get(0) == 0x26)
                .map(transfer -> (transfer.nanos() - start) / MILLI)
                .toList();
    }

    @Test
    void aRefreshComesJustBeforeTheRestartAtTheEndOfACycle() {
        configure();
        harness.play(CHIP, RED_BREATH);
        assertThat(harness.run(3 * 4160 + 2080)).isEqualTo(2 * 3);
        assertThat(restarts()).containsExactly(0L, 4160L, 8320L, 12_480L);
        assertThat(model.milliamps("1")).isCloseTo(PEAK, within(1e-6));
        assertThat(harness.cost(() -> harness.run(4160))).as("a refresh").isEqualTo(609);
    }

    @Test
    void aShortCycleIsRestartedAtEveryEndForOneWrite() {
        configure();
        harness.play(CHIP, only(breathe(0, RED, 1040)));
        assertThat(harness.cost(() -> harness.run(3_200))).isEqualTo(3 * 29);
        assertThat(restarts()).containsExactly(0L, 1040L, 2080L, 3120L);
    }

    @Test
    void twoGroupsRestartWhereBothCyclesEnd() {
        configure();
        harness.play(CHIP, only(breathe(0, RED, 4160), breathe(3, RED, 2080)));
        harness.run(9_000);
        assertThat(restarts()).containsExactly(0L, 4160L, 8320L);
    }

    @Test
    void aGroupThatIsPlayingKeepsTheChipFromOneWithAnUnrelatedPeriod() {
        configure();
        Timeline second = Timelines.on(3, Timelines.pulse(RED, 0, 1040, 0, 1040, 1300), true, 0);
        Running running = new Running(harness.play(CHIP, only(second)), Set.of(3, 4, 5));
        Demand both = new Demand(List.of(breathe(0, RED, 4160), second), Set.of(), Set.of(), Set.of(), running, false);
        assertThat(harness.play(CHIP, both).verdicts())
                .hasExactlyElementsOfTypes(Playback.Declined.class, Playback.Played.class);
    }

    @Test
    void aBreathWithARestIsRestartedInTheDarkAndKeepsItsPeriod() {
        configure();
        harness.play(CHIP, only(Timelines.on(0, Timelines.pulse(RED, 0, 520, 0, 520, 2080), true, 0)));
        harness.run(2 * 3120 + 520);
        assertThat(restarts()).containsExactly(0L, 3120L - 260, 2 * 3120L - 260);
        assertThat(model.milliamps("1")).isCloseTo(PEAK, within(1e-6));
    }

    @Test
    void aRestartThatComesTooLateWaitsForTheNextCycle() {
        configure();
        harness.play(CHIP, only(breathe(0, RED, 520)));
        harness.run(500);
        harness.host().removeBus(harness.bus());
        harness.run(40);
        harness.host().addBus(harness.bus());
        harness.run(600);
        assertThat(restarts()).containsExactly(0L, 1040L);
    }

    @Test
    void afterABrownOutSteadyLightsReturnWithinOneRefreshAndBreathingAtTheCyclesEnd() {
        configure("refresh=1s");
        harness.play(CHIP, new Demand(RED_BREATH.timelines(), Set.of(), Set.of(3)), 0, 0, 0, 255);
        model.brownOut();
        harness.run(1_000);
        assertThat(lit(model)).contains("4");
        harness.run(3160 + 2080);
        assertThat(model.milliamps("1")).isCloseTo(PEAK, within(1e-6));
    }

    @Test
    void aChipThatWasAwayRestartsWithoutWaitingForTheCyclesEnd() {
        configure("refresh=1s");
        harness.play(CHIP, RED_BREATH);
        model.setPlugged(false);
        harness.run(1_050);
        model.setPlugged(true);
        harness.run(300);
        assertThat(restarts()).hasSize(2);
        assertThat(lit(model)).containsExactly("1");
    }

    @Test
    void keepsBreathingThroughEverySwap(@TempDir Path data) {
        RetainedStateFile stateFile = new RetainedStateFile(data.resolve("handover"), "this run");
        HostedChip hosted = configure("refresh=off");
        harness.play(CHIP, RED_BREATH);
        harness.run(300);
        harness.chip(CHIP).release();
        harness.run(300);
        harness.play(CHIP, RED_BREATH);
        hosted.reconfigure(HostHarness.properties(CHIP, "refresh=off", "audio.gain=3dB"));
        harness.run(300);
        harness.host().removeBus(harness.bus());
        harness.host().addBus(harness.bus());
        harness.run(300);
        hosted.deactivate(DEACTIVATION_REASON_BUNDLE_STOPPED);
        configure("refresh=off");
        harness.play(CHIP, RED_BREATH);
        harness.restartHost(stateFile::save, stateFile::load);
        configure("refresh=off");
        harness.play(CHIP, RED_BREATH);
        harness.run(880);
        assertThat(model.milliamps("1")).isCloseTo(PEAK, within(1e-6));
        assertThat(harness.chip(CHIP).position(1, harness.now())).isEqualTo(2080 * MILLI);
        harness.run(60_000);
        assertThat(restarts()).containsExactly(0L);
    }

    @Test
    void aBusThatOpensAgainAtOnceIsNoFailureOfTheChip() {
        configure();
        harness.play(CHIP, RED_BREATH);
        harness.run(1000);
        harness.bus().setAdapterPlugged(false);
        harness.bus().setAdapterPlugged(true);
        harness.play(CHIP, only(breathe(0, GREEN, 4160)));
        harness.run(1080);
        assertThat(model.milliamps("2")).isCloseTo(PEAK, within(1e-6));
        assertThat(harness.info(CHIP).recoveries()).isZero();
    }

    @Test
    void aStateFileFromAnotherRunOrADamagedOneIsIgnored(@TempDir Path data) throws IOException {
        Path file = data.resolve("handover");
        configure();
        harness.play(CHIP, RED_BREATH);
        harness.run(300);
        harness.restartHost(new RetainedStateFile(file, "before")::save, new RetainedStateFile(file, "after")::load);
        configure();
        harness.play(CHIP, RED_BREATH);
        harness.run(300);
        Files.write(file, new byte[] {0, 0, 0, 1, 9});
        harness.restartHost(old -> {}, new RetainedStateFile(file, "after")::load);
        configure();
        harness.play(CHIP, RED_BREATH);
        assertThat(restarts()).containsExactly(0L, 300L, 600L);
    }

    @Test
    void takingOverInEitherDirectionShowsNoPeakAndSoftwareNoDarkFrame() {
        configure();
        harness.show(CHIP, 0, 10);
        List<Map<String, Double>> pictures = recordPictures();
        harness.play(CHIP, RED_BREATH);
        assertThat(pictures).allMatch(picture -> picture.get("1") == 0);
        harness.run(1040);
        pictures.clear();
        harness.show(CHIP, 127);
        assertThat(pictures).isNotEmpty().allMatch(picture -> picture.get("1") > 0 && picture.get("1") <= PEAK / 2);
    }

    @Test
    void aNewColourKeepsThePhase() {
        configure();
        harness.play(CHIP, RED_BREATH);
        harness.run(2080);
        harness.sent();
        harness.play(CHIP, only(breathe(0, GREEN, 4160)));
        assertThat(harness.sent()).containsExactly("07 00", "08 ff", "10 00");
        assertThat(model.milliamps("2")).isCloseTo(PEAK, within(1e-6));
    }

    @Test
    void withTheMarkAColourIsSentAsItFallsAndLatchedAsItRises() {
        harness.wire("mark", "0x64.mark");
        configure("mark=mark", "mark.channel=1", "refresh=off");
        harness.play(CHIP, RED_BREATH);
        harness.run(1000);
        harness.sent();
        harness.play(CHIP, only(breathe(0, GREEN, 4160)));
        harness.run(1070);
        assertThat(harness.sent()).isEmpty();
        harness.run(2080);
        assertThat(harness.sent()).containsExactly("07 00", "08 ff");
        assertThat(lit(model)).containsExactly("1");
        harness.run(20);
        assertThat(harness.sent()).containsExactly("10 00");
        assertThat(lit(model)).containsExactly("2");
        assertThat(harness.run(20_000)).isZero();
    }

    @Test
    void aMarkThatNeverMovesOnlyDelaysTheColour() {
        harness.bus().add(part(), 0x65);
        harness.wire("mark", "0x65.mark");
        configure("mark=mark", "refresh=off");
        harness.play(CHIP, RED_BREATH);
        harness.play(CHIP, only(breathe(0, GREEN, 4160)));
        harness.run(5200);
        assertThat(lit(model)).containsExactly("2");
    }

    @Test
    void aParkedChipBreathesOnWithoutAHost() {
        configure();
        LedChip chip = harness.chip(CHIP);
        chip.park(StubFrameSource.steady(chip.layout(), Timelines.PLAYER.compile(RED_BREATH)));
        harness.run(0);
        harness.host().close();
        harness.run(10 * 4160 + 2080);
        assertThat(model.milliamps("1")).isCloseTo(PEAK, within(1e-6));
    }

    @Test
    void aMasterThatIsLeftDarkKeepsItsClockRunningForASlaveThatBreathes() {
        ChipModel slave = harness.bus().add(part(), 0x65);
        configure();
        harness.configure(driver, "slave", "address=scl", "cascade=slave");
        Layout layout = harness.chip(CHIP).layout();
        harness.chip(CHIP).park(StubFrameSource.steady(layout, Playback.NONE));
        harness.run(0);
        harness.chip("slave").park(StubFrameSource.steady(layout, Timelines.PLAYER.compile(RED_BREATH)));
        harness.run(2080);
        assertThat(slave.milliamps("1")).isCloseTo(PEAK, within(1e-6));
    }
}
