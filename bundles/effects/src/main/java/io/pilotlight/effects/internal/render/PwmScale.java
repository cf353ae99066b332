package io.pilotlight.effects.internal.render;

import io.pilotlight.spi.chip.Layout;
import java.util.Collections;
import java.util.List;

/**
 * How a light turns pixels into PWM levels.
 *
 * @param balance a further brightness for each die
 * @param peak the level of a die at its brightest, where {@link Dimmer} has chosen one; else 0, and it follows from the
 *     brightness
 */
public record PwmScale(Gamma gamma, double brightness, List<Double> balance, double peak) {
    /** Below this, a value is the rounding error at a ramp's foot, not a request for light. */
    private static final double DARK = 1e-6;

    public PwmScale {
        balance = List.copyOf(balance);
    }

    public PwmScale(Gamma gamma, double brightness, List<Double> balance) {
        this(gamma, brightness, balance, 0);
    }

    public PwmScale dimmedBy(double factor) {
        return factor == 1 ? this : new PwmScale(gamma, brightness * factor, balance);
    }

    PwmScale withPeak(double level) {
        return new PwmScale(gamma, brightness, balance, level);
    }

    /** The same curve with every die at full brightness. */
    PwmScale undimmed() {
        return new PwmScale(gamma, 1, Collections.nCopies(balance.size(), 1.0));
    }

    /** The level of one die. What is not dark gives at least 1, so that a dim light is never off. */
    int pwm(int die, double value) {
        double factor = brightness * balance.get(die);
        if (value < DARK || factor == 0) {
            return 0;
        }
        double level = peak == 0 ? gamma.pwm(value * factor) : peak * gamma.pwm(value * balance.get(die)) / Layout.FULL;
        return (int) Math.max(1, Math.round(level));
    }
}
