package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.Shape;
import io.pilotlight.effects.internal.library.play.Cycle;
import io.pilotlight.effects.internal.library.play.Fill;
import io.pilotlight.effects.internal.library.syntax.Colours;
import io.pilotlight.effects.internal.library.syntax.EffectPrinter;
import io.pilotlight.effects.internal.library.syntax.Phrase;
import io.pilotlight.effects.internal.library.syntax.Quantities;
import java.util.Map;
import java.util.Objects;

/** A device's health in the colours of NAMUR NE 107. */
record Ne107(String state, double level) implements Effect {

    static final EffectDefinition NE107 = EffectDefinition.of(
            "ne107",
            Ne107::parse,
            "A state in its NAMUR NE 107 colour: failure, check, out-of-spec, maintenance or good",
            "ne107 failure",
            "ne107 maintenance");

    private static final Map<String, String> COLOURS = Map.of(
            "failure", "red", "check", "orange", "out-of-spec", "yellow", "maintenance", "blue", "good", "green");

    private static Ne107 parse(Phrase phrase) {
        return new Ne107(
                phrase.required("a state such as failure", word -> Quantities.oneOf(word, COLOURS.keySet())),
                ColourLevel.level(phrase));
    }

    @Override
    public String text() {
        return new EffectPrinter("ne107")
                .word(state)
                .fraction("level", level, 1)
                .text();
    }

    @Override
    public Animation on(Shape shape) {
        if (!shape.colour()) {
            throw new IllegalArgumentException(
                    "ne107 needs an rgb light or a pair: on a mono one, failure would look like good");
        }
        return Cycle.still(Fill.at(Colours.parse(Objects.requireNonNull(COLOURS.get(state))), level));
    }
}
