package io.pilotlight.chip.is31fl3216a.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.chip.support.testing.HostHarness;
import io.pilotlight.chip.support.testing.LowerCurrentContract;
import io.pilotlight.spi.chip.Timeline;
import io.pilotlight.spi.chip.Timeline.Step;
import java.util.List;
import org.junit.jupiter.api.Test;

class FrameCurrentTest extends LowerCurrentContract {
    FrameCurrentTest() {
        super(new Is31fl3216aDriver());
    }

    @Override
    protected Timeline played(int peak) {
        long half = 1216 * HostHarness.MILLI;
        return new Timeline(
                List.of(0),
                List.of(new Step(half, List.of(peak), List.of(peak)), new Step(half, List.of(0), List.of(0))),
                true,
                0.1);
    }

    @Test
    void configuredFramesKeepTheConfiguredCurrent() {
        configure("frames=1/2/3/4/5/6/7/8");
        assertThat(harness.chip(CHIP).layout().lowerCurrents()).isEmpty();
    }
}
