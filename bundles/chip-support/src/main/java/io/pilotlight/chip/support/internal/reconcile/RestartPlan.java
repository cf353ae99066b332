package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

/**
 * One restart of a chip's effect. If the chip may be lit by then, the effect is first faded in equal steps, so that
 * neither a step nor the restart drops an LED by more than 12% of its peak.
 *
 * @param steps how many steps of fading come first
 * @param atCycleEnd whether it keeps the effect's phase; if not, the effect begins anew
 */
record RestartPlan(long time, int steps, boolean atCycleEnd) {

    /** How far a restart between two times might drop an LED, as a share of its peak. */
    interface Drop {
        double between(long from, long to);
    }

    static final RestartPlan NONE = new RestartPlan(NEVER, 0, true);
    static final long STEP_NANOS = 20_000_000;
    /** A restart that is later than this has missed its cycle. */
    static final long LATEST = 50_000_000;

    private static final double PLANNED_DROP = 0.11;
    /** The difference from the planned drop is what a busy host may be late by. */
    private static final double MOST_DROP = 0.12;

    /** The earliest that cannot be seen as a step. */
    static RestartPlan soon(long now, Drop drop) {
        int steps = 0;
        while (drop.between(now, now + steps * STEP_NANOS) > PLANNED_DROP * (steps + 1)) {
            steps++;
        }
        return new RestartPlan(now + steps * STEP_NANOS, steps, false);
    }

    /** At the first of the times {@code first + n * cycle} that has not been missed. */
    static RestartPlan onGrid(long first, long cycle, long now, Drop drop) {
        long time = first + Math.max(0, Math.floorDiv(now - first, cycle)) * cycle;
        while (true) {
            int steps = 0;
            while (drop.between(time - steps * STEP_NANOS, time) > PLANNED_DROP * (steps + 1)) {
                steps++;
            }
            long begin = time - steps * STEP_NANOS;
            long late = now - begin;
            if (late <= 0 || (late <= LATEST && drop.between(now, time + late) <= MOST_DROP * (steps + 1))) {
                return new RestartPlan(time, steps, true);
            }
            time += cycle;
        }
    }

    /** When the next step is due after some, or the restart after all. */
    long dueAfter(int done) {
        return time - (steps - done) * STEP_NANOS;
    }

    double gainAfter(int done) {
        return 1 - (double) done / (steps + 1);
    }
}
