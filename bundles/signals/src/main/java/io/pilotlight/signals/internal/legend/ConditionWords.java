package io.pilotlight.signals.internal.legend;

import io.pilotlight.signals.internal.grammar.Formula;
import io.pilotlight.signals.internal.grammar.ValueTest;
import io.pilotlight.signals.internal.settings.SignalSettings;
import io.pilotlight.signals.internal.settings.SignalSettings.Timing;
import io.pilotlight.spi.settings.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says in words when a signal shows. Other signals go by their meanings, since a customer knows no names. */
record ConditionWords(Map<String, SignalModel> models) {

    /** Such as {@code above -95 and up to -85; while "Modem is up"}. */
    String when(SignalModel model, int row) {
        SignalSettings settings = model.settings();
        Timing timing = settings.timing();
        List<String> parts = new ArrayList<>();
        if (settings.appearance().hasStates()) {
            parts.add(values(model, row));
        }
        settings.guard().ifPresent(guard -> parts.add("while " + formula(guard)));
        if (settings.showUnknown() && model.rows().size() == 1) {
            parts.add("also while that cannot be told");
        }
        if (!timing.delay().isZero()) {
            parts.add("after " + Values.print(timing.delay()));
        }
        if (settings.appearance().latching().contains(model.rows().get(row).condition())) {
            parts.add("stays until it is acknowledged");
        }
        return String.join("; ", parts);
    }

    /** The numbers that earlier rows leave to this one, if they are one stretch. Else its condition as it stands. */
    private static String values(SignalModel model, int row) {
        ValueTest condition = model.rows().get(row).condition();
        int first = model.rowOfValue().indexOf(row);
        int last = model.rowOfValue().lastIndexOf(row);
        boolean isStretch = condition instanceof ValueTest.NumberRange
                && model.rowOfValue().subList(first, last).stream().allMatch(selected -> selected == row);
        return isStretch ? stretch(model, first, last) : test(condition);
    }

    /** The edges have the odd places among a model's values, and the numbers between them the even ones. */
    private static String stretch(SignalModel model, int first, int last) {
        boolean hasLow = first > 0;
        boolean hasHigh = last % 2 == 1 || model.values().get(last + 1).number().isPresent();
        if (first % 2 == 1 && last % 2 == 1) {
            return first == last ? number(model, first) : "from " + number(model, first) + " to " + number(model, last);
        }
        List<String> ends = new ArrayList<>();
        if (hasLow) {
            ends.add(first % 2 == 1 ? "at least " + number(model, first) : "above " + number(model, first - 1));
        }
        if (hasHigh) {
            ends.add(last % 2 == 1 ? "up to " + number(model, last) : "below " + number(model, last + 1));
        }
        return String.join(" and ", ends);
    }

    private static String number(SignalModel model, int index) {
        return model.values().get(index).text();
    }

    private static String test(ValueTest test) {
        if (test instanceof ValueTest.SameWord same) {
            return same.word();
        }
        if (!(test instanceof ValueTest.NumberRange range)) {
            return "any other value";
        }
        List<String> ends =
                range.edges().distinct().map(BigDecimal::toPlainString).toList();
        if (range.low().isPresent() && range.high().isPresent()) {
            return range.isSingle() ? ends.get(0) : "from " + ends.get(0) + " to " + ends.get(1);
        }
        if (range.low().isPresent()) {
            return (range.closed() ? "at least " : "above ") + ends.get(0);
        }
        return (range.closed() ? "up to " : "below ") + ends.get(0);
    }

    private String formula(Formula formula) {
        if (formula instanceof Formula.Junction junction) {
            return junction.operands().stream()
                    .map(this::operand)
                    .collect(Collectors.joining(junction.all() ? " and " : " or "));
        }
        if (formula instanceof Formula.Negation negation) {
            return negation.operand() instanceof Formula.HasValue term
                    ? comparison(term, !term.negated())
                    : "not " + operand(negation.operand());
        }
        if (formula instanceof Formula.HasValue term) {
            return comparison(term, term.negated());
        }
        return title(((Formula.Term) formula).signal());
    }

    private String comparison(Formula.HasValue term, boolean negated) {
        return title(term.signal()) + (negated ? " is not " : " is ") + test(term.test());
    }

    private String operand(Formula formula) {
        return formula instanceof Formula.Junction ? "(" + formula(formula) + ")" : formula(formula);
    }

    private String title(String signal) {
        SignalModel model = models.get(signal);
        return model == null || model.settings().meaning().isEmpty()
                ? signal
                : '"' + model.settings().meaning() + '"';
    }
}
