package io.pilotlight.effects.internal.light;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.render.TimedAnimation;
import io.pilotlight.effects.internal.request.PreparedRequest;
import io.pilotlight.effects.internal.request.RequestStack;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.effects.internal.text.EffectParser;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Chooses what one light shows: its fallback, else its {@code on.start}, else its winning request, else its configured
 * effect. Not thread-safe.
 */
public final class EffectSelector {
    /** Nothing will raise the global brightness again, so {@code on.stop} has to be visible by day. */
    private static final double LEAST_BRIGHTNESS_ON_STOP = 0.25;

    private final OwnEffect configured = new OwnEffect();
    private final Turns turns = new Turns();
    private Optional<OwnEffect> onStart = Optional.empty();
    private boolean started;
    private double dim = 1;
    private Optional<String> fallback = Optional.empty();
    private RequestStack requests = RequestStack.EMPTY;

    /** The global brightness as it applies to {@code on.stop}. */
    public static double brightnessOnStop(double global) {
        return Math.max(global, LEAST_BRIGHTNESS_ON_STOP);
    }

    /** Takes the requests that are prepared for the light's present LEDs. */
    public void setRequests(RequestStack prepared) {
        requests = prepared;
    }

    /** The effect that it shows in place of all others, since nobody watches its signals. */
    public Optional<String> fallback() {
        return fallback;
    }

    public void setFallback(Optional<String> text) {
        fallback = text;
    }

    /** Leaves {@code on.start} out, since this is not the start of a process that drives the light. */
    public void skipStart() {
        started = true;
        onStart = Optional.empty();
    }

    /** The text of {@code on.start} until that is over. */
    public Optional<String> starting() {
        return onStart.map(OwnEffect::text);
    }

    /** The id of the request whose turn it is, if requests take turns. */
    public Optional<String> turn() {
        return turns.present().map(turn -> turn.request().id());
    }

    /** Empty if nothing can be shown. */
    public Optional<TimedAnimation> animation() {
        if (fallback.isPresent()) {
            return configured.animation();
        }
        if (onStart.isPresent()) {
            return onStart.get().animation();
        }
        return turns.present().isPresent()
                ? turns.present().map(Turns.Turn::animation)
                : requests.winner().flatMap(PreparedRequest::animation).or(configured::animation);
    }

    /** The factor on the light's own brightness: the global one, and any {@code dim} above what it shows. */
    public double brightness(double global) {
        return fallback.isPresent() ? brightnessOnStop(global) : global * dim;
    }

    /** When it will choose differently with the same requests; or {@link Animation#NEVER}. */
    public long nextChange() {
        return onStart.map(OwnEffect::end)
                .or(() -> turns.present().map(Turns.Turn::end))
                .orElse(Animation.NEVER);
    }

    /** Prepares the light's own effects again, if they or what they depend on have changed. */
    void prepare(Optional<LightSettings> settings, Optional<Leds> leds, EffectParser parser, Runnable onFailure) {
        configured.prepare(
                fallback.or(() -> settings.map(LightSettings::effect)).orElse(LightSettings.OFF),
                leds,
                parser,
                onFailure);
        if (!started && settings.isPresent() && leds.isPresent()) {
            settings.get()
                    .onStart()
                    .ifPresentOrElse(
                            text -> {
                                OwnEffect effect = onStart.orElseGet(OwnEffect::new);
                                effect.prepare(text, leds, parser, onFailure);
                                onStart = Optional.of(effect);
                            },
                            this::skipStart);
        }
    }

    /** Starts and ends what is due. */
    void advance(boolean rotates, BooleanSupplier isVisible, long now) {
        onStart.ifPresent(effect -> effect.start(isVisible, now));
        if (onStart.isPresent() && onStart.get().end() <= now) {
            skipStart();
        }
        configured.start(() -> onStart.isEmpty() && isVisible.getAsBoolean(), now);
        turns.update(rotates && onStart.isEmpty() ? requests.tied() : List.of(), now);
        Optional<PreparedRequest> winner = requests.winner();
        dim = requests.dimAbove(winner.isPresent() ? winner.get().data().priority() : Long.MIN_VALUE, now);
    }

    Optional<String> problem() {
        return configured.problem();
    }
}
