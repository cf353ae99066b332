package io.pilotlight.effects.internal.legend;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Whether a person who sees one look of a light, with no other beside it and no stopwatch, could take it for another. */
final class Resemblance {

    /** Times closer than this factor are alike. Standards put their flash rates a factor of 1.75 or more apart. */
    private static final double NEAR_TIME = 1.5;

    /** So are times that differ by less than this. */
    private static final long UNSEEN_NANOS = Duration.ofMillis(30).toNanos();

    /** Ramps are compared at this many instants of their rounds. */
    private static final int INSTANTS = 48;

    private Resemblance() {}

    static boolean holds(Round one, Round other) {
        if (one.isEndless() != other.isEndless() || !near(one.end(), other.end())) {
            return false;
        }
        Round first = one.merged(Glow::resembles);
        Round second = other.merged(Glow::resembles);
        if (first.isSteady() || second.isSteady()) {
            return first.isSteady()
                    && second.isSteady()
                    && first.spells().get(0).matches(second.spells().get(0), Glow::resembles);
        }
        if (one.smooth() != other.smooth() || !near(first.period(), second.period())) {
            return false;
        }
        if (one.smooth()) {
            double peak = Math.max(one.peak(), other.peak());
            return inStep(one, instants(one), instants(other), (a, b) -> a.matches(b, (x, y) -> x.resembles(y, peak)));
        }
        return inStep(
                one,
                first.spells(),
                second.spells(),
                (a, b) -> near(a.nanos(), b.nanos()) && a.matches(b, Glow::resembles));
    }

    static boolean near(long nanos, long otherNanos) {
        long longer = Math.max(nanos, otherNanos);
        long shorter = Math.min(nanos, otherNanos);
        return longer - shorter < UNSEEN_NANOS || longer < NEAR_TIME * shorter;
    }

    /** A look that repeats may be met at any point of its round. */
    private static boolean inStep(Round round, List<Spell> one, List<Spell> other, BiPredicate<Spell, Spell> alike) {
        int size = one.size();
        int shifts = round.isWhole() && !round.playsOnce() ? size : 1;
        return size == other.size()
                && IntStream.range(0, shifts).anyMatch(shift -> IntStream.range(0, size)
                        .allMatch(index -> alike.test(one.get(index), other.get((index + shift) % size))));
    }

    private static List<Spell> instants(Round round) {
        List<Spell> instants = new ArrayList<>();
        double step = (double) round.period() / INSTANTS;
        long passed = 0;
        for (Spell spell : round.spells()) {
            passed += spell.nanos();
            while (instants.size() < INSTANTS && (instants.size() + 0.5) * step < passed) {
                instants.add(spell);
            }
        }
        return instants;
    }
}
