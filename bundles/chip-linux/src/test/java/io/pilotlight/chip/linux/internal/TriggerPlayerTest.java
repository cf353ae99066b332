package io.pilotlight.chip.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Timeline;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected files follow the kernel's documents of the timer and the pattern trigger. */
class TriggerPlayerTest {

    private static final double ALWAYS = Double.POSITIVE_INFINITY;
    private static final LedAbilities FULL = LedAbilities.assumed("green");

    static Timeline.Step hold(long millis, Integer... levels) {
        return new Timeline.Step(millis * 1_000_000, List.of(levels), List.of(levels));
    }

    static PatternPlayer.Demand demand(double tolerance, Timeline.Step... steps) {
        List<Integer> channels =
                IntStream.range(0, steps[0].from().size()).boxed().toList();
        return new PatternPlayer.Demand(
                List.of(new Timeline(channels, List.of(steps), true, tolerance)), Set.of(), Set.of());
    }

    @Test
    void withoutTheTimerABlinkIsAPatternOfHolds() {
        TriggerPlayback playback = compile(FULL.without("timer"), demand(0.1, hold(200, 255), hold(800, 0)));

        assertThat(playback.cycles().get(0).settings())
                .containsExactly(Map.entry("repeat", "-1"), Map.entry("pattern", "255 200 255 0 0 800 0 0"));
    }

    @Test
    void aRampFollowsTheGammaCurveInStepsOf50Milliseconds() {
        TriggerCycle cycle = compile(FULL, demand(0.1, ramp(1100, 0, 255), hold(900, 0)))
                .cycles()
                .get(0);

        // Halfway it is 255 * 0.5^2.2, where the kernel's own ramp would be at 127.
        assertThat(cycle.settings().get(1).getValue()).contains(" 55 50 55 0 ").doesNotContain(" 127 ");
        assertThat(cycle.period()).isEqualTo(Duration.ofSeconds(2).toNanos());
    }

    @Test
    void aSlowRampOnAFineLedStillFitsIntoOnePage() {
        LedAbilities fine = new LedAbilities("fine", 65535, Set.of("pattern"));

        TriggerPlayback playback = compile(fine, demand(0.1, ramp(300_000, 0, 255), ramp(300_000, 255, 0)));

        assertThat(playback.cycles().get(0).settings().get(1).getValue()).hasSizeLessThan(4096);
    }

    @Test
    void theOtherDiesOfALightKeepTheirLevels() {
        TriggerPlayback playback = compile(FULL, demand(0.1, hold(500, 40, 255), hold(500, 40, 0)));

        assertThat(playback.cycles()).containsOnlyKeys(1);
        assertThat(playback.steady()).isEqualTo(Map.of(0, 40));
    }

    @Test
    void declinesWhatTheKernelWouldShowWrongly() {
        LedAbilities onOff = new LedAbilities("green", 1, FULL.triggers());

        assertThat(refusal(FULL, demand(ALWAYS, hold(500, 255, 255), hold(500, 0, 0))))
                .contains("drift apart");
        assertThat(refusal(onOff, demand(ALWAYS, ramp(500, 0, 255), hold(500, 0))))
                .contains("only on or off");
        assertThat(refusal(FULL, demand(0.1, hold(20, 255), hold(20, 0)))).contains("too short");
        assertThat(refusal(FULL.without("pattern"), demand(0.1, hold(500, 255), hold(500, 9))))
                .contains("ledtrig-pattern");
    }

    private static Timeline.Step ramp(long millis, int from, int to) {
        return new Timeline.Step(millis * 1_000_000, List.of(from), List.of(to));
    }

    private static TriggerPlayback compile(LedAbilities led, PatternPlayer.Demand demand) {
        return (TriggerPlayback) new TriggerPlayer(List.of(led, led)).compile(demand);
    }

    private static String refusal(LedAbilities led, PatternPlayer.Demand demand) {
        return ((Playback.Declined) compile(led, demand).verdicts().get(0)).reason();
    }
}
