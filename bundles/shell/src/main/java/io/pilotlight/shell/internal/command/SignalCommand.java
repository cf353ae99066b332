package io.pilotlight.shell.internal.command;

import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Signals;
import io.pilotlight.api.signal.SignalControl;
import io.pilotlight.json.internal.Json;
import io.pilotlight.shell.internal.cli.Choices;
import io.pilotlight.shell.internal.cli.CommandArguments;
import io.pilotlight.shell.internal.cli.CommandException;
import io.pilotlight.shell.internal.cli.Option;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.spi.settings.Values;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** {@code signal}. */
public final class SignalCommand implements Command {

    public static final String SUMMARY = "Raises, sets, clears, acknowledges or feeds a signal";

    private static final Option TTL =
            new Option("--ttl", "TIME", "With raise or set: it lasts this long, in place of the signal's own ttl");

    private enum Action {
        RAISE,
        SET,
        CLEAR,
        ACKNOWLEDGE,
        FEED
    }

    @Override
    public Syntax syntax() {
        return new Syntax("signal", "ACTION SIGNAL [VALUE]", SUMMARY, """
                raise        The condition holds
                set          The signal carries VALUE, a number such as -87 or a word
                clear        The condition is over, and there is no value
                acknowledge  A latched signal may go out
                feed         The application behind a watchdog signal is alive
                """, List.of(TTL));
    }

    @Override
    public void run(CommandContext context) throws IOException {
        CommandArguments arguments = context.arguments();
        Action action = arguments.operand(0, Choices.of(Action.class)).orElseThrow();
        Optional<String> value = arguments.operand(2, Function.identity());
        if (value.isPresent() != (action == Action.SET)) {
            throw arguments.misuse(action == Action.SET ? "VALUE is missing" : "only set takes a VALUE");
        }
        // A signal's ttl has the limits of a request's.
        Optional<Duration> ttl = arguments
                .option(TTL, text -> RequestOptions.DEFAULT.withTtl(Values.duration(text)))
                .flatMap(RequestOptions::ttl);
        if (ttl.isPresent() && action != Action.RAISE && action != Action.SET) {
            throw arguments.misuse("only raise and set take --ttl");
        }
        Signals signals = context.signals();
        SignalInfo before = context.signal(arguments.operand(1));
        String name = before.name();
        switch (action) {
            case RAISE -> ttl.ifPresentOrElse(time -> control(signals).raise(name, time), () -> signals.raise(name));
            case SET ->
                ttl.ifPresentOrElse(
                        time -> control(signals).set(name, value.orElseThrow(), time),
                        () -> signals.set(name, value.orElseThrow()));
            case CLEAR -> signals.clear(name);
            case ACKNOWLEDGE -> signals.acknowledge(name);
            case FEED -> signals.feed(name);
        }
        SignalInfo after = signals.find(name).orElse(before);
        context.output().json(Json.of(after));
        context.output()
                .line(name + ": " + Formats.condition(after)
                        + after.value().map(now -> ", value " + now).orElse("")
                        + after.row().map(row -> ", row " + row).orElse(""));
        if (after.heldBack().isPresent()) {
            context.output()
                    .note("Note: signal " + name + " is held back: "
                            + after.heldBack().get());
        }
        context.noteIfNotOnline("signal", name, after.status());
    }

    private static SignalControl control(Signals signals) {
        if (signals instanceof SignalControl control) {
            return control;
        }
        throw CommandException.failed("the bundle io.pilotlight.signals is too old to take --ttl");
    }
}
