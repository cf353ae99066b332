package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.grammar.Formula;
import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.grammar.Truth;
import io.pilotlight.signals.internal.grammar.ValueTest;
import io.pilotlight.signals.internal.registry.SignalOutcome.Facts;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Evaluates one signal's {@code while}, and remembers the answers of its tests for their hysteresis. */
final class GuardState {

    /**
     * One evaluation.
     *
     * @param problem names the signals that are not known, if the answer is not
     */
    record Answer(Truth truth, Optional<String> problem) {

        static final Answer TRUE = new Answer(Truth.TRUE, Optional.empty());
    }

    private final Function<String, Facts> others;

    private Map<Formula.HasValue, Boolean> fitted = Map.of();

    GuardState(Function<String, Facts> others) {
        this.others = others;
    }

    Answer evaluate(Formula formula) {
        Map<Formula.HasValue, Boolean> fitting = new HashMap<>();
        Set<String> unknown = new TreeSet<>();
        Truth truth = formula.evaluate(term -> {
            Facts facts = others.apply(term.signal());
            Truth answer = term instanceof Formula.HasValue test ? test(test, facts, fitting) : facts.shows();
            if (answer == Truth.UNKNOWN) {
                unknown.add(term.signal());
            }
            return answer;
        });
        fitted = fitting;
        return new Answer(
                truth,
                truth == Truth.UNKNOWN
                        ? Optional.of("its while needs " + String.join(", ", unknown) + ", which cannot tell")
                        : Optional.empty());
    }

    private Truth test(Formula.HasValue term, Facts facts, Map<Formula.HasValue, Boolean> fitting) {
        if (facts.value().isEmpty()) {
            return facts.valueUnknown() ? Truth.UNKNOWN : Truth.FALSE;
        }
        SignalValue value = facts.value().get();
        ValueTest test = term.test();
        if (test instanceof ValueTest.NumberRange range
                && value.number().isEmpty()
                && (!range.isSingle() || value.flaw().isPresent())) {
            return Truth.UNKNOWN;
        }
        boolean fits = test.fits(value);
        Boolean before = fitted.get(term);
        // Both ways alike, so that "x >= 50" and "x < 50" never agree.
        if (before != null
                && before != fits
                && !isSingle(test)
                && facts.hysteresis().keeps(value, test.edges(), near -> test.fits(near) == before)) {
            fits = before;
        }
        fitting.put(term, fits);
        return Truth.of(fits != term.negated());
    }

    private static boolean isSingle(ValueTest test) {
        return test instanceof ValueTest.NumberRange range && range.isSingle();
    }
}
