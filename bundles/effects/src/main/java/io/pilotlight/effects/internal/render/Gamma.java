package io.pilotlight.effects.internal.render;

import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;

/** Turns a perceived level into a PWM level. */
public sealed interface Gamma {

    /** The PWM level, not rounded yet, for a perceived level from 0 to 1. */
    double pwm(double level);

    /** Reads a number, {@code table32} or {@code table64}. */
    static Gamma parse(String text) {
        return switch (Words.fold(text)) {
            case "table32" -> Table.STEPS_32;
            case "table64" -> Table.STEPS_64;
            default -> Power.parse(text);
        };
    }

    /** A power law. */
    record Power(double exponent) implements Gamma {

        private static final String EXPECTED = "expected a number from 0.1 to 5, table32 or table64";

        private static Power parse(String text) {
            double exponent;
            try {
                exponent = Values.number(text, "");
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(EXPECTED, e);
            }
            if (exponent < 0.1 || exponent > 5) {
                throw new IllegalArgumentException(EXPECTED);
            }
            return new Power(exponent);
        }

        @Override
        public double pwm(double level) {
            return Layout.FULL * Math.pow(level, exponent);
        }
    }

    /** The steps of the IS31FL3216A datasheet, Rev. A, tables 17 and 18. */
    @SuppressWarnings("ImmutableEnumChecker") // The arrays are private, and never written.
    enum Table implements Gamma {
        STEPS_32(
                0, 1, 2, 4, 6, 10, 13, 18, 22, 28, 33, 39, 46, 53, 61, 69, 78, 86, 96, 106, 116, 126, 138, 149, 161,
                173, 186, 199, 212, 226, 240, 255),
        STEPS_64(
                0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 29, 32, 35, 38, 41, 44, 47, 50, 53, 57,
                61, 65, 69, 73, 77, 81, 85, 89, 94, 99, 104, 109, 114, 119, 124, 129, 134, 140, 146, 152, 158, 164, 170,
                176, 182, 188, 195, 202, 209, 216, 223, 230, 237, 244, 251, 255);

        private final int[] steps;

        Table(int... steps) {
            this.steps = steps;
        }

        @Override
        public double pwm(double level) {
            return steps[(int) Math.round(level * (steps.length - 1))];
        }
    }
}
