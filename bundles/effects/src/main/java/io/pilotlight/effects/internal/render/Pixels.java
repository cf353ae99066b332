package io.pilotlight.effects.internal.render;

import io.pilotlight.api.effect.Canvas;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A light's picture before brightness and gamma: one value for each of its channels. */
public final class Pixels implements Canvas {

    private static final double PRECISION = 1e-5;

    private final Dies dies;
    private final int components;
    private final double[] values;

    public Pixels(Leds leds) {
        dies = leds.dies();
        components = dies.count();
        values = new double[leds.channels()];
    }

    @Override
    public int size() {
        return values.length / components;
    }

    /** A colour that the dies cannot make is dark, since any other would say something else. */
    @Override
    public void set(int pixel, double red, double green, double blue) {
        dies.split(clamp(red), clamp(green), clamp(blue), values, components * pixel);
    }

    void clear() {
        Arrays.fill(values, 0);
    }

    /** Mixes in a share, from 0 to 1, of another picture of the same light. */
    void mix(Pixels other, double share) {
        for (int i = 0; i < values.length; i++) {
            values[i] += (other.values[i] - values[i]) * share;
        }
    }

    boolean isDark() {
        return Arrays.stream(values).allMatch(value -> value == 0);
    }

    /** Whether an LED has several dies lit. */
    boolean mixesDies() {
        return IntStream.range(0, size())
                .anyMatch(led -> Arrays.stream(values, led * components, (led + 1) * components)
                                .filter(value -> value > 0)
                                .count()
                        > 1);
    }

    boolean looksLike(Pixels other) {
        return Arrays.equals(values, other.values);
    }

    /** The level of the light's channel at this index. */
    int pwm(int index, PwmScale scale) {
        return scale.pwm(index % components, values[index]);
    }

    /** The level that the channel at this index would have if its LED showed the same hue as brightly as it can. */
    int pwmOfHue(int index, PwmScale scale) {
        int first = index - index % components;
        double top = 0;
        for (int die = first; die < first + components; die++) {
            top = Math.max(top, values[die]);
        }
        return top == 0 ? 0 : scale.pwm(index % components, values[index] / top);
    }

    /** Gives the channel at this index the least value that reaches a level. */
    void setPwm(int index, PwmScale scale, int level) {
        double low = 0;
        double high = level == 0 ? 0 : 1;
        while (high - low > PRECISION) {
            double middle = (low + high) / 2;
            if (scale.pwm(index % components, middle) < level) {
                low = middle;
            } else {
                high = middle;
            }
        }
        values[index] = high;
    }

    /** Also turns NaN, which an added effect may paint, into 0. */
    static double clamp(double value) {
        return value > 0 ? Math.min(value, 1) : 0;
    }
}
