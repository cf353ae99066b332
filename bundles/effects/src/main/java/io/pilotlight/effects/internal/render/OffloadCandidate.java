package io.pilotlight.effects.internal.render;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Rhythm;
import io.pilotlight.spi.chip.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Whether a layer can be offered to a chip that plays patterns. */
sealed interface OffloadCandidate {

    /** How far {@code auto} lets the period and each phase be off, as a share of the period. */
    double TOLERANCE = 0.10;

    String UNDER_WAY = "the effect is under way, and a chip could only start it anew";

    /** Whether any motion can be seen, which a change of player must then keep. */
    default boolean isVisible() {
        return this instanceof Offered offered
                ? offered.timeline().steps().stream()
                        .anyMatch(step -> Collections.max(step.from()) + Collections.max(step.to()) > 0)
                : this instanceof Withheld;
    }

    /** Nothing moves. */
    record Steady(LightLayer layer, long time) implements OffloadCandidate {

        /** One for each channel that the light uses on this chip. */
        List<Integer> levels() {
            List<Integer> channels = layer.channelMap().channels();
            List<Integer> all = layer.levelsAt(time);
            return IntStream.range(0, all.size())
                    .filter(index -> channels.get(index) != ChannelMap.NONE)
                    .mapToObj(all::get)
                    .toList();
        }
    }

    /** Software has to animate it. */
    record Withheld(String reason) implements OffloadCandidate {}

    /** The chip may play it. */
    record Offered(Timeline timeline) implements OffloadCandidate {}

    /**
     * Decides for one layer.
     *
     * @param playing whether the chip plays it already
     */
    static OffloadCandidate of(LightLayer layer, boolean playing, long now) {
        TimedAnimation timed = layer.timed();
        boolean rests = layer.comesToRest(now);
        if (rests && !timed.isFading(now)) {
            return new Steady(layer, now - timed.origin());
        }
        if (!layer.channelMap().isWhole()) {
            return new Withheld(
                    "this chip has only a part of the light, and its timer would not stay in step with the rest");
        }
        if (layer.offload() == OffloadMode.NEVER) {
            return new Withheld("the light has offload = never");
        }
        if (rests) {
            return ofFade(layer, playing, now);
        }
        if (settlesAt(timed, now) != Animation.NEVER) {
            return new Withheld("it began with a fade; the chip is asked at the end of this cycle");
        }
        return timed.animation()
                .rhythm()
                .map(rhythm -> ofRhythm(layer, rhythm, playing, now))
                .orElse(new Withheld("the effect has no cycle that a chip could play"));
    }

    /**
     * When a layer that began with a fade can be offered to the chip; never, if that time has passed. A chip starts
     * a cycle from its beginning, so this is the start of the first cycle after the fade.
     */
    static long settlesAt(TimedAnimation timed, long now) {
        if (timed.fade().isEmpty()) {
            return Animation.NEVER;
        }
        long fadeEnd = timed.fade().get().end();
        long period = timed.animation().rhythm().map(Rhythm::period).orElse(1L);
        long settled = fadeEnd + Math.floorMod(timed.origin() - fadeEnd, period);
        return settled > now ? settled : Animation.NEVER;
    }

    /** One cycle, sampled at the ends of its phases. */
    static List<Timeline.Step> steps(LightLayer layer, Rhythm rhythm) {
        List<Timeline.Step> steps = new ArrayList<>();
        long start = 0;
        for (Rhythm.Phase phase : rhythm.phases()) {
            List<Integer> from = layer.levelsAt(start);
            start += phase.nanos();
            steps.add(new Timeline.Step(phase.nanos(), from, phase.smooth() ? layer.levelsAt(start - 1) : from));
        }
        return steps;
    }

    private static OffloadCandidate ofFade(LightLayer layer, boolean playing, long now) {
        TimedAnimation.Fade fade = layer.timed().fade().orElseThrow();
        if (!fade.from().isDark() || !(playing || isJustBegun(fade.start(), fade.nanos(), now))) {
            return new Withheld("it is fading from a picture that is not dark");
        }
        List<Integer> levels = layer.levelsAt(now - layer.timed().origin());
        return offer(
                layer, List.of(new Timeline.Step(fade.nanos(), Collections.nCopies(levels.size(), 0), levels)), false);
    }

    private static OffloadCandidate ofRhythm(LightLayer layer, Rhythm rhythm, boolean playing, long now) {
        GuardedAnimation animation = layer.timed().animation();
        if (rhythm.offload() == Rhythm.Offload.NEVER) {
            return new Withheld("the effect must stop when the process does");
        }
        if (rhythm.offload() == Rhythm.Offload.IF_FORCED && layer.offload() != OffloadMode.ALWAYS) {
            return new Withheld("the effect stays in step with other lights; offload = always gives that up");
        }
        if (animation.isFinite() && !playing && !isJustBegun(layer.timed().origin(), rhythm.period(), now)) {
            return new Withheld(UNDER_WAY);
        }
        boolean rounds = animation.isFinite() && animation.end() > rhythm.period();
        if (rounds && animation.isSmooth() && layer.offload() != OffloadMode.ALWAYS) {
            return new Withheld(
                    "the effect ends after several rounds, by when the chip's timer may be in the middle of one");
        }
        return offer(layer, steps(layer, rhythm), animation.end() > rhythm.period());
    }

    private static boolean isJustBegun(long start, long length, long now) {
        return now - start <= length * TOLERANCE;
    }

    private static OffloadCandidate offer(LightLayer layer, List<Timeline.Step> steps, boolean repeats) {
        double tolerance = layer.offload() == OffloadMode.ALWAYS ? Double.POSITIVE_INFINITY : TOLERANCE;
        return new Offered(new Timeline(layer.channelMap().channels(), steps, repeats, tolerance));
    }
}
