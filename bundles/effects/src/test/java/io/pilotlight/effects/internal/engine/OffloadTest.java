package io.pilotlight.effects.internal.engine;

import static io.pilotlight.effects.internal.engine.Rig.MS;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Explanation;
import io.pilotlight.api.Status;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Timeline;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OffloadTest {

    private static final List<Integer> DARK = List.of(0, 0, 0);

    private final Rig rig = Rig.started();
    private final FakeChip chip =
            rig.attach(rig.newChip("panel", Layout.outputs(6)).playing());

    private PatternPlayer.Demand demand() {
        return chip.demands.get(chip.demands.size() - 1);
    }

    @Test
    void aBreathIsOfferedAsTwoRampsAndThenCostsNoFrames() {
        rig.light("steady", "channels = 6", "effect = on");
        rig.light("led", "type = rgb", "channels = 1-3", "gamma = 1", "effect = breathe #2080c8 period=4160ms");

        List<Integer> peak = List.of(0x20, 0x80, 0xC8);
        assertThat(demand().timelines())
                .containsExactly(new Timeline(
                        List.of(0, 1, 2),
                        List.of(new Timeline.Step(2_080 * MS, DARK, peak), new Timeline.Step(2_080 * MS, peak, DARK)),
                        true,
                        0.10));
        assertThat(demand().lit()).containsExactly(5);
        assertThat(chip.due).isEqualTo(FrameSource.NEVER);
        assertThat(rig.info("led").explanation().period()).contains(Duration.ofMillis(4_160));
    }

    @ParameterizedTest
    @CsvSource({
        "breathe, auto, true, unaided",
        "breathe, never, false, offload = never",
        "blink, auto, false, in step",
        "blink, always, true, unaided",
        "heartbeat, always, false, must stop when the process does",
        "on, always, false, steady"
    })
    void theModeAndTheEffectDecideWhatIsOffered(String effect, String mode, boolean hardware, String reason) {
        rig.light("led", "channels = 1", "effect = " + effect, "offload = " + mode);

        Explanation explanation = rig.info("led").explanation();
        assertThat(explanation.hardware()).isEqualTo(hardware);
        assertThat(explanation.reason()).contains(reason);
    }

    @Test
    void softwareTakesOverFromWhereTheChipWas() {
        rig.light("led", "channels = 1", "gamma = 1", "effect = breathe period=2s");
        chip.position = 800 * MS;
        assertThat(rig.lights.picture("led").orElseThrow().pixels()).containsExactly(0xCCCCCC);

        rig.light("neighbour", "channels = 2", "effect = heartbeat");

        assertThat(chip.out(1)).isEqualTo(0xCC);
        assertThat(rig.info("led").explanation().hardware()).isFalse();
        rig.pass(2_200);
        assertThat(chip.out(1)).isEqualTo(51);
        assertThat(rig.info("led").explanation().reason()).isEqualTo("a neighbour moves");
    }

    @Test
    void whatSoftwareHasTakenOverStaysThereUntilTheEffectChanges() {
        rig.light("led", "channels = 1", "effect = breathe period=2s");
        rig.light("neighbour", "channels = 2");
        rig.lights.show("neighbour", "blip");
        rig.pass(60_000);
        assertThat(rig.info("led").explanation().reason()).contains("keeps it until the effect changes");
        rig.lights.show("led", "breathe period=3s");
        assertThat(rig.info("led").explanation().hardware()).isTrue();
    }

    @Test
    void aChangeOfTheCurrentStepsKeepsWhatTheChipPlays() {
        rig.light("led", "channels = 1", "effect = breathe period=2s");
        rig.pass(700);
        chip.change(Layout.outputs(6).withLowerCurrents(List.of(0.5)), Status.ONLINE);
        rig.pass(0);
        assertThat(demand().running().channels()).containsExactly(0);
        assertThat(chip.source.layout().lowerCurrents()).containsExactly(0.5);
    }

    @Test
    void anEffectThatFadesInGoesToTheChipAtTheStartOfItsNextCycle() {
        rig.light("led", "channels = 1", "effect = on");

        rig.lights.show("led", "breathe period=2s fade=300ms");
        rig.pass(1_999);
        assertThat(rig.info("led").explanation().hardware()).isFalse();
        rig.pass(1);

        assertThat(rig.info("led").explanation().hardware()).isTrue();
    }

    @Test
    void aFadeFromDarkIsOfferedAsOneRampAndEndsAsASteadyFrame() {
        rig.light("led", "channels = 1");

        rig.lights.show("led", "on fade=1040ms");
        assertThat(demand().timelines())
                .containsExactly(new Timeline(
                        List.of(0), List.of(new Timeline.Step(1_040 * MS, List.of(0), List.of(255))), false, 0.10));
        rig.pass(1_040);

        assertThat(chip.source.playback().verdicts()).isEmpty();
        assertThat(chip.out(1)).isEqualTo(255);
    }

    @Test
    void whatMightExceedTheCurrentBudgetStaysInSoftware() {
        rig.light("led", "type = rgb", "channels = 1-3", "effect = breathe");

        chip.change(Layout.outputs(6).withLevelBudget(764), Status.ONLINE);
        rig.pass(0);

        assertThat(rig.info("led").explanation().reason()).contains("current budget");
    }
}
