package io.pilotlight.shell.internal;

import io.pilotlight.shell.internal.cli.Console;
import io.pilotlight.shell.internal.cli.LineReader;
import io.pilotlight.shell.internal.cli.TerminalSize;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;

/** The streams of the Gogo command that is running on this thread, which follow its pipes and redirections. */
final class GogoConsole implements Console {

    // Felix's plain shell cannot interrupt a command: Ctrl-C ends the whole framework.
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private final LineReader lines = new LineReader();
    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;
    private final boolean terminal;
    private final CommandSession session;

    GogoConsole(CommandSession session) {
        this.session = session;
        Process process = Process.Utils.current();
        in = process == null ? session.getKeyboard() : process.in();
        out = process == null ? session.getConsole() : process.out();
        err = process == null ? session.getConsole() : process.err();
        // Only a shell on JLine, such as Karaf's, knows that it has a terminal.
        terminal = process != null && process.isTty(1) && session.get(".jline.terminal") != null;
    }

    @Override
    public void out(String text) {
        out.print(text);
        out.flush();
    }

    @Override
    public void err(String text) {
        err.print(text);
        err.flush();
    }

    /** Waits without a limit: a thread left behind to read would take the shell's next line. */
    @Override
    public Optional<String> readLine(Duration time) throws IOException {
        return lines.take(in.read());
    }

    @Override
    public boolean isTerminal() {
        return terminal;
    }

    /** A shell on JLine keeps these variables up to date. */
    @Override
    public Optional<TerminalSize> size() {
        return session.get("COLUMNS") instanceof Integer columns
                        && session.get("LINES") instanceof Integer rows
                        && columns > 0
                ? Optional.of(new TerminalSize(columns, rows))
                : Optional.empty();
    }

    @Override
    public Optional<Duration> timeLimit() {
        return Optional.of(TIME_LIMIT);
    }

    @Override
    public boolean pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
            return !out.checkError();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
