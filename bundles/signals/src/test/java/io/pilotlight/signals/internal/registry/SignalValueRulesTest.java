package io.pilotlight.signals.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.signals.internal.RestartFixture;
import io.pilotlight.signals.internal.RestartFixture.Restart;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SignalValueRulesTest {

    private static final String BARS = "states=> -85: level 100% | > -95: level 60% | else: blink";
    private static final String MODULE = "states=standby: blink green | operating: solid green | fatal: solid red";

    private RestartFixture fixture;

    @BeforeEach
    void start(@TempDir Path folder) {
        fixture = new RestartFixture(folder);
    }

    @AfterEach
    void stop() {
        fixture.close();
    }

    @Test
    void aMoveBetweenRowsShowsNothingOfWhatLiesBeneath() {
        fixture.show("x", BARS, "meaning=Reception");

        Stream.of("-80", "-90", "-120", "-84").forEach(value -> fixture.application.set("x", value));

        assertThat(fixture.lights.frames).containsExactly("level 100%", "level 60%", "blink", "level 100%");
        assertThat(fixture.info("x"))
                .extracting(SignalInfo::value, SignalInfo::row, SignalInfo::effect, SignalInfo::meaning)
                .containsExactly(Optional.of("-84"), Optional.of("> -85"), "level 100%", "Reception");
    }

    @Test
    void withNoValueOrNoFittingRowItIsClear() {
        fixture.show("x", "states=0: none | > 5: on");
        fixture.application.raise("x");
        assertThat(fixture.info("x").heldBack()).contains("it has no value");

        assertThat(shownFor("3")).isEqualTo("resting");
        assertThat(fixture.info("x").heldBack()).contains("no row fits its value");
        assertThat(shownFor("0")).isEqualTo("resting");
        assertThat(fixture.info("x").raised()).isFalse();
        assertThat(shownFor("6")).isEqualTo("on");
        fixture.application.clear("x");
        assertThat(fixture.lights.winner()).isEqualTo("resting");
    }

    @Test
    void hysteresisWidensBothEdgesOfThePresentRow() {
        fixture.show("x", BARS, "hysteresis=2");

        assertThat(Stream.of("-80", "-86.9", "-87", "-83", "-96.9", "-97", "-93", "-92.9", "-82.9")
                        .map(this::shownFor))
                .containsExactly(
                        "level 100%",
                        "level 100%",
                        "level 60%",
                        "level 60%",
                        "level 60%",
                        "blink",
                        "blink",
                        "level 60%",
                        "level 100%");
    }

    @Test
    void aStreamOfValuesInOneRowCallsNoEngineAndWritesLittle() {
        IntStream.range(0, 100).forEach(n -> fixture.show("s" + n, BARS, "ttl=10s", "hysteresis=2"));
        IntStream.range(0, 100).forEach(n -> fixture.operator.set("s" + n, "-80"));
        int calls = fixture.lights.calls;
        int requests = fixture.lights.history.size();

        for (int n = 0; n < 5000; n++) {
            fixture.operator.set("s" + n % 100, -70 - n % 17);
            fixture.time.pass(1);
        }

        assertThat(fixture.lights.calls).isEqualTo(calls);
        assertThat(fixture.lights.history).hasSize(requests);
        assertThat(fixture.time.pending()).as("a ttl each, and one batch").isLessThanOrEqualTo(101);
        long writes = fixture.storedFiles().entrySet().stream()
                .filter(file -> file.getKey().toString().contains("signals-boot")
                        && file.getValue().length() > 24)
                .mapToLong(file -> Long.parseLong(file.getValue().substring(8, 24), 16))
                .max()
                .orElseThrow();
        assertThat(writes).as("the table's sequence number").isLessThan(500);
    }

    @Test
    void twoRowsWithOneEffectShareARequest() {
        fixture.show("x", "states=10: blip | 100: blip");

        Stream.of("10", "10", "100").forEach(this::shownFor);

        assertThat(fixture.lights.history).containsExactly("+status blip");
    }

    @Test
    void percentIsThePlaceInTheScale() {
        fixture.show("x", "effect=level {percent}", "scale=-120..-70");

        assertThat(Stream.of("-95", "\u2212107,5", "-200", "0").map(this::shownFor))
                .containsExactly("level 50%", "level 25%", "level 0%", "level 100%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            states=> 80: solid red | else: solid green; 85 C;       85 C has the unit C
            states=> 80: solid red | else: solid green; 1,234;      1,234 is ambiguous
            states=> 80: solid red | else: solid green; nan;        nan is no number
            states=> 80: solid red | else: solid green; 85.;        85. is not one number
            effect=code {value};                        2 repeat=1; is not one number
            effect=code {value};                        red;        red is no number
            effect=code {value};                        -1;         a code has no sign
            """)
    void aValueThatCannotShowCoversTheLightAndSaysWhy(String look, String value, String reason) {
        fixture.show("x", look);
        shownFor("1");

        assertThat(shownFor(value)).isEqualTo("off");
        assertThat(fixture.lights.frames).doesNotContain("resting");
        assertThat(fixture.info("x").status().toString()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            > 80: solid red | else: solid green;                  off;  off
            > 80: solid red | else: solid green;                  show; off
            > 80: solid red | else: solid green | unknown: blink; off;  blink
            > 80: solid red;                                      show; solid red
            else: solid green | unknown: none;                    off;  resting
            """)
    void aStaleValueLeavesNeitherAGoodRowNorARestingEffect(String states, String onUnknown, String shown) {
        fixture.show("x", "states=" + states, "ttl=1s", "on.unknown=" + onUnknown);
        shownFor("20");
        fixture.time.pass(900);
        String fresh = shownFor("20");
        fixture.time.pass(999);
        assertThat(fixture.lights.winner()).isEqualTo(fresh);

        fixture.time.pass(1);

        assertThat(fixture.lights.winner()).isEqualTo(shown);
        assertThat(fixture.info("x").value()).isEmpty();
        assertThat(fixture.info("x").status().isOnline()).isEqualTo(shown.equals("resting"));
        fixture.restart(Restart.UPDATE);
        assertThat(fixture.lights.winner()).isEqualTo(shown);
        assertThat(shownFor("20")).isEqualTo(fresh);
    }

    @Test
    void aNumberThatTheEffectRefusesIsNotKnownAndNoFaultOfTheConfiguration() {
        fixture.show("x", "states=else: code {value} | unknown: blink");
        fixture.show("fine", "lights=panel", "effect=on", "source=logic", "while=x");

        assertThat(shownFor("-1")).isEqualTo("blink");
        assertThat(fixture.info("x").status().toString()).startsWith("waiting").contains("a code has no sign");
        assertThat(fixture.info("fine").showing()).isFalse();

        int requests = fixture.lights.history.size();
        fixture.registry.lightsChanged(Set.of("status"));
        assertThat(fixture.lights.history)
                .as("each request changes its light, so trying again would never end")
                .hasSize(requests);

        assertThat(shownFor("2")).isEqualTo("code 2");
        assertThat(fixture.info("x").status().isOnline()).isTrue();
        assertThat(fixture.info("fine").showing()).isTrue();
        assertThat(fixture.lights.frames).doesNotContain("resting");
    }

    @Test
    void theCoverOfALatchedNumberThatIsRefusedIsRequestedOnce() {
        fixture.show("x", "effect=code {value}", "latch=true");
        shownFor("-1");
        fixture.registry.lightsChanged(Set.of("status"));
        assertThat(fixture.lights.history).containsExactly("+status off");
    }

    @Test
    void eachLightOfAStaleValueTakesItsOwnOnStop() {
        fixture.show("x", BARS, "lights=status, panel");
        fixture.application.set("x", "-80", Duration.ofSeconds(1));

        fixture.time.pass(1000);

        assertThat(fixture.lights.shown()).containsExactly("status off", "panel solid amber");
        assertThat(fixture.info("x").heldBack()).get().asString().contains("stale");
    }

    @Test
    void aValueByHandComesBeforeTheSourcesUntilItIsCleared() {
        ScriptedSource source = new ScriptedSource().addTo(fixture);
        fixture.show("x", MODULE, "source=script");
        source.says().setValue("Operating\r\n");
        assertThat(shownFor("fatal")).isEqualTo("solid red");
        source.says().setValue("standby");
        assertThat(fixture.lights.winner()).isEqualTo("solid red");

        fixture.application.clear("x");
        assertThat(fixture.lights.winner()).isEqualTo("blink green");
        source.says().setValue(" ");
        assertThat(fixture.lights.winner()).isEqualTo("off");
        source.says().set(false);
        assertThat(fixture.lights.winner()).isEqualTo("resting");
    }

    @ParameterizedTest
    @CsvSource({
        "UPDATE, false, true, true", "CRASH, false, true, false", "REBOOT, false, false, false",
        "UPDATE, true, true, true", "CRASH, true, true, false", "REBOOT, true, true, false"
    })
    void valuesLastAsRaisesDo(Restart how, boolean keep, boolean operators, boolean javas) {
        fixture.show("x", BARS, "keep=" + keep);
        fixture.show("y", BARS, "keep=" + keep);
        fixture.operator.set("x", "-90");
        fixture.application.set("y", "-90");

        fixture.restart(how);

        assertThat(fixture.info("x").showing()).isEqualTo(operators);
        assertThat(fixture.info("y").showing()).isEqualTo(javas);
    }

    @Test
    void aCrashKeepsTheRowAndTheTtlRunsOn() {
        fixture.show("x", BARS, "hysteresis=2");
        fixture.operator.set("x", "-80");
        fixture.operator.set("x", "-86", Duration.ofSeconds(10));
        fixture.stop(Restart.CRASH);
        fixture.time.pass(9000);
        fixture.start();
        assertThat(fixture.lights.winner()).isEqualTo("level 100%");

        fixture.time.pass(1000);

        assertThat(fixture.lights.winner()).isEqualTo("off");
    }

    @Test
    void anOperatorsValueFollowsARenaming() {
        fixture.show("x", BARS);
        fixture.operator.set("x", "-90");

        fixture.show("x", BARS, "name=y");

        assertThat(fixture.info("y").value()).contains("-90");
        assertThat(fixture.lights.frames).containsExactly("level 60%");
    }

    @ParameterizedTest
    @EnumSource(Restart.class)
    void onlyTheNamedRowLatchesAndItStaysUntilAcknowledged(Restart how) {
        fixture.show("x", MODULE, "latch=fatal");
        assertThat(Stream.of("standby", "operating", "fatal").map(this::shownFor))
                .containsExactly("blink green", "solid green", "solid red");

        fixture.restart(how);

        assertThat(fixture.lights.winner()).isEqualTo("solid red");
        assertThat(shownFor("standby")).isEqualTo("solid red");
        fixture.operator.acknowledge("x");
        assertThat(fixture.lights.winner()).isEqualTo("blink green");
    }

    @Test
    void aLatchKeepsItsLastRowAlsoThroughAnEditOfTheThreshold() {
        fixture.show("x", "states=> 90: code {value} | > 80: blink", "latch=true");
        Stream.of("85", "95", "20").forEach(this::shownFor);
        fixture.restart(Restart.REBOOT);
        assertThat(fixture.lights.winner()).isEqualTo("code 95");

        fixture.show("x", "states=> 92: solid red | > 80: blink", "latch=true");

        assertThat(fixture.lights.winner()).isEqualTo("solid red");
    }

    @Test
    void aValueMayComeBeforeItsConfiguration() {
        shownFor("fatal");
        fixture.time.pass(5000);
        fixture.show("x", MODULE, "ttl=1s");

        assertThat(fixture.lights.winner()).isEqualTo("solid red");
    }

    @ParameterizedTest
    @CsvSource({"1s, 4000", "4s, 4000", "5s, 8000"})
    void aBriefFaultShowsWholeCodesFromTheirStart(String minimum, int millis) {
        fixture.show("x", "effect=code 2", "min.time=" + minimum);
        fixture.application.raise("x");
        fixture.time.pass(5);
        fixture.application.clear("x");

        fixture.time.pass(millis - 5 - 21);
        assertThat(fixture.lights.winner()).isEqualTo("code 2");
        fixture.time.pass(21);
        assertThat(fixture.lights.winner()).isEqualTo("resting");
        assertThat(fixture.lights.fromStart).containsExactly("status code 2");
    }

    @Test
    void aSecondFaultEndsWithTheCodeThatIsPlaying() {
        fixture.show("x", "effect=code 2", "min.time=1s");
        for (int fault = 0; fault < 2; fault++) {
            fixture.application.raise("x");
            fixture.application.clear("x");
            fixture.time.pass(3500);
        }

        fixture.time.pass(970);
        assertThat(fixture.lights.history).containsExactly("+status code 2");
        fixture.time.pass(30);
        assertThat(fixture.lights.winner()).isEqualTo("resting");
    }

    private String shownFor(String value) {
        fixture.application.set("x", value);
        return fixture.lights.winner();
    }
}
