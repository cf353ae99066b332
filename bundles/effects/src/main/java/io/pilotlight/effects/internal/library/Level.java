package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.Rhythm;
import io.pilotlight.api.effect.Shape;
import io.pilotlight.effects.internal.library.play.Cycle;
import io.pilotlight.effects.internal.library.play.StepPainter;
import io.pilotlight.effects.internal.library.syntax.EffectPrinter;
import io.pilotlight.effects.internal.library.syntax.Phrase;
import io.pilotlight.effects.internal.library.syntax.Quantities;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.time.Duration;

/**
 * A gauge. A bar fills from its first pixel and a matrix from its bottom row.
 *
 * @param whole whether it rounds to whole LEDs, and does not dim the last
 * @param blink the period in which the last lit LED blinks; zero if it does not
 */
record Level(double share, ColourLevel colourLevel, boolean whole, Duration blink) implements Effect {
    static final EffectDefinition LEVEL = EffectDefinition.of(
            "level",
            Level::parse,
            "Fills a bar or a matrix that far; dims a single LED",
            "level 60%",
            "level 15% red",
            "level 60% whole=true blink=1s");

    private static final Duration BLINK = Duration.ofSeconds(1);

    private static Level parse(Phrase phrase) {
        return new Level(
                phrase.required("a percentage such as 60%", Quantities::fraction),
                ColourLevel.parse(phrase),
                phrase.option("whole", Values::flag).orElse(false),
                phrase.option("blink", Level::blink).orElse(Duration.ZERO));
    }

    private static Duration blink(String text) {
        if (Words.fold(text).matches("true|yes|on|false|no|off")) {
            return Values.flag(text) ? BLINK : Duration.ZERO;
        }
        Duration period = Quantities.period(text);
        if (period.compareTo(Quantities.SHORTEST_PHASE.multipliedBy(2)) < 0) {
            throw new IllegalArgumentException("too fast: the period is at least 2ms");
        }
        return period;
    }

    @Override
    public String text() {
        EffectPrinter line = colourLevel.print(new EffectPrinter("level").word(Quantities.percent(share)));
        return (whole ? line.word("whole=true") : line)
                .time("blink", blink, Duration.ZERO)
                .text();
    }

    @Override
    public Animation on(Shape shape) {
        // Rounded, since even the last bit of a double would light one more pixel.
        double exact = Quantities.rounded(share * (shape.height() > 1 ? shape.height() : shape.width()));
        // A nearly empty gauge that is to blink must not look off.
        double least = share > 0 && !blink.isZero() ? 1 : 0;
        double filled = whole ? Math.max(least, Math.floor(exact + 0.5)) : exact;
        if (blink.isZero() || filled == 0) {
            return Cycle.still(gauge(shape, filled));
        }
        return Cycle.even(
                blink, 2, half -> gauge(shape, half == 0 ? filled : Math.ceil(filled) - 1), Rhythm.Offload.IF_FORCED);
    }

    private StepPainter gauge(Shape shape, double filled) {
        return (progress, canvas) -> {
            for (int pixel = 0; pixel < shape.pixels(); pixel++) {
                int place = shape.height() > 1 ? shape.height() - 1 - pixel / shape.width() : pixel;
                canvas.set(pixel, colourLevel.colour(), colourLevel.level() * Math.max(0, Math.min(1, filled - place)));
            }
        };
    }
}
