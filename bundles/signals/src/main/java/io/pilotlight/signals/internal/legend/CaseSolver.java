package io.pilotlight.signals.internal.legend;

import io.pilotlight.signals.internal.grammar.Formula;
import io.pilotlight.signals.internal.grammar.Truth;
import io.pilotlight.signals.internal.settings.Appearance;
import io.pilotlight.signals.internal.settings.SignalSettings;
import io.pilotlight.signals.internal.settings.SignalSettings.Timing;
import io.pilotlight.spi.legend.SignalCase;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Searches for facts under which some cases hold and others do not. It tries each choice for one open fact at a time, and
 * Kleene's logic tells as soon as the rest no longer matter.
 */
final class CaseSolver {

    /** The question is as hard as any in logic, so the search gives up after this many tries, and says yes. */
    private static final int MOST_TRIES = 3000;

    private static final int ANY_ROW = -2;

    private enum Aspect {
        /** Choice 0 is no value, and the others are the model's values. */
        VALUE,
        RAISED,
        /** A {@code delay} or a {@code ttl} keeps the signal from showing. */
        WITHHELD,
        /** A latch or a {@code min.time} keeps it showing. */
        PROLONGED
    }

    private record Fact(Aspect aspect, String of, int choices) {}

    private final Map<String, SignalModel> models;
    private final List<SignalCase> holding;
    private final List<SignalCase> notHolding;
    private final Map<Fact, Integer> chosen = new HashMap<>();

    /** What the present try has found, so that no signal's {@code while} is evaluated twice. */
    private final Map<String, Truth> guards = new HashMap<>();

    private final Deque<Fact> open = new ArrayDeque<>();
    private int tries;

    private CaseSolver(Map<String, SignalModel> models, List<SignalCase> holding, List<SignalCase> notHolding) {
        this.models = models;
        this.holding = holding;
        this.notHolding = notHolding;
    }

    static boolean canHold(Map<String, SignalModel> models, List<SignalCase> holding, List<SignalCase> notHolding) {
        return new CaseSolver(models, holding, notHolding).search();
    }

    private boolean search() {
        guards.clear();
        open.clear();
        Truth all = Truth.TRUE;
        for (SignalCase wanted : holding) {
            all = all.and(shows(wanted));
        }
        for (int index = 0; index < notHolding.size() && all != Truth.FALSE; index++) {
            all = all.and(shows(notHolding.get(index)).not());
        }
        if (all != Truth.UNKNOWN) {
            return all == Truth.TRUE;
        }
        Fact fact = open.getFirst();
        for (int choice = 0; choice < fact.choices(); choice++) {
            chosen.put(fact, choice);
            if (++tries > MOST_TRIES || search()) {
                return true;
            }
        }
        chosen.remove(fact);
        return false;
    }

    private Truth shows(SignalCase asked) {
        return shows(asked.signal(), Math.max(0, asked.row() - 1));
    }

    private Truth shows(String name, int row) {
        SignalModel model = models.get(name);
        if (model == null) {
            return flag(Aspect.RAISED, name);
        }
        SignalSettings settings = model.settings();
        Timing timing = settings.timing();
        Truth own = condition(name, model, row);
        if (timing.ttl().isPresent() || !timing.delay().isZero()) {
            own = own.and(flag(Aspect.WITHHELD, name).not());
        }
        // Alone, a case must be able to begin. Beside others, it may also be left over from earlier facts.
        if ((timing.latch() || !timing.minimum().isZero()) && !isAskedAlone(name)) {
            own = own.or(flag(Aspect.PROLONGED, name));
        }
        return model.settings().isLogic() || own == Truth.FALSE ? own : own.and(guard(name, settings));
    }

    private boolean isAskedAlone(String name) {
        return notHolding.isEmpty()
                && holding.size() == 1
                && holding.get(0).signal().equals(name);
    }

    private Truth condition(String name, SignalModel model, int row) {
        Appearance appearance = model.settings().appearance();
        if (!appearance.needsValue()) {
            return model.settings().isLogic() ? guard(name, model.settings()) : flag(Aspect.RAISED, model.input());
        }
        return ofValue(model, index -> {
            int selected = model.rowOfValue().get(index);
            return row == ANY_ROW
                    ? selected != SignalModel.NO_ROW
                            && !appearance.isClear(model.rows().get(selected))
                    : selected == row;
        });
    }

    private Truth guard(String name, SignalSettings settings) {
        Truth known = guards.get(name);
        if (known == null) {
            known = settings.guard()
                    .map(formula -> formula.evaluate(this::term))
                    .orElse(Truth.TRUE);
            guards.put(name, known);
        }
        return known;
    }

    private Truth term(Formula.Term term) {
        SignalModel model = models.get(term.signal());
        if (!(term instanceof Formula.HasValue test)) {
            return shows(term.signal(), ANY_ROW);
        }
        return model == null
                ? flag(Aspect.RAISED, test.toString())
                : ofValue(model, index -> test.test().fits(model.values().get(index)) != test.negated());
    }

    /** Every test is false while there is no value. */
    private Truth ofValue(SignalModel model, IntPredicate test) {
        return choice(new Fact(Aspect.VALUE, model.input(), model.values().size() + 1), n -> n > 0 && test.test(n - 1));
    }

    private Truth flag(Aspect aspect, String of) {
        return choice(new Fact(aspect, of, 2), choice -> choice == 1);
    }

    private Truth choice(Fact fact, IntPredicate holds) {
        Integer choice = chosen.get(fact);
        if (choice == null) {
            open.add(fact);
            return Truth.UNKNOWN;
        }
        return Truth.of(holds.test(choice));
    }
}
