package io.pilotlight.effects.internal.request;

import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.effect.Animation;
import io.pilotlight.effects.internal.render.TimedAnimation;
import java.time.Duration;
import java.util.Optional;

/** A request, and how its light would show it. */
public record PreparedRequest(RequestData data, PreparedEffect effect) {

    /** What the light shows if this request wins; empty if the effect cannot be shown. */
    public Optional<TimedAnimation> animation() {
        return effect.animation()
                .map(animation -> data.fromStart() && animation.codeLength().isPresent()
                        ? TimedAnimation.startingAt(animation, data.start())
                        : TimedAnimation.requestedAt(animation, data.start()));
    }

    /** Whether it competes for the light. One that only dims does not. */
    boolean canWin() {
        return effect.dim().isEmpty() && effect.problem().isEmpty();
    }

    /** When its ttl passes or its effect ends; or {@link Animation#NEVER}. */
    long deadline() {
        long length = effect.end();
        return length < data.expiry() - Math.max(0, data.start()) ? data.start() + length : data.expiry();
    }

    /** When it stops dimming; long ago if it never dims. */
    long dimsUntil() {
        long length = effect.dim().isPresent() ? effect.dim().get().dimsUntil() : 0;
        return length == 0 ? Long.MIN_VALUE : length == Animation.NEVER ? length : data.start() + length;
    }

    boolean isReplacedBy(RequestData later) {
        boolean finite = effect.end() != Animation.NEVER;
        return later.id().equals(data.id())
                || (later.repeats(data) && (finite || data.lifetime().isGrace()));
    }

    RequestInfo describe(boolean winning, long now) {
        Optional<Duration> remaining = deadline() == Animation.NEVER
                ? Optional.empty()
                : Optional.of(Duration.ofNanos(Math.max(0, deadline() - now)));
        return new RequestInfo(
                data.id(),
                data.owner().name(),
                data.label(),
                data.effect(),
                data.priority(),
                remaining,
                winning,
                effect.problem());
    }
}
