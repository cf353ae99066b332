package io.pilotlight.effects.internal.render;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Canvas;
import io.pilotlight.api.effect.Colour;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A canvas that holds the colours of an animation against the dies of a light. */
final class ColourCheck implements Canvas {
    private final Leds leds;
    private final double[] unused;
    private boolean white;
    private boolean coloured;
    private Optional<String> refusal = Optional.empty();

    private ColourCheck(Leds leds) {
        this.leds = leds;
        unused = new double[leds.dies().count()];
    }

    /** Why the light cannot show the animation; empty if it can. */
    static Optional<String> refusal(Animation animation, Leds leds) {
        ColourCheck check = new ColourCheck(leds);
        long[] times = SampleTimes.of(animation, animation.rhythm(), leds);
        Arrays.stream(times).forEach(time -> animation.paint(time, check));
        if (check.refusal.isEmpty() && check.white && check.coloured && standsStill(animation, leds, times)) {
            return Optional.of("white lights the first die, so these colours all look the same here; try blink");
        }
        return check.refusal;
    }

    @Override
    public int size() {
        return leds.count();
    }

    @Override
    public void set(int pixel, double red, double green, double blue) {
        double r = Pixels.clamp(red);
        double g = Pixels.clamp(green);
        double b = Pixels.clamp(blue);
        boolean grey = r == g && g == b;
        white |= grey && r > 0;
        coloured |= !grey;
        if (refusal.isEmpty() && !leds.dies().split(r, g, b, unused, 0)) {
            refusal = Optional.of(leds.dies().refusal(asWritten(r, g, b)));
        }
    }

    /** The effect may have dimmed its colour. Three whole components above 0 show that it has not, as with brown. */
    private static Colour asWritten(double red, double green, double blue) {
        boolean undimmed = DoubleStream.of(red * 255, green * 255, blue * 255)
                .allMatch(part -> part >= 1 && Math.abs(part - Math.rint(part)) < 1e-6);
        double scale = undimmed ? 255 : 255 / Math.max(red, Math.max(green, blue));
        return new Colour(
                (int) Math.round(red * scale), (int) Math.round(green * scale), (int) Math.round(blue * scale));
    }

    private static boolean standsStill(Animation animation, Leds leds, long[] times) {
        Pixels first = new Pixels(leds);
        animation.paint(0, first);
        return times.length > 1
                && Arrays.stream(times).allMatch(time -> {
                    Pixels later = new Pixels(leds);
                    animation.paint(time, later);
                    return later.looksLike(first);
                });
    }
}
