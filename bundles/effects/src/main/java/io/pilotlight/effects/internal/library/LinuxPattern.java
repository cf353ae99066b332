package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.Rhythm.Offload;
import io.pilotlight.api.effect.Shape;
import io.pilotlight.effects.internal.library.play.Cycle;
import io.pilotlight.effects.internal.library.play.Fill;
import io.pilotlight.effects.internal.library.syntax.EffectPrinter;
import io.pilotlight.effects.internal.library.syntax.Phrase;
import io.pilotlight.effects.internal.library.syntax.Quantities;
import io.pilotlight.spi.settings.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A string for the Linux pattern trigger. Each pair ramps to the next one's brightness, the last to the first. */
record LinuxPattern(List<Pair> pairs, int max, ColourLevel colourLevel, Repeat repeat) implements Effect, Advising {

    static final EffectDefinition PATTERN = EffectDefinition.of(
            "pattern",
            LinuxPattern::parse,
            "Pairs of brightness and milliseconds, as for the Linux pattern trigger",
            "pattern 0 1000 255 2000",
            "pattern 0 1000 0 0 255 2000 255 0 red repeat=3");

    private static final int MAX = 255;
    /** A pattern that stays at or below this of 255 has a PWM level of 1 at the most. */
    private static final int ALL_BUT_BLACK = 15;

    private static final long MOST_MILLIS = 0xFFFF_FFFFL;

    record Pair(int brightness, long millis) {}

    private static LinuxPattern parse(Phrase phrase) {
        int max = phrase.option("max", Values.integer(1, Integer.MAX_VALUE)).orElse(MAX);
        phrase.unquoteNext();
        List<Pair> pairs = new ArrayList<>();
        while (phrase.nextIs(word -> word.matches("[-+\\d].*"))) {
            int brightness = phrase.required("a brightness", word -> brightness(word, max, pairs.size()));
            long millis = phrase.next(LinuxPattern::millis)
                    .orElseThrow(() -> phrase.refuse("the last brightness has no time: the numbers come in pairs"));
            pairs.add(new Pair(brightness, millis));
        }
        if (pairs.size() < 2) {
            throw phrase.refuse("expected at least two pairs of brightness and milliseconds, such as 0 1000 255 2000");
        }
        if (pairs.stream().allMatch(pair -> pair.millis() == 0)) {
            throw phrase.refuse("too fast: at least one pair needs a time above 0");
        }
        return new LinuxPattern(List.copyOf(pairs), max, ColourLevel.parse(phrase), Repeat.parse(phrase));
    }

    private static int brightness(String word, int max, int pairsBefore) {
        if (pairsBefore == Quantities.MOST_STEPS) {
            throw new IllegalArgumentException("too many steps: pattern takes at most 1024 pairs");
        }
        return (int) whole(word, max, "a brightness from 0 to " + max + "; max= sets the top");
    }

    private static long millis(String word) {
        return whole(word, MOST_MILLIS, "whole milliseconds, without a unit, up to " + MOST_MILLIS);
    }

    private static long whole(String word, long most, String expected) {
        if (!word.matches("\\d{1,10}") || Long.parseLong(word) > most) {
            throw new IllegalArgumentException("expected " + expected);
        }
        return Long.parseLong(word);
    }

    @Override
    public String text() {
        EffectPrinter line = new EffectPrinter("pattern");
        pairs.forEach(pair -> line.word(pair.brightness() + " " + pair.millis()));
        return repeat.print(colourLevel.print(line).number("max", max, MAX)).text();
    }

    @Override
    public Animation on(Shape shape) {
        Cycle.Builder steps = new Cycle.Builder();
        boolean ramps = false;
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            Fill fill = Fill.ramp(colourLevel.colour(), level(pair), level(pairs.get((i + 1) % pairs.size())));
            steps.add(Duration.ofMillis(pair.millis()), fill);
            ramps = ramps || (fill.smooth() && pair.millis() > 0);
        }
        // Without a ramp it is a blink, which would visibly drift from other lights on a chip's own timer.
        return repeat.play(steps.build(ramps ? Offload.FREELY : Offload.IF_FORCED));
    }

    @Override
    public Optional<String> advice() {
        int top = pairs.stream().mapToInt(Pair::brightness).max().orElseThrow();
        return max == MAX && top > 0 && top <= ALL_BUT_BLACK
                ? Optional.of("the pattern reaches only " + top + " of " + MAX
                        + ", which is all but black; if it was written for an LED with max_brightness " + top
                        + ", add max=" + top)
                : Optional.empty();
    }

    private double level(Pair pair) {
        return colourLevel.level() * pair.brightness() / max;
    }
}
