package io.pilotlight.shell.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.effect.EffectException;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.api.hardware.SelfTestResult;
import io.pilotlight.api.hardware.Transfer;
import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.api.simulation.Simulation;
import io.pilotlight.shell.internal.FakeGateway;
import io.pilotlight.shell.internal.cli.Syntax;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandDispatcherTest {

    private final FakeGateway gateway = new FakeGateway();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dance                          | 2 | there is no command 'dance'
            lsit                           | 2 | there is no command 'lsit'; did you mean list?
            list lihgts                    | 2 | did you mean lights?
            signal rasie uplink            | 2 | did you mean raise?
            show status on --tll 1s        | 2 | there is no option --tll; did you mean --ttl?
            watch --size big               | 2 | expected columns and rows
            show                           | 2 | LIGHT is missing
            show status                    | 2 | EFFECT is missing
            show status on --ttl           | 2 | --ttl needs a value
            show status on --ttl soon      | 2 | --ttl is 'soon': expected a time
            show status on --ttl=0         | 2 | a ttl must be above zero
            show status on --id a --id b   | 2 | --id is given twice
            show status on --colour        | 2 | there is no option --colour
            status --json=yes              | 2 | --json takes no value
            status now                     | 2 | 'now' is one word too many
            list lamps                     | 2 | expected one of buses, chips, lights, signals, lines
            brightness 1                   | 2 | PERCENT is '1': expected a percentage
            gpio set sdb                   | 2 | LEVEL is missing
            gpio set sdb up                | 2 | expected high or low
            show stauts on                 | 1 | there is no light 'stauts'; did you mean status?
            signal raise uplink            | 1 | there is no signal 'uplink'; none is configured
            trace mian                     | 1 | did you mean main?
            """)
    void refusesWithTheCauseAndChangesNothing(String line, int exitCode, String cause) {
        CommandResult run = CommandResult.of(gateway, line);

        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
        assertThat(gateway.calls).allMatch(call -> call.matches(".*\\.(list|buses|lines)"));
    }

    @Test
    void aNameThatIsNearNothingGetsNoHint() {
        assertThat(CommandResult.of(gateway, "show kitchen on").err()).isEqualTo("there is no light 'kitchen'");
    }

    @ParameterizedTest
    @CsvSource({
        "brightness 50,        brightness 50%",
        "list light,           list lights",
        "list Bus,             list buses",
        "lamptest off,         lamptest 0",
        "lamptest stop,        lamptest 0",
        "lamptest on,          lamptest"
    })
    void takesWhatHasOneMeaning(String typed, String meant) {
        FakeGateway other = new FakeGateway();

        assertThat(CommandResult.of(gateway, typed))
                .isEqualTo(CommandResult.of(other, meant))
                .returns(0, CommandResult::exitCode);
        assertThat(gateway.calls).isEqualTo(other.calls);
    }

    @ParameterizedTest
    @CsvSource({"80x24, false", "80x3, false", "80x2, true", "20x24, true"})
    void watchSaysWhenThePanelDoesNotFit(String size, boolean cropped) {
        String frame = CommandResult.of(gateway, "watch --size " + size, true).out();

        assertThat(frame).contains("status");
        assertThat(frame.contains("\033[1;1HCropped: needs ")).as(frame).isEqualTo(cropped);
    }

    @Test
    void everyCommandHasHelpThatNeedsNoService() {
        for (Syntax syntax : CommandDispatcher.syntaxes()) {
            assertThat(CommandResult.of(gateway, syntax.name() + " --help").out())
                    .contains(syntax.synopsis(), syntax.summary(), "--json");
        }
        assertThat(gateway.calls).isEmpty();
    }

    @Test
    void showPassesItsOptionsOn() {
        assertThat(CommandResult.of(gateway, "show --priority -5 STATUS text NO~LINK --ttl=2min --id door"))
                .isEqualTo(new CommandResult(0, "status: text \"NO LINK\"\n", ""));
        assertThat(gateway.calls)
                .contains("Lights.put[status, door, text \"NO LINK\", "
                        + RequestOptions.DEFAULT.withPriority(-5).withTtl(Duration.ofMinutes(2)) + "]");
    }

    @Test
    void showPointsAtTheBadWord() {
        gateway.answerWith("Lights.canonical", arguments -> {
            throw new EffectException("'rde' is no colour", 6, 9);
        });

        assertThat(CommandResult.of(gateway, "show status blink rde"))
                .isEqualTo(new CommandResult(2, "", "'rde' is no colour\n  blink rde\n        ^^^"));
    }

    @Test
    void showSaysWhyNothingCanBeSeen() {
        gateway.answer(
                "Lights.list", List.of(FakeGateway.light(Status.offline("no acknowledge"), "flash", List.of(alarm()))));

        assertThat(CommandResult.of(gateway, "show status on").err())
                .contains("is offline: no acknowledge", "'flash' shows instead, at priority 90");
    }

    @Test
    void showWarnsOfAColourThatTheShellMayHaveDropped() {
        assertThat(CommandResult.of(gateway, "show status solid").err()).contains("#rrggbb needs quotes");
        assertThat(CommandResult.of(gateway, "show status solid #ff8000").err()).isEmpty();
    }

    @Test
    void explainGivesThePlayerTheTimingAndTheStack() {
        gateway.answer("Lights.list", List.of(FakeGateway.light(Status.ONLINE, "flash", List.of(alarm()))));

        assertThat(CommandResult.of(gateway, "explain status").out()).isEqualTo("""
                light        status
                state        online
                wiring       rgb on chip panel, channels 1, 2, 3
                effect       flash
                played in    hardware
                why          the chip breathes
                real period  4160ms

                   PRIORITY  ID  ASKED BY     ENDS IN  EFFECT
                *  90        a   signal fire  1.5s     flash
                """);
    }

    @Test
    void statusFailsWhileAnythingIsNotOnline() {
        assertThat(CommandResult.of(gateway, "status").exitCode()).isZero();

        gateway.answer("Lights.list", List.of(FakeGateway.light(Status.waiting("no chip"), "off", List.of())));
        CommandResult run = CommandResult.of(gateway, "status");
        assertThat(run.exitCode()).isOne();
        assertThat(run.out()).contains("lights  0 of 1 online", "light status is waiting: no chip");
        assertThat(CommandResult.of(gateway, "status --json").out()).startsWith("{\"ok\":false,");
    }

    @Test
    void aMissingServiceIsNamed() {
        gateway.stopEngine();

        for (String line : List.of("status", "list lights", "show status on", "watch")) {
            CommandResult run = CommandResult.of(gateway, line);
            assertThat(run.exitCode()).isOne();
            assertThat(run.err()).isEqualTo("the bundle io.pilotlight.effects is not running");
        }
        assertThat(CommandResult.of(gateway, "list chips").out())
                .contains("panel  online  IS31FL3216A  main  0x74     20mA");
    }

    @Test
    void aSelfTestFailsOnBadLedsAndOnASilentChip() {
        gateway.answer(
                "Hardware.selfTest",
                CompletableFuture.completedFuture(new SelfTestResult(List.of("cs3.sw2"), List.of())));
        assertThat(CommandResult.of(gateway, "selftest panel --json"))
                .isEqualTo(new CommandResult(1, "{\"open\":[\"cs3.sw2\"],\"short\":[]}\n", "chip panel has bad LEDs"));

        gateway.answer("Hardware.selfTest", CompletableFuture.failedFuture(new IOException("no acknowledge")));
        assertThat(CommandResult.of(gateway, "selftest panel")).isEqualTo(new CommandResult(1, "", "no acknowledge"));
    }

    @Test
    void aLevelThatIsNotKnownIsNotLow() {
        gateway.answer(
                "Hardware.lines", List.of(new LineInfo("door", Status.offline("gone"), false, Optional.empty())));

        assertThat(CommandResult.of(gateway, "gpio get door"))
                .isEqualTo(new CommandResult(1, "", "the level of line door is not known; it is offline: gone"));
    }

    @Test
    @SuppressWarnings("unchecked") // The stub's arguments are untyped.
    void aSlowReaderOfATraceLosesTransfersAndIsToldSo() {
        Subscription subscription = gateway.stub(Subscription.class);
        gateway.answerWith("Hardware.trace", arguments -> {
            for (int i = 0; i < 2050; i++) {
                ((Consumer<Transfer>) arguments[1])
                        .accept(new Transfer(
                                7 + i * 1_000_000L, 0x74, List.of(0x1f, 0xff), List.of(), Optional.empty()));
            }
            return subscription;
        });

        assertThat(CommandResult.of(gateway, "trace main --count 2"))
                .isEqualTo(new CommandResult(0, "   0.0000  0x74 1f ff\n   0.0010  0x74 1f ff\n", ""));
        assertThat(gateway.calls).endsWith("Subscription.close");
        assertThat(CommandResult.of(gateway, "trace main").err()).contains("2 transfers are left out");
    }

    @Test
    void watchDrawsWhatWasCommandedOnARealBus() {
        assertThat(CommandResult.of(gateway, "watch --once").out()).contains("status  #ff8000  commanded  off");
    }

    @Test
    void watchDrawsTheModelEvenWhereItDisobeys() {
        gateway.services.simulations().add(gateway.stub(Simulation.class));
        gateway.answer("Simulation.name", "main");
        gateway.answer("Simulation.chip", Optional.of(gateway.stub(SimulatedChip.class)));
        gateway.answer("SimulatedChip.milliamps", Map.of("1", 0.0, "2", 5.0, "3", 20.0 * 255 / 256));

        assertThat(CommandResult.of(gateway, "watch --once").out()).contains("status  #0040ff  model      off");
        assertThat(CommandResult.of(gateway, "watch", true).out())
                .contains("48;2;0;136;255m##")
                .endsWith("\033[?7h");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"list", "status", "explain status", "watch", "show status on", "explain \033[2J", "list --\u009b"
            })
    void textCannotSteerTheTerminal(String line) {
        String hostile = "a\033]0;x\007\u009b2J\r\u007f\u202eb";
        gateway.answer("Lights.list", List.of(FakeGateway.light(Status.invalid(hostile), hostile, List.of())));

        for (CommandResult run :
                List.of(CommandResult.of(gateway, line), CommandResult.of(gateway, line + " --json"))) {
            assertThat(run.out() + run.err()).matches("[ -~\n]+");
        }
    }

    private static RequestInfo alarm() {
        return new RequestInfo(
                "a", "app", "signal fire", "flash", 90, Optional.of(Duration.ofMillis(1500)), true, Optional.empty());
    }
}
