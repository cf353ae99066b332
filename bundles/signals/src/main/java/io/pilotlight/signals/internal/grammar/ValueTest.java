package io.pilotlight.signals.internal.grammar;

import io.pilotlight.spi.settings.Words;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The condition of a row, or a test of a value in {@code while}. Each prints as text that parses to an equal one. */
public sealed interface ValueTest {

    /** {@code else}. */
    ValueTest ELSE = new AnyValue();

    /** The word {@code unknown}, whose row also shows while the value is not known. */
    ValueTest UNKNOWN = new SameWord("unknown");

    boolean fits(SignalValue value);

    /** The numbers at which its answer may change. */
    Stream<BigDecimal> edges();

    /** {@code > N}, {@code >= N}, {@code < N}, {@code <= N}, {@code A..B}, a number, a word, or {@code else}. */
    static ValueTest parse(String text) {
        return ValueTestParser.parse(text);
    }

    /**
     * The numbers between two ends, of which one may be missing.
     *
     * @param closed whether the ends belong to it, as they always do if it has both
     */
    record NumberRange(Optional<BigDecimal> low, Optional<BigDecimal> high, boolean closed) implements ValueTest {

        @Override
        public boolean fits(SignalValue value) {
            int least = closed ? 0 : 1;
            return value.number()
                    .filter(number -> low.isEmpty() || number.compareTo(low.get()) >= least)
                    .filter(number -> high.isEmpty() || high.get().compareTo(number) >= least)
                    .isPresent();
        }

        @Override
        public Stream<BigDecimal> edges() {
            return Stream.concat(low.stream(), high.stream());
        }

        /** Whether it is one number. */
        public boolean isSingle() {
            return low.equals(high);
        }

        @Override
        public String toString() {
            String ends = edges().distinct().map(BigDecimal::toPlainString).collect(Collectors.joining(".."));
            if (low.isPresent() && high.isPresent()) {
                return ends;
            }
            return (low.isPresent() ? ">" : "<") + (closed ? "= " : " ") + ends;
        }
    }

    /** One word, in any letter case. It keeps the case in which it was written, for the legend. */
    record SameWord(String word) implements ValueTest {

        @Override
        public boolean fits(SignalValue value) {
            return Words.fold(value.text()).equals(Words.fold(word));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof SameWord same && Words.fold(same.word).equals(Words.fold(word));
        }

        @Override
        public int hashCode() {
            return Words.fold(word).hashCode();
        }

        @Override
        public Stream<BigDecimal> edges() {
            return Stream.empty();
        }

        @Override
        public String toString() {
            if (ValueTestParser.isBareWord(word)) {
                return word;
            }
            return word.contains("\"") ? "'" + word + "'" : '"' + word + '"';
        }
    }

    /** Fits every value. */
    record AnyValue() implements ValueTest {

        @Override
        public boolean fits(SignalValue value) {
            return true;
        }

        @Override
        public Stream<BigDecimal> edges() {
            return Stream.empty();
        }

        @Override
        public String toString() {
            return "else";
        }
    }
}
