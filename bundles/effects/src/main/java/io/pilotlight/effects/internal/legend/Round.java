package io.pilotlight.effects.internal.legend;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.effects.internal.render.Dies;
import io.pilotlight.effects.internal.render.Recording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The shortest stretch of a look that repeats, with no two neighbours the same.
 *
 * @param smooth whether it has ramps, of which the spells are then slices
 * @param end when the look is over; or {@link Animation#NEVER}
 * @param isWhole false if no repetition was found, so that the spells are only its beginning
 */
record Round(List<Spell> spells, boolean smooth, long end, boolean isWhole) {

    /** The eye takes anything faster for a steady light. */
    private static final long FUSION_NANOS = Duration.ofMillis(20).toNanos();

    /** Without a rhythm, a pattern counts as repeating once it has been seen this often. */
    private static final int LEAST_REPEATS = 3;

    static Round of(Recording recording, Dies dies, long end) {
        List<Spell> spells = recording.frames().stream()
                .map(frame -> new Spell(frame.nanos(), glows(frame.levels(), dies)))
                .toList();
        boolean smooth = recording.frames().stream().anyMatch(Recording.Shot::smooth);
        Round round = new Round(spells, smooth, end, recording.isWhole());
        if (round.isEndless() && round.isWhole && round.period() == Animation.NEVER) {
            // It comes to rest, and its last picture is what a person will find.
            return round.lastPicture();
        }
        return round.merged(Glow::equals).fused();
    }

    /** Its last picture, which stays. */
    Round lastPicture() {
        return still(spells.get(spells.size() - 1).leds());
    }

    boolean isEndless() {
        return end == Animation.NEVER;
    }

    /** Whether it ends before it repeats. */
    boolean playsOnce() {
        return !isEndless() && end < period() + period() / 2;
    }

    boolean isSteady() {
        return spells.size() == 1;
    }

    boolean isLit() {
        return spells.stream().anyMatch(Spell::isLit);
    }

    long period() {
        return spells.stream().mapToLong(Spell::nanos).sum();
    }

    double peak() {
        return spells.stream()
                .mapToDouble(spell -> spell.brightest().level())
                .max()
                .orElse(0);
    }

    /** Joins the neighbours that are related so, also across the seam, and drops what only repeats. */
    Round merged(BiPredicate<Glow, Glow> related) {
        List<Spell> joined = new ArrayList<>();
        for (Spell spell : spells) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).matches(spell, related)) {
                joined.set(last, joined.get(last).extendedBy(spell));
            } else {
                joined.add(spell);
            }
        }
        if (joined.size() == 1 || playsOnce()) {
            return new Round(joined, smooth && joined.size() > 1, end, isWhole || joined.size() == 1);
        }
        if (!isWhole) {
            return repetitionIn(joined);
        }
        if (joined.get(0).matches(joined.get(joined.size() - 1), related)) {
            Spell last = joined.remove(joined.size() - 1);
            joined.set(0, joined.get(0).extendedBy(last));
        }
        int length = IntStream.rangeClosed(1, joined.size())
                .filter(count -> joined.size() % count == 0 && repeatsAfter(joined, count))
                .findFirst()
                .orElseThrow();
        return new Round(joined.subList(0, length), smooth, end, true);
    }

    private Round repetitionIn(List<Spell> beginning) {
        // The first and the last spell may be cut short.
        List<Spell> inner = beginning.subList(1, beginning.size() - 1);
        return IntStream.rangeClosed(2, inner.size() / LEAST_REPEATS)
                .filter(count -> repeatsAfter(inner, count))
                .mapToObj(count -> new Round(inner.subList(0, count), smooth, end, true))
                .findFirst()
                .orElseGet(() -> new Round(beginning, smooth, end, false));
    }

    private Round fused() {
        if (!isEndless() || period() >= FUSION_NANOS) {
            return this;
        }
        return still(IntStream.range(0, spells.get(0).leds().size())
                .mapToObj(led -> spells.stream()
                        .map(spell -> spell.leds().get(led))
                        .max(Comparator.comparingDouble(Glow::level))
                        .orElseThrow())
                .toList());
    }

    private static Round still(List<Glow> leds) {
        return new Round(List.of(new Spell(Animation.NEVER, leds)), false, Animation.NEVER, true);
    }

    private static boolean repeatsAfter(List<Spell> spells, int count) {
        return spells.subList(count, spells.size()).equals(spells.subList(0, spells.size() - count));
    }

    private static List<Glow> glows(List<Integer> levels, Dies dies) {
        int count = dies.count();
        return IntStream.range(0, levels.size() / count)
                .mapToObj(led -> Glow.of(dies, levels.subList(led * count, (led + 1) * count)))
                .toList();
    }
}
