package io.pilotlight.effects.internal.render;

import io.pilotlight.api.Picture;
import io.pilotlight.api.effect.Shape;
import java.util.stream.IntStream;

/** The LEDs of a light: how they are arranged, and the dies of each. */
public record Leds(int width, int height, Dies dies) {
    /** What an effect is told of them. */
    public Shape shape() {
        return new Shape(width, height, dies.count() > 1);
    }

    public int count() {
        return width * height;
    }

    public int channels() {
        return count() * dies.count();
    }

    /** What they look like with these levels, one for each of the light's channels. */
    public Picture picture(int[] levels) {
        return new Picture(
                width,
                height,
                IntStream.range(0, count())
                        .mapToObj(led -> dies.look(levels, led * dies.count()))
                        .toList());
    }
}
