package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LegendIT {

    private Distribution distribution;

    @BeforeEach
    void configureChips(@TempDir Path scratch) throws IOException {
        distribution = new Distribution(scratch)
                .write("pilotlight.bus.sim-main.cfg", "chips = is31fl3216a@0x74")
                .write("pilotlight.chip.is31fl3216a-panel.cfg", "bus = main", "address = 0x74");
    }

    @Test
    void writesEachLookByPriority() throws Exception {
        configurePanel();

        Outcome outcome = distribution.run("legend");

        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.succeeded()).isEqualTo("""
                # What the lights mean

                If several rows of a table apply, the light shows the first of them.

                ## bars

                | Shows | Meaning | When |
                |---|---|---|
                | Dimmed to 10% | Night |  |
                | 5 of 5 bars | Reception | above -85; while "Connected" |
                | 3 of 5 bars | Reception | above -105 and up to -85; while "Connected" |
                | Off | Reception | any other value; while "Connected" |
                | Three flashes | Starting up |  |
                | Off | None of the above |  |
                | Stays as it was | Not in operation |  |

                In operation, dimming applies to the rows below it. They keep their meanings.

                ## Cellular (cell)

                | Shows | Meaning |
                |---|---|
                | Flashing green, once a second, for 2 seconds | Starting up |
                | Two amber flashes, then a pause | Überhitzt |
                | Flashing amber, once a second | No SIM \\| &lt;PIN&gt; |
                | Dimmed to 10% | Night |
                | Steady green | Connected |
                | Off | None of the above |
                | Steady amber | Not in operation |

                If more than one of "Überhitzt", "No SIM \\| &lt;PIN&gt;" applies, they take turns.

                In operation, dimming applies to the rows below it. They keep their meanings.
                """);
        assertThat(distribution.data()).doesNotExist();
    }

    @Test
    void warnsOfWhatLooksAlikeOrIsNeverSeenAndStillWrites() throws Exception {
        light("a", "channels = 1", "colours = green");
        light("b", "channels = 2", "brightness = 0%");
        light("c", "channels = 3", "meaning = Spare");
        signal("good", "lights = a", "effect = blink green", "meaning = All well");
        signal("bad", "lights = a", "effect = blink red period=1100ms", "meaning = Fault", "priority = 90");
        signal("worse", "lights = a", "effect = on", "meaning = Bad fault", "while = bad");

        Outcome outcome = distribution.run("legend", "--html");

        assertThat(outcome.succeeded())
                .startsWith("<!DOCTYPE html>")
                .contains("<td>Flashing green, once a second</td><td>All well</td>")
                .doesNotContain("Bad fault");
        assertThat(outcome.err().lines())
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("light a", "\"Fault\"", "\"All well\"", "look alike"),
                        line -> assertThat(line).contains("light a", "\"Bad fault\"", "never be seen", "signal bad"),
                        line -> assertThat(line).contains("light b", "brightness is 0%"),
                        line -> assertThat(line).contains("light c", "\"Spare\" can never be seen"));
    }

    @Test
    void refusesWhatCheckRefuses() throws Exception {
        light("a", "channels = 1", "effect = blink gren");

        Outcome legend = distribution.run("legend", "--format", "html");

        assertThat(legend.exitCode()).isOne();
        assertThat(legend).isEqualTo(distribution.run("check"));
        assertThat(distribution.run("legend", "--format=pdf").exitCode()).isEqualTo(2);
    }

    @Test
    void checkWarnsOfAPatternThatIsAllButBlack() throws Exception {
        light("a", "channels = 1", "effect = pattern 1 100 0 100");
        light("b", "channels = 2", "effect = pattern 1 100 0 100 max=1");
        signal("one", "lights = a, b", "effect = pattern 1 100 0 100");
        signal("rows", "lights = *", "states = up: on | down: pattern 1 100 0 100");

        Outcome outcome = distribution.run("check");

        assertThat(outcome.succeeded()).contains("no problems");
        assertThat(outcome.err().lines())
                .allMatch(line -> line.startsWith("warning: ") && line.endsWith("add max=1"))
                .satisfiesExactly(
                        line -> assertThat(line).contains("pilotlight.light-a.cfg: effect"),
                        line -> assertThat(line).contains("pilotlight.signal-one.cfg: effect"),
                        line -> assertThat(line).contains("pilotlight.signal-rows.cfg: states: row 2"));
    }

    private void configurePanel() throws IOException {
        light(
                "cell",
                "channels = 1, 2",
                "colours = amber, green",
                "meaning = Cellular",
                "ties = rotate",
                "on.start = blink green repeat=2",
                "on.stop = on");
        light("bars", "channels = 3-7", "on.stop = hold", "effect = flash count=3 repeat=1");
        signal("up", "lights = cell", "effect = solid green", "meaning = Connected", "priority = 10");
        signal("sim", "lights = cell", "effect = blink", "meaning = No SIM | <PIN>");
        signal("hot", "lights = cell", "effect = flash count=2", "meaning = Überhitzt");
        signal(
                "rsrp",
                "lights = bars",
                "states = > -85: level 100% | > -105: level 60% | else: off",
                "while = up",
                "meaning = Reception",
                "priority = 5");
        signal("night", "lights = *", "dim = 10%", "priority = 20", "meaning = Night");
    }

    private void light(String name, String... lines) throws IOException {
        distribution.write("pilotlight.light-" + name + ".cfg", "chip = panel", String.join("\n", lines));
    }

    private void signal(String name, String... lines) throws IOException {
        distribution.write("pilotlight.signal-" + name + ".cfg", lines);
    }
}
