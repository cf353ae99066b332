package io.pilotlight.signals.internal.legend;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.signals.internal.settings.SignalParser;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.legend.LegendDraft;
import io.pilotlight.spi.legend.LightLooks;
import io.pilotlight.spi.legend.SignalCase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SignalLegendsTest {

    private final List<Map<String, ?>> configurations = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<SignalCase> cases = new ArrayList<>();
    private SignalCase.Logic logic = (holding, notHolding) -> true;

    @Test
    void eachRowHasTheValuesThatEarlierRowsLeaveIt() {
        signal(
                "a",
                "states = > -85: on | > -95: blink | -95: flash | -105..-90: off | < -200: blip | up: on | else: on");
        describe();

        assertThat(cases)
                .map(SignalCase::when)
                .containsExactly(
                        "above -85",
                        "above -95 and up to -85",
                        "-95",
                        "at least -105 and below -95",
                        "below -200",
                        "up",
                        "any other value");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWhileNamesOtherSignalsByTheirMeanings() {
        signal("modem", "effect = on", "meaning = Modem is up");
        signal("level", "effect = on");
        signal(
                "z",
                "effect = on",
                "while = not modem and (not level >= 5 or level = LOW)",
                "latch = true",
                "delay = 10s");
        describe();

        assertThat(casesOf("z").get(0).when())
                .isEqualTo("while not \"Modem is up\" and (level is not at least 5 or level is LOW); after 10s;"
                        + " stays until it is acknowledged");
    }

    @Test
    void aRowThatEarlierRowsCoverTogetherIsLeftOut() {
        signal("a", "states = > 5: on | <= 5: none | 0..10: blink | up: on | UP: off");
        describe();

        assertThat(cases).map(SignalCase::row).containsExactly(1, 4);
        assertThat(warnings)
                .satisfiesExactly(
                        line -> assertThat(line).contains("signal a, row 3", "never be seen", "0..10"),
                        line -> assertThat(line).contains("signal a, row 5", "never be seen"));
    }

    @Test
    void aWhileThatCannotHoldIsFoundThroughOtherSignals() {
        signal("a", "effect = on");
        signal("not-a", "effect = on", "source = logic", "while = not a");
        signal("x", "effect = on", "while = a and not-a");
        signal("y", "effect = on", "while = a > 5 and a < 3", "latch = true");
        signal("z", "effect = on", "while = a > 5 and a < 5.1");
        describe();

        assertThat(warnings)
                .satisfiesExactly(
                        line -> assertThat(line).contains("signal x:", "while = a and not-a cannot hold"),
                        line -> assertThat(line).contains("signal y:", "cannot hold"));
    }

    @Test
    void aSignalCannotShowWithoutOneThatItImplies() {
        signal("link", "effect = on");
        signal("traffic", "effect = blink", "while = link");
        describe();

        assertThat(logic.canHold(casesOf("traffic"), casesOf("link"))).isFalse();
        assertThat(logic.canHold(casesOf("link"), casesOf("traffic"))).isTrue();
    }

    @Test
    void aDelayAboveOrALatchBeneathLetsASignalThrough() {
        signal("fault", "effect = on");
        signal("late", "effect = on", "source = logic", "while = fault", "delay = 10s");
        signal("kept", "effect = on", "source = logic", "while = fault", "latch = true");
        signal("same", "effect = on", "source = logic", "while = fault");
        describe();

        assertThat(logic.canHold(casesOf("fault"), casesOf("late"))).isTrue();
        assertThat(logic.canHold(casesOf("kept"), casesOf("fault"))).isTrue();
        assertThat(logic.canHold(casesOf("same"), casesOf("fault"))).isFalse();
    }

    @Test
    void signalsWithTheSameSourceAndKeysGoTogether() {
        signal("a", "effect = on", "source = file", "file.path = /run/a");
        signal("b", "effect = on", "source = file", "file.path = /run/a");
        signal("c", "effect = on", "source = file", "file.path = /run/c");
        describe();

        assertThat(logic.canHold(casesOf("a"), casesOf("b"))).isFalse();
        assertThat(logic.canHold(casesOf("a"), casesOf("c"))).isTrue();
    }

    @Test
    void aMeaningNeedsLightsOrAUser() {
        signal("idle", "lights = ", "meaning = Door open");
        signal("used", "lights = ", "meaning = Modem is up");
        signal("user", "effect = on", "while = used");
        describe();

        assertThat(warnings).singleElement().asString().contains("signal idle", "Door open", "no lights");
    }

    @Test
    void anEffectThatFollowsTheValueIsSampledAtTheEndsOfItsScale() {
        signal("a", "states = > -100: level {percent}", "scale = -120..-80");
        describe();

        assertThat(cases.get(0).samples())
                .containsExactly(
                        new SignalCase.Sample("-100", "level 50%"), new SignalCase.Sample("-80", "level 100%"));
    }

    @Test
    void aSearchThatWouldNotEndGivesUpWithoutAWarning() {
        List<String> clauses = new ArrayList<>();
        for (int index = 0; index < 60; index++) {
            signal("f" + index, "lights = ");
            clauses.add("(f" + index + " or not f" + index + ")");
        }
        signal("hard", "effect = on", "while = not (" + String.join(" and ", clauses) + ")");
        describe();

        assertThat(casesOf("hard")).hasSize(1);
        assertThat(warnings).isEmpty();
    }

    private void signal(String name, String... lines) {
        Map<String, String> properties =
                new HashMap<>(Map.of("service.pid", "pilotlight.signal~" + name, "lights", "led"));
        for (String line : lines) {
            String[] parts = line.split(" = ", 2);
            properties.put(parts[0], parts[1]);
        }
        configurations.add(properties);
    }

    private void describe() {
        SignalLegends.source("pilotlight.signal", new SignalParser(Map.of(), Set.of(), Optional.empty()))
                .describe(new RecordingDraft());
    }

    private List<SignalCase> casesOf(String signal) {
        return cases.stream().filter(each -> each.signal().equals(signal)).toList();
    }

    private final class RecordingDraft implements LegendDraft {

        @Override
        public List<Map<String, ?>> configurations(String pid) {
            return configurations;
        }

        @Override
        public Optional<Layout> layout(String chip) {
            return Optional.empty();
        }

        @Override
        public void addLight(LightLooks light) {
            throw new AssertionError("signals add no light");
        }

        @Override
        public void addSignals(List<SignalCase> all, SignalCase.Logic theirs) {
            cases.addAll(all);
            logic = theirs;
        }

        @Override
        public void warn(String warning) {
            warnings.add(warning);
        }
    }
}
