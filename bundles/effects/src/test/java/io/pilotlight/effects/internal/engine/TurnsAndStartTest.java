package io.pilotlight.effects.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Request;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.Status;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TurnsAndStartTest {
    private static final String DIE_TEST =
            "sequence repeat=1 solid green for=250ms then solid red for=250ms then off for=1ms";

    private final Rig rig = Rig.started();
    private final FakeChip chip = rig.panel();

    private void pair(String... lines) {
        rig.light(
                "led",
                Stream.concat(Stream.of("colours = red, green", "channels = 1, 2"), Stream.of(lines))
                        .toArray(String[]::new));
    }

    /** One letter for each step of time. */
    private String film(int steps, long millis) {
        StringBuilder film = new StringBuilder();
        for (int step = 0; step < steps; step++) {
            film.append(".rgy".charAt(Integer.signum(chip.out(1)) + 2 * Integer.signum(chip.out(2))));
            rig.pass(millis);
        }
        return film.toString();
    }

    @Test
    void equalRequestsTakeTurnsAWholeRoundEach() {
        pair("ties = rotate");
        rig.pass(70);
        rig.lights.show("led", "solid green", Rig.priority(1));
        rig.lights.show("led", "solid yellow");
        rig.lights.show("led", "flash red count=2 pause=600ms");
        assertThat(rig.info("led").effect()).startsWith("flash");
        assertThat(film(7, 200)).isEqualTo("r.r...y");
        assertThat(rig.info("led").effect()).isEqualTo("solid yellow");
        assertThat(rig.info("led").requests()).extracting(RequestInfo::winning).containsExactly(false, true, false);
        assertThat(film(11, 200)).isEqualTo("yyyyr.r...y");
    }

    @Test
    void aHigherRequestEndsTheTurnsAndALastOneStands() {
        pair("ties = rotate");
        rig.lights.show("led", "solid yellow");
        Request second = rig.lights.show("led", "solid green");
        Request higher = rig.lights.show("led", "solid red", Rig.priority(51));
        assertThat(film(3, 1_000)).isEqualTo("rrr");
        higher.close();
        assertThat(film(3, 1_000)).isEqualTo("gyg");
        second.close();
        assertThat(film(3, 1_000)).isEqualTo("yyy");
        assertThat(rig.engine.runDue()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void blipsDoNotKeepAnOlderAlarmFromItsTurn() {
        pair("ties = rotate");
        rig.lights.show("led", "solid red");
        rig.lights.show("led", "solid green");
        StringBuilder film = new StringBuilder();
        for (int blip = 0; blip < 4; blip++) {
            rig.lights.show("led", "blip yellow");
            film.append(film(2, 250));
        }
        assertThat(film).hasToString("ygygyryr");
    }

    @Test
    void aCodeCanStartWithItsSignal() {
        pair();
        rig.pass(2_345);
        String code = "flash red count=2 pause=4s";
        rig.signals.showSignalFromStart("led", code, RequestOptions.DEFAULT);
        assertThat(film(5, 200)).isEqualTo("r.r..");
        assertThat(rig.signals.codeLength("led", code)).contains(Duration.ofMillis(4_600));
        assertThat(Stream.of("on", "breathe", "blip").flatMap(effect -> rig.signals.codeLength("led", effect).stream()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"effect", "on.start"})
    void aFiniteEffectPlaysOnceWhenItsChipFirstAnswers(String key) {
        chip.change(chip.layout(), Status.offline("no answer"));
        pair(key + " = " + DIE_TEST);
        rig.pass(60_000);
        chip.change(chip.layout(), Status.ONLINE);
        rig.pass(0);
        assertThat(film(6, 130)).isEqualTo("ggrr..");
        chip.change(chip.layout(), Status.offline("no answer"));
        rig.pass(10);
        chip.change(chip.layout(), Status.ONLINE);
        assertThat(film(3, 130)).isEqualTo("...");
    }

    @Test
    void onStartPlaysAboveRequestsAndNotAgainAfterAnEditOrAnUpdate() {
        rig.operator.put("led", "alarm", "solid yellow", Rig.priority(99));
        pair("on.start = " + DIE_TEST);
        assertThat(film(6, 130)).isEqualTo("ggrryy");
        pair("on.start = blink green repeat=1");
        assertThat(film(1, 100)).isEqualTo("y");
        rig.restartEngine();
        assertThat(film(1, 100)).isEqualTo("y");
    }

    @Test
    void onStartMustEndSoon() {
        pair("on.start = blink");
        assertThat(rig.status("led")).contains("on.start = blink: it must end within 10s");
    }

    @Test
    void explainPointsToMaxForAPatternOfAnOnOffLed() {
        pair("effect = pattern 1 100 0 100");
        assertThat(rig.info("led").explanation().reason()).endsWith("add max=1");
        pair("effect = pattern 1 100 0 100 max=1");
        assertThat(rig.info("led").explanation().reason()).doesNotContain("max=");
    }
}
