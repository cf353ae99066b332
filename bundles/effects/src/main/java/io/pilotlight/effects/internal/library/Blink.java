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
import java.time.Duration;
import java.util.Optional;

/** On, then off. */
record Blink(ColourLevel colourLevel, Duration lit, Duration dark, Repeat repeat) implements Effect {

    static final EffectDefinition BLINK = EffectDefinition.of(
            "blink",
            Blink::parse,
            "On, then off, in step on every light",
            "blink red",
            "blink red period=500ms duty=25%",
            "blink green rate=2Hz repeat=3",
            "blink on=100ms off=900ms");

    private static final Duration PERIOD = Duration.ofSeconds(1);
    private static final double DUTY = 0.5;

    private static Blink parse(Phrase phrase) {
        ColourLevel colourLevel = ColourLevel.parse(phrase);
        Optional<Duration> period = phrase.period(PERIOD);
        Optional<Double> duty = phrase.fraction("duty");
        Optional<Duration> on = phrase.option("on", Quantities::phaseOrZero);
        Optional<Duration> off = phrase.option("off", Quantities::phaseOrZero);
        if ((on.isPresent() || off.isPresent()) && (period.isPresent() || duty.isPresent())) {
            throw phrase.refuse("give on= and off=, or period= and duty=", "on", "off");
        }
        Duration whole = period.orElse(PERIOD);
        Duration share = share(whole, duty.orElse(DUTY));
        Duration lit = on.or(() -> off).orElse(share);
        Duration dark = off.or(() -> on).orElse(whole.minus(share));
        if (lit.plus(dark).isZero() || !Quantities.isPhaseOrZero(lit) || !Quantities.isPhaseOrZero(dark)) {
            throw phrase.refuse("too fast: on and off last at least 1ms each", "period", "rate", "duty", "on", "off");
        }
        return new Blink(colourLevel, lit, dark, Repeat.parse(phrase));
    }

    private static Duration share(Duration period, double duty) {
        return Duration.ofNanos(Math.round(period.toNanos() * duty));
    }

    @Override
    public String text() {
        EffectPrinter line = colourLevel.print(new EffectPrinter("blink"));
        Duration period = lit.plus(dark);
        double duty = Quantities.rounded((double) lit.toNanos() / period.toNanos());
        if (share(period, duty).equals(lit) && period.compareTo(Quantities.LONGEST_TIME) <= 0) {
            line.time("period", period, PERIOD).fraction("duty", duty, DUTY);
        } else {
            line.time("on", lit).time("off", dark);
        }
        return repeat.print(line).text();
    }

    @Override
    public Animation on(Shape shape) {
        return repeat.play(new Cycle.Builder()
                .add(lit, colourLevel.fill())
                .add(dark, Fill.DARK)
                .build(Offload.IF_FORCED));
    }
}
