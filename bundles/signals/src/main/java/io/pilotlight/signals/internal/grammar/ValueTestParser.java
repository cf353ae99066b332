package io.pilotlight.signals.internal.grammar;

import io.pilotlight.signals.internal.grammar.ValueTest.NumberRange;
import io.pilotlight.signals.internal.grammar.ValueTest.SameWord;
import io.pilotlight.spi.settings.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the text of a {@link ValueTest}. */
final class ValueTestParser {

    private static final Pattern COMPARISON = Pattern.compile("(>=|<=|[><\u2265\u2264])(.*)", Pattern.DOTALL);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]++\"|'[^']++'");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_./+ -]*+");

    /** 4G is a word, but 4 G is a number with a unit, and 1-5 is a mistyped range. */
    private static final Pattern NUMBER_FIRST = Pattern.compile("[\\d.]++ .*|[^\\p{L}_]++");

    /** Taken as one word, this would never fit either of the two that were meant. */
    private static final Pattern ALTERNATIVES = Pattern.compile("(?i) or ");

    /** A comma separates only with a space after it, since it may also be a decimal one. */
    private static final Pattern QUOTED_OR_SEPARATOR = Pattern.compile("(?i)\"[^\"]*+\"|'[^']*+'|(,\\h| or )");

    private ValueTestParser() {}

    static ValueTest parse(String given) {
        String text = Numbers.trim(given);
        if (text.length() > SignalValue.LONGEST) {
            throw new IllegalArgumentException("expected at most " + SignalValue.LONGEST + " characters");
        }
        if (QUOTED.matcher(text).matches()) {
            return new SameWord(text.substring(1, text.length() - 1));
        }
        if (ALTERNATIVES.matcher(text).find()) {
            throw new IllegalArgumentException("expected one condition, or quotes around a word that has an or");
        }
        Matcher comparison = COMPARISON.matcher(text);
        if (comparison.matches()) {
            return comparison(comparison.group(1), Numbers.parse(Numbers.trim(comparison.group(2))));
        }
        if (text.contains("..")) {
            return range(text);
        }
        if (isBareWord(text)) {
            return new SameWord(text);
        }
        if (Words.fold(text).equals("else")) {
            return ValueTest.ELSE;
        }
        Optional<BigDecimal> number = Numbers.find(text);
        if (number.isEmpty()) {
            throw new IllegalArgumentException(Numbers.flaw(text)
                    .orElse("expected > N, >= N, < N, <= N, A..B, a number, a word or else"
                            + (text.isEmpty() ? "" : ", not " + Words.excerpt(text))));
        }
        return new NumberRange(number, number, true);
    }

    /** The conditions of one row, with {@code or} or a comma between them. */
    static List<ValueTest> parseAlternatives(String text) {
        List<ValueTest> tests = new ArrayList<>();
        boolean hasComma = false;
        int start = 0;
        for (Matcher found = QUOTED_OR_SEPARATOR.matcher(text); found.find(); ) {
            if (found.group(1) != null) {
                tests.add(parse(text.substring(start, found.start())));
                hasComma |= found.group(1).startsWith(",");
                start = found.end();
            }
        }
        tests.add(parse(text.substring(start)));
        if (tests.size() > 1 && tests.contains(ValueTest.ELSE)) {
            throw new IllegalArgumentException("expected else in a row of its own");
        }
        if (hasComma && tests.stream().anyMatch(test -> test.edges().count() == 1)) {
            throw new IllegalArgumentException("expected A..B for numbers between two ends, or the word or for either");
        }
        return tests;
    }

    static boolean isBareWord(String text) {
        return WORD.matcher(text).matches()
                && !NUMBER_FIRST.matcher(text).matches()
                && !text.contains("..")
                && !ALTERNATIVES.matcher(text).find()
                && !Words.fold(text).equals("else")
                && Numbers.find(text).isEmpty();
    }

    /** The two numbers of {@code A..B}, in their order. */
    static List<BigDecimal> ends(String text) {
        int dots = text.indexOf("..");
        if (dots < 0 || text.indexOf("..", dots + 1) >= 0) {
            throw new IllegalArgumentException("expected a range such as 10..20, with two dots");
        }
        return Stream.of(text.substring(0, dots), text.substring(dots + 2))
                .map(end -> Numbers.parse(Numbers.trim(end)))
                .toList();
    }

    private static ValueTest comparison(String operator, BigDecimal edge) {
        boolean closed = !operator.equals(">") && !operator.equals("<");
        return operator.startsWith(">") || operator.equals("\u2265")
                ? new NumberRange(Optional.of(edge), Optional.empty(), closed)
                : new NumberRange(Optional.empty(), Optional.of(edge), closed);
    }

    private static ValueTest range(String text) {
        List<BigDecimal> ends = ends(text);
        if (ends.get(0).compareTo(ends.get(1)) > 0) {
            throw new IllegalArgumentException("expected the lower end first, as in "
                    + ends.get(1).toPlainString() + ".." + ends.get(0).toPlainString());
        }
        return new NumberRange(Optional.of(ends.get(0)), Optional.of(ends.get(1)), true);
    }
}
