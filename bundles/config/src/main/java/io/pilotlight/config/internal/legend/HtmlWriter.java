package io.pilotlight.config.internal.legend;

import java.util.List;
import java.util.stream.Collectors;

/** A whole page, which needs no other file. */
final class HtmlWriter extends LegendWriter {

    @Override
    String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    @Override
    void begin() {
        lines.addAll(List.of(
                "<!DOCTYPE html>",
                "<html lang=\"en\">",
                "<head>",
                "<meta charset=\"utf-8\"/>",
                element("title", TITLE),
                "<style>",
                "body { font-family: sans-serif; }",
                "table { border-collapse: collapse; }",
                "th, td { border: 1px solid #999; padding: 0.3em 0.7em; text-align: left; }",
                "</style>",
                "</head>",
                "<body>",
                element("h1", TITLE)));
    }

    @Override
    void heading(String escaped) {
        lines.add(element("h2", escaped));
    }

    @Override
    void paragraph(String escaped) {
        lines.add(element("p", escaped));
    }

    @Override
    void table(List<String> headings, List<List<String>> escapedRows) {
        lines.addAll(List.of("<table>", element("thead", row("th", headings)), "<tbody>"));
        escapedRows.forEach(cells -> lines.add(row("td", cells)));
        lines.addAll(List.of("</tbody>", "</table>"));
    }

    @Override
    void end() {
        lines.addAll(List.of("</body>", "</html>"));
    }

    private static String row(String tag, List<String> cells) {
        return element("tr", cells.stream().map(cell -> element(tag, cell)).collect(Collectors.joining()));
    }

    private static String element(String tag, String content) {
        return "<" + tag + ">" + content + "</" + tag + ">";
    }
}
