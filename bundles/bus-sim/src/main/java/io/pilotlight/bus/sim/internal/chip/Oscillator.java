package io.pilotlight.bus.sim.internal.chip;

/** A chip's own time. It may run fast or slow, and stands still while a cascade slave gets no clock. */
final class Oscillator {

    private final ModelContext context;
    private double rate = 1;
    private long realAtChange;
    private long ownAtChange;

    Oscillator(ModelContext context) {
        this.context = context;
        realAtChange = context.now();
    }

    long now() {
        return at(context.now());
    }

    /** Sets the chip's nanoseconds for each real one, from now on. */
    void setRate(double newRate) {
        if (Double.compare(rate, newRate) != 0) {
            long real = context.now();
            ownAtChange = at(real);
            realAtChange = real;
            rate = newRate;
        }
    }

    /** The real time after which so much of the chip's time has surely passed, or {@link Long#MAX_VALUE}. */
    long toRealNanos(long ownNanos) {
        if (ownNanos == Long.MAX_VALUE || rate == 0) {
            return Long.MAX_VALUE;
        }
        // The extra nanosecond covers the rounding of the chip's time.
        return rate == 1 ? ownNanos : (long) Math.ceil((ownNanos + 1) / rate);
    }

    private long at(long real) {
        long elapsed = real - realAtChange;
        return rate == 0 ? ownAtChange : ownAtChange + elapsed + Math.round(elapsed * (rate - 1));
    }
}
