package io.pilotlight.signals.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.signals.internal.RestartFixture;
import io.pilotlight.signals.internal.RestartFixture.Restart;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SignalConditionTest {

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
    void aSignalShowsOnlyWhileItsConditionHoldsAndSaysWhy() {
        fixture.define("updating");
        fixture.show("x", "effect=blink", "while=NOT updating", "latch=true");
        fixture.application.raise("updating");
        fixture.application.raise("x");

        assertThat(fixture.info("x"))
                .extracting(SignalInfo::raised, SignalInfo::latched, SignalInfo::showing, SignalInfo::heldBack)
                .containsExactly(true, false, false, Optional.of("while = not updating does not hold"));
        fixture.application.clear("updating");
        assertThat(fixture.lights.winner()).isEqualTo("blink");
    }

    @Test
    void aChainSettlesWithoutAWrongFrameOrLatch() {
        fixture.show("never", "effect=solid red", "source=logic", "while=z and not a", "latch=true", "priority=90");
        fixture.show("b", "effect=solid green", "source=logic", "while=z", "priority=10");
        fixture.show("c", "effect=blink", "source=logic", "while=not b", "priority=20");
        fixture.show("d", "effect=on", "source=logic", "while=not b", "priority=30");
        fixture.define("a", "source=logic", "while=z");
        fixture.define("z");

        fixture.application.raise("z");
        fixture.application.clear("z");

        assertThat(fixture.lights.frames).endsWith("on", "solid green", "on").doesNotContain("solid red", "resting");
        assertThat(fixture.info("never").latched()).isFalse();
    }

    @Test
    void testsOfANumberShareItsHysteresis() {
        fixture.define("reception", "hysteresis=5");
        fixture.show("good", "effect=solid green", "source=logic", "while=reception >= 50");
        fixture.show("poor", "effect=solid amber", "source=logic", "while=reception < 50");

        assertThat(Stream.of(60, 45, 44, 54, 55).map(value -> {
                    fixture.application.set("reception", value);
                    return String.join(" and ", fixture.lights.shown());
                }))
                .containsExactly(
                        "status solid green",
                        "status solid green",
                        "status solid amber",
                        "status solid amber",
                        "status solid green");
    }

    @ParameterizedTest
    @CsvSource({
        "not x, off, resting",
        "x < 5, off, resting",
        "not x > 5, off, resting",
        "x != fatal, off, resting",
        "not x, show, on",
        "x or not y, off, on",
        "x and y, show, resting"
    })
    void whatIsStaleIsNeverGoodNews(String formula, String onUnknown, String shown) {
        fixture.define("x", "states=> 5: on", "ttl=1s");
        fixture.define("y");
        fixture.show("user", "effect=on", "source=logic", "while=" + formula, "on.unknown=" + onUnknown);
        fixture.application.set("x", 1);

        fixture.time.pass(1000);

        assertThat(fixture.lights.winner()).isEqualTo(shown);
    }

    @Test
    void aRaisedAlarmWhoseWhileCannotTellUncoversNothing() {
        ScriptedSource source = new ScriptedSource().addTo(fixture);
        fixture.define("updating", "source=script");
        source.says().set(false);
        fixture.show("x", "effect=blink", "while=not updating");
        fixture.application.raise("x");

        source.says().unknown("away");
        fixture.time.pass(5000);

        assertThat(fixture.lights.frames).containsExactly("blink", "off");
        assertThat(fixture.info("x").status()).hasToString("waiting: its while needs updating, which cannot tell");
    }

    @Test
    void aSignalThatIsSwitchedOffNeedNotKnowItsValue() {
        ScriptedSource source = new ScriptedSource().addTo(fixture);
        fixture.define("link");
        fixture.show("speed", "states=1000: on", "source=script", "while=link");

        source.says().unknown("the kernel has no speed");

        assertThat(fixture.info("speed").status()).isEqualTo(Status.ONLINE);
        assertThat(fixture.isLit()).isFalse();
        fixture.application.raise("link");
        assertThat(fixture.info("speed").status()).hasToString("waiting: the kernel has no speed");
    }

    @Test
    void aDelayStartsAgainAfterABreakAndABriefFaultDoesNotLatch() {
        fixture.show("x", "effect=blink", "delay=10s", "latch=true");
        fixture.operator.raise("x");
        fixture.time.pass(9999);
        fixture.operator.clear("x");
        fixture.operator.raise("x");
        fixture.time.pass(5000);
        fixture.operator.raise("x");
        fixture.restart(Restart.CRASH);
        fixture.time.pass(4999);
        assertThat(fixture.info("x").heldBack()).get().asString().contains("delay of 10s");
        assertThat(fixture.info("x").latched()).isFalse();

        fixture.time.pass(1);

        assertThat(fixture.lights.winner()).isEqualTo("blink");
    }

    @Test
    void anUpdateOfTheBundleStartsNoDelayAndSetsNoLatchAgain() {
        ScriptedSource source = new ScriptedSource().addTo(fixture);
        fixture.define("server", "source=script");
        source.says().set(false);
        fixture.show("x", "effect=blink", "source=logic", "while=not server", "delay=10s", "latch=true");
        fixture.time.pass(10_000);
        fixture.operator.acknowledge("x");

        fixture.restart(Restart.UPDATE);
        source.says().set(false);

        assertThat(fixture.lights.frames).containsExactly("blink");
        assertThat(fixture.info("x").showing()).isTrue();
        assertThat(fixture.info("x").latched()).isFalse();
    }

    @Test
    void anUnknownNameIsRefusedUntilItsSignalComes() {
        fixture.define("modem");
        fixture.show("x", "effect=on", "source=logic", "while=not modme");
        assertThat(fixture.info("x").status().toString())
                .startsWith("invalid")
                .endsWith("while: there is no signal named modme; did you mean modem?");
        fixture.show("far", "effect=on", "while=thermostat");
        assertThat(fixture.info("far").status().toString()).endsWith("no signal named thermostat");
        assertThat(fixture.isLit()).isFalse();

        fixture.define("modme");
        assertThat(fixture.info("x").status()).isEqualTo(Status.ONLINE);
        assertThat(fixture.isLit()).isTrue();

        fixture.define("modme", "name=other");
        assertThat(fixture.info("x").status().toString()).contains("no signal named modme");
        assertThat(fixture.isLit()).as("not of a signal that has gone").isFalse();
    }

    @ParameterizedTest
    @CsvSource({"nobody, no signal named nobody", "x, cycle: x -> x", "b, cycle: x -> b -> x"})
    void aRefusedEditLeavesTheLastGoodConditionRunningAlsoAfterAReboot(String name, String problem) {
        fixture.define("a");
        fixture.show("x", "effect=on", "source=logic", "while=not a");
        fixture.define("b", "source=logic", "while=x");

        fixture.show("x", "effect=blink", "source=logic", "while=" + name);
        fixture.restart(Restart.REBOOT);

        assertThat(fixture.info("x").status().toString()).startsWith("invalid").contains(problem);
        assertThat(fixture.lights.winner()).isEqualTo("on");
        fixture.application.raise("a");
        assertThat(fixture.isLit()).isFalse();
    }

    @Test
    void aCycleWithNoGoodSettingsShowsNothing() {
        fixture.show("a", "effect=on", "source=logic", "while=not b");
        fixture.show("b", "effect=on", "source=logic", "while=not a");

        assertThat(fixture.info("a").status().toString()).contains("a -> b -> a");
        assertThat(fixture.info("b").status().toString()).contains("b -> a -> b");
        assertThat(fixture.lights.history).isEmpty();
    }

    @Test
    void eachPressAcknowledgesAndTestsTheLamps() {
        fixture.show("x", "effect=blink", "latch=true");
        fixture.show("other", "lights=panel", "effect=blink", "latch=true");
        fixture.define("button", "acknowledges=x", "lamp.test=3s");
        for (int press = 1; press <= 2; press++) {
            latch("x");
            latch("other");

            fixture.operator.raise("button");

            assertThat(fixture.lights.shown()).containsExactly("panel blink");
            assertThat(fixture.lights.lampTests).hasSize(press).containsOnly(Duration.ofSeconds(3));
        }
    }

    @ParameterizedTest
    @EnumSource(Restart.class)
    void aButtonThatIsFoundPressedDoesNothing(Restart how) {
        ScriptedSource source = new ScriptedSource().addTo(fixture);
        fixture.show("x", "effect=blink", "latch=true");
        fixture.define("pin", "source=script");
        fixture.define("button", "source=logic", "while=pin", "delay=1s", "acknowledges=*");
        latch("x");

        fixture.restart(how);
        source.says().set(true);
        fixture.time.pass(2000);
        fixture.define("button", "source=logic", "while=pin", "delay=1s", "acknowledges=*", "lamp.test=1s");
        assertThat(fixture.info("x").latched()).isTrue();
        assertThat(fixture.lights.lampTests).isEmpty();

        source.says().set(false);
        source.says().set(true);
        fixture.time.pass(1000);
        assertThat(fixture.info("x").latched()).isFalse();
    }

    @Test
    void dimmingAllLightsIsOneRequestAndNamesNoLight() {
        fixture.define("night", "lights=*", "dim=7,5 %");
        fixture.define("cab", "lights=panel", "dim=0");
        fixture.application.raise("night");
        fixture.application.raise("cab");

        assertThat(fixture.lights.shown()).containsExactly("* dim 7.5%", "panel dim 0%");
        assertThat(fixture.lights.readyWith).containsOnly(Set.of());
        assertThat(fixture.info("night").status()).isEqualTo(Status.ONLINE);
    }

    @Test
    void anEffectOnAllLightsFollowsThoseThatComeAndGo() {
        fixture.define("locate", "lights=*", "effect=blink");
        fixture.application.raise("locate");

        fixture.lights.names.add("late");
        fixture.lights.names.remove("panel");
        fixture.registry.lightsChanged(Set.of("late", "panel"));

        assertThat(fixture.lights.shown()).containsExactly("status blink", "late blink");
        assertThat(fixture.lights.readyWith).last().isEqualTo(Set.of("status", "late"));
        assertThat(fixture.info("locate").lights()).containsExactly("*");
    }

    private void latch(String signal) {
        fixture.application.raise(signal);
        fixture.application.clear(signal);
    }
}
