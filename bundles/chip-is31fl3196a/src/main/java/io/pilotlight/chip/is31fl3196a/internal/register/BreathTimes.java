package io.pilotlight.chip.is31fl3196a.internal.register;

import io.pilotlight.spi.settings.Values;
import java.time.Duration;
import java.util.List;

/** The times of Tables 10 to 12, in nanoseconds. */
public final class BreathTimes {

    /** The code of a T1 of 0.1 ms. */
    public static final int SQUARE = 7;

    /** Codes 5 and 6 disable breathing. */
    public static final List<Integer> RAMP_CODES = List.of(0, 1, 2, 3, 4, SQUARE);

    public static final int HOLD_CODES = 8;
    public static final int PAUSE_CODES = 64;

    public static final long TAU = 260_000_000;
    private static final long SQUARE_RAMP = 100_000;

    private BreathTimes() {}

    /** T1 = tau x 2^A. */
    public static long ramp(int code) {
        return code == SQUARE ? SQUARE_RAMP : TAU << code;
    }

    /** T2 = tau x 2^(B - 1), or none. */
    public static long hold(int code) {
        return code == 0 ? 0 : TAU << (code - 1);
    }

    /** T0 or T4 = tau x A x 2^B. */
    public static long pause(int code) {
        return (TAU * (code & 0x0F)) << (code >> 4);
    }

    public static int nearestPause(long nanos) {
        int nearest = 0;
        for (int code = 1; code < PAUSE_CODES; code++) {
            if (Math.abs(pause(code) - nanos) < Math.abs(pause(nearest) - nanos)) {
                nearest = code;
            }
        }
        return nearest;
    }

    public static String print(long nanos) {
        return Values.print(Duration.ofNanos(nanos));
    }
}
