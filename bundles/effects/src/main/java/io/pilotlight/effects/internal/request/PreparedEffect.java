package io.pilotlight.effects.internal.request;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.effects.internal.library.Dim;
import io.pilotlight.effects.internal.render.Dies;
import io.pilotlight.effects.internal.render.GuardedAnimation;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.effects.internal.text.EffectText;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Effect text, parsed and laid out for one light. Making one may run another bundle's code, so no lock may be held.
 * Using one does not.
 *
 * @param parser what it was parsed with
 * @param leds what it was laid out for, if the light's LEDs were known
 * @param dim the effect if it is {@code dim}, which is not laid out
 * @param refusal why it is not laid out, if the reason is not merely that the light's LEDs are unknown
 */
public record PreparedEffect(
        EffectParser parser,
        Optional<Leds> leds,
        Optional<GuardedAnimation> laidOut,
        Optional<Dim> dim,
        Optional<String> refusal) {

    /** While the LEDs are unknown, one pixel is assumed. That is enough to tell when most finite effects end. */
    private static final Leds ASSUMED_LEDS = new Leds(1, 1, Dies.RGB);

    /**
     * Parses text and lays it out.
     *
     * @param onFailure runs on the painting thread if the effect throws
     */
    public static PreparedEffect of(String text, EffectParser parser, Optional<Leds> leds, Runnable onFailure) {
        return of(() -> parser.parse(text), parser, leds, onFailure);
    }

    /** Lays out what that parser has parsed already. */
    public static PreparedEffect of(EffectText effect, EffectParser parser, Optional<Leds> leds, Runnable onFailure) {
        return of(() -> effect, parser, leds, onFailure);
    }

    private static PreparedEffect of(
            Supplier<EffectText> effect, EffectParser parser, Optional<Leds> leds, Runnable onFailure) {
        try {
            EffectText parsed = effect.get();
            Optional<GuardedAnimation> animation = parsed.dim().isPresent()
                    ? Optional.empty()
                    : Optional.of(GuardedAnimation.of(parsed, leds.orElse(ASSUMED_LEDS), onFailure));
            return new PreparedEffect(
                    parser,
                    leds,
                    animation,
                    parsed.effect() instanceof Dim dim ? Optional.of(dim) : Optional.empty(),
                    Optional.empty());
        } catch (IllegalArgumentException e) {
            return new PreparedEffect(
                    parser,
                    leds,
                    Optional.empty(),
                    Optional.empty(),
                    leds.map(known -> String.valueOf(e.getMessage())));
        }
    }

    /** Whether it still holds, or must be prepared again. */
    public boolean isFor(EffectParser presentParser, Optional<Leds> presentLeds) {
        return parser.equals(presentParser) && leds.equals(presentLeds);
    }

    /** When it is over, in its own time; or {@link Animation#NEVER}. */
    long end() {
        if (laidOut.isPresent()) {
            return laidOut.get().end();
        }
        return dim.isPresent() ? dim.get().end() : Animation.NEVER;
    }

    /** The animation, unless it has thrown. */
    public Optional<GuardedAnimation> animation() {
        return laidOut.filter(animation -> animation.failure().isEmpty());
    }

    public Optional<String> problem() {
        return refusal.or(() -> laidOut.flatMap(GuardedAnimation::failure));
    }
}
