package io.pilotlight.effects.internal.legend;

import io.pilotlight.api.effect.Effect;
import io.pilotlight.effects.internal.library.Captioned;
import io.pilotlight.effects.internal.library.Dim;
import io.pilotlight.effects.internal.library.Sequence;
import io.pilotlight.effects.internal.render.Gamma;
import io.pilotlight.effects.internal.render.GuardedAnimation;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.render.PwmScale;
import io.pilotlight.effects.internal.render.Recording;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.effects.internal.text.EffectText;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.legend.Look.Nature;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds how one light shows effects.
 *
 * @param layout that of a chip with just this light's channels
 */
record LookMaker(Leds leds, PwmScale scale, Layout layout, EffectParser parser) {

    private static final int MOST_PARTS_NAMED = 8;

    /** The ways to ask for darkness. */
    private static final Pattern MEANT_DARK = Pattern.compile("off\\b.*|solid black\\b.*|level .*");

    /**
     * Brightness dims all looks alike, and a balance is there to make colours true. So neither counts, but for a die that
     * its balance puts out.
     */
    static LookMaker of(Leds leds, List<Double> balance, Layout layout, EffectParser parser) {
        List<Double> onOrOff = balance.stream().map(Math::signum).toList();
        return new LookMaker(leds, new PwmScale(new Gamma.Power(Glow.GAMMA), 1, onOrOff), layout, parser);
    }

    /** Empty if the light refuses the effect. */
    Optional<LedLook> look(String text) {
        try {
            EffectText effect = parser.parse(text);
            return Optional.of(effect.effect() instanceof Dim dim ? dimmed(dim) : shown(effect));
        } catch (IllegalArgumentException refused) {
            return Optional.empty();
        }
    }

    /** What stays of a configured effect when it has ended. */
    LedLook lastPicture(LedLook brief) {
        Round still = brief.round().orElseThrow().lastPicture();
        return new LedLook(
                still.isLit() ? Nature.LIT : Nature.DARK, new RoundWords(still, leds).words(), Optional.of(still));
    }

    private static LedLook dimmed(Dim dim) {
        boolean dark = dim.factor() == 0;
        String words = dark ? "off" : "dimmed to " + Wording.number(dim.factor() * 100) + "%";
        long nanos = dim.length().toNanos();
        if (nanos == 0) {
            return new LedLook(dark ? Nature.DARK : Nature.DIMMING, words, Optional.empty());
        }
        boolean gap = dark && nanos <= FlashWords.SHORT_NANOS;
        return new LedLook(
                Nature.BRIEF, gap ? "a short dark gap" : words + " for " + Wording.time(nanos), Optional.empty());
    }

    private LedLook shown(EffectText effect) {
        Round round = record(effect);
        Nature nature = Nature.LIT;
        if (!round.isEndless()) {
            nature = Nature.BRIEF;
        } else if (!round.isLit()) {
            nature = MEANT_DARK.matcher(effect.text()).matches() ? Nature.DARK : Nature.UNLIT;
        }
        return new LedLook(nature, words(effect.effect(), round), Optional.of(round));
    }

    private Round record(EffectText effect) {
        GuardedAnimation animation = GuardedAnimation.of(effect, leds, () -> {});
        return Round.of(Recording.of(animation, leds, scale, layout), leds.dies(), animation.end());
    }

    private String words(Effect effect, Round round) {
        if (effect instanceof Sequence sequence
                && !round.isSteady()
                && sequence.parts().size() <= MOST_PARTS_NAMED) {
            int rounds = sequence.repeat().rounds();
            return sequence.parts().stream().map(this::part).collect(Collectors.joining(", then "))
                    + (rounds < 0 ? ", over and over" : rounds == 1 ? "" : ", " + Wording.count(rounds) + " times");
        }
        RoundWords words = new RoundWords(round, leds);
        return effect instanceof Captioned captioned ? words.captioned(captioned.caption()) : words.words();
    }

    private String part(Sequence.Item part) {
        Round round = record(
                new EffectText(part.effect(), Duration.ZERO, part.effect().text()));
        String words = words(part.effect(), round);
        return round.isEndless()
                ? words
                        + (words.contains(",") ? ", for " : " for ")
                        + Wording.time(part.length().toNanos())
                : words;
    }
}
