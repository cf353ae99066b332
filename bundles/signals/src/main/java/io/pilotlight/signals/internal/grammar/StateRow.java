package io.pilotlight.signals.internal.grammar;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * One {@code CONDITION: EFFECT} of {@code states}.
 *
 * @param joined whether it was written in one row with the one before, as {@code b} in {@code a or b: on}
 */
public record StateRow(ValueTest condition, EffectTemplate effect, boolean joined) {

    /** A number that every key of an effect takes, as a count, a time or a percentage. */
    private static final SignalValue ANY_NUMBER = SignalValue.of(BigDecimal.TEN);

    /** Its effect with a value that stands for all that it may get, to be held against a light. */
    public String sampleEffect(Optional<ValueScale> scale) {
        SignalValue sample = ANY_NUMBER;
        if (condition instanceof ValueTest.SameWord same) {
            sample = new SignalValue(same.word(), Optional.empty());
        } else if (condition instanceof ValueTest.NumberRange range && range.isSingle()) {
            sample = SignalValue.of(range.low().orElseThrow());
        }
        return effect.fill(sample, scale);
    }

    @Override
    public String toString() {
        return condition + ": " + effect.text();
    }
}
