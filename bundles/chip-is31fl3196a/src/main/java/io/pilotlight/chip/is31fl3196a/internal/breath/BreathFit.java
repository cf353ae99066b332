package io.pilotlight.chip.is31fl3196a.internal.breath;

import static io.pilotlight.chip.is31fl3196a.internal.breath.OutputBreath.CLOCK_TOLERANCE;

import io.pilotlight.chip.is31fl3196a.internal.register.BreathTimes;
import io.pilotlight.chip.support.ClockRate;
import io.pilotlight.spi.chip.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A timeline's pulses under one envelope. Each has a T0 of its own, and all have one T4, so that they stay in step.
 *
 * @param worst the largest error of any time, as a share of the period
 * @param total the sum of those errors, which settles a tie
 */
record BreathFit(
        Timeline timeline, List<PulseShape> pulses, BreathEnvelope envelope, int t4, double worst, double total) {

    static final Comparator<BreathFit> CLOSEST =
            Comparator.comparingDouble(BreathFit::worst).thenComparingDouble(BreathFit::total);

    /** Empty if the envelope is of the wrong kind. */
    static Optional<BreathFit> closest(
            Timeline timeline, long period, List<PulseShape> pulses, BreathEnvelope envelope) {
        if (!pulses.stream().allMatch(pulse -> pulse.suits(envelope))) {
            return Optional.empty();
        }
        long[] leads = pulses.stream()
                .mapToLong(pulse -> BreathTimes.pause(BreathTimes.nearestPause(pulse.lead())))
                .toArray();
        boolean repeats = timeline.repeats();
        List<BreathFit> fits = new ArrayList<>();
        for (int t4 = 0; t4 < (repeats ? BreathTimes.PAUSE_CODES : 1); t4++) {
            if (repeats && envelope.isSquare() && BreathTimes.pause(t4) == 0) {
                continue;
            }
            double worst = 0;
            double total = 0;
            for (int i = 0; i < leads.length; i++) {
                for (long error : pulses.get(i).errors(envelope, leads[i], BreathTimes.pause(t4))) {
                    double share = Math.abs((double) error / (double) period);
                    worst = Math.max(worst, share);
                    total += share;
                }
            }
            fits.add(new BreathFit(timeline, pulses, envelope, t4, worst, total));
        }
        return fits.stream().min(CLOSEST);
    }

    boolean isTolerated() {
        return worst <= timeline.tolerance()
                && (timeline.repeats()
                        || Double.isInfinite(timeline.tolerance())
                        || pulses.stream().allMatch(this::endsUnseen));
    }

    /** Whether software can step in at any time, and at the end, although the chip's clock is a few percent off. */
    private boolean endsUnseen(PulseShape pulse) {
        OutputBreath breath = breath(pulse);
        long lead = BreathTimes.pause(breath.t0());
        double drift = (double) (lead + envelope.rise()) / envelope.rise();
        double left = breath.shareAt(Math.round(timeline.period() * (1 - CLOCK_TOLERANCE)));
        if (pulse.ending() == BreathEnding.LIT) {
            left = 1 - left;
        } else {
            drift = Math.max(drift, (double) (lead + envelope.length()) / envelope.fall());
        }
        return left <= OutputBreath.UNSEEN_STEP
                && (envelope.isSquare() || drift * CLOCK_TOLERANCE <= OutputBreath.UNSEEN_STEP);
    }

    OutputBreath breath(PulseShape pulse) {
        int t0 = BreathTimes.nearestPause(pulse.lead());
        return new OutputBreath(
                pulse.peak(),
                t0,
                envelope,
                t4,
                pulse.ending(),
                pulse.period(envelope, BreathTimes.pause(t0), BreathTimes.pause(t4)));
    }

    /** The breath that is over last, and so stands for the timeline. */
    OutputBreath longest() {
        return pulses.stream()
                .map(this::breath)
                .max(Comparator.comparingLong(OutputBreath::period))
                .orElseThrow();
    }

    String timing(ClockRate rate) {
        BreathEnding ending = pulses.get(0).ending();
        List<String> phases = new ArrayList<>();
        List<Long> starts = pulses.stream()
                .map(pulse -> BreathTimes.pause(breath(pulse).t0()))
                .distinct()
                .toList();
        if (!starts.equals(List.of(0L))) {
            phases.add("start after "
                    + String.join(" / ", starts.stream().map(rate::print).toList()));
        }
        add(phases, rate, "rise", envelope.isSquare() ? 0 : envelope.rise());
        if (ending != BreathEnding.LIT) {
            add(phases, rate, envelope.isSquare() ? "on" : "hold", envelope.hold());
            add(phases, rate, "fall", envelope.isSquare() ? 0 : envelope.fall());
        }
        switch (ending) {
            case NONE -> add(phases, rate, "off", BreathTimes.pause(t4));
            case LIT -> phases.add("then on");
            case DARK -> phases.add("then off");
        }
        return String.join(", ", phases);
    }

    private static void add(List<String> phases, ClockRate rate, String name, long nanos) {
        if (nanos > 0) {
            phases.add(name + " " + rate.print(nanos));
        }
    }
}
