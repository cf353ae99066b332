package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.Shape;
import io.pilotlight.effects.internal.library.play.Chain;
import io.pilotlight.effects.internal.library.syntax.EffectPrinter;
import io.pilotlight.effects.internal.library.syntax.Phrase;
import io.pilotlight.effects.internal.library.syntax.Quantities;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Other effects in turn, each for a time. */
public record Sequence(List<Item> parts, Repeat repeat) implements Effect, Advising {

    private static final String NAME = "sequence";
    private static final String THEN = "then";

    /** An effect, and how long it shows. */
    public record Item(Effect effect, Duration length) {}

    /** The definition for a parser that reads the parts. */
    public static EffectDefinition definition(Function<Phrase, Effect> parser) {
        return EffectDefinition.of(
                NAME,
                phrase -> parse(phrase, parser),
                "Other effects in turn, each for a time",
                "sequence solid green for=2s then blink red rate=4Hz for=1s",
                "sequence repeat=1 solid red for=500ms then solid green for=500ms then solid blue for=500ms");
    }

    private static Sequence parse(Phrase phrase, Function<Phrase, Effect> parser) {
        List<Phrase> parts = phrase.split(THEN);
        if (parts.isEmpty()) {
            throw phrase.refuse("expected effects after it, such as 'on for=1s then blink for=2s'");
        }
        if (parts.size() > Quantities.MOST_STEPS) {
            throw parts.get(Quantities.MOST_STEPS).refuse("too many steps: a sequence takes at most 1024");
        }
        return new Sequence(parts.stream().map(part -> part(part, parser)).toList(), Repeat.parse(phrase));
    }

    private static Item part(Phrase phrase, Function<Phrase, Effect> parser) {
        if (phrase.name().equals(NAME)) {
            throw phrase.refuse("a sequence cannot hold another");
        }
        Duration length = phrase.option("for", Quantities::phase).orElse(Duration.ZERO);
        Effect effect = parser.apply(phrase);
        if (length.isZero()) {
            throw phrase.refuse("a part of a sequence needs its time, such as for=2s");
        }
        return new Item(effect, length);
    }

    @Override
    public String text() {
        EffectPrinter line = repeat.print(new EffectPrinter(NAME));
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0) {
                line.word(THEN);
            }
            line.word(parts.get(i).effect().text()).time("for", parts.get(i).length());
        }
        return line.text();
    }

    @Override
    public Animation on(Shape shape) {
        return repeat.play(new Chain(
                parts.stream().map(part -> part.effect().on(shape)).toList(),
                parts.stream().map(Item::length).toList()));
    }

    @Override
    public Optional<String> advice() {
        return parts.stream()
                .flatMap(part -> Advising.of(part.effect()).stream())
                .findFirst();
    }
}
