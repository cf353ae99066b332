package io.pilotlight.chip.is31fl3216a.internal.frame;

import io.pilotlight.chip.support.ClockRate;
import io.pilotlight.chip.support.Steps;

/**
 * The times for which a chip can show each frame.
 *
 * @param typical the datasheet's, by their code
 */
public record FrameDelays(Steps typical, ClockRate rate) {

    /** The real time, in nanoseconds. */
    long nanos(int code) {
        return rate.toReal(typicalNanos(code));
    }

    String print(int code) {
        return rate.print(typicalNanos(code));
    }

    private long typicalNanos(int code) {
        return Math.round(typical.value(code) * 1e6);
    }
}
