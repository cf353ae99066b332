package io.pilotlight.chip.is31fl3196a.internal;

import static io.pilotlight.chip.is31fl3196a.internal.Timelines.ALWAYS;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.AUTO;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.BLUE;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.GREEN;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.RED;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.breathe;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.on;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.only;
import static io.pilotlight.chip.is31fl3196a.internal.Timelines.pulse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilotlight.chip.support.testing.ChipFixture;
import io.pilotlight.spi.chip.PatternPlayer.Demand;
import io.pilotlight.spi.chip.Playback.Declined;
import io.pilotlight.spi.chip.Playback.Played;
import io.pilotlight.spi.chip.Timeline;
import io.pilotlight.spi.chip.Timeline.Step;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BreathPlayerTest extends ChipFixture {

    private static final List<Integer> MONO = List.of(255);
    private static final double PEAK = 20.0 * 255 / 256;

    BreathPlayerTest() {
        super(new Is31fl3196aDriver());
    }

    /** The timing of each timeline that is played, and the reason for each other. */
    private static List<String> answers(Demand demand) {
        return Timelines.PLAYER.compile(demand).verdicts().stream()
                .map(verdict -> verdict instanceof Declined no ? "no: " + no.reason() : ((Played) verdict).timing())
                .toList();
    }

    private List<Integer> registers(int... addresses) {
        return Arrays.stream(addresses).mapToObj(model::register).toList();
    }

    /** The datasheet's example of a mixed colour. */
    @Test
    void aBreathOf4160msFitsExactly() {
        configure();
        assertThat(harness.play(CHIP, only(breathe(0, List.of(0x20, 0x80, 0xC8), 4160)))
                        .verdicts())
                .containsExactly(new Played(Duration.ofMillis(4160), "rise 2080ms, fall 2080ms"));
        assertThat(registers(0x03, 0x07, 0x08, 0x09, 0x11, 0x1A, 0x1D))
                .containsExactly(0x10, 0x20, 0x80, 0xC8, 0, 3, 0);
        assertThat(harness.sent()).startsWith("04 00").endsWith("00 01", "26 00");
    }

    /** The examples under Tables 10 to 12. */
    @Test
    void reachesTheLongestTimes() {
        configure();
        harness.play(CHIP, only(on(3, pulse(MONO, 31_200, 4160, 16_640, 8320, 0), true, 0)));
        assertThat(registers(0x03, 0x14, 0x1B, 0x20)).containsExactly(0x20, 0x3F, 0xF4, 0x3F);
    }

    @Test
    void primariesInTurnAreColourChangingBreathing() {
        configure();
        List<Step> steps = Stream.of(RED, GREEN, BLUE)
                .flatMap(colour -> pulse(colour, 0, 520, 0, 520, 0).stream())
                .toList();
        harness.play(CHIP, only(on(0, steps, true, AUTO)));
        assertThat(registers(0x11, 0x12, 0x13, 0x1A, 0x1D, 0x1E, 0x1F)).containsExactly(0, 4, 8, 1, 8, 8, 8);
        harness.run(520);
        for (int breath = 0; breath < 20; breath++) {
            assertThat(lit(model)).containsExactly(String.valueOf(1 + breath % 3));
            harness.run(1040);
        }
    }

    @Test
    void aBlinkUsesTheSquareRamp() {
        configure();
        assertThat(harness.play(CHIP, only(on(0, pulse(MONO, 0, 0, 500, 0, 500), true, ALWAYS)))
                        .verdicts())
                .containsExactly(new Played(Duration.ofNanos(1_040_200_000), "on 520ms, off 520ms"));
        assertThat(registers(0x1A, 0x1D)).containsExactly(0x27, 0x02);
    }

    @Test
    void aFadeInHoldsOnT2AndASingleBreathOnT4() {
        configure();
        harness.play(
                CHIP,
                only(
                        on(0, pulse(MONO, 0, 1040, 0, 0, 0), false, AUTO),
                        on(3, pulse(MONO, 0, 520, 0, 1040, 0), false, AUTO)));
        assertThat(registers(0x05, 0x1A, 0x1B)).containsExactly(0x32, 0x02, 0x81);
        harness.sent();
        harness.run(20_000);
        assertThat(lit(model)).containsExactly("1");
        assertThat(harness.sent()).doesNotContain("26 00");
    }

    @Test
    void aGroupIsSharedOnlyWithDarkOutputsAndEqualEnvelopes() {
        Timeline first = breathe(0, MONO, 4160);
        assertThat(answers(new Demand(List.of(first), Set.of(3), Set.of(4))))
                .containsExactly("rise 2080ms, fall 2080ms");
        assertThat(answers(new Demand(List.of(first), Set.of(), Set.of(2))).get(0))
                .contains("OUT1-3", "steadily lit");
        assertThat(answers(new Demand(List.of(first), Set.of(1), Set.of())).get(0))
                .contains("software animates");
        assertThat(answers(only(first, on(1, pulse(MONO, 0, 2080, 0, 2080, 1040), true, AUTO))))
                .containsExactly("rise 2080ms, fall 2080ms", "rise 2080ms, fall 2080ms, off 1040ms");
        assertThat(answers(only(first, breathe(1, MONO, 1040), breathe(3, MONO, 1040))))
                .satisfiesExactly(
                        one -> assertThat(one).contains("share their times"),
                        two -> assertThat(two).contains("share their times"),
                        three -> assertThat(three).isEqualTo("rise 520ms, fall 520ms"));
        assertThat(answers(new Demand(List.of(breathe(2, List.of(9, 9), 4160)), Set.of(), Set.of(5)))
                        .get(0))
                .contains("OUT1-6", "steadily lit");
    }

    @Test
    void declinesOtherShapesAndTimes() {
        List<Step> many = Collections.nCopies(512, pulse(MONO, 0, 0, 260, 0, 260)).stream()
                .flatMap(List::stream)
                .toList();
        Step fadeOut = new Step(1_040_000_000, MONO, List.of(0));
        assertThat(answers(only(on(0, many, true, ALWAYS))).get(0)).contains("one pulse");
        assertThat(answers(only(on(0, List.of(fadeOut), false, ALWAYS))).get(0)).contains("one pulse");
        assertThat(answers(only(breathe(0, List.of(0), 4160))).get(0)).startsWith("no");
        assertThat(answers(only(breathe(0, MONO, 300))).get(0)).contains("closest is rise 260ms, fall 260ms");
    }

    @Test
    void alwaysKeepsTheKindOfEffectHoweverFarOff() {
        assertThat(answers(only(on(0, pulse(MONO, 0, 0, 50, 0, 50), true, ALWAYS))))
                .containsExactly("on 260ms, off 260ms");
        assertThat(answers(only(on(0, pulse(MONO, 0, 20, 0, 20, 0), true, ALWAYS))))
                .containsExactly("rise 260ms, fall 260ms");
        assertThat(answers(only(on(0, pulse(MONO, 0, 400_000_000, 0, 400_000_000, 0), true, ALWAYS)))
                        .get(0))
                .startsWith("rise 4160ms");
    }

    @Test
    void whateverIsOffloadedComesWithinTheToleranceOnTheModel() {
        configure("refresh=off");
        Random random = new Random(3196);
        int played = 0;
        for (int round = 0; round < 120; round++) {
            long[] asked = random.longs(4, 200, 3000).toArray();
            Timeline timeline = on(0, pulse(MONO, 0, asked[0], asked[1], asked[2], asked[3]), true, AUTO);
            harness.show(CHIP);
            if (harness.play(CHIP, only(timeline)).verdicts().get(0) instanceof Played) {
                played++;
                assertFollows(asked);
            }
        }
        assertThat(played).isGreaterThan(40);
    }

    /** Measures rise, hold, fall and pause. All real times are multiples of 260 ms, so samples lie between them. */
    private void assertFollows(long[] asked) {
        double period = Arrays.stream(asked).sum();
        harness.run(130);
        double[] real = {
            lasts(change -> change > 0),
            lasts(change -> change == 0 && model.milliamps("1") == PEAK),
            lasts(change -> change < 0),
            lasts(change -> change == 0)
        };
        for (int phase = 0; phase < real.length; phase++) {
            assertThat(real[phase]).as(Arrays.toString(asked)).isCloseTo(asked[phase], within(0.1 * period + 1));
        }
        assertThat(Arrays.stream(real).sum()).isCloseTo(period, within(0.1 * period + 1));
    }

    private double lasts(DoublePredicate slope) {
        for (double millis = 0; millis < 40_000; millis += 260) {
            double before = model.milliamps("1");
            harness.run(1);
            if (!slope.test(model.milliamps("1") - before)) {
                return millis;
            }
            harness.run(259);
        }
        throw new AssertionError("the phase does not end");
    }
}
