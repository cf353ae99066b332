package io.pilotlight.effects.internal.library.syntax;

import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;

/** The values in effect text, and their limits. Each parser refuses by an IllegalArgumentException. */
public final class Quantities {

    /** The most pairs, frames, colours or parts in an effect. */
    public static final int MOST_STEPS = 1024;

    /** Nobody sees a shorter phase; it would only keep the bus busy. */
    public static final Duration SHORTEST_PHASE = Duration.ofMillis(1);

    /** Covers the 32-bit milliseconds of a Linux pattern, while 1024 of them still fit a long of nanoseconds. */
    public static final Duration LONGEST_TIME = Duration.ofDays(50);

    private static final int MILLION = 1_000_000;

    private Quantities() {}

    /** Any time up to the longest. */
    public static Duration time(String text) {
        return limited(Values.duration(text));
    }

    /** The length of a phase. */
    public static Duration phase(String text) {
        Duration time = time(text);
        if (time.compareTo(SHORTEST_PHASE) < 0) {
            throw new IllegalArgumentException("too short: a phase lasts at least 1ms");
        }
        return time;
    }

    /** The length of a phase that 0 leaves out. */
    public static Duration phaseOrZero(String text) {
        return time(text).isZero() ? Duration.ZERO : phase(text);
    }

    /** Whether a phase is left out, or long enough. */
    public static boolean isPhaseOrZero(Duration time) {
        return time.isZero() || time.compareTo(SHORTEST_PHASE) >= 0;
    }

    /** A time, or a frequency, whose period is rounded to the nanosecond. */
    public static Duration period(String text) {
        if (!Words.fold(text).endsWith("hz")) {
            return time(text);
        }
        // Rounding saturates, so 0Hz is refused as too long.
        return limited(Duration.ofNanos(Math.round(1e9 / Values.hertz(text))));
    }

    /** A percentage, kept to millionths so that it prints back exactly. What is above zero stays so. */
    public static double fraction(String text) {
        double exact = Values.percentage(text);
        return exact == 0 ? 0 : Math.max(1.0 / MILLION, rounded(exact));
    }

    /** The nearest fraction that has a text. */
    public static double rounded(double fraction) {
        return Math.rint(fraction * MILLION) / MILLION;
    }

    /** Prints a fraction as a percentage. */
    public static String percent(double fraction) {
        return BigDecimal.valueOf(Math.round(fraction * MILLION), 4)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** One of some names, in lower case. */
    public static String oneOf(String text, Collection<String> names) {
        String name = Words.fold(text);
        if (!names.contains(name)) {
            throw new IllegalArgumentException("expected one of "
                    + String.join(", ", names.stream().sorted().toList())
                    + Words.near(name, names)
                            .map(near -> "; the nearest is '" + near + "'")
                            .orElse(""));
        }
        return name;
    }

    private static Duration limited(Duration time) {
        if (time.compareTo(LONGEST_TIME) > 0) {
            throw new IllegalArgumentException("too long: a time is at most 50 days");
        }
        return time;
    }
}
