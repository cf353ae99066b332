package io.pilotlight.effects.internal.render;

import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.PatternPlayer.Demand;
import io.pilotlight.spi.chip.PatternPlayer.Running;
import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Timeline;
import io.pilotlight.spi.chip.Timeline.Step;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Dims what a chip plays, before software takes it over. That is for a chip which may be anywhere in its cycle: no
 * picture matches it, but darkness does.
 *
 * @param from the last scene in which the chip played these channels
 * @param step from 1 on
 */
public record FadeOut(Scene from, Set<Integer> channels, int step, long nextStep) {

    private static final int STEPS = 10;

    /** How long it takes until software has the channels. */
    public static final long NANOS = (STEPS - 1) * Scene.FRAME_NANOS;

    public static FadeOut begin(Scene from, Set<Integer> channels, long now) {
        return new FadeOut(from, channels, 1, now + Scene.FRAME_NANOS);
    }

    /** Goes one step on if that is due; empty once it is over. */
    public Optional<FadeOut> at(long now) {
        if (now < nextStep) {
            return Optional.of(this);
        }
        return step + 1 < STEPS
                ? Optional.of(new FadeOut(from, channels, step + 1, now + Scene.FRAME_NANOS))
                : Optional.empty();
    }

    /** What the chip played, with this step's levels for a share of its current. */
    Playback playback(PatternPlayer player, double currentShare) {
        Demand old = from.plan().demand().orElseThrow();
        List<Timeline> timelines = old.timelines().stream()
                .map(timeline -> scaled(timeline, from.currentShare() / currentShare))
                .toList();
        Set<Integer> running = from.plan().entries().stream()
                .filter(entry -> entry.explanation().hardware())
                .flatMap(entry -> entry.layer().channelMap().channels().stream())
                .collect(Collectors.toSet());
        return player.compile(new Demand(
                timelines, old.moving(), old.lit(), old.brief(), new Running(from.playback(), running), false));
    }

    private Timeline scaled(Timeline timeline, double forCurrent) {
        double factor = forCurrent * (channels.containsAll(timeline.channels()) ? 1 - (double) step / STEPS : 1);
        List<Step> steps = timeline.steps().stream()
                .map(each -> new Step(each.nanos(), scaled(each.from(), factor), scaled(each.to(), factor)))
                .toList();
        return new Timeline(timeline.channels(), steps, timeline.repeats(), timeline.tolerance());
    }

    /** What is lit stays lit, or the chip would be asked for another effect. */
    private static List<Integer> scaled(List<Integer> levels, double factor) {
        return levels.stream()
                .map(level -> level == 0 ? 0 : (int) Math.max(1, Math.min(Layout.FULL, Math.round(level * factor))))
                .toList();
    }
}
