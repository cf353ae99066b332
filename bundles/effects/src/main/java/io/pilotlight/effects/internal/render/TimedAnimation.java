package io.pilotlight.effects.internal.render;

import io.pilotlight.api.effect.Animation;
import java.util.Optional;

/**
 * An animation placed in time. Times here are on the engine's clock.
 *
 * @param origin the animation's time zero
 */
public record TimedAnimation(GuardedAnimation animation, long origin, Optional<Fade> fade) {

    /** A cross-fade from a picture that no longer changes. */
    public record Fade(Pixels from, long start, long nanos) {

        long end() {
            return start + nanos;
        }
    }

    /** For a light that has nothing to show. */
    public static final TimedAnimation DARK = startingAt(GuardedAnimation.DARK, 0);

    public static TimedAnimation startingAt(GuardedAnimation animation, long origin) {
        return new TimedAnimation(animation, origin, Optional.empty());
    }

    /**
     * Starts an animation with its request, if it asks for that. The others count from the zero of the monotonic
     * clock, so that they stay in step with each other, even through a restart of the process.
     */
    public static TimedAnimation requestedAt(GuardedAnimation animation, long time) {
        long sharedOrigin = time >= 0 ? 0 : Long.MIN_VALUE / 2;
        return startingAt(animation, animation.startsWithRequest() ? time : sharedOrigin);
    }

    /** Adds the fade that the effect asks for, if any, from what is shown now. */
    public TimedAnimation after(Pixels shown, long now) {
        return animation.fadeNanos() == 0 ? this : fadingFrom(shown, now, animation.fadeNanos());
    }

    public TimedAnimation fadingFrom(Pixels shown, long now, long nanos) {
        return new TimedAnimation(animation, origin, Optional.of(new Fade(shown, now, nanos)));
    }

    /** Whether the other is the same effect in the same phase. */
    public boolean isContinuedBy(TimedAnimation other) {
        return origin == other.origin && animation.text().equals(other.animation.text());
    }

    /** Paints an instant, and returns the next change: {@code now} while it is smooth, or {@link Animation#NEVER}. */
    long paint(long now, Pixels pixels) {
        long next = animation.paint(now - origin, pixels);
        if (isFading(now)) {
            Fade running = fade.get();
            pixels.mix(running.from(), Math.min(1, (double) (running.end() - now) / running.nanos()));
            return now;
        }
        return next >= Animation.NEVER - Math.max(0, origin) ? Animation.NEVER : Math.max(now, origin + next);
    }

    boolean isFading(long now) {
        return fade.isPresent() && now < fade.get().end();
    }
}
