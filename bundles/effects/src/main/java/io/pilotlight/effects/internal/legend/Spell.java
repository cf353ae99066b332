package io.pilotlight.effects.internal.legend;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A stretch of time in which each LED of a light holds one glow. */
record Spell(long nanos, List<Glow> leds) {

    boolean isLit() {
        return leds.stream().anyMatch(Glow::isLit);
    }

    /** The numbers of its lit LEDs, from 0. */
    List<Integer> litLeds() {
        return IntStream.range(0, leds.size())
                .filter(led -> leds.get(led).isLit())
                .boxed()
                .toList();
    }

    Glow brightest() {
        return Collections.max(leds, Comparator.comparingDouble(Glow::level));
    }

    /** Whether each of its LEDs is related so to the same LED of the other. */
    boolean matches(Spell other, BiPredicate<Glow, Glow> related) {
        return IntStream.range(0, leds.size()).allMatch(led -> related.test(leds.get(led), other.leds.get(led)));
    }

    /** The same picture, for the time of both. */
    Spell extendedBy(Spell other) {
        return new Spell(nanos + other.nanos, leds);
    }
}
