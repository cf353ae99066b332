package io.pilotlight.config.internal.legend;

import java.util.List;
import java.util.regex.Pattern;

/** CommonMark, with GitHub's tables. */
final class MarkdownWriter extends LegendWriter {

    /**
     * What can start markup within a line, GitHub's links without brackets, emoji and mathematics included. No line
     * starts with a user's text, so the marks of lists need no care.
     */
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*\\[\\]|~#$@]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})|:(?! )|(?<=www)\\.");

    @Override
    String escape(String text) {
        // Entities, since not every Markdown takes a backslash before these.
        return MARKUP.matcher(text)
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    @Override
    void begin() {
        lines.add("# " + TITLE);
    }

    @Override
    void heading(String escaped) {
        paragraph("## " + escaped);
    }

    @Override
    void paragraph(String escaped) {
        lines.addAll(List.of("", escaped));
    }

    @Override
    void table(List<String> headings, List<List<String>> escapedRows) {
        paragraph(row(headings));
        lines.add("|---".repeat(headings.size()) + "|");
        escapedRows.forEach(cells -> lines.add(row(cells)));
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |";
    }
}
