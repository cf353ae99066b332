package io.pilotlight.effects.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Status;
import io.pilotlight.spi.chip.Layout;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LightConfigurationTest {

    private final Rig rig = Rig.started();
    private final FakeChip chip = rig.panel();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channels = 17          | channels = 17: chip panel has no channel 17; it has 1 to 16
            channels = 1, 2, 1     | channel 1 is listed twice
            channels = 1-cs3.sw2   | is no range
            channels = 1-9999      | at most 1024
            type = rgb             | three channels for each LED
            type = matrix          | columns is missing
            type = rbg             | expected one of mono, rgb, matrix
            effect = solid rde     | rde
            effect = chase         | effect = chase
            brightness = 140%      | from 0% to 100%
            gamma = steep          | table32 or table64
            balance = 1%, 2%, 3%   | for each die
            rotate = 90            | that is for a matrix
            on.stop = blink        | cannot show it unaided
            brightnes = 50%        | did you mean brightness?
            """)
    void aRefusedUpdateIsAStatusAndTheLastGoodSettingsRun(String line, String cause) {
        rig.light("led", "channels = 1", "effect = on");

        rig.light("led", "channels = 2", "effect = on", line);

        assertThat(rig.status("led"))
                .startsWith("invalid: pilotlight.light~led: ")
                .contains(cause);
        assertThat(chip.levels()).startsWith(255, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3-1          | 3 2 1
            OUT4; out 5  | invalid
            OUT4; Out05  | 4 5
            1 - 2 7      | 1 2 7
            """)
    void channelsAreReadAsPeopleWriteThem(String text, String names) {
        rig.light("bar", "channels = " + text);

        LightInfo bar = rig.info("bar");
        assertThat(bar.status().isOnline() ? String.join(" ", bar.channels()) : "invalid")
                .isEqualTo(names);
    }

    @Test
    void aRangeOfDotsIsARectangle() {
        rig.attach(rig.newChip("dots", FakeChip.matrix(8, 7)));

        rig.light("corner", "chip = dots", "type = matrix", "channels = CS7.SW6-cs8.sw7");

        assertThat(rig.info("corner").channels()).containsExactly("cs7.sw6", "cs8.sw6", "cs7.sw7", "cs8.sw7");
        assertThat(rig.lights.picture("corner").orElseThrow().width()).isEqualTo(2);
    }

    @Test
    void aSecondClaimOnAChannelIsAConflictUntilTheFirstGoes() {
        rig.light("old", "channels = 1-2");
        rig.light("new", "channels = 2", "effect = on");
        assertThat(rig.status("new")).contains("invalid", "channel 2 of chip panel belongs to light old");
        assertThat(chip.out(2)).isZero();

        rig.engine.delete(Rig.pid("old"));

        assertThat(rig.status("new")).isEqualTo("online");
        assertThat(chip.out(2)).isEqualTo(255);
    }

    @Test
    void twoLightsCanSwapChannels() {
        rig.light("a", "channels = 1", "effect = on");
        rig.light("b", "channels = 2");

        rig.light("a", "channels = 2", "effect = on");
        rig.light("b", "channels = 1");

        assertThat(chip.levels()).startsWith(0, 255);
        assertThat(rig.lights.list()).extracting(LightInfo::status).containsOnly(Status.ONLINE);
    }

    @Test
    void aSecondLightWithOneNameWaitsForIt() {
        rig.light("z", "name = led", "channels = 1", "effect = on");
        rig.light("a", "name = LED", "channels = 2", "effect = on");
        assertThat(chip.levels()).startsWith(255, 0);
        assertThat(rig.lights.list().get(0).status().toString()).contains("pilotlight.light~z has that name already");

        rig.engine.delete(Rig.pid("z"));

        assertThat(chip.levels()).startsWith(0, 255);
    }

    @Test
    void aMovedLightKeepsItsRequestsAndDarkensWhatItLeft() {
        rig.light("led", "channels = 1");
        rig.lights.show("led", "on");

        rig.light("led", "chip = other", "channels = 2");
        assertThat(chip.out(1)).isZero();
        assertThat(rig.status("led")).startsWith("waiting: chip other is missing");
        FakeChip other = rig.attach(rig.newChip("other", Layout.outputs(2)));
        assertThat(other.levels()).containsExactly(0, 255);

        rig.light("led", "channels = 3");
        assertThat(other.levels()).containsExactly(0, 0);
        assertThat(chip.out(3)).isEqualTo(255);
    }

    @Test
    void aLightFollowsItsChipsStatusAndLayout() {
        rig.light("led", "channels = 9", "effect = on");

        chip.change(Layout.outputs(16), Status.offline("no acknowledge"));
        assertThat(rig.status("led")).isEqualTo("offline: chip panel: no acknowledge");
        chip.change(Layout.outputs(16).withReserved(Map.of(8, "it is a GPIO")), Status.ONLINE);
        rig.pass(0);

        assertThat(rig.status("led")).contains("invalid", "channel 9 of chip panel is taken: it is a GPIO");
        assertThat(chip.out(9)).isZero();
    }
}
