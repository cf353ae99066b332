package io.pilotlight.effects.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.EffectException;
import io.pilotlight.api.effect.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EffectParserTest {

    private final EffectParser parser = new EffectParser(List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BLINK Red PERIOD=500MS Duty=50%  | blink red period=500ms
            blink period = 500 ms red        | blink red period=500ms
            blink rate=2 Hz duty=12,5 %      | blink period=500ms duty=12.5%
            blink period=0,5Hz               | blink period=2s
            blink on=100ms off=900ms         | blink duty=10%
            blink on=100ms off=200ms         | blink on=100ms off=200ms
            solid white                      | on
            on lime                          | solid green
            solid red fade=300ms             | solid red fade=300ms
            solid #FF8000 fade=0             | solid #ff8000
            breathe blue period=4160ms       | breathe blue
            level 60 %                       | level 60%
            pattern "0 1000  255 2000 " repeat=-1 | pattern 0 1000 255 2000
            TEXT E42a                        | text "E42a"
            text 'say "Hi" = \\ '            | text "say \\"Hi\\" = \\\\ "
            text red red                     | text "red" red
            sequence repeat=2 blink for=1s repeat=3 THEN off fade=1s for=2s | sequence repeat=2 blink repeat=3 for=1s then off for=2s fade=1s
            """)
    void readsWhatPeopleWrite(String typed, String canonical) {
        assertThat(parser.parse(typed).text()).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            blnk red                   | blnk        | the nearest is 'blink'
            blink gren                 | gren        | the nearest is 'green'
            blink red perod=1s         | perod=1s    | the nearest is 'period'
            blink fad=1s               | fad=1s      | the nearest is 'fade'
            blink 500                  | 500         | key=value
            blink red 50%              | 50%         | one word too many
            blink 2Hz period=1s        | period=1s   | twice
            solid rgb(256, 0, 0)       | rgb(256, 0, 0) | expected a colour
            level 1                    | 1           | 0% to 100%
            rde                        | rde         | the nearest is 'red'
            party                      | party       | expected one such as
            solid zzz                  | zzz         | expected a colour
            blink zzz=1                | zzz=1       | for blink (it takes
            blink red green            | green       | one word too many
            blink period=500           | period=500  | expected a time
            blink period=1,000s        | period=1,000s | ambiguous
            blink period=1s period=2s  | period=2s   | twice
            blink period=1s rate=2Hz   | rate=2Hz    | not both
            blink period=1s on=2s      | on=2s       | or period=
            blink period=0             | period=0    | too fast
            blink period=1ms           | period=1ms  | too fast
            blink duty=0.01%           | duty=0.01%  | too fast
            blink duty=101%            | duty=101%   | 0% to 100%
            blink rate=0Hz             | rate=0Hz    | too long
            blink period=              | period=     | key=value
            blink period= duty=5%      | period=     | one value
            blink repeat=0             | repeat=0    | or -1 or forever
            red=1                      | red=1       | name first
            solid #12345               | #12345      | #ff8000
            heartbeat period=283ms     | period=283ms | at least 284ms
            breathe period=1s hold=2s  | period=1s   | do not add up
            breathe period=1ms         | period=1ms  | too fast
            flash on=10 us             | on=10 us    | at least 1ms
            alternate red              | alternate   | two colours
            ne107 falure               | falure      | 'failure'
            icon hart                  | hart        | 'heart'
            code 4x                    | 4x          | digits
            level                      | level       | a percentage
            bitmap #x#                 | #x#         | rows of # and .
            frames #. #o/.#            | #o/.#       | rows of # and .
            text "open end             | "open end   | closing quote
            text "20\u00b0C"           | "20\u00b0C" | U+00B0
            pattern 0 1000             | pattern     | two pairs
            pattern 0 1000 255         | pattern     | in pairs
            pattern 0 0 255 0          | pattern     | above 0
            pattern 0 10 256 10        | 256         | from 0 to 255
            pattern 0 -1 255 10        | -1          | milliseconds
            sequence                   | sequence    | expected effects
            sequence on for=1s then    | then        | each side
            sequence on for=1s then off | off        | for=2s
            sequence on fr=1s          | fr=1s       | the nearest is 'for'
            sequence on for=1s then blnk for=1s | blnk | 'blink'
            sequence sequence on for=1s | sequence   | cannot hold another
            """)
    void pointsAtTheBadWord(String text, String word, String problem) {
        EffectException refusal = catchThrowableOfType(EffectException.class, () -> parser.parse(text));

        assertThat(refusal).hasMessageContaining(problem);
        assertThat(text.substring(refusal.start(), refusal.end())).isEqualTo(word);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pattern            | 255 1
            frames             | #.
            breathe            | red
            alternate rate=0.1Hz | red
            """)
    void takes1024StepsAndNoMore(String start, String step) {
        String most = start + (" " + step).repeat(1024);

        assertThat(parser.parse(most).effect().on(Shape.row(8).inColour()).end())
                .isEqualTo(Animation.NEVER);
        assertThatThrownBy(() -> parser.parse(most + " " + step)).hasMessageContaining("at most 1024");
    }

    @Test
    void takes1024PartsAndNoMore() {
        String most = "sequence on for=1s" + " then on for=1s".repeat(1023);

        assertThat(parser.parse(most).text()).isEqualTo(most);
        assertThatThrownBy(() -> parser.parse(most + " then on for=1s")).hasMessageContaining("at most 1024");
    }

    @Test
    void takes16KiBAndNoMore() {
        String most = "text \"" + "x".repeat(16 * 1024 - 7) + "\"";

        assertThat(parser.parse(most).text()).isEqualTo(most);
        for (String text : List.of(most + " ", "on" + "\u00a0".repeat(9000), most.replace('"', 'x'))) {
            assertThatThrownBy(() -> parser.parse(text))
                    .isInstanceOf(EffectException.class)
                    .hasMessageContaining("16 KiB");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sequence ", "9", "a=b ", "\\", "/", " ", "\"", "1 "})
    void longNonsenseIsOnlyAShortParseError(String piece) {
        for (String name : List.of("", "sequence ", "pattern ", "bitmap ", "level ")) {
            String text = name + piece.repeat(16_000 / piece.length());

            assertThat(catchThrowableOfType(EffectException.class, () -> parser.parse(text))
                            .getMessage())
                    .hasSizeLessThan(200);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            red                              | solid red
            #f80 fade=1s                     | solid #ff8800 fade=1s
            Red 40 %                         | solid red level=40%
            red level 40                     | solid red level=40%
            Green Blinking slow              | blink green period=2s
            blink red 2Hz                    | blink red period=500ms
            blink 500ms                      | blink period=500ms
            blink 500 ms red 3 times         | blink red period=500ms repeat=3
            blink red fast                   | blink red period=500ms
            blink color=red rate=fast        | blink red period=500ms
            breathing sky blue fast          | breathe #87ceeb period=2080ms
            alternate orange red 2 secs      | alternate orange red period=2s
            flash red 3                      | flash red count=3
            flash 3x red pause 2s            | flash red count=3 pause=2s
            solid ff8000                     | solid #ff8000
            0xFF8000                         | solid #ff8000
            solid rgb(255, 128, 0)           | solid #ff8000
            blink RGB ( 255 128 0 ) 1 second | blink #ff8000
            breathe red period=2 seconds     | breathe red period=2s
            level 60                         | level 60%
            level 60 whole                   | level 60% whole=true
            level 60% red blinking           | level 60% red blink=1s
            level 60% blink 500ms            | level 60% blink=500ms
            level 60% blink whole            | level 60% whole=true blink=1s
            iec60073 slow                    | iec60073 slow
            text NO LINK                     | text "NO LINK"
            text NO LINK red step=80ms       | text "NO LINK" red step=80ms
            text CODE RED                    | text "CODE" red
            text ID 123456                   | text "ID 123456"
            sequence repeat=1 red for 1s then text NO LINK for=2s | sequence repeat=1 solid red for=1s then text "NO LINK" for=2s
            """)
    void takesShorthandThatHasOneMeaning(String typed, String canonical) {
        assertThat(parser.parse(typed).text()).isEqualTo(canonical);
    }
}
