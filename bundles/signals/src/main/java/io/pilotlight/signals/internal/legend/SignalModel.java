package io.pilotlight.signals.internal.legend;

import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.grammar.StateRow;
import io.pilotlight.signals.internal.grammar.StateRows;
import io.pilotlight.signals.internal.grammar.ValueTest;
import io.pilotlight.signals.internal.settings.SignalSettings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A signal, with one value for each stretch of values that the rows and the conditions can tell apart.
 *
 * @param input equal for signals that follow the same source in the same way; else the signal's name
 * @param values the numbers in rising order, then the words
 * @param rowOfValue for each of those, the index of the row that it selects; or {@link #NO_ROW}
 */
record SignalModel(SignalSettings settings, String input, List<SignalValue> values, List<Integer> rowOfValue) {

    static final int NO_ROW = -1;

    /** No condition can name it, since a value has no control character. */
    private static final SignalValue OTHER_WORD = new SignalValue("\0", Optional.empty());

    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** Takes all tests that anyone makes of this input. */
    static SignalModel of(SignalSettings settings, String input, List<ValueTest> tests) {
        List<SignalValue> values = new ArrayList<>();
        List<BigDecimal> edges =
                List.copyOf(tests.stream().flatMap(ValueTest::edges).collect(Collectors.toCollection(TreeSet::new)));
        for (int index = 0; index < edges.size(); index++) {
            BigDecimal edge = edges.get(index);
            values.add(SignalValue.of(
                    index == 0
                            ? edge.subtract(BigDecimal.ONE)
                            : edge.add(edges.get(index - 1)).multiply(HALF)));
            values.add(SignalValue.of(edge));
        }
        values.add(SignalValue.of(
                edges.isEmpty() ? BigDecimal.ONE : edges.get(edges.size() - 1).add(BigDecimal.ONE)));
        for (ValueTest test : new LinkedHashSet<>(tests)) {
            if (test instanceof ValueTest.SameWord same) {
                values.add(new SignalValue(same.word(), Optional.empty()));
            }
        }
        values.add(OTHER_WORD);
        StateRows rows = settings.appearance().rows();
        return new SignalModel(
                settings,
                input,
                values,
                values.stream()
                        .map(value ->
                                rows.select(value).map(rows.rows()::indexOf).orElse(NO_ROW))
                        .toList());
    }

    List<StateRow> rows() {
        return settings.appearance().rows().rows();
    }
}
