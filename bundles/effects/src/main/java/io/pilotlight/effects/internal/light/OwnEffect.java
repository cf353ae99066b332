package io.pilotlight.effects.internal.light;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.effects.internal.render.GuardedAnimation;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.render.TimedAnimation;
import io.pilotlight.effects.internal.request.PreparedEffect;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.spi.settings.Words;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** An effect from a light's own settings. One that ends waits until the light can be seen. Not thread-safe. */
final class OwnEffect {
    private static final long NOT_YET = Long.MIN_VALUE;

    private String text = "";
    private Optional<PreparedEffect> prepared = Optional.empty();
    private long since = NOT_YET;

    /** Prepares the effect again, if it or what it depends on has changed. */
    void prepare(String newText, Optional<Leds> leds, EffectParser parser, Runnable onFailure) {
        boolean same = text.equals(newText)
                && prepared.isPresent()
                && prepared.get().leds().equals(leds);
        if (!same || !prepared.orElseThrow().isFor(parser, leds)) {
            text = newText;
            prepared = Optional.of(PreparedEffect.of(text, parser, leds, onFailure));
            since = same ? since : NOT_YET;
        }
    }

    /** Starts it, unless it has started or would be over before anyone could see it. */
    void start(BooleanSupplier isVisible, long now) {
        if (since == NOT_YET && (laidOut().filter(GuardedAnimation::isFinite).isEmpty() || isVisible.getAsBoolean())) {
            since = now;
        }
    }

    String text() {
        return text;
    }

    /** Empty if it cannot be shown. */
    Optional<TimedAnimation> animation() {
        return laidOut()
                .map(animation ->
                        since == NOT_YET ? TimedAnimation.DARK : TimedAnimation.requestedAt(animation, since));
    }

    /** When it is over; {@link Animation#NEVER} if it has not started or does not end. */
    long end() {
        return since == NOT_YET
                ? Animation.NEVER
                : laidOut()
                        .map(animation -> animation.isFinite() ? since + animation.end() : Animation.NEVER)
                        .orElse(since);
    }

    Optional<String> problem() {
        return prepared.flatMap(PreparedEffect::problem).map(cause -> "effect = " + Words.excerpt(text) + ": " + cause);
    }

    private Optional<GuardedAnimation> laidOut() {
        return prepared.flatMap(PreparedEffect::animation);
    }
}
