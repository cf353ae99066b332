package io.pilotlight.effects.internal.render;

import io.pilotlight.api.Explanation;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Timeline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which of a chip's layers it plays unaided, and which are left to software.
 *
 * @param explanations one for each layer, in order
 */
record OffloadPlan(Playback playback, List<Explanation> explanations) {

    private static final Explanation STEADY =
            new Explanation(false, "the picture is steady, and needs no animation", Optional.empty());

    private static final OffloadCandidate ON_OR_OFF = new OffloadCandidate.Withheld(
            "its LEDs are only on or off, so a smooth effect blinks: they are lit while it is at about half its peak or more, and through a fade");

    /**
     * Offers the chip the layers that it may play, and takes its answer.
     *
     * @param playing says whether it plays a layer already
     */
    static OffloadPlan of(
            Layout layout,
            Optional<PatternPlayer> player,
            List<LightLayer> layers,
            Predicate<LightLayer> playing,
            long now) {
        List<OffloadCandidate> candidates = new ArrayList<>();
        boolean offered = false;
        for (LightLayer layer : layers) {
            OffloadCandidate candidate = OffloadCandidate.of(layer, playing.test(layer), now);
            if (!(candidate instanceof OffloadCandidate.Steady) && rampsOnOrOff(layer, layout, layers.size(), now)) {
                candidate = ON_OR_OFF;
            }
            candidates.add(candidate);
            offered |= candidate instanceof OffloadCandidate.Offered;
        }
        Playback playback = Playback.NONE;
        if (offered) {
            if (player.isEmpty()) {
                candidates = withheld(candidates, "this chip plays no effects by itself");
            } else if (worstLoad(layers, candidates) > layout.levelBudget()) {
                candidates = withheld(candidates, "the chip's current budget may call for scaling, frame by frame");
            } else {
                playback = player.get().compile(demand(layers, candidates));
            }
        }

        Iterator<Playback.Verdict> verdicts = playback.verdicts().iterator();
        List<Explanation> explanations = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            explanations.add(explain(layers.get(i), candidates.get(i), verdicts));
        }
        return new OffloadPlan(playback, explanations);
    }

    private static boolean rampsOnOrOff(LightLayer layer, Layout layout, int lights, long now) {
        boolean onOrOff = layout.dimming() == Layout.Dimming.SHARED
                ? lights > 1
                : !layout.steps().isEmpty()
                        && layer.channelMap().used().stream().anyMatch(channel -> layout.stepsOf(channel) == 1);
        return onOrOff && (layer.timed().animation().isSmooth() || layer.timed().isFading(now));
    }

    private static List<OffloadCandidate> withheld(List<OffloadCandidate> candidates, String reason) {
        return candidates.stream()
                .map(candidate -> candidate instanceof OffloadCandidate.Offered
                        ? new OffloadCandidate.Withheld(reason)
                        : candidate)
                .toList();
    }

    /** The highest sum of levels. The chip's timer drifts, so the peaks of all layers may coincide. */
    private static int worstLoad(List<LightLayer> layers, List<OffloadCandidate> candidates) {
        int load = 0;
        for (int i = 0; i < layers.size(); i++) {
            if (candidates.get(i) instanceof OffloadCandidate.Steady steady) {
                load += sum(steady.levels());
            } else if (candidates.get(i) instanceof OffloadCandidate.Offered offered) {
                load += offered.timeline().steps().stream()
                        .mapToInt(step -> Math.max(sum(step.from()), sum(step.to())))
                        .max()
                        .orElse(0);
            } else {
                load += Layout.FULL * layers.get(i).channelMap().used().size();
            }
        }
        return load;
    }

    private static int sum(List<Integer> levels) {
        return levels.stream().mapToInt(Integer::intValue).sum();
    }

    private static PatternPlayer.Demand demand(List<LightLayer> layers, List<OffloadCandidate> candidates) {
        List<Timeline> timelines = new ArrayList<>();
        Set<Integer> moving = new HashSet<>();
        Set<Integer> lit = new HashSet<>();
        for (int i = 0; i < layers.size(); i++) {
            List<Integer> channels = layers.get(i).channelMap().used();
            if (candidates.get(i) instanceof OffloadCandidate.Offered offered) {
                timelines.add(offered.timeline());
            } else if (candidates.get(i) instanceof OffloadCandidate.Steady steady) {
                List<Integer> levels = steady.levels();
                for (int index = 0; index < channels.size(); index++) {
                    if (levels.get(index) > 0) {
                        lit.add(channels.get(index));
                    }
                }
            } else {
                moving.addAll(channels);
            }
        }
        return new PatternPlayer.Demand(timelines, moving, lit);
    }

    private static Explanation explain(
            LightLayer layer, OffloadCandidate candidate, Iterator<Playback.Verdict> verdicts) {
        if (candidate instanceof OffloadCandidate.Steady) {
            return STEADY;
        }
        if (candidate instanceof OffloadCandidate.Withheld withheld) {
            return inSoftware(layer, withheld.reason());
        }
        Playback.Verdict verdict = verdicts.next();
        if (verdict instanceof Playback.Played played) {
            return new Explanation(true, "the chip plays it unaided: " + played.timing(), Optional.of(played.period()));
        }
        return inSoftware(layer, ((Playback.Declined) verdict).reason());
    }

    private static Explanation inSoftware(LightLayer layer, String reason) {
        return new Explanation(
                false, reason, layer.timed().animation().rhythm().map(rhythm -> Duration.ofNanos(rhythm.period())));
    }
}
