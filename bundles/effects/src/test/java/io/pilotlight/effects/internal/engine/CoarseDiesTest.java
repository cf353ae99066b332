package io.pilotlight.effects.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Status;
import io.pilotlight.spi.chip.Layout;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Colours on dies with few steps or none. Amber's green is 135 beside a red of 255. */
class CoarseDiesTest {

    private final Rig rig = Rig.started();

    /** Channels 1 and 2 are on or off, 3 has seven steps, and 4 has all. */
    private final FakeChip board =
            rig.attach(rig.newChip("board", Layout.outputs(4).withSteps(Map.of(0, 1, 1, 1, 2, 7))));

    private final FakeChip panel =
            rig.attach(rig.newChip("panel", Layout.outputs(2).withLowerCurrents(List.of(0.5, 0.25, 0.125))));

    private void pair(String channels, String effect) {
        rig.light("led", "channels = " + channels, "colours = red, green", "effect = " + effect);
    }

    private double current(String pin) {
        FakeChip chip = pin.startsWith("board") ? board : panel;
        return chip.out(Integer.parseInt(pin.substring(pin.indexOf('/') + 1))) * chip.source.currentShare();
    }

    @ParameterizedTest
    @CsvSource({"board/2, 255, 1", "board/4, 135, 1", "panel/1, 135, 1", "board/4, 135, 0.1", "panel/1, 135, 0.1"})
    void anAmberBreathIsNeverRedOrGreen(String green, double level, double brightness) {
        rig.lights.setBrightness(brightness);
        pair("board/1, " + green, "breathe amber period=2s");
        Set<List<Double>> looks = new HashSet<>();
        for (int frame = 0; frame < 100; frame++) {
            rig.pass(20);
            looks.add(List.of(current("board/1"), current(green)));
        }

        assertThat(looks).containsExactlyInAnyOrder(List.of(0.0, 0.0), List.of(255.0, level));
    }

    @ParameterizedTest
    @CsvSource({"#ff8000, 255", "#ff8000 level=5%, 255", "#ff2000, 0", "#ff2000 level=5%, 0"})
    void aDieIsLitFromHalfOfTheColour(String colour, int green) {
        pair("board/1-2", "solid " + colour);

        assertThat(board.levels()).startsWith(255, green);
    }

    @Test
    void aPartnerFollowsStepsThatAreLearntLateAndKeepsThemThroughAnUpdate() {
        rig.lights.setBrightness(0.1);
        pair("board/4, panel/1", "solid amber");

        board.change(Layout.outputs(4).withSteps(Map.of(3, 1)), Status.ONLINE);
        rig.pass(0);
        assertThat(List.of(current("board/4"), current("panel/1"))).containsExactly(255.0, 135.0);

        rig.engine.detach(board);
        rig.pass(500);
        assertThat(current("panel/1")).isEqualTo(135);
    }

    @Test
    void aDimmableDieStillDimsAlone() {
        rig.lights.setBrightness(0.5);
        pair("board/1, panel/1", "solid green");

        assertThat(List.of(current("board/1"), current("panel/1"))).containsExactly(0.0, 55.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3})
    void aDieIsLiftedWithItsCoarsePartnerOnAnotherChip(double brightness) {
        rig.lights.setBrightness(brightness);
        pair("board/3, panel/1", "solid yellow");

        assertThat(current("panel/1")).isEqualTo(current("board/3"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "board/1-2        | solid orange        | true",
                "board/1-2        | blink red level=20% | true",
                "panel/1, board/1 | breathe green       | true",
                "board/1-2        | blink red           | false",
                "panel/1, board/4 | solid orange        | false"
            })
    void explainSaysWhenLevelsAreLost(String channels, String effect, boolean said) {
        pair(channels, effect);

        assertThat(rig.info("led").explanation().reason().contains("only on or off"))
                .isEqualTo(said);
    }
}
