package io.pilotlight.spi.legend;

import java.util.Optional;
import java.util.function.Function;

/**
 * What a light shows of itself, and how it shows other effects.
 *
 * @param takesTurns whether requests of equal priority do
 * @param start what it plays once at the start, above all else
 * @param opening its configured effect, if that ends
 * @param resting what it shows while nothing asks for more
 * @param stop empty if it keeps its picture
 * @param ofEffect gives nothing for an effect that the light refuses
 */
public record LightLooks(
        String name,
        String meaning,
        boolean takesTurns,
        Optional<Look> start,
        Optional<Look> opening,
        Look resting,
        Optional<Look> stop,
        Function<String, Optional<Look>> ofEffect) {}
