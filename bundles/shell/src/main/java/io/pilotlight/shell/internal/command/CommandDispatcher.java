package io.pilotlight.shell.internal.command;

import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.shell.internal.cli.CommandArguments;
import io.pilotlight.shell.internal.cli.CommandException;
import io.pilotlight.shell.internal.cli.Console;
import io.pilotlight.shell.internal.cli.Option;
import io.pilotlight.shell.internal.cli.Output;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;

/** Finds a command by name, and runs it. */
public final class CommandDispatcher {

    private static final List<Command> ALL = List.of(
            new StatusCommand(),
            new ListCommand(),
            new ShowCommand(),
            new ClearCommand(),
            new SignalCommand(),
            new ExplainCommand(),
            new WatchCommand(),
            new EffectsCommand(),
            new BrightnessCommand(),
            new LampTestCommand(),
            new IdentifyCommand(),
            new SelfTestCommand(),
            new BoardTestCommand(),
            new RegistersCommand(),
            new TraceCommand(),
            new GpioCommand());

    private final GatewayServices services;

    public CommandDispatcher(GatewayServices services) {
        this.services = services;
    }

    public static List<Syntax> syntaxes() {
        return ALL.stream().map(Command::syntax).toList();
    }

    /**
     * Runs a command.
     *
     * @throws CommandException unless all went well
     * @throws IOException if the console has gone
     */
    public void run(String name, List<String> words, Console console) throws IOException {
        Command command = ALL.stream()
                .filter(candidate -> candidate.syntax().name().equals(name))
                .findFirst()
                .orElseThrow(() -> CommandException.usage("there is no command '" + Words.excerpt(name) + "'"
                        + Words.hint(name, syntaxes().stream().map(Syntax::name).toList())));
        CommandArguments arguments = CommandArguments.parse(command.syntax(), words);
        if (arguments.has(Option.HELP)) {
            command.syntax().printHelp(new Output(console, false));
            return;
        }
        try {
            command.run(
                    new CommandContext(arguments, new Output(console, arguments.has(Option.JSON)), console, services));
        } catch (IllegalArgumentException
                | IllegalStateException
                | NoSuchElementException
                | UnsupportedOperationException e) {
            // These are how the API refuses.
            throw CommandException.failed(Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }
}
