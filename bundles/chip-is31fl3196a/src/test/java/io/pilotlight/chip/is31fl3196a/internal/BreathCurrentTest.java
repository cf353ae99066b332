package io.pilotlight.chip.is31fl3196a.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilotlight.chip.support.testing.LowerCurrentContract;
import io.pilotlight.spi.chip.Timeline;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BreathCurrentTest extends LowerCurrentContract {
    BreathCurrentTest() {
        super(new Is31fl3196aDriver());
    }

    @Override
    protected Timeline played(int peak) {
        return Timelines.breathe(0, List.of(peak), 2080);
    }

    @Test
    void aChangeOfCurrentDoesNotWaitForTheMark() {
        harness.wire("mark", "0x64.mark");
        configure("mark=mark");
        play(0.25, played(240));
        harness.run(1000);
        double before = model.milliamps("1");
        List<Map<String, Double>> pictures = recordPictures();
        play(1, played(60));
        assertThat(model.milliamps("1")).isCloseTo(before, within(1e-9));
        play(0.25, played(240));
        assertThat(model.milliamps("1")).isCloseTo(before, within(1e-9));
        assertNeverAbove(60, pictures);
    }

    @Test
    void aFadeThatHasEndedIsNotPlayedAgain() {
        configure();
        play(1, Timelines.on(0, Timelines.pulse(List.of(60), 0, 1040, 0, 0, 0), false, 0.1));
        harness.run(2000);
        play(0.25, Timelines.on(0, Timelines.pulse(List.of(239), 0, 1040, 0, 0, 0), false, 0.1));
        assertThat(model.milliamps("1")).isCloseTo(5.0 * 239 / 256, within(1e-9));
    }
}
