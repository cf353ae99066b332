package io.pilotlight.chip.linux.internal;

import static io.pilotlight.chip.linux.internal.LedFolder.PATTERN;
import static io.pilotlight.chip.linux.internal.LedFolder.TIMER;

import io.pilotlight.chip.linux.internal.TriggerCycle.Hold;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Timeline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which timelines the kernel's triggers play. Each LED has its own, so one light does not bear on another. */
record TriggerPlayer(List<LedAbilities> leds) implements PatternPlayer {

    /** The most that sysfs takes in one write, without the newline. */
    private static final int LONGEST_PATTERN = 4095;

    /** The tick of the slowest kernels, by which each hold may be late. */
    private static final long LONGEST_TICK = Duration.ofMillis(10).toNanos();

    Layout layout() {
        Map<Integer, Integer> steps = new HashMap<>();
        for (int channel = 0; channel < leds.size(); channel++) {
            if (leds.get(channel).maxBrightness() < Layout.FULL) {
                steps.put(channel, leds.get(channel).maxBrightness());
            }
        }
        return Layout.outputs(leds.size()).withSteps(steps);
    }

    @Override
    public Playback compile(Demand demand) {
        TriggerPlayback playback =
                new TriggerPlayback(new ArrayList<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
        demand.timelines().forEach(timeline -> playback.verdicts().add(add(timeline, playback)));
        return playback;
    }

    private Playback.Verdict add(Timeline timeline, TriggerPlayback playback) {
        List<Integer> moving = IntStream.range(0, timeline.channels().size())
                .filter(index -> moves(timeline, index))
                .boxed()
                .toList();
        if (!timeline.repeats()) {
            return new Playback.Declined("the kernel is given only effects that repeat");
        }
        if (moving.size() != 1) {
            return new Playback.Declined(
                    moving.isEmpty()
                            ? "no LED changes"
                            : "the kernel times each LED on its own, so these would drift apart");
        }
        int channel = timeline.channels().get(moving.get(0));
        LedAbilities led = leds.get(channel);
        List<Hold> holds = CycleFit.holds(timeline, moving.get(0), led);
        boolean byTimer = TriggerCycle.isBlink(holds) && led.triggers().contains(TIMER);
        TriggerCycle cycle = new TriggerCycle(byTimer ? TIMER : PATTERN, holds);
        Optional<String> refusal = refusal(timeline, led, cycle);
        if (refusal.isPresent()) {
            return new Playback.Declined(refusal.get());
        }
        playback.cycles().put(channel, cycle);
        for (int index = 0; index < timeline.channels().size(); index++) {
            int other = timeline.channels().get(index);
            if (other != channel) {
                playback.steady().put(other, timeline.steps().get(0).from().get(index));
                playback.timedBy().put(other, channel);
            }
        }
        return new Playback.Played(Duration.ofNanos(cycle.period()), cycle.timing());
    }

    private static Optional<String> refusal(Timeline timeline, LedAbilities led, TriggerCycle cycle) {
        if (led.maxBrightness() == 1 && timeline.steps().stream().anyMatch(Timeline.Step::ramps)) {
            return Optional.of("LED " + led.name() + " is only on or off, so the kernel cannot fade it");
        }
        if (!led.triggers().contains(cycle.trigger())) {
            String trigger = TriggerCycle.isBlink(cycle.holds()) ? TIMER : PATTERN;
            return Optional.of("LED " + led.name() + " has no usable " + trigger
                    + " trigger; it needs the module ledtrig-" + trigger + ", and permission for the trigger's files");
        }
        if (cycle.settings().stream().anyMatch(setting -> setting.getValue().length() > LONGEST_PATTERN)) {
            return Optional.of("it has more steps than the kernel's pattern trigger takes");
        }
        // The steps of a ramp allow for half a tick already.
        double lateness = cycle.holds().stream()
                .mapToLong(hold -> LONGEST_TICK - (hold.nanos() - hold.millis() * TriggerCycle.MILLISECOND))
                .sum();
        if (lateness > timeline.tolerance() * timeline.period()) {
            return Optional.of(
                    "its steps are too short for the kernel's timers; offload = always takes the closest fit");
        }
        return Optional.empty();
    }

    private static boolean moves(Timeline timeline, int index) {
        return timeline.steps().stream()
                        .flatMap(step ->
                                Stream.of(step.from().get(index), step.to().get(index)))
                        .distinct()
                        .count()
                > 1;
    }
}
