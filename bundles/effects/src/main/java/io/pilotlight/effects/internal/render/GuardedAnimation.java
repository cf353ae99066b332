package io.pilotlight.effects.internal.render;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Rhythm;
import io.pilotlight.effects.internal.text.EffectText;
import io.pilotlight.spi.settings.Words;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An effect laid out for one light. It may come from another bundle, so whatever it throws is caught here. */
public final class GuardedAnimation {

    private static final Logger LOG = LoggerFactory.getLogger(GuardedAnimation.class);

    static final GuardedAnimation DARK =
            new GuardedAnimation("off", 0, Optional.empty(), (time, canvas) -> Animation.NEVER, () -> {});

    private final String text;
    private final long fadeNanos;
    private final Optional<String> advice;
    private final Animation animation;
    private final long end;
    private final boolean startsWithRequest;
    private final Optional<Rhythm> rhythm;
    private final Runnable onFailure;
    private volatile @Nullable String failure;
    private volatile @Nullable Boolean mixesDies;

    private GuardedAnimation(
            String text, long fadeNanos, Optional<String> advice, Animation animation, Runnable onFailure) {
        this.text = text;
        this.fadeNanos = fadeNanos;
        this.advice = advice;
        this.animation = animation;
        this.end = Math.max(1, animation.end());
        this.startsWithRequest = end != Animation.NEVER || animation.startsWithRequest();
        this.rhythm = Objects.requireNonNull(animation.rhythm());
        this.onFailure = onFailure;
    }

    /**
     * Lays an effect out.
     *
     * @param onFailure runs on the painting thread when the effect throws, after which it paints nothing
     * @throws IllegalArgumentException if the effect makes no sense on those LEDs
     */
    public static GuardedAnimation of(EffectText effect, Leds leds, Runnable onFailure) {
        try {
            Animation animation = effect.effect().on(leds.shape());
            Optional<String> refusal =
                    leds.dies().areLimited() ? ColourCheck.refusal(animation, leds) : Optional.empty();
            if (refusal.isPresent()) {
                throw new IllegalArgumentException(refusal.get());
            }
            return new GuardedAnimation(effect.text(), effect.fade().toNanos(), effect.advice(), animation, onFailure);
        } catch (IllegalArgumentException refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new IllegalArgumentException(describe(e), e);
        }
    }

    /** A picture that stays. */
    static GuardedAnimation still(Pixels picture) {
        Animation still = (time, canvas) -> {
            ((Pixels) canvas).mix(picture, 1);
            return Animation.NEVER;
        };
        return new GuardedAnimation("hold", 0, Optional.empty(), still, () -> {});
    }

    public String text() {
        return text;
    }

    /** When it is over, in its own time; or {@link Animation#NEVER}. */
    public long end() {
        return end;
    }

    public boolean isFinite() {
        return end != Animation.NEVER;
    }

    public boolean startsWithRequest() {
        return startsWithRequest;
    }

    /** What it threw, if it has. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** What its author probably did not mean, if anything. */
    public Optional<String> advice() {
        return advice;
    }

    /** The length of one round, if it has rounds. */
    public Optional<Duration> round() {
        return rhythm.map(known -> Duration.ofNanos(known.period()));
    }

    /** The length of one round if it repeats for ever in steps, as a blink code does. */
    public Optional<Duration> codeLength() {
        return isFinite() || isSmooth() ? Optional.empty() : round();
    }

    /** Whether it has ramps, as far as its rhythm tells. */
    boolean isSmooth() {
        return rhythm.isPresent() && rhythm.get().phases().stream().anyMatch(Rhythm.Phase::smooth);
    }

    /** Whether it ever lights several dies of one of the LEDs that it was laid out for. */
    boolean mixesDies(Leds leds) {
        Boolean known = mixesDies;
        if (known == null) {
            known = leds.dies().count() > 1 && findMixedDies(leds);
            mixesDies = known;
        }
        return known;
    }

    private boolean findMixedDies(Leds leds) {
        Pixels pixels = new Pixels(leds);
        return Arrays.stream(SampleTimes.of((time, canvas) -> paint(time, pixels), rhythm, leds))
                .anyMatch(time -> {
                    paint(time, pixels);
                    return pixels.mixesDies();
                });
    }

    long fadeNanos() {
        return fadeNanos;
    }

    Optional<Rhythm> rhythm() {
        return rhythm;
    }

    /** As {@link Animation#paint}, but the last picture stays after the end. */
    long paint(long time, Pixels pixels) {
        pixels.clear();
        if (failure != null) {
            return Animation.NEVER;
        }
        try {
            long next = animation.paint(Math.max(0, Math.min(time, end - 1)), pixels);
            return time >= end || next >= end ? Animation.NEVER : next;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            failure = describe(e);
            LOG.warn("The effect '{}' failed, and is passed over", Words.excerpt(text), e);
            pixels.clear();
            onFailure.run();
            return Animation.NEVER;
        }
    }

    private static String describe(Throwable thrown) {
        return "the effect failed: " + Words.excerpt(thrown.toString());
    }
}
