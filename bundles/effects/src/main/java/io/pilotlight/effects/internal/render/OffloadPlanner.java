package io.pilotlight.effects.internal.render;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.Explanation;
import io.pilotlight.effects.internal.render.OffloadHistory.State;
import io.pilotlight.effects.internal.render.OffloadPlan.Entry;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.PatternPlayer.Demand;
import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Timeline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Offers a chip the layers that it may play, and takes its answer. It is used for one plan. */
final class OffloadPlanner {

    private static final Explanation STEADY =
            new Explanation(false, "the picture is steady, and needs no animation", Optional.empty());

    private static final OffloadCandidate ON_OR_OFF = new OffloadCandidate.Withheld(
            "its LEDs are only on or off, so a smooth effect blinks: they are lit while it is at about half its peak or more, and through a fade");

    private static final String HANDED_OVER =
            "software took it over from the chip, and keeps it until the effect changes";

    private final Layout layout;
    private final List<LightLayer> layers;
    private final OffloadPlan before;
    private final boolean last;
    private final long now;
    private final List<OffloadHistory> histories = new ArrayList<>();
    private final List<OffloadCandidate> candidates = new ArrayList<>();
    private long reviewAt = NEVER;

    /** Takes the chip's plan so far, and whether this one is the last before the process ends. */
    OffloadPlanner(Layout layout, List<LightLayer> layers, OffloadPlan before, boolean last, long now) {
        this.layout = layout;
        this.layers = layers;
        this.before = before;
        this.last = last;
        this.now = now;
        for (LightLayer layer : layers) {
            Optional<Entry> earlier =
                    before.continuedBy(layer).filter(entry -> entry.candidate().isVisible());
            OffloadHistory history =
                    earlier.map(entry -> historyOf(entry, layer)).orElse(OffloadHistory.begun(now));
            histories.add(history);
            candidates.add(candidateOf(withoutGlide(layer, history), history.isPlayed() ? earlier : Optional.empty()));
        }
    }

    /** A change of the key {@code offload} gives the chip another chance. */
    private OffloadHistory historyOf(Entry earlier, LightLayer layer) {
        return earlier.layer().offload() == layer.offload() || earlier.history().isPlayed()
                ? earlier.history()
                : new OffloadHistory(State.IN_SOFTWARE, now);
    }

    /** The glide after a hand-over is not why software plays a layer, so it must not be given as the reason. */
    private LightLayer withoutGlide(LightLayer layer, OffloadHistory history) {
        boolean wasPlayed = history.isPlayed() || history.state() == State.HANDED_OVER;
        return wasPlayed && !layer.comesToRest(now)
                ? layer.with(TimedAnimation.startingAt(
                        layer.timed().animation(), layer.timed().origin()))
                : layer;
    }

    private OffloadCandidate candidateOf(LightLayer layer, Optional<Entry> playing) {
        OffloadCandidate candidate = OffloadCandidate.of(layer, playing.isPresent(), now);
        if (!(candidate instanceof OffloadCandidate.Steady) && rampsOnOrOff(layer, layout, layers.size(), now)) {
            return ON_OR_OFF;
        }
        if (candidate instanceof OffloadCandidate.Offered offered
                && !offered.timeline().repeats()
                && playing.filter(entry -> !entry.candidate().equals(offered)).isPresent()) {
            return new OffloadCandidate.Withheld(
                    "its levels changed on the way, and the chip could only start it anew");
        }
        return candidate;
    }

    OffloadPlan plan(Optional<PatternPlayer> player) {
        while (candidates.stream().anyMatch(OffloadCandidate.Offered.class::isInstance)) {
            if (player.isEmpty()) {
                withholdAll("this chip plays no effects by itself");
            } else if (worstLoad(layers, candidates) > layout.levelBudget()) {
                withholdAll("the chip's current budget may call for scaling, frame by frame");
            } else {
                Demand demand = demand();
                Playback playback = player.get().compile(demand);
                if (last || !withholdUntimely(playback)) {
                    return finish(Optional.of(demand), playback);
                }
            }
        }
        return finish(Optional.empty(), Playback.NONE);
    }

    private void withholdAll(String reason) {
        candidates.replaceAll(candidate ->
                candidate instanceof OffloadCandidate.Offered ? new OffloadCandidate.Withheld(reason) : candidate);
    }

    /** Takes back what the chip would play but may not start now, and says whether there was any. */
    private boolean withholdUntimely(Playback playback) {
        Iterator<Playback.Verdict> verdicts = playback.verdicts().iterator();
        boolean any = false;
        for (int i = 0; i < layers.size(); i++) {
            boolean played =
                    candidates.get(i) instanceof OffloadCandidate.Offered && verdicts.next() instanceof Playback.Played;
            long start = played ? histories.get(i).startAt(layers.get(i).timed(), now) : now;
            if (start > now) {
                candidates.set(i, new OffloadCandidate.Withheld(whyNotYet(histories.get(i), start)));
                reviewAt = Math.min(reviewAt, start);
                any = true;
            }
        }
        return any;
    }

    private static String whyNotYet(OffloadHistory history, long start) {
        if (history.state() == State.HANDED_OVER) {
            return HANDED_OVER;
        }
        return start == NEVER
                ? OffloadCandidate.UNDER_WAY
                : "it began in software; the chip is asked at the start of a later cycle";
    }

    private OffloadPlan finish(Optional<Demand> demand, Playback playback) {
        Iterator<Playback.Verdict> verdicts = playback.verdicts().iterator();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            OffloadCandidate candidate = candidates.get(i);
            Explanation explanation = explain(layers.get(i), candidate, verdicts);
            boolean declined = candidate instanceof OffloadCandidate.Offered && !explanation.hardware();
            entries.add(new Entry(
                    layers.get(i),
                    candidate,
                    explanation,
                    histories.get(i).after(explanation.hardware(), declined, now)));
        }
        return new OffloadPlan(demand, playback, List.copyOf(entries), reviewAt);
    }

    private Demand demand() {
        List<Timeline> timelines = new ArrayList<>();
        Set<Integer> moving = new HashSet<>();
        Set<Integer> lit = new HashSet<>();
        Set<Integer> brief = new HashSet<>();
        Set<Integer> running = new HashSet<>();
        for (int i = 0; i < layers.size(); i++) {
            LightLayer layer = layers.get(i);
            List<Integer> channels = layer.channelMap().used();
            if (candidates.get(i) instanceof OffloadCandidate.Offered offered) {
                timelines.add(offered.timeline());
                running.addAll(histories.get(i).isPlayed() ? channels : List.of());
            } else if (candidates.get(i) instanceof OffloadCandidate.Steady steady) {
                List<Integer> levels = steady.levels();
                IntStream.range(0, channels.size())
                        .filter(index -> levels.get(index) > 0)
                        .forEach(index -> lit.add(channels.get(index)));
            } else {
                moving.addAll(channels);
                brief.addAll(layer.timed().animation().isFinite() || layer.comesToRest(now) ? channels : List.of());
            }
        }
        return new Demand(timelines, moving, lit, brief, new PatternPlayer.Running(before.playback(), running), last);
    }

    private static boolean rampsOnOrOff(LightLayer layer, Layout layout, int lights, long now) {
        boolean onOrOff = layout.dimming() == Layout.Dimming.SHARED
                ? lights > 1
                : !layout.steps().isEmpty()
                        && layer.channelMap().used().stream().anyMatch(channel -> layout.stepsOf(channel) == 1);
        return onOrOff && (layer.timed().animation().isSmooth() || layer.timed().isFading(now));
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
