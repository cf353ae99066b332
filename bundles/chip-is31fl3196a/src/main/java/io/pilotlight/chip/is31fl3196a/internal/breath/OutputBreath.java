package io.pilotlight.chip.is31fl3196a.internal.breath;

import io.pilotlight.chip.is31fl3196a.internal.register.BreathTimes;

/**
 * What one output does in one-shot mode. Times are in the chip's own nanoseconds.
 *
 * @param t0 the code of the pause before the first breath
 * @param t4 the code of the pause after each
 * @param period the length of its timeline
 */
public record OutputBreath(int peak, int t0, BreathEnvelope envelope, int t4, BreathEnding ending, long period) {

    /** How fast or slow a chip may run without a visible step. */
    static final double CLOCK_TOLERANCE = 0.05;

    /** The largest step that cannot be seen, as a share of the peak. It leaves room for rounding. */
    static final double UNSEEN_STEP = 0.11;

    OutputBreath withPeak(int level) {
        return new OutputBreath(level, t0, envelope, t4, ending, period);
    }

    boolean hasTimesOf(OutputBreath other) {
        return withPeak(other.peak).equals(other);
    }

    /** The period in units of 260 ms, which leaves out the ramps of a square blink. */
    long ticks() {
        return Math.round((double) period / BreathTimes.TAU);
    }

    /** The share of the peak that shows at a time after a restart. */
    double shareAt(long time) {
        long since = time - BreathTimes.pause(t0);
        if (since < 0) {
            return 0;
        }
        long phase = ending == BreathEnding.NONE ? since % period : since;
        double rising = Math.min(1, (double) phase / envelope.rise());
        double falling = Math.max(0, (double) (envelope.length() - phase) / envelope.fall());
        return ending == BreathEnding.LIT ? rising : Math.min(rising, falling);
    }

    /** The highest share between two times, for a breath that goes round. */
    double highest(long from, long to) {
        return includes(from, to, envelope.rise()) ? 1 : Math.max(shareAt(from), shareAt(to));
    }

    /** The lowest share between two times, for a breath that goes round. */
    double lowest(long from, long to) {
        return includes(from, to, 0) ? 0 : Math.min(shareAt(from), shareAt(to));
    }

    private boolean includes(long from, long to, long phase) {
        long first = BreathTimes.pause(t0) + phase;
        return (from <= first ? first : from + Math.floorMod(first - from, period)) <= to;
    }
}
