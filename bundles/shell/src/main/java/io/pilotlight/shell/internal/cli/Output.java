package io.pilotlight.shell.internal.cli;

import com.google.gson.JsonElement;
import io.pilotlight.api.effect.Colour;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** All that commands print passes through here, so that no name, effect or error can steer a terminal. */
public final class Output {

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final String ESCAPE = "\033[";

    private final Console console;
    private final boolean json;
    private boolean hasDrawn;

    /**
     * A stretch of a line.
     *
     * @param colour as {@code 0xRRGGBB}; a terminal shows a block of it in place of the text
     */
    public record Span(String text, OptionalInt colour) {

        public static Span plain(String text) {
            return new Span(text, OptionalInt.empty());
        }
    }

    /** With {@code json}, only JSON goes to standard output; without it, only text. */
    public Output(Console console, boolean json) {
        this.console = console;
        this.json = json;
    }

    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }

    public void line(String text) throws IOException {
        if (!json) {
            console.out(printable(text) + "\n");
        }
    }

    public void table(Table table) throws IOException {
        for (String line : table.lines()) {
            line(line);
        }
    }

    /** Prints a value on one line, in ASCII: Gson alone would let the 8-bit control codes through. */
    public void json(JsonElement value) throws IOException {
        if (json) {
            StringBuilder ascii = new StringBuilder();
            value.toString()
                    .chars()
                    .forEach(unit -> ascii.append(
                            unit < 0x7f ? Character.toString(unit) : String.format(Locale.ROOT, "\\u%04x", unit)));
            console.out(ascii + "\n");
        }
    }

    /** Tells the user something on standard error. */
    public void note(String text) throws IOException {
        console.err(printable(text) + "\n");
    }

    /** Asks the user something on standard error, leaving the cursor behind it. */
    public void prompt(String text) throws IOException {
        console.err(printable(text) + " ");
    }

    /** Prints lines that have colours, followed by an empty one. */
    public void picture(List<List<Span>> lines) throws IOException {
        if (!json) {
            console.out(lines.stream().map(line -> paint(line) + "\n").collect(Collectors.joining()) + "\n");
        }
    }

    /**
     * Draws over the last frame, on a terminal. Each line is placed by number with wrapping off, so that a window
     * that is too small crops the frame and never scrolls. No mode outlasts the call, since the user may leave at
     * any time.
     */
    public void frame(List<List<Span>> lines) throws IOException {
        if (json || !console.isTerminal()) {
            picture(lines);
            return;
        }
        StringBuilder frame = new StringBuilder(hasDrawn ? "" : ESCAPE + "2J").append(ESCAPE + "?7l");
        for (int row = 0; row < lines.size(); row++) {
            frame.append(ESCAPE + (row + 1) + ";1H")
                    .append(paint(lines.get(row)))
                    .append(ESCAPE + "K");
        }
        console.out(frame + ESCAPE + (lines.size() + 1) + ";1H" + ESCAPE + "J" + ESCAPE + "?7h");
        hasDrawn = true;
    }

    private String paint(List<Span> line) {
        StringBuilder painted = new StringBuilder();
        for (Span span : line) {
            String text = printable(span.text());
            if (console.isTerminal() && span.colour().isPresent()) {
                Colour colour = Colour.of(span.colour().getAsInt());
                String rgb = "2;" + colour.red() + ";" + colour.green() + ";" + colour.blue();
                // The text stays under the block, for terminals without colour.
                text = ESCAPE + "38;" + rgb + ";48;" + rgb + "m" + text + ESCAPE + "0m";
            }
            painted.append(text);
        }
        return painted.toString().stripTrailing();
    }
}
