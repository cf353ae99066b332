package io.pilotlight.effects.internal.legend;

import static io.pilotlight.effects.internal.legend.Wording.count;
import static io.pilotlight.effects.internal.legend.Wording.phrase;
import static io.pilotlight.effects.internal.legend.Wording.rate;
import static io.pilotlight.effects.internal.legend.Wording.time;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Words for a round in which one picture and darkness take turns. */
record FlashWords(Round round, String colour) {

    static final long SHORT_NANOS = Duration.ofMillis(300).toNanos();
    private static final int MOST_GROUPS_NAMED = 12;

    /** One side of a blink is short if the other lasts this many times as long. */
    private static final int LOPSIDED = 3;

    String words() {
        List<Spell> flashes = round.spells().stream().filter(Spell::isLit).toList();
        if (flashes.size() == 1) {
            return single(flashes.get(0).nanos());
        }
        List<List<Spell>> groups = groups();
        long shortest = flashes.stream().mapToLong(Spell::nanos).min().orElseThrow();
        boolean even = flashes.stream().allMatch(flash -> Resemblance.near(flash.nanos(), shortest));
        String pause = round.playsOnce() ? "" : ", then a pause";
        if (groups.size() == 1 && even) {
            return phrase(count(flashes.size()), colour, "flashes") + pause;
        }
        if (groups.size() > MOST_GROUPS_NAMED || (groups.size() == 1 && flashes.size() > MOST_GROUPS_NAMED)) {
            return phrase("a long pattern of", colour, "flashes");
        }
        return phrase(colour, "flashes:")
                + groups.stream()
                        .map(group -> group(group, shortest))
                        .collect(Collectors.joining(", then ", " ", pause));
    }

    private String single(long lit) {
        long dark = round.period() - lit;
        if (round.playsOnce()) {
            return lit <= SHORT_NANOS
                    ? phrase("one short", colour, "flash")
                    : phrase("one", colour, "flash of", time(lit));
        }
        String rate = ", " + rate(round.period());
        if (dark >= LOPSIDED * lit) {
            return phrase(lit <= SHORT_NANOS ? "one short" : "one", colour, "flash") + rate;
        }
        return lit >= LOPSIDED * dark
                ? phrase(colour.isEmpty() ? "lit" : colour, "with a short gap") + rate
                : phrase("flashing", colour) + rate;
    }

    /** The flashes between the longer gaps. A round that repeats is read from its longest gap on. */
    private List<List<Spell>> groups() {
        List<Spell> spells = new ArrayList<>(round.spells());
        List<Spell> gaps = spells.stream().filter(spell -> !spell.isLit()).toList();
        if (!round.playsOnce()) {
            Spell longest = Collections.max(gaps, Comparator.comparingLong(Spell::nanos));
            Collections.rotate(spells, -1 - spells.lastIndexOf(longest));
        }
        long shortest = gaps.stream().mapToLong(Spell::nanos).min().orElseThrow();
        // In a code such as 11, every gap parts two digits.
        boolean parted = shortest >= Duration.ofSeconds(1).toNanos() && !round.playsOnce();
        List<List<Spell>> groups = new ArrayList<>();
        boolean apart = true;
        for (Spell spell : spells) {
            if (!spell.isLit()) {
                apart = parted || !Resemblance.near(spell.nanos(), shortest);
            } else if (apart) {
                groups.add(new ArrayList<>(List.of(spell)));
            } else {
                groups.get(groups.size() - 1).add(spell);
            }
        }
        return groups;
    }

    private static String group(List<Spell> flashes, long shortest) {
        List<String> lengths = flashes.stream()
                .map(flash -> Resemblance.near(flash.nanos(), shortest) ? "short" : "long")
                .toList();
        if (lengths.stream().distinct().count() > 1) {
            return String.join(", ", lengths);
        }
        return count(flashes.size()) + (lengths.contains("long") ? " long" : "");
    }
}
