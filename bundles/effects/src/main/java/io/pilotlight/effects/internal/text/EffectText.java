package io.pilotlight.effects.internal.text;

import io.pilotlight.api.effect.Effect;
import io.pilotlight.effects.internal.library.Advising;
import io.pilotlight.effects.internal.library.Dim;
import io.pilotlight.spi.settings.Values;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a line of effect text asks for: an effect, and how long to take in fading to it.
 *
 * @param text the canonical text, which parses to an equal value
 */
public record EffectText(Effect effect, Duration fade, String text) {
    EffectText(Effect effect, Duration fade) {
        this(effect, fade, fade.isZero() ? effect.text() : effect.text() + " fade=" + Values.print(fade));
    }

    /** The factor, if the effect is {@code dim}. */
    public OptionalDouble dim() {
        return effect instanceof Dim dim ? OptionalDouble.of(dim.factor()) : OptionalDouble.empty();
    }

    /** What its author probably did not mean, if anything. */
    public Optional<String> advice() {
        return Advising.of(effect);
    }
}
