package io.pilotlight.chip.is31fl3196a.internal.breath;

import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.GROUP_SIZE;

import io.pilotlight.chip.support.ClockRate;
import io.pilotlight.spi.chip.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the chip could do with one timeline if it were alone.
 *
 * @param groups a bit for each group in which it lights an output
 * @param fits those within its tolerance
 * @param obstacle why there are none
 */
record BreathCandidate(int groups, Map<BreathEnvelope, BreathFit> fits, Optional<String> obstacle) {

    static BreathCandidate of(Timeline asked, ClockRate rate) {
        Timeline timeline = inChipTime(asked, rate);
        int groups = 0;
        int lit = 0;
        List<PulseShape> pulses = new ArrayList<>();
        for (int index = 0; index < timeline.channels().size(); index++) {
            if (!PulseShape.isDark(timeline, index)) {
                groups |= groupBit(timeline.channels().get(index));
                lit++;
                PulseShape.of(timeline, index).ifPresent(pulses::add);
            }
        }
        if (pulses.size() < lit
                || pulses.stream().map(PulseShape::ending).distinct().count() != 1) {
            return refused(groups, "the chip plays one pulse on each output, from dark to one level and back");
        }
        long period = timeline.period();
        List<BreathFit> all = BreathEnvelope.ALL.stream()
                .flatMap(envelope -> BreathFit.closest(timeline, period, pulses, envelope).stream())
                .toList();
        Map<BreathEnvelope, BreathFit> fits = new HashMap<>();
        all.stream().filter(BreathFit::isTolerated).forEach(fit -> fits.put(fit.envelope(), fit));
        if (fits.isEmpty()) {
            return refused(
                    groups,
                    "the chip cannot make these times"
                            + all.stream()
                                    .min(BreathFit.CLOSEST)
                                    .map(fit -> "; its closest is " + fit.timing(rate))
                                    .orElse(""));
        }
        return new BreathCandidate(groups, Map.copyOf(fits), Optional.empty());
    }

    private static Timeline inChipTime(Timeline timeline, ClockRate rate) {
        List<Timeline.Step> steps = timeline.steps().stream()
                .map(step -> new Timeline.Step(rate.toChip(step.nanos()), step.from(), step.to()))
                .toList();
        return new Timeline(timeline.channels(), steps, timeline.repeats(), timeline.tolerance());
    }

    static int groupBit(int output) {
        return 1 << (output / GROUP_SIZE);
    }

    private static BreathCandidate refused(int groups, String reason) {
        return new BreathCandidate(groups, Map.of(), Optional.of(reason));
    }
}
