package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.Shape;
import io.pilotlight.effects.internal.library.syntax.EffectPrinter;
import io.pilotlight.effects.internal.library.syntax.Phrase;
import io.pilotlight.effects.internal.library.syntax.Quantities;
import java.time.Duration;
import java.util.Optional;

/**
 * Shows nothing itself. As a request, it dims what its light shows at a lower priority.
 *
 * @param length how long it dims; zero if it does not end
 * @param pause how long it then lets the light through before it ends, so that a flood of triggers hides nothing
 */
public record Dim(double factor, Duration length, Duration pause) implements Effect {
    public static final EffectDefinition DIM = EffectDefinition.of(
            "dim",
            Dim::parse,
            "As a request: dims what the light shows at a lower priority",
            "dim 10%",
            "dim 0% for=50ms");

    private static Dim parse(Phrase phrase) {
        double factor = phrase.required("a percentage such as 10%", Quantities::fraction);
        Duration length = phrase.option("for", Quantities::phase).orElse(Duration.ZERO);
        Optional<Duration> pause = phrase.option("pause", Quantities::phaseOrZero);
        if (length.isZero() && pause.isPresent()) {
            throw phrase.refuse("a pause needs for=", "pause");
        }
        return new Dim(factor, length, pause.orElse(length));
    }

    /** When it stops dimming, in nanoseconds from its request; or {@link Animation#NEVER}. */
    public long dimsUntil() {
        return length.isZero() ? Animation.NEVER : length.toNanos();
    }

    /** When it ends its request, likewise. */
    public long end() {
        return length.isZero() ? Animation.NEVER : length.plus(pause).toNanos();
    }

    @Override
    public String text() {
        return new EffectPrinter("dim")
                .word(Quantities.percent(factor))
                .time("for", length, Duration.ZERO)
                .time("pause", pause, length)
                .text();
    }

    @Override
    public Animation on(Shape shape) {
        throw new IllegalArgumentException(
                "dim works only as a request or in a signal; here, use level= or brightness");
    }
}
