package io.pilotlight.signals.internal.grammar;

import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code while} by recursive descent. A test binds tightest, then {@code not}, {@code and} and {@code or}. */
final class FormulaParser {

    private static final Set<String> KEYWORDS = Set.of("and", "or", "not");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}._-]++");
    private static final Pattern OPERATOR = Pattern.compile("[<>!=]=|[<>=\u2264\u2265]|(?i:in)(?=[\\s\\h])");
    private static final Pattern OPERAND = Pattern.compile("\"[^\"]*+\"|'[^']*+'|[^\\s\\h()]++(?:\\h%)?");

    /** Numbers run to the next keyword or bracket, so that a unit or a space in them is named as the cause. */
    private static final Pattern NUMBERS = Pattern.compile("[^()]*?(?=[()]|[\\s\\h](?i:and|or)\\b|$)");

    private final String text;
    private int at;

    private FormulaParser(String text) {
        this.text = text;
    }

    static Formula parse(String text) {
        if (text.length() > Formula.LONGEST) {
            throw new IllegalArgumentException("expected at most " + Formula.LONGEST + " characters");
        }
        FormulaParser parser = new FormulaParser(text);
        Formula formula = parser.junction(false, 0);
        if (parser.skipSpace()) {
            throw parser.expected("'and', 'or' or the end");
        }
        return formula;
    }

    private Formula junction(boolean all, int depth) {
        List<Formula> operands = new ArrayList<>();
        do {
            operands.add(all ? operand(depth) : junction(true, depth));
        } while (takeKeyword(all ? "and" : "or"));
        return operands.size() == 1 ? operands.get(0) : new Formula.Junction(all, operands);
    }

    private Formula operand(int depth) {
        if (depth > Formula.DEEPEST) {
            throw refuse(at, "expected at most " + Formula.DEEPEST + " levels of brackets and 'not'");
        }
        if (takeKeyword("not")) {
            return new Formula.Negation(operand(depth + 1));
        }
        if (!take('(')) {
            return term();
        }
        Formula inner = junction(false, depth + 1);
        if (!take(')')) {
            throw expected("'and', 'or' or ')'");
        }
        return inner;
    }

    private Formula term() {
        String word = peek(NAME);
        if (word.isEmpty() || KEYWORDS.contains(Words.fold(word))) {
            throw expected("a signal's name, 'not' or '('");
        }
        String signal = read(word, Words::name);
        String operator = Words.fold(peek(OPERATOR));
        at += operator.length();
        return switch (operator) {
            case "" -> new Formula.Shows(signal);
            case "=", "==", "!=" ->
                new Formula.HasValue(signal, read(peek(OPERAND), FormulaParser::single), operator.equals("!="));
            case "in" -> new Formula.HasValue(signal, read(peek(NUMBERS), FormulaParser::range), false);
            default ->
                new Formula.HasValue(
                        signal, read(peek(NUMBERS), edge -> ValueTest.parse(operator + " " + edge)), false);
        };
    }

    private static ValueTest single(String operand) {
        if (!operand.isEmpty() && !KEYWORDS.contains(Words.fold(operand))) {
            ValueTest test = ValueTest.parse(operand);
            if (test instanceof ValueTest.SameWord
                    || (test instanceof ValueTest.NumberRange range && range.isSingle())) {
                return test;
            }
        }
        throw new IllegalArgumentException("expected a number or a word");
    }

    private static ValueTest range(String operand) {
        ValueTestParser.ends(operand);
        return ValueTest.parse(operand);
    }

    /** Parses the word that stands here, and moves past it. */
    private <T> T read(String word, Function<String, T> parser) {
        try {
            T result = parser.apply(word);
            at += word.length();
            return result;
        } catch (IllegalArgumentException e) {
            throw refuse(at, String.valueOf(e.getMessage()));
        }
    }

    private String peek(Pattern pattern) {
        skipSpace();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher.group() : "";
    }

    private boolean takeKeyword(String keyword) {
        boolean found = peek(NAME).equalsIgnoreCase(keyword);
        at += found ? keyword.length() : 0;
        return found;
    }

    private boolean take(char bracket) {
        boolean found = skipSpace() && text.charAt(at) == bracket;
        at += found ? 1 : 0;
        return found;
    }

    /** Says whether anything follows. */
    private boolean skipSpace() {
        while (at < text.length() && Numbers.isSpace(text.charAt(at))) {
            at++;
        }
        return at < text.length();
    }

    private IllegalArgumentException expected(String what) {
        String found = skipSpace() ? ", not " + Words.excerpt(text.substring(at)) : "";
        return refuse(at, "expected " + what + found);
    }

    private IllegalArgumentException refuse(int place, String problem) {
        return new IllegalArgumentException(
                (place < text.length() ? "at character " + (place + 1) : "at the end") + ": " + problem);
    }
}
