package io.pilotlight.chip.is31fl3716.internal;

import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The values of register 0Bh. Formula 1 divides by 128, but the listed currents divide by 127, which is the safer
 * reading for a limit. So a step is 40mA / 127, and three times that with the MAX bit.
 */
final class GlobalCurrent {

    static final double LOW_RANGE_MILLIAMPS = 40;
    static final double MOST_MILLIAMPS = 70;

    /** 01h is not recommended at 25 kHz, to which a brown-out resets the scan unnoticed. */
    static final int LOWEST = 0x02;

    static final int POWER_UP = 0x7F;

    private static final int LOW_RANGE_STEPS = 127;
    private static final int MAX = 0x80;
    private static final int MAX_FACTOR = 3;

    private GlobalCurrent() {}

    /** The highest recommended value whose current is not above a limit. */
    static int atMost(double milliamps) {
        return ofSteps((int) (milliamps * LOW_RANGE_STEPS / LOW_RANGE_MILLIAMPS + 1e-9));
    }

    /** A limit, dimmed to a level from 1 to 255. */
    static int dimmed(int limit, int level) {
        return Math.max(LOWEST, ofSteps(steps(limit) * level / 255));
    }

    /** How many different currents the levels give under a limit. */
    static int countUpTo(int limit) {
        return (int) IntStream.rangeClosed(1, 255)
                .map(level -> dimmed(limit, level))
                .distinct()
                .count();
    }

    static double milliamps(int value) {
        return steps(value) * LOW_RANGE_MILLIAMPS / LOW_RANGE_STEPS;
    }

    static String describe(int value) {
        return String.format(Locale.ROOT, "%.2fmA", milliamps(value));
    }

    static int steps(int value) {
        return value < MAX ? value : (value - MAX) * MAX_FACTOR;
    }

    /** The MAX bit is used only where it gives more than 40mA, which is from ABh on. */
    private static int ofSteps(int steps) {
        int coarse = steps / MAX_FACTOR;
        return coarse * MAX_FACTOR > LOW_RANGE_STEPS ? MAX + coarse : Math.min(steps, LOW_RANGE_STEPS);
    }
}
