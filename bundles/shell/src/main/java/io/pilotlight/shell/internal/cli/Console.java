package io.pilotlight.shell.internal.cli;

import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** Where a command's user is: a Gogo session, or a client of the control socket. */
public interface Console {

    void out(String text) throws IOException;

    void err(String text) throws IOException;

    /** Whether output may have colours and move the cursor. */
    boolean isTerminal();

    /** The size of the terminal now, if the console can tell. */
    default Optional<TerminalSize> size() {
        return Optional.empty();
    }

    /** How long a command that could run for ever does run, if the user gives no time. Empty for no limit. */
    Optional<Duration> timeLimit();

    /** Waits, and tells whether the user is still there. */
    boolean pause(Duration time) throws IOException;

    /**
     * The next line of the user's input, without its end. A console that cannot wait with a limit waits without one.
     *
     * @return empty if no line came within the time
     * @throws EOFException at the end of the input
     */
    default Optional<String> readLine(Duration time) throws IOException {
        throw new EOFException();
    }
}
