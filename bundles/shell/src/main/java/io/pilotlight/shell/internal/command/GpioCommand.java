package io.pilotlight.shell.internal.command;

import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.json.internal.Json;
import io.pilotlight.shell.internal.cli.Choices;
import io.pilotlight.shell.internal.cli.CommandArguments;
import io.pilotlight.shell.internal.cli.CommandException;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.util.Optional;

/** {@code gpio}. */
public final class GpioCommand implements Command {

    public static final String SUMMARY = "Gets or sets a GPIO line";

    private enum Action {
        GET,
        SET
    }

    @Override
    public Syntax syntax() {
        return new Syntax("gpio", "ACTION LINE [LEVEL]", SUMMARY, """
                get LINE           Prints high or low, and fails if the level is not known
                set LINE high|low  Drives an output; 1 and 0 will also do
                """);
    }

    @Override
    public void run(CommandContext context) throws IOException {
        CommandArguments arguments = context.arguments();
        Action action = arguments.operand(0, Choices.of(Action.class)).orElseThrow();
        Optional<Boolean> level = arguments.operand(2, GpioCommand::level);
        if (level.isPresent() != (action == Action.SET)) {
            throw arguments.misuse(action == Action.SET ? "LEVEL is missing" : "get takes no LEVEL");
        }
        if (level.isPresent()) {
            context.result(context.hardware().setLine(line(context).name(), level.get()));
        }
        LineInfo line = line(context);
        context.output().json(Json.of(line));
        if (line.high().isEmpty()) {
            throw CommandException.failed("the level of line " + line.name() + " is not known; it is " + line.status());
        }
        context.output().line(Formats.level(line));
        context.noteIfNotOnline("line", line.name(), line.status());
    }

    private static LineInfo line(CommandContext context) {
        return CommandContext.find(
                "line", context.arguments().operand(1), context.hardware().lines(), LineInfo::name);
    }

    private static boolean level(String text) {
        return switch (Words.fold(text)) {
            case "high", "1" -> true;
            case "low", "0" -> false;
            default -> throw new IllegalArgumentException("expected high or low");
        };
    }
}
