package io.pilotlight.signals.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StateRowsTest {

    private static final String SEED = "20240611";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            > -85: a | else: b;               -85;        b
            >= \u221285: a | else: b;         \u201385,0; a
            \u2264 1,5: a | else: b;          1.5;        a
            -100 .. -85: a | else: b;         -100;       a
            -100..-85: a | else: b;           -85;        a
            100: a | else: b;                 1e2;        a
            16: a | else: b;                  0x0010;     a
            > 0x1F: a | else: b;              32;         a
            on: b | default: a;               default;    a
            OL, BYPASS: a | else: b;          bypass;     a
            10, 100: a | else: b;             100;        a
            < 9 OR > 32,5: a | else: b;       33;         a
            1, "x or y, z": a | else: b;      x or y, z;  a
            >= 50 %: a | else: b;             50%;        a
            > 5: a | else: b;                 online;     b
            No Service: a | else: b;          no service; a
            4G: a | 0: c | else: b;           4g;         a
            "a:b|c": a | else: b;             a:b|c;      a
            1: text "x | y: z" | else: b;     1;          text "x | y: z"
            1: text it's | 2: b |;            2;          b
            """)
    void selects(String states, String value, String effect) {
        StateRows rows = StateRows.parse(states);

        assertThat(rows.select(SignalValue.of(value)).orElseThrow().effect().text())
                .isEqualTo(effect);
        assertThat(rows.misreading(SignalValue.of(value))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            > 5 on;               row 1, at character 1: expected CONDITION: EFFECT
            1: on | > x: on;      row 2, at character 9: expected a number, not x
            1: on || 2: on;       row 2, at character 8: expected CONDITION
            => 5: on;             expected > N, >= N
            1-5: on;              expected > N, >= N
            1...5: on;            with two dots
            5..: on;              expected a number
            -85..-100: on;        as in -100..-85
            > -85 dBm: on;        -85 dBm has the unit dBm
            9V..32V: on;          9V has the unit V
            100 Mbit: on;         has the unit Mbit
            > 9,000: on;          9,000 is ambiguous
            > 9 000: on;          9 000 is ambiguous
            > 5 and < 10: on;     5 and < 10 is not one number
            > 5: on | Default: a; row 2, at character 11: expected else
            5: on | otherwise: a; expected else
            > 5, < 10: on;        expected A..B
            a or else: on;        expected else in a row of its own
            a, b: on | > x: on;   row 2, at character 12
            1:;                   expected an effect
            1: text "a;           expected a closing quote
            else: on | 1: off;    expected no row after else
            """)
    void refusesWithThePlaceAndTheCause(String states, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StateRows.parse(states))
                .withMessageContaining(message);
    }

    @Test
    void aWordKeepsItsLetterCaseForPeopleAlone() {
        assertThat(StateRows.parse("LTE: on | 5G: blink"))
                .hasToString("LTE: on | 5G: blink")
                .isEqualTo(StateRows.parse("lte: on | 5g: blink"));
    }

    @Test
    void refusesWhatIsBeyondItsLimits() {
        assertThat(StateRows.parse("1: on|".repeat(256)).rows()).hasSize(256);
        assertThatThrownBy(() -> StateRows.parse("1: on|".repeat(257))).hasMessageContaining("at most 256 rows");
        assertThatThrownBy(() -> StateRows.parse("1".repeat(1 << 20))).hasMessageContaining("at most 65536");
        assertThatThrownBy(() -> SignalValue.of("9".repeat(513))).hasMessageContaining("at most 512");
        assertThatThrownBy(() -> SignalValue.of("a\nb")).hasMessageContaining("control character");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            text {value};                  a" repeat=1 ";  text "a\\" repeat=1 \\""
            text 'E{value}' step=50ms;     it's then;      text 'Eit\\'s then' step=50ms
            text "\\{value}";              " on;           text "\\\\\\" on"
            text {value};                  {percent}$1;    text "{percent}$1"
            text {value} repeat = {value}; 2,0;            text "2.0" repeat = 2
            text {value};                  gr\u00fcn;      text "gr?n"
            level {value} red;             1;              level 1% red
            dim {value};                   0,5;            dim 0.5%
            solid red level = {value};     1;              solid red level = 1%
            level {value} %;               1;              level 1 %
            text level {value};            1;              text level "1"
            level {percent}%;              5;              level 50%
            blink period={value}ms;        5e2;            blink period=500ms
            """)
    void aValueStaysData(String template, String value, String effect) {
        assertThat(new EffectTemplate(template).fill(SignalValue.of(value), Optional.of(ValueScale.parse("0..10"))))
                .isEqualTo(effect);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solid {value}",
                "pattern \"{value}\"",
                "text a step={value}",
                "sequence text a for=1s then {value} for=1s"
            })
    void aWordGoesNowhereButIntoAMessage(String template) {
        assertThatThrownBy(() -> new EffectTemplate(template).fill(SignalValue.of("red"), Optional.empty()))
                .hasMessage("its value red is no number");
    }

    /** A row in halves, so that a model can work in whole numbers. */
    record ModelRow(String operator, int low, int width) {

        boolean fits(int quarters) {
            return switch (operator) {
                case ">" -> quarters > 2 * low;
                case ">=" -> quarters >= 2 * low;
                case "<" -> quarters < 2 * low;
                case "<=" -> quarters <= 2 * low;
                case "" -> quarters == 2 * low;
                default -> quarters >= 2 * low && quarters <= 2 * (low + width);
            };
        }

        String text() {
            return operator.equals("..") ? low / 2.0 + ".." + (low + width) / 2.0 : operator + low / 2.0;
        }
    }

    @Provide
    Arbitrary<List<ModelRow>> tables() {
        return Combinators.combine(
                        Arbitraries.of(">", ">=", "<", "<=", "", ".."),
                        Arbitraries.integers().between(-12, 12),
                        Arbitraries.integers().between(0, 8))
                .as(ModelRow::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(6);
    }

    @Property(seed = SEED, tries = 300)
    void followsAModelAndPrintsBack(
            @ForAll("tables") List<ModelRow> table,
            @ForAll @IntRange(max = 4) int width,
            @ForAll @Size(max = 20) List<@IntRange(min = -15, max = 15) Integer> values,
            @ForAll boolean european) {
        String text = IntStream.range(0, table.size())
                .mapToObj(row -> table.get(row).text() + ": " + row)
                .collect(Collectors.joining("|"));
        StateRows rows = StateRows.parse(
                european ? text.replaceAll("(\\d)\\.(\\d)", "$1,$2").replace('-', '\u2212') : text);
        assertThat(StateRows.parse(rows.toString())).isEqualTo(rows);

        Optional<StateRow> row = Optional.empty();
        int expected = -1;
        for (int halves : values) {
            int present = expected;
            boolean stays = present >= 0
                    && IntStream.rangeClosed(2 * (halves - width), 2 * (halves + width))
                            .anyMatch(near -> first(table, near) == present);
            expected = stays ? present : first(table, 2 * halves);
            row = rows.select(SignalValue.of("" + halves / 2.0), row, Hysteresis.parse("" + width / 2.0));
            assertThat(row.map(fits -> Integer.valueOf(fits.effect().text())).orElse(-1))
                    .isEqualTo(expected);
        }
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.of(
                        "|", ": on", ":", " ", "..", ">", "<=", "-", "1", ",5", "e", "else", "a", " or ", ", ", "\"",
                        "'", "%", "\\")
                .list()
                .ofMaxSize(9)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = SEED, tries = 3000)
    void anyTextIsRefusedWithItsPlaceOrPrintsBack(@ForAll("noise") String noise) {
        StateRows rows;
        try {
            rows = StateRows.parse(noise + ": on");
        } catch (IllegalArgumentException e) {
            assertThat(e)
                    .hasMessageMatching("row \\d+, at character \\d+: .*(expected|unit|ambiguous|not one number).*");
            return;
        }
        assertThat(StateRows.parse(rows.toString())).isEqualTo(rows);
    }

    private static int first(List<ModelRow> table, int quarters) {
        return IntStream.range(0, table.size())
                .filter(row -> table.get(row).fits(quarters))
                .findFirst()
                .orElse(-1);
    }
}
