package io.pilotlight.bus.sim.internal.chip;

/** The one-shot timer of one IS31FL3196A output (Rev. D, Tables 7 and 10 to 12). Times are in nanoseconds. */
final class OneShotTimer {

    /** Where the ramping mode stops the cycle. */
    enum Hold {
        NOWHERE,
        ON_T2,
        ON_T4
    }

    static final long NEVER = Long.MAX_VALUE;

    private static final long TAU = 260_000_000;
    private static final long FASTEST_RAMP = 100_000;

    private long t0;
    private long t1;
    private long t2;
    private long t3;
    private long t4;
    private boolean disabled;
    private boolean running;
    private long origin;
    private long holdAt = NEVER;

    /** Takes the values of the three time registers. */
    void latch(int delay, int shape, int rest) {
        int ramp = shape & 7;
        int top = (shape >> 4) & 7;
        disabled = ramp == 5 || ramp == 6;
        t0 = scaled(delay);
        t1 = ramp == 7 ? FASTEST_RAMP : TAU << ramp;
        t2 = top == 0 ? 0 : TAU << (top - 1);
        t3 = ChipModel.bit(shape, 7) ? 2 * t1 : t1;
        t4 = scaled(rest);
    }

    void start(long now, Hold hold) {
        running = true;
        origin = now;
        holdAt = holdPoint(0, hold);
    }

    boolean isRunning() {
        return running;
    }

    void stop() {
        running = false;
    }

    /** Goes on from where the cycle is, to the next place where it is to hold. */
    void hold(long now, Hold hold) {
        long elapsed = elapsed(now);
        origin = now - elapsed;
        holdAt = holdPoint(elapsed, hold);
    }

    /** The share of the PWM level that shows. */
    double level(long now) {
        if (disabled) {
            return 1;
        }
        if (!running || elapsed(now) < t0) {
            return 0;
        }
        long phase = phase(now);
        if (phase < t1) {
            return (double) phase / t1;
        }
        return Math.max(0, Math.min(1, (double) (t1 + t2 + t3 - phase) / t3));
    }

    /** The mark is low from the end of T1 to the end of T3. */
    boolean isMarkHigh(long now) {
        return disabled || !running || phase(now) < t1 || phase(now) >= t1 + t2 + t3;
    }

    long nanosToMarkEdge(long now) {
        if (disabled || !running) {
            return NEVER;
        }
        long phase = phase(now);
        long edge = phase < t1 ? t1 : phase < t1 + t2 + t3 ? t1 + t2 + t3 : cycle() + t1;
        return elapsed(now) + edge - phase > holdAt ? NEVER : edge - phase;
    }

    /** The time since T1 last began; negative during T0. */
    private long phase(long now) {
        long sinceDelay = elapsed(now) - t0;
        return sinceDelay < 0 ? sinceDelay : sinceDelay % cycle();
    }

    private long elapsed(long now) {
        return Math.min(now - origin, holdAt);
    }

    /** A hold is at the end of its phase, so that the next phase begins as soon as it is let go. */
    private long holdPoint(long elapsed, Hold hold) {
        if (hold == Hold.NOWHERE) {
            return NEVER;
        }
        long first = t0 + (hold == Hold.ON_T2 ? t1 + t2 : cycle());
        return elapsed <= first ? first : elapsed + Math.floorMod(first - elapsed, cycle());
    }

    private long cycle() {
        return t1 + t2 + t3 + t4;
    }

    private static long scaled(int register) {
        return (TAU * (register & 0x0f)) << ((register >> 4) & 3);
    }
}
