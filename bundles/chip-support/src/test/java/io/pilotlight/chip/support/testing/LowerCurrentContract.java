package io.pilotlight.chip.support.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilotlight.chip.support.ChipDriver;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.spi.bus.I2cException.Reason;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.PatternPlayer.Demand;
import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Timeline;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a driver with lower currents does. Each test runs at four times the lowest step. */
public abstract class LowerCurrentContract extends ChipFixture {

    protected LowerCurrentContract(ChipDriver driver) {
        super(driver);
    }

    /** A timeline on the first channel that the chip plays, and that is at its peak after 1100 ms. */
    protected abstract Timeline played(int peak);

    protected final void show(double share, int... levels) {
        LedChip chip = harness.chip(CHIP);
        chip.show(StubFrameSource.steady(chip.layout(), Playback.NONE, levels).at(share));
        harness.run(0);
    }

    protected final void play(double share, Timeline timeline) {
        LedChip chip = harness.chip(CHIP);
        Playback playback = chip.player().orElseThrow().compile(new Demand(List.of(timeline), Set.of(), Set.of()));
        assertThat(playback.verdicts()).hasOnlyElementsOfType(Playback.Played.class);
        chip.show(StubFrameSource.steady(chip.layout(), playback).at(share));
        harness.run(0);
    }

    protected final void assertNeverAbove(int level, List<Map<String, Double>> pictures) {
        double most = harness.info(CHIP).milliamps() * level / 256 + 1e-9;
        assertThat(pictures).isNotEmpty().allMatch(picture -> Collections.max(picture.values()) <= most);
    }

    @Test
    void offersTheStepsBelowTheConfiguredOneUnlessAudioUsesTheCurrent() {
        HostedChip hosted = configure();
        assertThat(harness.chip(CHIP).layout().lowerCurrents()).containsExactly(0.25, 0.5, 0.75);
        hosted.reconfigure(HostHarness.properties(CHIP, "current=5mA"));
        assertThat(harness.chip(CHIP).layout().lowerCurrents()).isEmpty();
        hosted.reconfigure(HostHarness.properties(CHIP, "audio=true"));
        assertThat(harness.chip(CHIP).layout().lowerCurrents()).isEmpty();
    }

    @Test
    void aChangeOfCurrentShowsNoFlash() {
        configure();
        show(1, 60);
        List<Map<String, Double>> pictures = recordPictures();
        show(0.25, 240);
        assertThat(model.limitMilliamps()).isEqualTo(harness.info(CHIP).milliamps() / 4);
        show(0.5, 120);
        play(1, played(60));
        show(0.25, 240);
        play(0.25, played(240));
        harness.run(1100);
        show(1, 60);
        assertNeverAbove(60, pictures);
        assertThat(model.limitMilliamps()).isEqualTo(harness.info(CHIP).milliamps());
    }

    @Test
    void aShareThatWasNotOfferedNeverRaisesTheCurrent() {
        configure();
        show(2, 255);
        assertThat(model.limitMilliamps()).isEqualTo(harness.info(CHIP).milliamps());
    }

    @Test
    void anEffectRunsOnThroughAChangeOfCurrent() {
        configure();
        play(1, played(60));
        harness.run(1100);
        double before = model.milliamps("1");
        List<Map<String, Double>> pictures = recordPictures();
        play(0.25, played(240));
        assertThat(model.milliamps("1")).isPositive().isCloseTo(before, within(1e-9));
        play(1, played(60));
        assertNeverAbove(60, pictures);
        assertThat(harness.chip(CHIP).position(0, harness.now())).isEqualTo(1100 * HostHarness.MILLI);
    }

    @Test
    void thereIsNoFlashWhenWhatTheChipHoldsIsUnknown() {
        configure();
        show(0.25, 240);
        List<Map<String, Double>> pictures = recordPictures();
        model.brownOut();
        harness.run(5_000);
        assertThat(lit(model)).containsExactly("1");
        for (int index = 0; index < 12; index++) {
            harness.bus().failAtByte(index, Reason.NO_ACKNOWLEDGE);
            show(1, 60);
            harness.run(20);
            harness.bus().cancelFailure();
            show(0.25, 240);
        }
        harness.restartHost(old -> {}, fresh -> {});
        configure();
        show(0.5, 120);
        assertNeverAbove(60, pictures);
        assertThat(model.limitMilliamps()).isEqualTo(harness.info(CHIP).milliamps() / 2);
    }
}
