package io.pilotlight.effects.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Status;
import io.pilotlight.spi.chip.Layout;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralChipsTest {
    private static final Layout SIX = Layout.outputs(6);

    private final Rig rig = Rig.started();
    private final FakeChip panel = rig.attach(rig.newChip("panel", SIX).playing());
    private final FakeChip side = rig.attach(rig.newChip("side-b", SIX).playing());

    /** Two pairs: the first has its red on the side chip, and the second is all on the panel. */
    private void bar(String effect) {
        rig.light("bar", "channels = side-b/6, 1-3", "colours = red, green", "effect = " + effect);
    }

    private void change(FakeChip chip, Status status) {
        chip.change(SIX, status);
        rig.pass(0);
    }

    @Test
    void thePartsMoveTogetherInSoftware() {
        bar("breathe yellow period=2s fade=500ms");
        for (int frame = 0; frame < 100; frame++) {
            rig.pass(20);
            assertThat(side.out(6)).isEqualTo(panel.out(1));
        }
        rig.pass(1_000);
        assertThat(side.levels()).containsExactly(0, 0, 0, 0, 0, 255);
        assertThat(rig.lights.picture("bar").orElseThrow().pixels()).containsExactly(0xFFFF00, 0xFFFF00);
        assertThat(rig.info("bar").explanation().hardware()).isFalse();
        assertThat(rig.info("bar").explanation().reason()).contains("in step");
        assertThat(rig.info("bar").channels()).containsExactly("side-b/6", "1", "2", "3");
    }

    @Test
    void anLedThatHasLostADieIsDarkAndTheRestCarriesOn() {
        bar("solid yellow");
        change(side, Status.offline("no answer"));
        assertThat(panel.levels()).startsWith(0, 255, 255);
        assertThat(rig.status("bar")).isEqualTo("offline: chip side-b: no answer");
        change(side, Status.ONLINE);
        assertThat(panel.levels()).startsWith(255, 255, 255);
        assertThat(side.out(6)).isEqualTo(255);
        assertThat(rig.status("bar")).isEqualTo("online");
    }

    @Test
    void theUpdateOfADriverDarkensNothingButItsLossDoes() {
        bar("solid yellow");
        rig.engine.detach(side);
        rig.pass(999);
        assertThat(panel.out(1)).isEqualTo(255);
        rig.pass(1);
        assertThat(panel.levels()).startsWith(0, 255, 255);
        assertThat(rig.status("bar")).startsWith("waiting: chip side-b is missing");
    }

    @Test
    void aChipThatNeverCameLeavesItsLedDarkFromTheFirstFrame() {
        panel.frames.clear();
        rig.light("led", "chip = ", "channels = late / 1, panel/1", "colours = red, green", "effect = solid yellow");
        assertThat(panel.frames).isNotEmpty().allSatisfy(frame -> assertThat(frame)
                .containsOnly(0));
        assertThat(rig.attach(rig.newChip("late", SIX)).out(1)).isEqualTo(255);
        assertThat(panel.out(1)).isEqualTo(255);
    }

    @Test
    void channelsThatFailOneByOneAffectOnlyTheirOwnLeds() {
        rig.light("pair", "channels = 1, 2", "colours = red, green", "effect = solid yellow");
        rig.light("other", "channels = 3", "effect = on");
        panel.failing = Set.of(0);
        change(panel, Status.offline("red:fault is missing"));
        assertThat(panel.levels()).startsWith(0, 0, 255);
        assertThat(rig.status("pair")).isEqualTo("offline: chip panel: red:fault is missing");
        assertThat(rig.status("other")).isEqualTo("online");
    }

    @Test
    void anEditThatOneChipRefusesChangesNeither() {
        rig.light("held", "chip = side-b", "channels = 1");
        bar("solid yellow");
        rig.light("bar", "channels = side-b/1, 4", "colours = red, green", "effect = solid green");
        assertThat(rig.status("bar")).contains("conflict: channel 1 of chip side-b belongs to light held");
        assertThat(panel.levels()).startsWith(255, 255, 255, 0);
        assertThat(side.out(6)).isEqualTo(255);
    }

    @Test
    void aNewcomerCannotTakeAChannelWhileItsChipIsAway() {
        rig.light("zed", "chip = side-b", "channels = 6", "effect = solid level=50%");
        rig.engine.detach(side);
        bar("on");
        rig.engine.attach(side);
        assertThat(rig.status("zed")).isEqualTo("online");
        assertThat(rig.status("bar")).contains("belongs to light zed");
    }

    @Test
    void onStopReachesEveryChipButCannotMove() {
        rig.light("led", "channels = side-b/1, 1", "colours = red, green", "on.stop = breathe red");
        assertThat(rig.status("led")).contains("cannot show it unaided");
        rig.light("led", "channels = side-b/1, 1", "colours = red, green", "on.stop = solid yellow");
        rig.engine.park().join();
        assertThat(List.of(side.out(1), panel.out(1))).containsExactly(255, 255);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "side-b/1-side-b/2, panel/2-1 | online",
                "side-b/1, 2, panel/2 | listed twice",
                "side-b/7 | chip side-b has no channel 7",
                "side-b/1-panel/2 | no pin or range of one chip",
                "side-b/ | no pin or range of one chip",
                "/1 | a name is",
            })
    void pinsNameTheirChip(String channels, String status) {
        rig.light("led", "channels = " + channels);
        assertThat(rig.status("led")).contains(status);
    }

    @Test
    void aMatrixSpansChips() {
        rig.light(
                "face", "type = matrix", "columns = 2", "channels = 1, side-b/1, 2, side-b/2", "effect = bitmap .#/#.");
        assertThat(panel.levels()).startsWith(0, 255);
        assertThat(side.levels()).startsWith(255, 0);
    }
}
