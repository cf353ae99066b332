package io.pilotlight.effects.internal.legend;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.EffectInfo;
import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Arguments;
import io.pilotlight.api.effect.Colour;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.EffectType;
import io.pilotlight.api.effect.Shape;
import io.pilotlight.effects.internal.render.Dies;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.legend.Look;
import io.pilotlight.spi.legend.Look.Nature;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookMakerTest {

    private static final EffectParser PARSER = new EffectParser(List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pair   | on                                | steady amber
            pair   | off                               | off
            pair   | blink                             | flashing amber, once a second
            pair   | blink green rate=2Hz              | flashing green, twice a second
            rgb    | flicker red                       | flashing red, 10 times a second
            rgb    | iec60073 slow yellow              | flashing yellow, every 2 seconds
            rgb    | flash red count=2                 | two red flashes, then a pause
            rgb    | flash red count=2 pause=200ms     | flashing red, 2.5 times a second
            rgb    | flash red                         | one short red flash, every 1.2 seconds
            rgb    | blink red duty=90%                | red with a short gap, once a second
            rgb    | blink red duty=100%               | steady red
            rgb    | blink red rate=100Hz              | steady red
            rgb    | blink red repeat=3                | flashing red, once a second, for 3 seconds
            rgb    | flash red count=3 repeat=1        | three red flashes
            rgb    | blip blue                         | one short blue flash
            rgb    | blip black                        | a short dark gap
            rgb    | heartbeat green                   | two green flashes, then a pause
            rgb    | code 203 red                      | red flashes: two, then one long, then three, then a pause
            rgb    | code 11 red                       | red flashes: one, then one, then a pause
            rgb    | code 3 red                        | three red flashes, then a pause
            rgb    | alternate red green               | alternating red and green, once a second
            rgb    | solid orange level=30%            | steady dim orange
            rgb    | ne107 maintenance                 | steady blue
            rgb    | breathe blue period=4s            | fading in and out in blue, every 4 seconds
            rgb    | breathe red green period=1s       | fading in and out in red and green in turn, every 2 seconds
            rgb    | rainbow                           | changing through many colours, every 6 seconds
            rgb    | dim 10%                           | dimmed to 10%
            rgb    | dim 0% for=50ms                   | a short dark gap
            mixing | solid amber                       | steady amber
            green  | blink red                         | flashing green, once a second
            mono   | solid red                         | steady light
            mono   | blink                             | flashing, once a second
            switch | breathe period=2s                 | flashing green, every 2 seconds
            switch | solid level=20%                   | steady green
            bar    | level 60%                         | 3 of 5 bars
            bar    | level 50%                         | 2 of 5 bars, and the next one dim
            bar    | level 0%                          | off
            bar    | level 60% blink=1s                | 2 of 5 bars, and the next one flashing once a second
            bar    | level 20% blink=1s                | flashing, once a second, on 1 of 5 bars
            bar    | bitmap #.#.#                      | bars 1, 3 and 5 of 5
            bar    | chase                             | a light running along, once a second
            bar    | scan period=2s                    | a light running to and fro, every 2 seconds
            matrix | icon check                        | the check symbol
            matrix | text "42"                         | the text "42"
            matrix | text "Link down"                  | the text "Link down", scrolling
            matrix | level 100%                        | 7 of 7 rows
            mixing | sequence repeat=1 solid green for=250ms then solid red for=250ms \
            | steady green for 0.25 seconds, then steady red for 0.25 seconds
            """)
    void saysWhatTheLedShows(String light, String effect, String words) {
        assertThat(look(light, effect).words()).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mono   | solid red               | solid green                 | true
            rgb    | solid red               | solid green                 | false
            pair   | on                      | solid amber                 | true
            rgb    | solid orange            | solid amber                 | true
            rgb    | solid orange            | solid yellow                | false
            rgb    | solid red               | solid red level=80%         | true
            rgb    | solid red               | solid red level=30%         | false
            rgb    | solid red level=2%      | off                         | false
            switch | on                      | solid level=30%             | true
            switch | breathe period=1s       | blink                       | true
            mono   | breathe period=1s       | blink                       | false
            mono   | blink                   | blink period=1100ms         | true
            mono   | blink                   | blink rate=2Hz              | false
            mono   | blink                   | blink duty=10%              | false
            mono   | blink                   | blink repeat=2              | false
            mono   | blink rate=2Hz          | iec60073 normal             | true
            mono   | blink                   | pattern 0 500 0 0 255 500 255 0 | true
            mono   | flash count=2           | flash count=3               | false
            mono   | flash count=8           | flash count=9               | false
            mono   | code 12                 | code 21                     | false
            rgb    | breathe red period=2s   | breathe red period=2200ms   | true
            rgb    | breathe red period=2s   | breathe red period=4s       | false
            rgb    | breathe red period=2s   | breathe blue period=2s      | false
            rgb    | alternate red green     | alternate green red         | true
            rgb    | alternate orange amber  | solid orange                | true
            rgb    | blip red                | blip green                  | false
            bar    | level 55% whole=true    | level 60%                   | true
            bar    | level 40%               | level 60%                   | false
            matrix | text "E41"              | text "E42"                  | false
            """)
    void judgesLikenessByWhatTheLedShows(String light, String one, String other, boolean alike) {
        assertThat(look(light, one).resembles(look(light, other))).isEqualTo(alike);
        assertThat(look(light, other).resembles(look(light, one))).isEqualTo(alike);
    }

    @Test
    void everyExampleOfEveryEffectHasWordsAndResemblesItself() {
        for (String light : List.of("mono", "rgb", "pair", "switch", "bar", "matrix")) {
            assertThat(PARSER.effects().stream()
                            .flatMap(info -> info.examples().stream())
                            .flatMap(example -> maker(light, PARSER).look(example).stream())
                            .filter(look -> look.round().isPresent()))
                    .isNotEmpty()
                    .allMatch(look -> look.resembles(look) && look.words().matches("\\w+(,? \\S+|:)*"));
        }
    }

    @Test
    void tellsDarknessThatWasMeantFromDarknessThatWasNot() {
        LookMaker noRed = LookMaker.of(new Leds(1, 1, Dies.RGB), List.of(0.0, 0.5, 1.0), Layout.outputs(3), PARSER);

        assertThat(noRed.look("blink red").orElseThrow().nature()).isEqualTo(Nature.UNLIT);
        assertThat(noRed.look("solid cyan").orElseThrow().words()).isEqualTo("steady cyan");
        assertThat(look("rgb", "solid red level=0%").nature()).isEqualTo(Nature.UNLIT);
        assertThat(look("rgb", "off fade=1s").nature()).isEqualTo(Nature.DARK);
        assertThat(look("rgb", "blip").nature()).isEqualTo(Nature.BRIEF);
    }

    @Test
    void anAddedEffectIsDescribedByWhatItPaints() {
        long half = Duration.ofMillis(500).toNanos();
        Animation wink = (time, canvas) -> {
            canvas.fill(Colour.of(0xFF0000), time / half % 2);
            return (time / half + 1) * half;
        };
        Animation candle = (time, canvas) -> {
            canvas.fill(Colour.of(0xFFBF00), 0.5 + new SplittableRandom(time).nextDouble() / 2);
            return time;
        };
        Animation broken = (time, canvas) -> {
            throw new IllegalStateException("broken");
        };

        assertThat(added(wink)).map(Look::words).contains("flashing red, once a second");
        assertThat(added(wink).orElseThrow().resembles(look("rgb", "blink red")))
                .isTrue();
        assertThat(added(candle)).map(Look::words).contains("a changing pattern in amber");
        assertThat(added(broken)).map(Look::nature).contains(Nature.UNLIT);
    }

    private static Optional<LedLook> added(Animation animation) {
        EffectType type = new EffectType() {
            @Override
            public EffectInfo info() {
                return new EffectInfo("added", "For the test", List.of("added"));
            }

            @Override
            public Effect parse(Arguments arguments) {
                return new Effect() {
                    @Override
                    public String text() {
                        return "added";
                    }

                    @Override
                    public Animation on(Shape shape) {
                        return animation;
                    }
                };
            }
        };
        return maker("rgb", PARSER.with(type)).look("added");
    }

    private static LedLook look(String light, String effect) {
        return maker(light, PARSER).look(effect).orElseThrow();
    }

    private static LookMaker maker(String light, EffectParser parser) {
        Leds leds =
                switch (light) {
                    case "rgb" -> new Leds(1, 1, Dies.RGB);
                    case "pair" -> new Leds(1, 1, Dies.parse("amber, green"));
                    case "mixing" -> new Leds(1, 1, Dies.parse("red, green"));
                    case "green", "switch" -> new Leds(1, 1, Dies.parse("green"));
                    case "bar" -> new Leds(5, 1, Dies.MONO);
                    case "matrix" -> new Leds(8, 7, Dies.MONO);
                    default -> new Leds(1, 1, Dies.MONO);
                };
        Layout layout = Layout.outputs(leds.channels()).withSteps(light.equals("switch") ? Map.of(0, 1) : Map.of());
        return LookMaker.of(leds, Collections.nCopies(leds.dies().count(), 1.0), layout, parser);
    }
}
