package io.pilotlight.effects.internal.legend;

import static io.pilotlight.effects.internal.legend.Wording.phrase;

import io.pilotlight.effects.internal.render.Leds;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Words for the colours and the places of a light's lit LEDs. */
record PictureWords(Leds leds) {

    private static final int MOST_COLOURS_NAMED = 4;

    /** Such as {@code dim red}. An LED of unknown colour has no word for that. */
    String colour(Glow glow) {
        return phrase(glow.isDim() ? "dim" : "", leds.dies().colours().isEmpty() ? "" : glow.colourName());
    }

    /** The colours of the brighter LEDs among these, in the order of their coming. */
    List<String> colours(List<Spell> spells) {
        Glow top = Collections.max(
                spells.stream().map(Spell::brightest).toList(), Comparator.comparingDouble(Glow::level));
        return spells.stream()
                .flatMap(spell -> spell.leds().stream())
                .filter(glow -> glow.isLit() && glow.level() >= top.level() / 2)
                .map(Glow::hue)
                .distinct()
                .map(hue -> colour(new Glow(hue, top.level())))
                .distinct()
                .toList();
    }

    /** As {@link #colours}, in one phrase. */
    String palette(List<Spell> spells) {
        List<String> colours = colours(spells);
        return colours.size() > MOST_COLOURS_NAMED ? "many colours" : Wording.list(colours);
    }

    /** Such as {@code in red}; empty if the colour is not known. */
    String inPalette(List<Spell> spells) {
        String palette = palette(spells);
        return palette.isEmpty() || palette.equals("dim") ? palette.replace("dim", "in dim light") : "in " + palette;
    }

    /** A picture that stands still. */
    String still(Spell spell) {
        List<Integer> lit = spell.litLeds();
        if (lit.isEmpty()) {
            return "off";
        }
        if (leds.count() == 1) {
            return phrase(
                    "steady", colour(spell.brightest()), leds.dies().colours().isEmpty() ? "light" : "");
        }
        int full = lit.size() - 1;
        if (leds.height() == 1
                && full > 0
                && isGauge(lit)
                && !spell.leds()
                        .get(full)
                        .resembles(spell.brightest(), spell.brightest().level())) {
            return phrase(place(lit.subList(0, full)), inPalette(List.of(spell))) + ", and the next one dim";
        }
        return phrase(place(lit), inPalette(List.of(spell)));
    }

    /** Such as {@code 3 of 5 bars}. */
    String place(List<Integer> lit) {
        if (leds.height() > 1) {
            boolean fromBottom = lit.size() % leds.width() == 0 && lit.get(0) == leds.count() - lit.size();
            return fromBottom
                    ? lit.size() / leds.width() + " of " + leds.height() + " rows"
                    : "a picture of " + lit.size() + (lit.size() == 1 ? " dot" : " dots");
        }
        if (isGauge(lit)) {
            return lit.size() + " of " + leds.count() + " bars";
        }
        return (lit.size() == 1 ? "bar " : "bars ")
                + Wording.list(lit.stream().map(led -> String.valueOf(led + 1)).toList()) + " of " + leds.count();
    }

    /** Whether these are the first LEDs, with no gap. */
    static boolean isGauge(List<Integer> lit) {
        return lit.get(lit.size() - 1) == lit.size() - 1;
    }
}
