package io.pilotlight.chip.support;

import io.pilotlight.spi.settings.Values;
import java.time.Duration;

/**
 * How fast a chip's oscillator was measured to run.
 *
 * @param factor the chip's nanoseconds for each real one
 */
public record ClockRate(double factor) {

    /** The datasheet's typical times. */
    public static final ClockRate TYPICAL = new ClockRate(1);

    private static final double MOST_ERROR = 0.5;
    private static final long PRINTED_STEP = 10_000;

    /** Reads the key {@code clock.error}, such as {@code 3%} for a fast chip or {@code -2.5%} for a slow one. */
    public static ClockRate parse(String text) {
        String given = text.strip();
        String expected = "expected a percentage from -50% to 50%";
        double error;
        try {
            error = Values.fraction(given.replaceFirst("^[+-]", ""));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(expected, e);
        }
        if (error > MOST_ERROR) {
            throw new IllegalArgumentException(expected);
        }
        return new ClockRate(given.startsWith("-") ? 1 - error : 1 + error);
    }

    public long toReal(long chipNanos) {
        return Math.round(chipNanos / factor);
    }

    public long toChip(long realNanos) {
        return Math.round(realNanos * factor);
    }

    /** The real length of one of the chip's times, to a hundredth of a millisecond. */
    public String print(long chipNanos) {
        return Values.print(Duration.ofNanos(Math.round(chipNanos / factor / PRINTED_STEP) * PRINTED_STEP));
    }
}
