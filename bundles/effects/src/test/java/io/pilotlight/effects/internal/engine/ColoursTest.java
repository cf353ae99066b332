package io.pilotlight.effects.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColoursTest {
    private final Rig rig = Rig.started();
    private final FakeChip chip = rig.panel();

    private void led(String colours, String... more) {
        rig.light(
                "led",
                Stream.concat(
                                Stream.of("colours = " + colours, "channels = 1-" + colours.split("[, ]+").length),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    /** Amber's green is 191, which is round(255 * (191/255) ^ 2.2) = 135 in PWM; orange's 165 is 98. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "red, green | solid red | 255 0",
                "red, green | solid green | 0 255",
                "green red | solid red | 0 255",
                "red, green | solid amber | 255 135",
                "red, green | solid yellow | 255 255",
                "red, green | ne107 check | 255 98",
                "red, green | solid #800000 | 56 0",
                "red, green | on | 255 0",
                "amber, green | solid amber | 255 0",
                "amber, green | solid amber level=50% | 55 0",
                "amber, green | solid green | 0 255",
                "amber, green | solid yellow | 255 120",
                "blue, yellow | on | 255 255",
                "red, green, blue | solid amber | 255 135 0",
                "green, red, blue | solid orange | 98 255 0",
                "red, green, blue, white | on | 0 0 0 255",
                "red, green, blue, white | solid cyan | 0 255 255 0",
                "red, green, blue, white | solid #ff8080 | 199 0 0 56",
                "red | solid green | 255",
            })
    void aColourLightsItsDieOrIsMixed(String colours, String effect, String levels) {
        led(colours, "effect = " + effect);
        assertThat(chip.levels())
                .startsWith(
                        Stream.of(levels.split(" ")).mapToInt(Integer::parseInt).toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solid blue",
                "blink magenta",
                "alternate red blue",
                "breathe red cyan",
                "rainbow",
                "ne107 maintenance",
                "sequence on for=1s then flash blue for=2s",
                "blink blue repeat=2"
            })
    void aColourThatTheDiesCannotMakeIsRefusedWithThoseThatTheyCan(String effect) {
        led("red, green");
        assertThatThrownBy(() -> rig.lights.show("led", effect))
                .hasMessageEndingWith("they can make red, green, orange, amber, yellow");
        led("red, green", "effect = " + effect);
        assertThat(rig.status("led")).startsWith("invalid").contains("effect = ", "cannot make");
    }

    @Test
    void anAmberDieIsNotRed() {
        led("amber, green");
        assertThat(rig.signals.refusal("led", "blink red"))
                .contains("its dies (amber, green) cannot make red; they can make amber, green, yellow");
    }

    @Test
    void whiteBesideTheFirstDiesColourIsRefusedSinceItWouldStandStill() {
        led("red, green");
        assertThat(rig.signals.refusal("led", "alternate white red").orElseThrow())
                .contains("look the same");
        assertThat(rig.signals.refusal("led", "alternate white green")).isEmpty();
    }

    @Test
    void aBarOfPairsAlternatesAndTakesABalanceForEachDie() {
        rig.light(
                "bar",
                "colors = red, green",
                "channels = 1-4",
                "gamma = 1",
                "balance = 100%, 40%",
                "effect = alternate red green");
        assertThat(chip.levels()).startsWith(255, 0, 255, 0);
        rig.pass(500);
        assertThat(chip.levels()).startsWith(0, 102, 0, 102);
        assertThat(rig.info("bar").type()).isEqualTo("multi");
        assertThat(rig.info("bar").colours()).containsExactly(0xFF0000, 0x00FF00);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "red | on | ff0000",
                "amber, green | on | ff8700",
                "red, green | solid yellow | ffff00",
                "blue | off | 000000"
            })
    void thePictureHasTheRealColour(String colours, String effect, String pixel) {
        led(colours, "effect = " + effect);
        assertThat(rig.lights.picture("led").orElseThrow().pixels()).containsExactly(Integer.parseInt(pixel, 16));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "channels = 1-3 | channels = 1-3: colours names 2 dies",
                "colours = red, gren | the nearest is 'green'",
                "colours = red, red | listed twice",
                "colours = red, black | cannot be black",
                "colors = red, blue | not both",
                "type = rgb | leave type out",
                "balance = 100%, 50%, 50% | one percentage for each die",
            })
    void wiringThatCannotWorkIsRefused(String line, String reason) {
        led("red, green", line);
        assertThat(rig.status("led")).startsWith("invalid").contains(reason);
    }

    @Test
    void amberPrintsAsItWasWritten() {
        assertThat(rig.lights.canonical("solid AMBER")).isEqualTo("solid amber");
        assertThat(rig.lights.canonical("solid #ffbf00")).isEqualTo("solid #ffbf00");
    }

    @ParameterizedTest
    @CsvSource({"0%, 000, 000", "33%, 100, 000", "40%, 100, 000", "50%, 110, 100", "67%, 110, 100", "100%, 111, 110"})
    void aLevelOfWholeLedsCanBlinkItsLast(String share, String lit, String dark) {
        rig.light("bar", "channels = 1-3", "effect = level " + share + " whole=true blink=2Hz");
        assertThat(chip.levels()).startsWith(levels(lit));
        rig.pass(250);
        assertThat(chip.levels()).startsWith(levels(dark));
        rig.lights.show("bar", "level " + share + " whole=true");
        assertThat(chip.levels()).startsWith(levels(lit));
    }

    @ParameterizedTest
    @CsvSource({"5%, 1000", "0.0001%, 1000", "0%, 0000"})
    void anyShareThatIsToBlinkBlinksTheFirstLed(String share, String lit) {
        rig.light("bar", "channels = 1-4", "effect = level " + share + " whole=true blink=1s");

        assertThat(chip.levels()).startsWith(levels(lit));
        rig.pass(500);
        assertThat(chip.levels()).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource({"solid brown, #a52a2a", "blink blue level=20%, blue", "breathe blue, blue"})
    void aRefusalNamesTheColourThatWasAskedFor(String effect, String colour) {
        led("red, green");

        assertThat(rig.signals.refusal("led", effect).orElseThrow()).contains("cannot make " + colour + ";");
    }

    private static int[] levels(String leds) {
        return leds.chars().map(led -> led == '1' ? 255 : 0).toArray();
    }

    @Test
    void aFrontEndCanAskWhatALightShows() {
        led("red, green");
        assertThat(Stream.of("solid amber", "solid blue", "solid", "sold")
                        .map(effect -> rig.lights.canShow("LED", effect)))
                .containsExactly(true, false, true, false);
    }
}
