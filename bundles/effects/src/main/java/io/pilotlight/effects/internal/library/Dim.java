package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.Shape;
import io.pilotlight.effects.internal.library.syntax.EffectPrinter;
import io.pilotlight.effects.internal.library.syntax.Quantities;

/** Shows nothing itself. As a request, it dims what its light shows at a lower priority. */
public record Dim(double factor) implements Effect {
    public static final EffectDefinition DIM = EffectDefinition.of(
            "dim",
            phrase -> new Dim(phrase.required("a percentage such as 10%", Quantities::fraction)),
            "As a request: dims what the light shows at a lower priority",
            "dim 10%");

    @Override
    public String text() {
        return new EffectPrinter("dim").word(Quantities.percent(factor)).text();
    }

    @Override
    public Animation on(Shape shape) {
        throw new IllegalArgumentException(
                "dim works only as a request or in a signal; here, use level= or brightness");
    }
}
