package io.pilotlight.chip.is31fl3196a.internal.breath;

import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.GROUP_SIZE;

import io.pilotlight.chip.is31fl3196a.internal.register.BreathTimes;
import io.pilotlight.chip.support.ClockRate;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Playback.Declined;
import io.pilotlight.spi.chip.Playback.Played;
import io.pilotlight.spi.chip.Playback.Verdict;
import io.pilotlight.spi.chip.Timeline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Fits timelines to one-shot mode. A group has one mode and one envelope, so it plays all its timelines or none. One
 * write restarts both groups, so the second is played only if it can share the first one's restarts.
 *
 * @param refresh the time within which a brown-out is to be healed, or {@link FrameSource#NEVER}
 */
public record BreathPlayer(ClockRate rate, long refresh) implements PatternPlayer {

    private static final int BOTH_GROUPS = 0b11;

    /** Beyond this drop, fading a short breath out for the restart of a long one would be seen. */
    private static final double MOST_SHARED_DROP = 0.45;

    @Override
    public Playback compile(Demand demand) {
        List<BreathCandidate> candidates = demand.timelines().stream()
                .map(timeline -> BreathCandidate.of(timeline, rate))
                .toList();
        // A timeline with outputs in both groups ties them together.
        boolean tied = candidates.stream().anyMatch(candidate -> candidate.groups() == BOTH_GROUPS);
        List<Integer> order = tied
                ? List.of(BOTH_GROUPS)
                : Stream.of(1, 2)
                        .sorted(Comparator.comparingInt(groups -> rank(demand, groups)))
                        .toList();
        List<BreathFit> played = new ArrayList<>();
        Map<BreathCandidate, Verdict> answers = new HashMap<>();
        for (int groups : order) {
            List<BreathCandidate> sharing = candidates.stream()
                    .filter(candidate -> (candidate.groups() & groups) != 0)
                    .toList();
            List<BreathFit> fits = commonEnvelope(sharing, demand.running()).stream()
                    .flatMap(
                            envelope -> sharing.stream().map(each -> each.fits().get(envelope)))
                    .toList();
            Optional<String> obstacle = obstacle(demand, sharing, groups)
                    .or(() -> fits.isEmpty()
                            ? Optional.of(name(groups) + " share their times, and none suit all their effects")
                            : restartObstacle(demand, played, fits));
            for (int i = 0; i < sharing.size(); i++) {
                answers.put(sharing.get(i), obstacle.isPresent() ? new Declined(obstacle.get()) : verdict(fits.get(i)));
            }
            played.addAll(obstacle.isPresent() ? List.of() : fits);
        }
        List<Verdict> verdicts = candidates.stream()
                .map(candidate ->
                        candidate.obstacle().<Verdict>map(Declined::new).orElseGet(() -> answers.get(candidate)))
                .toList();
        return playback(verdicts, played, !demand.moving().isEmpty() || played.size() < candidates.size());
    }

    /** A group that is playing goes first, and then one whose effect goes on for ever. */
    private static int rank(Demand demand, int groups) {
        if (touches(demand.running().channels(), groups)) {
            return 0;
        }
        return demand.timelines().stream()
                        .anyMatch(timeline -> timeline.repeats() && touches(timeline.channels(), groups))
                ? 1
                : 2;
    }

    private Optional<String> restartObstacle(Demand demand, List<BreathFit> played, List<BreathFit> more) {
        List<BreathFit> all = Stream.concat(played.stream(), more.stream()).toList();
        List<Timeline> timelines = all.stream().map(BreathFit::timeline).toList();
        if (demand.last()) {
            return Optional.empty();
        }
        if (!timelines.stream().allMatch(Timeline::repeats)) {
            boolean together = timelines.stream().noneMatch(Timeline::repeats)
                    && timelines.stream()
                                    .map(demand.running()::includes)
                                    .distinct()
                                    .count()
                            == 1;
            return together
                    ? Optional.empty()
                    : Optional.of("one write restarts all outputs, which would disturb another effect of this chip");
        }
        BreathPlayback joint = playback(List.of(), all, false);
        long shortest =
                all.stream().mapToLong(fit -> fit.longest().ticks()).min().orElseThrow() * rate.toReal(BreathTimes.TAU);
        long restart = joint.cycle() - joint.lead();
        boolean shared = refresh == FrameSource.NEVER
                || joint.cycle() == shortest
                || (joint.cycle() <= refresh && joint.dropAtRestart(restart, restart) <= MOST_SHARED_DROP);
        return shared
                ? Optional.empty()
                : Optional.of(
                        "one write restarts all outputs, and the effects of this chip are not dark together often enough");
    }

    private static Optional<String> obstacle(Demand demand, List<BreathCandidate> sharing, int groups) {
        if (touches(demand.lit(), groups)) {
            return Optional.of(name(groups) + " share a mode, and one of them is steadily lit");
        }
        if (touches(demand.moving(), groups)
                || sharing.stream().anyMatch(other -> other.obstacle().isPresent())) {
            return Optional.of(name(groups) + " share a mode, and software animates one of them");
        }
        return Optional.empty();
    }

    private static boolean touches(Collection<Integer> outputs, int groups) {
        return outputs.stream().anyMatch(output -> (BreathCandidate.groupBit(output) & groups) != 0);
    }

    private static String name(int groups) {
        return groups == BOTH_GROUPS ? "OUT1-6, which one light ties together," : "OUT" + (groups == 1 ? "1-3" : "4-6");
    }

    /** The envelope that all tolerate, and whose worst fit is the closest. One that is playing stays. */
    private Optional<BreathEnvelope> commonEnvelope(List<BreathCandidate> sharing, Running running) {
        BreathPlayback before = BreathPlayback.of(running.playback());
        int groups = sharing.stream().mapToInt(BreathCandidate::groups).reduce(0, (a, b) -> a | b);
        List<BreathEnvelope> playing = running.channels().stream()
                .filter(output -> (BreathCandidate.groupBit(output) & groups) != 0
                        && before.rate().equals(rate))
                .map(before::at)
                .filter(Objects::nonNull)
                .map(OutputBreath::envelope)
                .distinct()
                .toList();
        return (playing.isEmpty() ? BreathEnvelope.ALL : playing)
                .stream()
                        .map(envelope -> sharing.stream()
                                .map(candidate -> candidate.fits().get(envelope))
                                .filter(Objects::nonNull)
                                .toList())
                        .filter(fits -> fits.size() == sharing.size())
                        .filter(fits -> fits.stream()
                                        .map(fit -> fit.pulses().get(0).ending())
                                        .distinct()
                                        .count()
                                == 1)
                        .map(fits -> fits.stream().max(BreathFit.CLOSEST).orElseThrow())
                        .min(BreathFit.CLOSEST)
                        .map(BreathFit::envelope);
    }

    private Verdict verdict(BreathFit fit) {
        return new Played(Duration.ofNanos(rate.toReal(fit.longest().period())), fit.timing(rate));
    }

    private BreathPlayback playback(List<Verdict> verdicts, List<BreathFit> played, boolean besideSoftware) {
        Map<Integer, OutputBreath> lit = new TreeMap<>();
        Map<Integer, OutputBreath> byChannel = new HashMap<>();
        for (BreathFit fit : played) {
            fit.pulses().forEach(pulse -> lit.put(pulse.output(), fit.breath(pulse)));
            fit.timeline().channels().forEach(channel -> byChannel.put(channel, fit.longest()));
        }
        // A dark output keeps time with its group, so that a change of colour changes no time and restarts nothing.
        Map<Integer, OutputBreath> breaths = new HashMap<>(lit);
        lit.forEach((output, breath) -> {
            int first = output - output % GROUP_SIZE;
            for (int sibling = first; sibling < first + GROUP_SIZE; sibling++) {
                breaths.putIfAbsent(sibling, breath.withPeak(0));
            }
        });
        return new BreathPlayback(
                new BreathPlayback.Answer(verdicts, Map.copyOf(byChannel), rate),
                breaths,
                BreathCycle.of(lit.values()),
                besideSoftware,
                BreathPlayback.Restart.IF_NEEDED);
    }
}
