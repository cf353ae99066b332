package io.pilotlight.shell.internal.socket;

import io.pilotlight.shell.internal.cli.CommandException;
import io.pilotlight.shell.internal.cli.Console;
import io.pilotlight.shell.internal.command.CommandDispatcher;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the one command of a connection. */
final class SocketConsole implements Console {

    private static final Logger LOG = LoggerFactory.getLogger(SocketConsole.class);

    private final ClientConnection connection;
    private final boolean terminal;

    private SocketConsole(ClientConnection connection, boolean terminal) {
        this.connection = connection;
        this.terminal = terminal;
    }

    static void serve(ClientConnection connection, CommandDispatcher commands) throws IOException {
        try {
            ClientConnection.CommandRequest request = connection.receive();
            List<String> words = request.words();
            commands.run(
                    words.get(0), words.subList(1, words.size()), new SocketConsole(connection, request.terminal()));
            connection.sendExit(0);
        } catch (CommandException e) {
            report(connection, e);
        } catch (RuntimeException | Error e) {
            LOG.error("A command failed", e);
            report(connection, CommandException.failed("internal error, which the log has in full: " + e));
        }
    }

    private static void report(ClientConnection connection, CommandException failure) throws IOException {
        connection.sendError("pilotlight: " + failure.getMessage() + "\n");
        connection.sendExit(failure.exitCode());
    }

    @Override
    public void out(String text) throws IOException {
        connection.sendOutput(text);
    }

    @Override
    public void err(String text) throws IOException {
        connection.sendError(text);
    }

    @Override
    public boolean isTerminal() {
        return terminal;
    }

    @Override
    public Optional<Duration> timeLimit() {
        return Optional.empty();
    }

    @Override
    public boolean pause(Duration time) throws IOException {
        return connection.staysConnectedFor(time);
    }

    @Override
    public Optional<String> readLine(Duration time) throws IOException {
        return connection.readLine(time);
    }
}
