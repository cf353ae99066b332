package io.pilotlight.chip.support.internal.boardtest;

import io.pilotlight.api.boardtest.BoardReport;
import io.pilotlight.chip.support.boardtest.BoardStep.Outcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds a chip's clock error from presses of Enter at its flashes. The slope of a straight line through the presses is
 * the period, so a constant reaction time drops out, and the scatter about the line gives the precision.
 */
final class ClockMeasurement {

    /** The first is for practice, and is not used. */
    static final int PRESSES = 13;

    private static final int FEWEST_USED = 8;

    /** Student's t for 95% with the fewest presses; with more it errs on the safe side. */
    private static final double T_95 = 2.45;

    /** The result is rounded to this, which adds half a step to its uncertainty. */
    private static final int PER_MILLE = 1000;

    private static final double WORST_PRECISION = 0.01;

    /** Beyond this, the person is more likely to have pressed at another rhythm. */
    private static final double LARGEST_ERROR = 0.3;

    private static final double NEGLIGIBLE_ERROR = 0.01;

    private record Press(int flash, double nanos) {}

    private ClockMeasurement() {}

    static String prompt(int pressed) {
        String count = "(" + (pressed + 1) + " of " + PRESSES + ")";
        return pressed > 0
                ? "Next flash " + count
                : "The LEDs flash every few seconds. Press Enter at each flash, for about a minute. Missing one does no harm. "
                        + count;
    }

    /** Empty if the presses did not follow the flashes closely enough. */
    static Optional<BoardReport.Clock> fit(List<Long> nanos, Duration nominal) {
        List<Press> presses = number(nanos.subList(1, nanos.size()));
        if (presses.size() < FEWEST_USED) {
            return Optional.empty();
        }
        double meanFlash = sum(presses, Press::flash) / presses.size();
        double meanTime = sum(presses, Press::nanos) / presses.size();
        double spread = sum(presses, press -> Math.pow(press.flash() - meanFlash, 2));
        double period = sum(presses, press -> (press.flash() - meanFlash) * (press.nanos() - meanTime)) / spread;
        double scatter =
                sum(presses, press -> Math.pow(press.nanos() - meanTime - period * (press.flash() - meanFlash), 2));
        double rate = (double) nominal.toNanos() / period;
        double precision = T_95 * Math.sqrt(scatter / (presses.size() - 2) / spread) / period * rate + 0.5 / PER_MILLE;
        if (precision > WORST_PRECISION || Math.abs(rate - 1) > LARGEST_ERROR) {
            return Optional.empty();
        }
        return Optional.of(new BoardReport.Clock(
                (double) Math.round((rate - 1) * PER_MILLE) / PER_MILLE, Math.ceil(precision * PER_MILLE) / PER_MILLE));
    }

    /** Counts flashes by the median gap, so that a missed flash leaves a number out, and a double press is dropped. */
    private static List<Press> number(List<Long> nanos) {
        long[] gaps = IntStream.range(1, nanos.size())
                .mapToLong(i -> nanos.get(i) - nanos.get(i - 1))
                .sorted()
                .toArray();
        long median = Math.max(1, gaps[gaps.length / 2]);
        Press last = new Press(0, 0);
        List<Press> presses = new ArrayList<>(List.of(last));
        for (long time : nanos) {
            double sinceFirst = (double) (time - nanos.get(0));
            int flashes = (int) Math.round((sinceFirst - last.nanos()) / (double) median);
            if (flashes > 0) {
                last = new Press(last.flash() + flashes, sinceFirst);
                presses.add(last);
            }
        }
        return presses;
    }

    private static double sum(List<Press> presses, ToDoubleFunction<Press> term) {
        return presses.stream().mapToDouble(term).sum();
    }

    static Outcome outcome(Optional<BoardReport.Clock> measured) {
        if (measured.isEmpty()) {
            return Outcome.open("the presses did not follow the flashes evenly enough");
        }
        double error = measured.get().error();
        String detail = "the clock is " + percent(Math.abs(error)) + (error < 0 ? " slow" : " fast") + ", give or take "
                + percent(measured.get().precision());
        Outcome outcome = Math.abs(error) <= NEGLIGIBLE_ERROR ? Outcome.holds(detail) : Outcome.wrong(detail);
        return outcome.withChipKey("clock.error", percent(error));
    }

    private static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.1f%%", fraction * 100);
    }
}
