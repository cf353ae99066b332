package io.pilotlight.effects.internal.legend;

import io.pilotlight.api.effect.Colour;
import io.pilotlight.effects.internal.render.Dies;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.spi.chip.Layout;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What the eye gets from one LED.
 *
 * @param hue its colour with the largest component at 255
 * @param level its perceived brightness, from 0 to 1
 */
record Glow(Colour hue, double level) {

    static final double GAMMA = 2.2;

    private static final Glow DARK = new Glow(Colour.of(0), 0);

    /** Without the other beside it, amber passes for orange or yellow, but yellow not for orange. */
    private static final double NEAR_HUE = 0.3;

    private static final double NEAR_LEVEL = 1.5;
    private static final double DIM_BELOW = 0.6;

    private static final List<Map.Entry<String, Integer>> NAMES = List.of(
            Map.entry("red", 0xFF0000),
            Map.entry("orange", 0xFF6000),
            Map.entry("orange", 0xFFA500),
            Map.entry("amber", 0xFFBF00),
            Map.entry("yellow", 0xFFFF00),
            Map.entry("yellow-green", 0x90FF00),
            Map.entry("green", 0x00FF00),
            Map.entry("light green", 0x90FF90),
            Map.entry("cyan", 0x00FFFF),
            Map.entry("light blue", 0x80D0FF),
            Map.entry("blue", 0x0070FF),
            Map.entry("blue", 0x0000FF),
            Map.entry("violet", 0x8020FF),
            Map.entry("magenta", 0xFF00FF),
            Map.entry("pink", 0xFF60B0),
            Map.entry("pink", 0xFFB0C0),
            Map.entry("white", 0xFFFFFF));

    /** Takes the PWM level of each die. */
    static Glow of(Dies dies, List<Integer> levels) {
        int top = Collections.max(levels);
        if (top == 0) {
            return DARK;
        }
        // At full power, so that the hue of a dim die is not lost to rounding.
        int[] full =
                levels.stream().mapToInt(level -> level * Layout.FULL / top).toArray();
        Colour power = Colour.of(new Leds(1, 1, dies).picture(full).pixels().get(0));
        return new Glow(
                new Colour(component(power.red()), component(power.green()), component(power.blue())), perceived(top));
    }

    boolean isLit() {
        return level > 0;
    }

    boolean isDim() {
        return level < DIM_BELOW;
    }

    String colourName() {
        return Collections.min(NAMES, Comparator.comparingDouble(named -> squaredDistance(Colour.of(named.getValue()))))
                .getKey();
    }

    boolean resembles(Glow other) {
        return new Glow(hue, 1).difference(new Glow(other.hue, 1)) < NEAR_HUE
                && Math.max(level, other.level) <= NEAR_LEVEL * Math.min(level, other.level);
    }

    /** For two instants of ramps that reach a peak. Near their foot, hue and level count for little. */
    boolean resembles(Glow other, double peak) {
        return difference(other) <= NEAR_HUE * peak;
    }

    private double difference(Glow other) {
        double red = Math.abs(hue.red() * level - other.hue.red() * other.level);
        double green = Math.abs(hue.green() * level - other.hue.green() * other.level);
        double blue = Math.abs(hue.blue() * level - other.hue.blue() * other.level);
        return Math.max(red, Math.max(green, blue)) / Layout.FULL;
    }

    private double squaredDistance(Colour other) {
        return Math.pow(hue.red() - other.red(), 2)
                + Math.pow(hue.green() - other.green(), 2)
                + Math.pow(hue.blue() - other.blue(), 2);
    }

    private static int component(int pwm) {
        return (int) Math.round(Layout.FULL * perceived(pwm));
    }

    private static double perceived(int pwm) {
        return Math.pow((double) pwm / Layout.FULL, 1 / GAMMA);
    }
}
