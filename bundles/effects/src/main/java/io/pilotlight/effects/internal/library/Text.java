package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.Shape;
import io.pilotlight.effects.internal.library.art.Font;
import io.pilotlight.effects.internal.library.play.TextColumns;
import io.pilotlight.effects.internal.library.syntax.EffectPrinter;
import io.pilotlight.effects.internal.library.syntax.Phrase;
import io.pilotlight.effects.internal.library.syntax.Quantities;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Characters on a matrix. Standing still is easier to read, so the small font is tried before scrolling. */
record Text(String message, ColourLevel colourLevel, Duration step, Repeat repeat) implements Effect, Captioned {

    static final EffectDefinition TEXT = EffectDefinition.of(
            "text",
            Text::parse,
            "Text on a matrix, scrolling if it does not fit",
            "text \"E42\"",
            "text \"Link down\" step=80ms repeat=2");

    private static final Duration STEP = Duration.ofMillis(100);
    private static final Duration LONGEST_STEP = Duration.ofHours(1);
    private static final int NARROWEST = 3;

    private static Text parse(Phrase phrase) {
        String message = phrase.required("the text in quotes", Font::printable);
        Duration step = phrase.option("step", Quantities::phase).orElse(STEP);
        if (step.compareTo(LONGEST_STEP) > 0) {
            throw phrase.refuse("too long: a step of text lasts at most 1h", "step");
        }
        return new Text(message, ColourLevel.parse(phrase), step, Repeat.parse(phrase));
    }

    @Override
    public String text() {
        return repeat.print(colourLevel
                        .print(new EffectPrinter("text").quoted(message))
                        .time("step", step, STEP))
                .text();
    }

    @Override
    public String caption() {
        return "the text \"" + message + '"';
    }

    @Override
    public Animation on(Shape shape) {
        if (shape.height() < Font.SMALL.height() || shape.width() < NARROWEST) {
            throw new IllegalArgumentException("text needs a matrix of at least 3 columns and 5 rows");
        }
        List<TextColumns> banners = Stream.of(Font.LARGE, Font.SMALL)
                .filter(font -> font.height() <= shape.height())
                .map(font -> new TextColumns(
                        font.columns(message), font.height(), shape, colourLevel.colour(), colourLevel.level()))
                .toList();
        return repeat.play(banners.stream()
                .filter(TextColumns::fits)
                .findFirst()
                .map(textColumns -> textColumns.still(step))
                .orElseGet(() -> banners.get(0).scrolling(step)));
    }
}
