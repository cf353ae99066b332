package io.pilotlight.chip.linux.internal;

import static io.pilotlight.chip.linux.internal.TriggerCycle.MILLISECOND;

import io.pilotlight.chip.linux.internal.TriggerCycle.Hold;
import io.pilotlight.spi.chip.Timeline;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns one channel of a timeline into holds. The kernel's own ramps are linear in brightness, which to the eye rises too
 * fast and falls too late, so a ramp becomes steps along the gamma curve, at the kernel's own 50 ms.
 */
final class CycleFit {

    /** The default of a light. A timeline has only the levels at the ends of a ramp. */
    private static final double GAMMA = 2.2;

    /** A kernel timer fires a tick late, which is 1 ms to 10 ms. Over the steps of a ramp that adds up. */
    private static final long TICK_MILLIS = 5;

    private static final long SHORTEST_STEP = (50 + TICK_MILLIS) * MILLISECOND;

    /** A pattern must fit into one page of 4096 bytes. */
    private static final int MOST_RAMP_STEPS = 120;

    private final LedAbilities led;
    private final long rampStep;
    private final List<Hold> holds = new ArrayList<>();

    private CycleFit(LedAbilities led, long period) {
        this.led = led;
        this.rampStep = Math.max(SHORTEST_STEP, period / MOST_RAMP_STEPS);
    }

    /** Takes the channel's place in the timeline. */
    static List<Hold> holds(Timeline timeline, int index, LedAbilities led) {
        CycleFit fit = new CycleFit(led, timeline.period());
        for (Timeline.Step step : timeline.steps()) {
            int from = step.from().get(index);
            int to = step.to().get(index);
            if (from == to) {
                long millis = Math.max(1, Math.round((double) step.nanos() / MILLISECOND));
                fit.add(new Hold(led.brightness(from), millis, millis * MILLISECOND));
            } else {
                fit.addRamp(from, to, step.nanos());
            }
        }
        return fit.holds;
    }

    private void addRamp(int from, int to, long nanos) {
        long count = Math.max(1, Math.round((double) nanos / rampStep));
        long millis = Math.max(1, nanos / count / MILLISECOND - TICK_MILLIS);
        double start = Math.pow(from, 1 / GAMMA);
        double end = Math.pow(to, 1 / GAMMA);
        for (int step = 0; step < count; step++) {
            int level = (int) Math.round(Math.pow(start + (end - start) * step / count, GAMMA));
            add(new Hold(led.brightness(level), millis, (millis + TICK_MILLIS) * MILLISECOND));
        }
    }

    /** Joins equal neighbours, which then wait for only one late tick. */
    private void add(Hold next) {
        int last = holds.size() - 1;
        if (last >= 0 && holds.get(last).brightness() == next.brightness()) {
            Hold before = holds.get(last);
            long millis = before.nanos() / MILLISECOND + next.millis();
            holds.set(last, new Hold(next.brightness(), millis, before.nanos() + next.nanos()));
        } else {
            holds.add(next);
        }
    }
}
