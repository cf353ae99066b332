package io.pilotlight.signals.internal.grammar;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parsed form of {@code while}. It prints as text that parses to an equal formula. */
public sealed interface Formula {

    int DEEPEST = 32;
    int LONGEST = 8192;

    static Formula parse(String text) {
        return FormulaParser.parse(text);
    }

    /** Asks for every term, also once the answer is certain, since a test with hysteresis must see each value. */
    Truth evaluate(Function<Term, Truth> facts);

    /** From left to right. */
    Stream<Term> terms();

    /** The signals that it uses, from left to right. */
    default Set<String> names() {
        return terms().map(Term::signal).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** What a formula asks of one signal. */
    sealed interface Term extends Formula {

        String signal();

        @Override
        default Truth evaluate(Function<Term, Truth> facts) {
            return facts.apply(this);
        }

        @Override
        default Stream<Term> terms() {
            return Stream.of(this);
        }
    }

    /** A plain name: the signal shows, or would if it had lights. */
    record Shows(String signal) implements Term {

        @Override
        public String toString() {
            return signal;
        }
    }

    /**
     * A test of a signal's value.
     *
     * @param negated for {@code !=}, which like every test is false while there is no value
     */
    record HasValue(String signal, ValueTest test, boolean negated) implements Term {

        @Override
        public String toString() {
            String operand = test.toString();
            if (test instanceof ValueTest.NumberRange range && !range.isSingle()) {
                return signal + (operand.contains("..") ? " in " : " ") + operand;
            }
            boolean needsQuotes = operand.contains(" ") && !Quotes.isQuote(operand.charAt(0));
            return signal + (negated ? " != " : " = ") + (needsQuotes ? '"' + operand + '"' : operand);
        }
    }

    /** {@code not}. */
    record Negation(Formula operand) implements Formula {

        @Override
        public Truth evaluate(Function<Term, Truth> facts) {
            return operand.evaluate(facts).not();
        }

        @Override
        public Stream<Term> terms() {
            return operand.terms();
        }

        @Override
        public String toString() {
            return operand instanceof Junction ? "not (" + operand + ")" : "not " + operand;
        }
    }

    /**
     * Two or more operands.
     *
     * @param all true for {@code and}, and false for {@code or}
     */
    record Junction(boolean all, List<Formula> operands) implements Formula {

        public Junction {
            operands = List.copyOf(operands);
        }

        @Override
        public Truth evaluate(Function<Term, Truth> facts) {
            return operands.stream()
                    .map(operand -> operand.evaluate(facts))
                    .reduce(Truth.of(all), all ? Truth::and : Truth::or);
        }

        @Override
        public Stream<Term> terms() {
            return operands.stream().flatMap(Formula::terms);
        }

        @Override
        public String toString() {
            return operands.stream()
                    .map(operand -> operand instanceof Junction inner && (all || !inner.all)
                            ? "(" + operand + ")"
                            : operand.toString())
                    .collect(Collectors.joining(all ? " and " : " or "));
        }
    }
}
