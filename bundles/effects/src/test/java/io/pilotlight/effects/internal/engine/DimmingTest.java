package io.pilotlight.effects.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.pilotlight.api.Request;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.engine.SignalLights;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimmingTest {
    /** An IS31FL3196A at 20 mA has steps of 5 mA below that. */
    private static final Layout STEPPED = Layout.outputs(6).withLowerCurrents(List.of(0.75, 0.5, 0.25));

    private final Rig rig = Rig.started();

    private static List<Integer> rgb(FakeChip chip) {
        return List.of(chip.out(1), chip.out(2), chip.out(3));
    }

    @ParameterizedTest
    @CsvSource({
        "5%, false, 2.2",
        "7%, false, 2.2",
        "5%, true, 2.2",
        "7%, true, 2.2",
        "12%, true, 2.2",
        "5%, true, table32",
        "5%, false, 3"
    })
    void huesStayApartAndBreathingMoves(String brightness, boolean brightNeighbour, String gamma) {
        FakeChip chip = rig.attach(rig.newChip("panel", STEPPED));
        rig.light(
                "neighbour", "channels = 4", "effect = on", "brightness = " + (brightNeighbour ? "100%" : brightness));
        rig.light("led", "type = rgb", "channels = 1-3", "brightness = " + brightness, "gamma = " + gamma);
        List<List<Integer>> looks = new ArrayList<>();
        for (String colour : List.of("red", "orange", "amber", "yellow", "green", "white", "skyblue", "cyan", "pink")) {
            rig.lights.show("led", "solid " + colour);
            looks.add(rgb(chip));
        }
        assertThat(looks).doesNotHaveDuplicates();
        assertThat(chip.source.currentShare()).isEqualTo(brightNeighbour ? 1 : 0.25);

        rig.lights.show("led", "breathe red");
        chip.frames.clear();
        rig.pass(4_160);
        assertThat(chip.frames.stream().map(frame -> frame[0]).distinct()).hasSizeGreaterThanOrEqualTo(9);
        assertThat(chip.frames).allSatisfy(frame -> assertThat(frame[0] * chip.source.currentShare())
                .isLessThan(0.04 * 255));
    }

    /** 255 * brightness ^ 2.2, and at least 1, at the configured current. */
    @ParameterizedTest
    @CsvSource({"1.0, 255, 1", "0.5, 55, 1", "0.25, 12, 1", "0.2, 30, 0.25", "0.1, 6, 0.25", "0.01, 4, 0.25", "0, 0, 1"
    })
    void aPlainLightKeepsItsMeanCurrent(double brightness, int pwm, double share) {
        FakeChip chip = rig.attach(rig.newChip("panel", STEPPED));
        rig.light("led", "channels = 1", "effect = on");
        rig.lights.setBrightness(brightness);
        assertThat(chip.out(1)).isEqualTo(pwm);
        assertThat(chip.source.currentShare()).isEqualTo(share);
    }

    @Test
    void theCurrentFallsOnlyAsFarAsTheBrightestLightAllowsLitOrNot() {
        FakeChip chip = rig.attach(rig.newChip("panel", STEPPED));
        rig.light("dim", "channels = 1", "brightness = 5%", "effect = on");
        rig.light("bright", "channels = 2", "brightness = 40%", "gamma = 1");
        assertThat(chip.source.currentShare()).isEqualTo(0.5);
        rig.lights.show("bright", "on");
        assertThat(chip.source.currentShare()).isEqualTo(0.5);
        assertThat(chip.out(2)).isEqualTo(204);
    }

    @Test
    void theBudgetCountsTheLowerCurrent() {
        FakeChip chip = rig.attach(rig.newChip("panel", STEPPED.withLevelBudget(10)));
        rig.light("bar", "channels = 1, 2", "brightness = 20%", "effect = on");
        assertThat(chip.levels()).startsWith(20, 20);
    }

    @Test
    void theDiesOfOneLedMatchOnChipsWithDifferentCurrents() {
        FakeChip stepped = rig.attach(rig.newChip("panel", STEPPED));
        FakeChip plain = rig.attach(rig.newChip("side", Layout.outputs(1)));
        rig.light("led", "channels = 1, side/1", "colours = red, green", "brightness = 5%", "effect = solid yellow");
        assertThat(stepped.out(1) * stepped.source.currentShare())
                .isEqualTo(plain.out(1))
                .isPositive();
    }

    @Test
    void theGlobalBrightnessLeavesOnStopAQuarter() {
        FakeChip chip = rig.panel();
        rig.light("led", "channels = 1", "gamma = 1", "on.stop = on");
        rig.lights.setBrightness(0);
        rig.engine.park().join();
        assertThat(chip.out(1)).isEqualTo(64);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.05})
    void aBreathBlinksOnAnLedThatIsOnlyOnOrOff(double brightness) {
        FakeChip chip = rig.attach(
                rig.newChip("panel", Layout.outputs(2).withSteps(Map.of(0, 1))).playing());
        rig.lights.setBrightness(brightness);
        rig.light("led", "channels = 1", "effect = breathe period=2s");
        rig.pass(500);
        assertThat(chip.out(1)).isZero();
        rig.pass(60);
        assertThat(chip.out(1)).isEqualTo(255);
        assertThat(rig.info("led").explanation().reason()).contains("only on or off");
    }

    @Test
    void dimActsOnLowerPrioritiesOfAllLightsAlsoLaterOnes() {
        FakeChip chip = rig.panel();
        rig.light("rest", "channels = 1", "gamma = 1", "effect = on");
        Request night = rig.signals.showSignal(SignalLights.ALL_LIGHTS, "dim 20%", Rig.priority(60));
        rig.light("low", "channels = 2", "gamma = 1");
        rig.light("fault", "channels = 3", "gamma = 1");
        rig.lights.show("low", "on", Rig.priority(59));
        rig.lights.show("fault", "on", Rig.priority(60));
        assertThat(chip.levels()).startsWith(51, 51, 255);
        assertThat(rig.info("low").requests())
                .extracting(RequestInfo::effect, RequestInfo::winning)
                .containsExactly(tuple("dim 20%", false), tuple("on", true));

        rig.lights.show("rest", "dim 0%", RequestOptions.DEFAULT.withTtl(Duration.ofSeconds(1)));
        assertThat(chip.levels()).startsWith(0, 51, 255);
        rig.pass(1_000);

        assertThat(chip.levels()).startsWith(51, 51, 255);
        assertThat(rig.changes).doesNotContain("light *");
        night.close();
        assertThat(chip.levels()).startsWith(255, 255, 255);
    }

    @Test
    void aFloodOfGapsLetsTheLightThroughHalfTheTime() {
        FakeChip chip = rig.panel();
        rig.light("led", "channels = 1", "effect = on");
        StringBuilder film = new StringBuilder();
        for (int message = 0; message < 8; message++) {
            rig.signals.showSignal("led", "dim 0% for=50ms", RequestOptions.DEFAULT);
            film.append(chip.out(1) / 255);
            rig.pass(25);
        }
        assertThat(film).hasToString("00110011");
        assertThat(rig.info("led").requests()).isEmpty();
    }

    @Test
    void dimIsRefusedWhereItCouldNotAct() {
        rig.panel();
        rig.light("led", "channels = 1", "effect = dim 10%");
        assertThat(rig.status("led")).contains("only as a request");
        assertThatThrownBy(() -> rig.lights.show("led", "dim 10% fade=1s")).hasMessageContaining("no fade");
        assertThatThrownBy(() -> rig.signals.showSignal("*", "on", RequestOptions.DEFAULT))
                .hasMessageContaining("only dim");
    }
}
