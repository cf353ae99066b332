package io.pilotlight.shell.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.util.Optional;

/** Puts lines together from bytes that come one at a time. A line ends with LF, CR or both, and a long one is cut. */
public final class LineReader {

    private static final int LONGEST_LINE = 256;

    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private boolean afterReturn;

    /**
     * Takes a byte, or -1 for the end of the input, and gives the line that it completes.
     *
     * @throws EOFException at the end, once a last line without its end has been given
     */
    public Optional<String> take(int value) throws EOFException {
        boolean secondHalf = afterReturn && value == '\n';
        afterReturn = value == '\r';
        if (value < 0 && line.size() == 0) {
            throw new EOFException();
        }
        if (secondHalf) {
            return Optional.empty();
        }
        if (value < 0 || value == '\n' || value == '\r') {
            String text = line.toString(UTF_8);
            line.reset();
            return Optional.of(text);
        }
        if (line.size() < LONGEST_LINE) {
            line.write(value);
        }
        return Optional.empty();
    }
}
