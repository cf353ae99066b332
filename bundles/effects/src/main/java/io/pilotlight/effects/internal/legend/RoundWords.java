package io.pilotlight.effects.internal.legend;

import static io.pilotlight.effects.internal.legend.Wording.phrase;
import static io.pilotlight.effects.internal.legend.Wording.rate;
import static io.pilotlight.effects.internal.legend.Wording.time;

import io.pilotlight.effects.internal.render.Leds;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Words for a look, from its round alone. What fits no known form is called a pattern. */
final class RoundWords {

    private static final int MOST_COLOURS_IN_TURN = 8;

    private final Round round;
    private final Leds leds;
    private final PictureWords pictures;
    private final List<Spell> lit;

    RoundWords(Round round, Leds leds) {
        this.round = round;
        this.leds = leds;
        pictures = new PictureWords(leds);
        lit = round.spells().stream().filter(Spell::isLit).toList();
    }

    String words() {
        if (lit.isEmpty() && round.end() <= FlashWords.SHORT_NANOS) {
            return "a short dark gap";
        }
        if (round.isSteady()) {
            return pictures.still(round.spells().get(0)) + length();
        }
        if (!round.isWhole()) {
            return pattern() + length();
        }
        List<Integer> place = lit.get(0).litLeds();
        boolean staysInPlace = lit.stream().allMatch(spell -> spell.litLeds().equals(place));
        String words = staysInPlace
                ? inPlace() + (place.size() == leds.count() ? "" : ", on " + pictures.place(place))
                : moving();
        return round.playsOnce() && !round.smooth() ? words : words + length();
    }

    /** For a picture that has a name of its own. */
    String captioned(String caption) {
        return lit.isEmpty()
                ? words()
                : phrase(caption, pictures.inPalette(lit)) + (round.isSteady() ? "" : ", scrolling") + length();
    }

    private String inPlace() {
        if (round.smooth()) {
            return ramps();
        }
        if (lit.stream().map(Spell::leds).distinct().count() == 1) {
            return new FlashWords(round, pictures.palette(lit)).words();
        }
        if (lit.size() > MOST_COLOURS_IN_TURN) {
            return pattern() + repetition();
        }
        List<String> colours = lit.stream()
                .map(spell -> pictures.colour(spell.brightest()))
                .map(colour -> colour.isEmpty() ? "bright" : colour)
                .toList();
        if (round.playsOnce()) {
            return String.join(", then ", colours);
        }
        return (lit.size() == round.spells().size()
                        ? "alternating " + Wording.list(colours)
                        : "flashing " + Wording.list(colours) + " in turn")
                + repetition();
    }

    private String ramps() {
        double peak = round.peak();
        List<String> colours = pictures.colours(lit);
        if (round.spells().stream().anyMatch(spell -> spell.brightest().level() < peak / 2) || colours.size() == 1) {
            return phrase("fading in and out", pictures.inPalette(lit), colours.size() > 1 ? "in turn" : "")
                    + repetition();
        }
        return "changing through " + pictures.palette(lit) + repetition();
    }

    private String moving() {
        String colour = pictures.inPalette(lit);
        List<List<Integer>> places = round.spells().stream()
                .map(Spell::litLeds)
                .sorted(Comparator.comparingInt(List::size))
                .toList();
        if (leds.height() == 1 && places.size() == 2 && isBlinkingGauge(places.get(0), places.get(1))) {
            return phrase(pictures.place(places.get(0)), colour) + ", and the next one flashing "
                    + rate(round.period());
        }
        List<Integer> columns = round.spells().stream().map(this::onlyColumn).toList();
        if (columns.contains(-1) || Set.copyOf(columns).size() < leds.width()) {
            return pattern() + repetition();
        }
        return phrase("a light", colour, "running", columns.size() > leds.width() ? "to and fro" : "along")
                + repetition();
    }

    private static boolean isBlinkingGauge(List<Integer> fewer, List<Integer> more) {
        return more.size() == fewer.size() + 1 && PictureWords.isGauge(fewer) && PictureWords.isGauge(more);
    }

    /** -1 unless exactly one column has lit LEDs. */
    private int onlyColumn(Spell spell) {
        List<Integer> columns = spell.litLeds().stream()
                .map(led -> led % leds.width())
                .distinct()
                .toList();
        return columns.size() == 1 ? columns.get(0) : -1;
    }

    private String pattern() {
        return phrase("a changing pattern", pictures.inPalette(lit));
    }

    private String repetition() {
        return round.playsOnce() ? "" : ", " + rate(round.period());
    }

    private String length() {
        return round.isEndless() ? "" : (round.isSteady() ? " for " : ", for ") + time(round.end());
    }
}
