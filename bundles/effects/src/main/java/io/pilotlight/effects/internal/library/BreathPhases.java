package io.pilotlight.effects.internal.library;

import io.pilotlight.effects.internal.library.syntax.EffectPrinter;
import io.pilotlight.effects.internal.library.syntax.Phrase;
import io.pilotlight.effects.internal.library.syntax.Quantities;
import io.pilotlight.spi.settings.Values;
import java.time.Duration;
import java.util.Optional;

/** The four times of one breath. */
record BreathPhases(Duration rise, Duration hold, Duration fall, Duration rest) {

    /** The IS31FL3196A can make this one exactly. */
    private static final Duration PERIOD = Duration.ofMillis(4160);

    static BreathPhases parse(Phrase phrase) {
        Optional<Duration> period = phrase.period(PERIOD);
        Optional<Duration> rise = phrase.option("rise", Quantities::phaseOrZero);
        Optional<Duration> fall = phrase.option("fall", Quantities::phaseOrZero);
        Optional<Duration> givenRest = phrase.option("rest", Quantities::phaseOrZero);
        Duration hold = phrase.option("hold", Quantities::phaseOrZero).orElse(Duration.ZERO);
        Duration rest = givenRest.orElse(Duration.ZERO);

        BreathPhases breath;
        if (period.isEmpty()) {
            Duration slope = rise.or(() -> fall).orElse(PERIOD.dividedBy(2));
            breath = new BreathPhases(slope, hold, fall.orElse(slope), rest);
        } else {
            // The slopes that are not given share what is left of the period. If both are, it goes to the rest.
            Duration slopes = period.get().minus(hold).minus(rest);
            Duration up = rise.or(() -> fall.map(slopes::minus)).orElse(slopes.dividedBy(2));
            Duration down = fall.orElse(slopes.minus(up));
            breath = new BreathPhases(
                    up, hold, down, givenRest.orElse(slopes.minus(up).minus(down)));
        }
        breath.check(phrase, period.orElse(breath.period()));
        return breath;
    }

    private void check(Phrase phrase, Duration asked) {
        String[] keys = {"period", "rate", "rise", "fall", "hold", "rest"};
        if (rise.isNegative() || fall.isNegative() || rest.isNegative() || !period().equals(asked)) {
            throw phrase.refuse("rise, hold, fall and rest do not add up to " + Values.print(asked), keys);
        }
        if (asked.isZero()
                || !Quantities.isPhaseOrZero(rise)
                || !Quantities.isPhaseOrZero(fall)
                || !Quantities.isPhaseOrZero(rest)) {
            throw phrase.refuse("too fast: a phase lasts at least 1ms", keys);
        }
        if (asked.compareTo(Quantities.LONGEST_TIME) > 0) {
            throw phrase.refuse("too long: a breath lasts at most 50 days", keys);
        }
    }

    private Duration period() {
        return rise.plus(hold).plus(fall).plus(rest);
    }

    EffectPrinter print(EffectPrinter line) {
        if (hold.isZero() && rest.isZero() && rise.equals(period().dividedBy(2))) {
            return line.time("period", period(), PERIOD);
        }
        return line.time("rise", rise)
                .time("hold", hold, Duration.ZERO)
                .time("fall", fall)
                .time("rest", rest, Duration.ZERO);
    }
}
