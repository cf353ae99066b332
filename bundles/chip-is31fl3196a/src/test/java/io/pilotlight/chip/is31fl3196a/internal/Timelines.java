package io.pilotlight.chip.is31fl3196a.internal;

import static io.pilotlight.chip.support.testing.HostHarness.MILLI;

import io.pilotlight.chip.is31fl3196a.internal.breath.BreathPlayer;
import io.pilotlight.chip.support.ClockRate;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.PatternPlayer.Demand;
import io.pilotlight.spi.chip.Timeline;
import io.pilotlight.spi.chip.Timeline.Step;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Timelines as the engine describes them. Times are in milliseconds. */
final class Timelines {

    static final double AUTO = 0.1;
    static final double ALWAYS = Double.POSITIVE_INFINITY;
    static final List<Integer> RED = List.of(255, 0, 0);
    static final List<Integer> GREEN = List.of(0, 255, 0);
    static final List<Integer> BLUE = List.of(0, 0, 255);

    static final BreathPlayer PLAYER = new BreathPlayer(ClockRate.TYPICAL, FrameSource.NEVER);

    private Timelines() {}

    static List<Step> pulse(List<Integer> peak, long lead, long rise, long hold, long fall, long tail) {
        List<Integer> dark = Collections.nCopies(peak.size(), 0);
        return Stream.of(
                        new Step(lead * MILLI, dark, dark),
                        new Step(rise * MILLI, dark, peak),
                        new Step(hold * MILLI, peak, peak),
                        new Step(fall * MILLI, peak, dark),
                        new Step(tail * MILLI, dark, dark))
                .filter(step -> step.nanos() > 0)
                .toList();
    }

    static Timeline on(int firstChannel, List<Step> steps, boolean repeats, double tolerance) {
        List<Integer> channels = IntStream.range(0, steps.get(0).to().size())
                .mapToObj(index -> firstChannel + index)
                .toList();
        return new Timeline(channels, steps, repeats, tolerance);
    }

    static Timeline breathe(int firstChannel, List<Integer> peak, long period) {
        return on(firstChannel, pulse(peak, 0, period / 2, 0, period / 2, 0), true, AUTO);
    }

    static Demand only(Timeline... timelines) {
        return new Demand(List.of(timelines), Set.of(), Set.of());
    }
}
