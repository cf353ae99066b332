package io.pilotlight.effects.internal.render;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.spi.chip.Layout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One light's share of a chip's picture. */
public record LightLayer(ChannelMap channelMap, PwmScale scale, OffloadMode offload, TimedAnimation timed) {

    /** For an animation that goes on without the engine. The chip plays it even if it cannot match the times. */
    public static LightLayer unaided(ChannelMap channelMap, PwmScale scale, GuardedAnimation animation, long now) {
        return new LightLayer(channelMap, scale, OffloadMode.ALWAYS, TimedAnimation.startingAt(animation, now));
    }

    public LightLayer with(TimedAnimation other) {
        return new LightLayer(channelMap, scale, offload, other);
    }

    LightLayer with(PwmScale other) {
        return new LightLayer(channelMap, other, offload, timed);
    }

    /** A dark picture of its light. */
    public Pixels newPixels() {
        return new Pixels(channelMap.leds());
    }

    /** Whether the animation lights only colours whose balance is zero. */
    public boolean isHiddenByBalance() {
        return scale.brightness() > 0
                && scale.balance().contains(0.0)
                && peak() == 0
                && with(scale.undimmed()).peak() > 0;
    }

    /** Whether it asks for a level between dark and full, and has a die that is only on or off. */
    public boolean losesLevels(Layout layout) {
        return channelMap.hasOnOrOffDie(layout)
                && (timed.animation().isSmooth() || levels().anyMatch(level -> level > 0 && level < Layout.FULL));
    }

    /** The highest level of any channel in a cycle, or at the start if there is no cycle. */
    int peak() {
        return levels().reduce(0, Math::max);
    }

    private Stream<Integer> levels() {
        return timed.animation()
                .rhythm()
                .map(rhythm -> OffloadCandidate.steps(this, rhythm).stream()
                        .flatMap(step -> Stream.concat(step.from().stream(), step.to().stream())))
                .orElseGet(() -> levelsAt(0).stream());
    }

    /** Whether the animation, leaving any fade aside, has no change ahead. */
    boolean comesToRest(long now) {
        return timed.animation().paint(now - timed.origin(), newPixels()) == Animation.NEVER;
    }

    /** The levels of all the light's channels at a time of the animation's own, leaving any fade aside. */
    List<Integer> levelsAt(long time) {
        Pixels pixels = newPixels();
        timed.animation().paint(time, pixels);
        return IntStream.range(0, channelMap.channels().size())
                .mapToObj(index -> pixels.pwm(index, scale))
                .toList();
    }
}
