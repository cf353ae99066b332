package io.pilotlight.shell.internal.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A size in characters, which prints as {@code 80x24}. */
public record TerminalSize(int columns, int rows) {

    private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,4})x([1-9]\\d{0,4})");

    public static TerminalSize parse(String text) {
        Matcher matcher = FORM.matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException("expected columns and rows, such as 80x24");
        }
        return new TerminalSize(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
    }

    public boolean holds(TerminalSize other) {
        return columns >= other.columns && rows >= other.rows;
    }

    @Override
    public String toString() {
        return columns + "x" + rows;
    }
}
