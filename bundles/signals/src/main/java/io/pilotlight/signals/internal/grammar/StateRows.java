package io.pilotlight.signals.internal.grammar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows of {@code states}, in their order. It prints as text that parses to an equal value. */
public record StateRows(List<StateRow> rows) {

    public static final int MOST_ROWS = 256;
    public static final int LONGEST = 65_536;

    /** What programs print for a measurement that has failed. */
    private static final Pattern FAILED_READING = Pattern.compile("(?i)[+-]?nan");

    /** After rows of numbers alone, these are no words that a value could be. */
    private static final Pattern MEANT_AS_ELSE = Pattern.compile("(?i)default|otherwise");

    public StateRows {
        rows = List.copyOf(rows);
    }

    /** The effects are not checked, since only the engine knows them. */
    public static StateRows parse(String text) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("expected at most " + LONGEST + " characters");
        }
        List<StateRow> rows = new ArrayList<>();
        int start = 0;
        int number = 1;
        do {
            while (start < text.length() && Numbers.isSpace(text.charAt(start))) {
                start++;
            }
            try {
                int end = Quotes.indexOf(text, '|', start);
                addRow(text.substring(start, end), rows);
                number++;
                start = end + 1;
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "row " + number + ", at character " + (start + 1) + ": " + e.getMessage(), e);
            }
        } while (start < text.length());
        return new StateRows(rows);
    }

    /** The first row that fits. */
    public Optional<StateRow> select(SignalValue value) {
        return rows.stream()
                .filter(row -> !row.condition().equals(ValueTest.ELSE)
                        && row.condition().fits(value))
                .findFirst()
                .or(() -> find(ValueTest.ELSE));
    }

    /** The row for a new value. The present row stays until the number is far enough from all that would select it. */
    public Optional<StateRow> select(SignalValue value, Optional<StateRow> present, Hysteresis hysteresis) {
        Optional<StateRow> first = select(value);
        boolean stays = present.isPresent()
                && !first.equals(present)
                && hysteresis.keeps(value, edges(), near -> select(near).equals(present));
        return stays ? present : first;
    }

    /** The place of a row as it was written, from 1. Joined rows have the same. */
    public int numberOf(int index) {
        return (int)
                rows.stream().limit(index + 1L).filter(row -> !row.joined()).count();
    }

    public Optional<StateRow> find(ValueTest condition) {
        return rows.stream().filter(row -> row.condition().equals(condition)).findFirst();
    }

    /** Why a value that was meant as a number, such as one with a unit, must not fall through to {@code else}. */
    public Optional<String> misreading(SignalValue value) {
        boolean meantAsNumber =
                value.flaw().isPresent() || FAILED_READING.matcher(value.text()).matches();
        if (!meantAsNumber || edges().findAny().isEmpty()) {
            return Optional.empty();
        }
        List<ValueTest> words = rows.stream()
                .map(StateRow::condition)
                .filter(condition -> condition instanceof ValueTest.SameWord && !condition.equals(ValueTest.UNKNOWN))
                .toList();
        // Beside a row for 4G, 5G is a word too.
        boolean isWord = words.stream()
                .anyMatch(word -> word.fits(value)
                        || (ValueTestParser.isBareWord(value.text())
                                && Numbers.flaw(word.toString()).isPresent()));
        return isWord ? Optional.empty() : Optional.of(value.whyNoNumber());
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < rows.size(); index++) {
            StateRow row = rows.get(index);
            boolean goesOn = index + 1 < rows.size() && rows.get(index + 1).joined();
            text.append(index == 0 || row.joined() ? "" : " | ").append(goesOn ? row.condition() + " or " : row);
        }
        return text.toString();
    }

    private Stream<BigDecimal> edges() {
        return rows.stream().flatMap(row -> row.condition().edges());
    }

    private static void addRow(String text, List<StateRow> rows) {
        int colon = Quotes.indexOf(text, ':', 0);
        if (colon == text.length()) {
            throw new IllegalArgumentException("expected CONDITION: EFFECT, with a colon between them");
        }
        String conditions = Numbers.trim(text.substring(0, colon));
        List<ValueTest> tests = ValueTestParser.parseAlternatives(conditions);
        String effect = Numbers.trim(text.substring(colon + 1));
        if (effect.isEmpty()) {
            throw new IllegalArgumentException("expected an effect after the colon");
        }
        if (rows.size() + tests.size() > MOST_ROWS) {
            throw new IllegalArgumentException("expected at most " + MOST_ROWS + " rows");
        }
        if (!tests.equals(List.of(ValueTest.UNKNOWN))
                && rows.stream().anyMatch(row -> row.condition().equals(ValueTest.ELSE))) {
            throw new IllegalArgumentException("expected no row after else, which fits every value");
        }
        if (MEANT_AS_ELSE.matcher(conditions).matches()
                && !rows.isEmpty()
                && rows.stream().allMatch(row -> row.condition() instanceof ValueTest.NumberRange)) {
            throw new IllegalArgumentException("expected else for all other values, or quotes around this word");
        }
        for (int index = 0; index < tests.size(); index++) {
            rows.add(new StateRow(tests.get(index), new EffectTemplate(effect), index > 0));
        }
    }
}
