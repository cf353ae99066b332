package io.pilotlight.chip.is31fl3216a.internal;

import static io.pilotlight.chip.support.testing.HostHarness.MILLI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_BUNDLE_STOPPED;

import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.chip.is31fl3216a.internal.frame.FrameDelays;
import io.pilotlight.chip.is31fl3216a.internal.frame.FramePlayer;
import io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters;
import io.pilotlight.chip.support.ClockRate;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.testing.ChipFixture;
import io.pilotlight.spi.chip.PatternPlayer.Demand;
import io.pilotlight.spi.chip.Playback.Declined;
import io.pilotlight.spi.chip.Playback.Played;
import io.pilotlight.spi.chip.Playback.Verdict;
import io.pilotlight.spi.chip.Timeline;
import io.pilotlight.spi.chip.Timeline.Step;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FramePlayTest extends ChipFixture {

    private static final double ALWAYS = Double.POSITIVE_INFINITY;

    FramePlayTest() {
        super(new Is31fl3216aDriver());
    }

    /** One channel after the other, from {@code first} on, each lit for its time. */
    private static Timeline chase(int first, double tolerance, long... millis) {
        List<Step> steps = IntStream.range(0, millis.length)
                .mapToObj(step -> {
                    List<Integer> levels = IntStream.range(0, millis.length)
                            .mapToObj(index -> index == step ? 255 : 0)
                            .toList();
                    return new Step(millis[step] * MILLI, levels, levels);
                })
                .toList();
        return new Timeline(
                IntStream.range(first, first + millis.length).boxed().toList(), steps, true, tolerance);
    }

    private static Timeline eightBy76() {
        return chase(0, 0.1, 76, 76, 76, 76, 76, 76, 76, 76);
    }

    private static Demand only(Timeline... timelines) {
        return new Demand(List.of(timelines), Set.of(), Set.of());
    }

    private static List<Verdict> compile(Demand demand) {
        return new FramePlayer(new FrameDelays(Is31fl3216aRegisters.DELAYS, ClockRate.TYPICAL), false)
                .compile(demand)
                .verdicts();
    }

    private static String reason(Demand demand) {
        return ((Declined) compile(demand).get(0)).reason();
    }

    @Test
    void aChaseOf608msFitsExactlyAndLeavesTheBusSilent() {
        configure();
        assertThat(harness.play(CHIP, only(eightBy76())).verdicts())
                .containsExactly(new Played(Duration.ofMillis(608), "8 frames of 76ms"));
        assertThat(harness.sent()).endsWith("b6 80 00", "04 00", "00 20");
        assertThat(List.of(0x20, 0x21, 0x31, 0x42, 0xA8)).allMatch(register -> model.register(register) == 0xFF);
        harness.run(38);
        for (int frame = 0; frame < 60; frame++) {
            assertThat(lit(model)).containsExactly(String.valueOf(1 + frame % 8));
            assertThat(harness.chip(CHIP).position(3, harness.now())).isEqualTo((38 + frame % 8 * 76L) * MILLI);
            harness.run(76);
        }
        assertThat(harness.sent()).isEmpty();
        assertThat(harness.cost(() -> harness.run(1_000))).as("a refresh").isEqualTo(1508);
    }

    @Test
    void aSteadyLightGoesIntoAllFramesWithoutARestart() {
        configure();
        harness.play(CHIP, only(eightBy76()));
        harness.run(200);
        harness.sent();
        harness.play(CHIP, new Demand(List.of(eightBy76()), Set.of(), Set.of(8)), 0, 0, 0, 0, 0, 0, 0, 0, 0x40);
        assertThat(harness.sent())
                .containsExactly("29 40", "3b 40", "4d 40", "5f 40", "71 40", "83 40", "95 40", "a7 40");
        assertThat(lit(model)).containsExactly("3", "9");
    }

    @Test
    void keepsItsPhaseThroughRefreshesAndADriverUpdate() {
        HostedChip hosted = configure();
        harness.play(CHIP, only(eightBy76()));
        harness.run(20 * 608 + 200);
        hosted.deactivate(DEACTIVATION_REASON_BUNDLE_STOPPED);
        configure();
        harness.play(CHIP, only(eightBy76()));
        harness.run(20 * 608);
        assertThat(lit(model)).containsExactly("3");
        assertThat(harness.chip(CHIP).position(0, harness.now())).isEqualTo(200 * MILLI);
    }

    @Test
    void playsAgainWithinOneRefreshOfABrownOut() {
        configure("refresh=1s");
        harness.play(CHIP, only(chase(0, 0.1, 2432, 2432)));
        model.brownOut();
        harness.run(1_000);
        assertThat(lit(model)).hasSize(1);
    }

    @Test
    void changesOfSequenceAndModeShowNeitherDarknessNorAMixture() {
        configure();
        harness.play(CHIP, only(eightBy76()));
        harness.run(400);
        List<Map<String, Double>> pictures = recordPictures();
        harness.play(CHIP, only(chase(10, 0.1, 608, 608)));
        assertThat(lit(model)).containsExactly("11");
        harness.run(610);
        assertThat(lit(model)).containsExactly("12");
        harness.show(CHIP, 255);
        assertThat(model.register(0x00)).isZero();
        assertThat(pictures)
                .allMatch(picture ->
                        picture.values().stream().filter(it -> it > 0).count() == 1);
    }

    @Test
    void onlyTheFramesThatChangeAreSentAgain() {
        configure();
        harness.play(CHIP, only(chase(0, 0.1, 304, 228, 76)));
        harness.sent();
        harness.play(CHIP, only(chase(0, 0.1, 228, 304, 76)));
        assertThat(harness.sent()).containsExactly("66 ff 00");
    }

    @Test
    void aChangeOfModeAfterASilentBrownOutUncoversNoGarbage() {
        configure("current=5mA");
        harness.play(CHIP, only(eightBy76()));
        model.brownOut();
        List<Map<String, Double>> pictures = recordPictures();
        harness.show(CHIP, 255);
        assertNoneBrighterThanNow(pictures);
        assertThat(model.limitMilliamps()).isEqualTo(4.2);

        model.brownOut();
        pictures.clear();
        harness.play(CHIP, only(eightBy76()));
        assertNoneBrighterThanNow(pictures);
        assertThat(model.limitMilliamps()).isEqualTo(4.2);
    }

    @Test
    void twoEffectsShareADelay() {
        assertThat(compile(only(eightBy76(), chase(8, 0.1, 76, 228))))
                .containsExactly(
                        new Played(Duration.ofMillis(608), "8 frames of 76ms"),
                        new Played(Duration.ofMillis(304), "4 frames of 76ms"));
        assertThat(reason(only(eightBy76(), chase(8, 0.1, 608, 608)))).contains("no one frame delay");
    }

    @Test
    void declinesWithAReason() {
        Step ramp = new Step(608 * MILLI, List.of(0), List.of(255));
        assertThat(reason(only(new Timeline(List.of(0), List.of(ramp), true, ALWAYS))))
                .contains("fades");
        assertThat(reason(only(new Timeline(eightBy76().channels(), eightBy76().steps(), false, 0.1))))
                .contains("ends");
        assertThat(reason(only(chase(0, ALWAYS, 1, 1, 1, 1, 1, 1, 1, 1, 1)))).contains("9 steps");
        assertThat(reason(only(chase(0, 0.1, 200, 200)))).contains("closest is");
        assertThat(reason(new Demand(List.of(eightBy76()), Set.of(9), Set.of())))
                .contains("software animates");
    }

    @Test
    void alwaysTakesTheClosestFitEvenForDays() {
        assertThat(compile(only(chase(0, ALWAYS, 400_000_000, 400_000_000))))
                .containsExactly(new Played(Duration.ofMillis(4864), "8 frames of 608ms"));
    }

    @Test
    void whateverIsOffloadedComesWithinTheToleranceOnTheModel() {
        configure();
        Random random = new Random(3216);
        int played = 0;
        for (int round = 0; round < 300; round++) {
            long unit = 20 + random.nextInt(200);
            long[] asked = LongStream.generate(() -> unit + random.nextLong(2 * unit))
                    .limit(2 + random.nextInt(4))
                    .toArray();
            harness.show(CHIP);
            if (harness.play(CHIP, only(chase(0, 0.1, asked))).verdicts().get(0) instanceof Played) {
                played++;
                assertFollows(asked);
            }
        }
        assertThat(played).isGreaterThan(40);
    }

    private void assertFollows(long[] asked) {
        double period = Arrays.stream(asked).sum();
        double total = 0;
        for (int step = 0; step < asked.length; step++) {
            double millis = 0;
            for (; model.milliamps(pin(step)) > 0 && millis <= period; millis++) {
                harness.run(1);
            }
            assertThat(millis).as(Arrays.toString(asked)).isCloseTo(asked[step], within(0.1 * period + 1));
            total += millis;
        }
        assertThat(total).isCloseTo(period, within(0.1 * period + 1));
        assertThat(lit(model)).containsExactly("1");
    }

    /** The example under Table 16. */
    @Test
    void configuredFramesPlayFromTheirStartFrameBesideOtherLights() {
        configure("frames=1 / 2 / 3 / 4, 5:16 / off / 6 / 7 / 8", "frames.start=4", "frames.delay=9.5ms");
        harness.show(CHIP, 0, 0, 0, 0, 0, 0, 0, 0, 255);
        assertThat(List.of(model.register(0xB6), model.register(0xB7))).containsExactly(0x20, 0x60);
        assertThat(lit(model)).containsExactly("4", "5", "9");
        assertThat(harness.chip(CHIP).layout().reserved()).hasSize(8);
        assertThat(harness.play(CHIP, only(chase(10, 0.1, 76, 76))).verdicts()).hasOnlyElementsOfType(Declined.class);
    }

    /** The example of Formula 1. */
    @Test
    void audioSelectsAmongConfiguredFrames() {
        configure(
                "frames=off/1/1-2/1-3/1-4/1-5/1-6/1-7",
                "frames.play=audio",
                "audio.rate=556Hz",
                "current.budget=134.4mA");
        harness.show(CHIP);
        assertThat(List.of(model.register(0x00), model.register(0x09))).containsExactly(0x40, 0b10110100);
        assertThat(lit(model)).isEmpty();
        model.setAudioLevel(1);
        assertThat(lit(model)).hasSize(7);
        assertThat(harness.chip(CHIP).layout().levelBudget()).isEqualTo(255);
    }

    @Test
    void thePartWithoutTheAHasItsOwnDelays() {
        ChipModel older = harness.bus().add("is31fl3216", 0x75);
        configure("address=0x75", "part=IS31FL3216");
        assertThat(harness.play(CHIP, only(chase(0, 0.1, 64, 64, 64, 64, 64, 64, 64, 64)))
                        .verdicts())
                .containsExactly(new Played(Duration.ofMillis(512), "8 frames of 64ms"));
        harness.run(3 * 512 + 2 * 64 + 32);
        assertThat(lit(older)).containsExactly("3");
        assertThat(harness.info(CHIP).part()).isEqualTo("IS31FL3216");
    }

    @Test
    void aFrameTimeMustBeOneOfThePart() {
        assertThat(refusal("part=is31fl3216", "frames=1 / 2 / 3 / 4 / 5 / 6 / 7 / 8"))
                .contains("32ms, 64ms", "4096ms");
        assertThat(refusal("clock.error=-51%")).contains("from -50% to 50%");
    }

    @Test
    void aMeasuredClockErrorChangesTheFit() {
        model.setClockError(-0.2);
        configure("clock.error=-20%");
        assertThat(harness.play(CHIP, only(chase(0, 0.1, 95, 95, 95, 95, 95, 95, 95, 95)))
                        .verdicts())
                .containsExactly(new Played(Duration.ofMillis(760), "8 frames of 95ms"));
        harness.run(10 * 760 + 2 * 95 + 40);
        assertThat(lit(model)).containsExactly("3");
    }
}
