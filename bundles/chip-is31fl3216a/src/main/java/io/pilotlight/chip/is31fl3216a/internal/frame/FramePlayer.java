package io.pilotlight.chip.is31fl3216a.internal.frame;

import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FRAMES;

import io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Playback.Declined;
import io.pilotlight.spi.chip.Playback.Verdict;
import io.pilotlight.spi.chip.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Fits timelines to the eight frames. The whole chip plays them at one delay, so it takes all that go round
 * or none. Software can play a short effect beside them, by writing each of its levels into all eight.
 *
 * @param framesTaken whether the configuration has frames of its own
 */
public record FramePlayer(FrameDelays delays, boolean framesTaken) implements PatternPlayer {

    private static final int DELAY_CODES = 8;

    private record NothingPlayed(List<Verdict> verdicts) implements Playback {}

    @Override
    public Playback compile(Demand demand) {
        if (demand.timelines().isEmpty()) {
            return Playback.NONE;
        }
        List<Optional<String>> obstacles =
                demand.timelines().stream().map(this::obstacle).toList();
        List<Timeline> endless =
                demand.timelines().stream().filter(Timeline::repeats).toList();
        if (endless.isEmpty()
                || !demand.brief().containsAll(demand.moving())
                || endless.stream().anyMatch(timeline -> obstacle(timeline).isPresent())) {
            return refuse(
                    obstacles, "software animates another light of this chip, which plays frames only as a whole");
        }
        return delaysFor(demand.running())
                .mapToObj(delay -> endless.stream()
                        .map(timeline -> FrameFit.closest(timeline, delays, delay))
                        .toList())
                .filter(fits -> fits.stream().allMatch(FrameFit::isTolerated))
                .min(Comparator.comparingDouble(FramePlayer::worstError))
                .map(fits -> play(fits, obstacles))
                .orElseGet(() -> refuse(obstacles, "no one frame delay suits all the effects on this chip"));
    }

    /** Another delay would restart what is playing. */
    private IntStream delaysFor(Running running) {
        return !running.channels().isEmpty()
                        && running.playback() instanceof FramePlayback playing
                        && playing.frameNanos()
                                == delays.nanos(playing.sequence().delay())
                ? IntStream.of(playing.sequence().delay())
                : IntStream.range(0, DELAY_CODES);
    }

    private Optional<String> obstacle(Timeline timeline) {
        if (framesTaken) {
            return Optional.of("the chip plays the frames of its configuration");
        }
        if (!timeline.repeats()) {
            return Optional.of("the chip's frames go round for ever, and this effect ends");
        }
        if (timeline.steps().stream().anyMatch(step -> step.nanos() > 0 && step.ramps())) {
            return Optional.of("the chip plays steady frames, and this effect fades");
        }
        int pictures = FrameFit.pictures(timeline).size();
        if (pictures == 0 || pictures > FRAMES) {
            return Optional.of("the chip has 8 frames, and this effect has " + pictures + " steps");
        }
        List<FrameFit> fits = IntStream.range(0, DELAY_CODES)
                .mapToObj(delay -> FrameFit.closest(timeline, delays, delay))
                .sorted(Comparator.comparingDouble(FrameFit::error))
                .toList();
        return fits.get(0).isTolerated()
                ? Optional.empty()
                : Optional.of("the chip cannot make these times; its closest is "
                        + fits.get(0).timing());
    }

    private static Playback refuse(List<Optional<String>> obstacles, String otherwise) {
        return new NothingPlayed(obstacles.stream()
                .<Verdict>map(obstacle -> new Declined(obstacle.orElse(otherwise)))
                .toList());
    }

    private static double worstError(List<FrameFit> fits) {
        return fits.stream().mapToDouble(FrameFit::error).max().orElse(0);
    }

    private Playback play(List<FrameFit> fits, List<Optional<String>> obstacles) {
        Iterator<FrameFit> played = fits.iterator();
        List<Verdict> verdicts = new ArrayList<>();
        obstacles.forEach(obstacle -> verdicts.add(
                obstacle.isPresent()
                        ? new Declined(obstacle.get())
                        : played.next().verdict()));
        Map<Integer, List<Integer>> tracks = new HashMap<>();
        Map<Integer, Long> periods = new HashMap<>();
        for (FrameFit fit : fits) {

            List<Integer> channels = fit.timeline().channels();
            for (int index = 0; index < channels.size(); index++) {
                tracks.put(channels.get(index), fit.track(index));
                periods.put(channels.get(index), fit.period());
            }
        }
        return new FramePlayback(
                verdicts,
                new FrameSequence(
                        tracks,
                        Is31fl3216aRegisters.AUTO_FRAME_MODE,
                        fits.get(0).delay(),
                        0),
                periods,
                delays.nanos(fits.get(0).delay()));
    }
}
