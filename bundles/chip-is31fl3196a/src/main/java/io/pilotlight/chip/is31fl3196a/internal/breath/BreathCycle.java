package io.pilotlight.chip.is31fl3196a.internal.breath;

import static io.pilotlight.chip.is31fl3196a.internal.breath.OutputBreath.CLOCK_TOLERANCE;
import static io.pilotlight.chip.is31fl3196a.internal.register.BreathTimes.TAU;

import io.pilotlight.chip.is31fl3196a.internal.register.BreathTimes;
import java.math.BigInteger;
import java.util.Collection;

/**
 * When all outputs are at their beginning together, in units of 260 ms. One write restarts them all.
 *
 * @param ticks the length of the common cycle; 0 if a breath ends
 * @param lead how much earlier the restart comes, with that much more T0, so that a fast chip is still resting
 */
record BreathCycle(long ticks, int lead) {

    static final BreathCycle NONE = new BreathCycle(0, 0);

    /** About three days, which keeps the arithmetic from overflowing. */
    private static final long MOST_TICKS = 1_000_000;

    static BreathCycle of(Collection<OutputBreath> lit) {
        if (lit.isEmpty() || lit.stream().anyMatch(breath -> breath.ending() != BreathEnding.NONE)) {
            return NONE;
        }
        long ticks = lit.stream().mapToLong(OutputBreath::ticks).reduce(1, BreathCycle::commonMultiple);
        long needed = lit.stream()
                .mapToLong(breath -> earlyStart(breath, ticks))
                .max()
                .orElseThrow();
        // The other half of the rest is left for a slow chip to finish in.
        long room = lit.stream()
                .mapToLong(breath -> (BreathTimes.pause(breath.t4()) - BreathTimes.pause(breath.t0())) / 2)
                .min()
                .orElseThrow();
        int lead = (int) Math.max(0, Math.min((needed + TAU - 1) / TAU, room / TAU));
        while (!canDelay(lit, lead)) {
            lead--;
        }
        return new BreathCycle(ticks, lead);
    }

    /** The code of an output's T0 for a restart that comes early. */
    int delayed(int t0) {
        return lead == 0 ? t0 : BreathTimes.nearestPause(BreathTimes.pause(t0) + lead * TAU);
    }

    /** How long a fast chip would have been visibly lit again at the end of the cycle. */
    private static long earlyStart(OutputBreath breath, long ticks) {
        double unseen = BreathTimes.pause(breath.t0())
                + OutputBreath.UNSEEN_STEP * breath.envelope().rise();
        return Math.max(0, Math.round(CLOCK_TOLERANCE * ticks * TAU - unseen));
    }

    private static boolean canDelay(Collection<OutputBreath> lit, int lead) {
        return lit.stream()
                .mapToLong(breath -> BreathTimes.pause(breath.t0()) + lead * TAU)
                .allMatch(time -> BreathTimes.pause(BreathTimes.nearestPause(time)) == time);
    }

    private static long commonMultiple(long a, long b) {
        return Math.min(
                MOST_TICKS, a / BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue() * b);
    }
}
