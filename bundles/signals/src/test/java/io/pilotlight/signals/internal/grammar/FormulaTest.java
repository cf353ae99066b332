package io.pilotlight.signals.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {

    private static final String SEED = "20240611";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            A OR b And NOT(c);                   a or b and not c
            (a or b)and not (c and d);           (a or b) and not (c and d)
            notify or android;                   notify or android
            module==Fatal;                       module = Fatal
            modem != 'No Service';               modem != "No Service"
            rsrp>=\u221285,5 and (x<3);          rsrp >= -85.5 and x < 3
            supply in 9000 .. 32000 or in;       supply in 9000..32000 or in
            """)
    void reads(String text, String printed) {
        assertThat(Formula.parse(text)).hasToString(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a and;           at the end: expected a signal's name
            a b;             at character 3: expected 'and', 'or' or the end, not b
            a && b;          at character 3: expected 'and', 'or' or the end
            !a;              at character 1: expected a signal's name, 'not' or '('
            (a or b;         at the end: expected 'and', 'or' or ')'
            a or or b;       at character 6: expected a signal's name
            a = and b;       at character 5: expected a number or a word
            a > 5 V and b;   at character 5: 5 V has the unit V
            a > high;        at character 5: expected a number, not high
            a in 5;          at character 6: expected a range
            """)
    void refusesWithThePlaceAndWhatWasExpected(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formula.parse(text))
                .withMessageStartingWith(message);
    }

    @Test
    void refusesWhatIsBeyondItsLimits() {
        assertThat(Formula.parse("(".repeat(32) + "a" + ")".repeat(32))).hasToString("a");
        assertThatThrownBy(() -> Formula.parse("(".repeat(5000))).hasMessageContaining("at most 32 levels");
        assertThatThrownBy(() -> Formula.parse("not ".repeat(33) + "a")).hasMessageContaining("at most 32 levels");
        assertThatThrownBy(() -> Formula.parse("a or ".repeat(9000))).hasMessageContaining("at most 8192");
    }

    /** A text with the fewest brackets, and its answer for the signals s0 to s2 as the bits of a number. */
    record Model(String text, int binding, IntPredicate holds) {

        String within(int outer) {
            return binding < outer ? "(" + text + ")" : text;
        }
    }

    @Provide
    Arbitrary<Model> formulas() {
        Arbitrary<Model> name =
                Arbitraries.integers().between(0, 2).map(n -> new Model("s" + n, 3, bits -> (bits >> n & 1) == 1));
        return Arbitraries.recursive(
                () -> name,
                inner -> Combinators.combine(
                                inner, inner, Arbitraries.integers().between(0, 3))
                        .as((a, b, kind) -> switch (kind) {
                            case 0 ->
                                new Model(
                                        a.within(1) + " or " + b.within(1),
                                        1,
                                        a.holds().or(b.holds()));
                            case 1 ->
                                new Model(
                                        a.within(2) + " and " + b.within(2),
                                        2,
                                        a.holds().and(b.holds()));
                            case 2 ->
                                new Model("not " + a.within(3), 3, a.holds().negate());
                            default -> a;
                        }),
                4);
    }

    @Property(seed = SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
    void agreesWithBooleanLogicAndNeverGuesses(@ForAll("formulas") Model model, @ForAll @IntRange(max = 7) int bits) {
        Formula formula = Formula.parse(model.text());
        Function<Formula.Term, Truth> facts =
                term -> Truth.of((bits >> (term.signal().charAt(1) - '0') & 1) == 1);

        assertThat(formula.evaluate(facts)).isEqualTo(Truth.of(model.holds().test(bits)));
        assertThat(Formula.parse(formula.toString())).isEqualTo(formula);
        Truth withoutFirst = formula.evaluate(term -> term.signal().equals("s0") ? Truth.UNKNOWN : facts.apply(term));
        if (withoutFirst != Truth.UNKNOWN) {
            assertThat(List.of(model.holds().test(bits | 1), model.holds().test(bits & ~1)))
                    .containsOnly(withoutFirst == Truth.TRUE);
        }
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.of(
                        "a", " and ", " or ", "not ", " in ", "(", ")", "=", "!=", ">", "1", "..", "-", " ", "'", "\"")
                .list()
                .ofMaxSize(7)
                .map(pieces -> "a" + String.join("", pieces));
    }

    @Property(seed = SEED, tries = 3000)
    void anyTextIsRefusedWithItsPlaceOrPrintsBack(@ForAll("noise") String text) {
        Formula formula;
        try {
            formula = Formula.parse(text);
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageMatching("at (character \\d+|the end): .+");
            return;
        }
        assertThat(Formula.parse(formula.toString())).isEqualTo(formula);
    }

    @Test
    void aLongChainIsOrderedAndACycleIsLeftOut() {
        Map<String, Set<String>> uses = new HashMap<>(Map.of("a", Set.of("b"), "b", Set.of("a"), "c", Set.of("a")));
        IntStream.range(0, 10_000).forEach(n -> uses.put("s" + (n + 1), Set.of("s" + n)));

        assertThat(new SignalUses(uses).inOrder())
                .hasSize(10_000)
                .startsWith("s1", "s2")
                .endsWith("s10000");
        assertThat(new SignalUses(uses).cycleThrough("c")).isEmpty();
    }
}
