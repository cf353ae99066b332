package io.pilotlight.config.internal.legend;

import io.pilotlight.api.legend.Legend;
import io.pilotlight.api.legend.LegendTable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lays a legend out for a manual. A subclass has the markup of one format, and keeps users' text from being read as it. */
abstract sealed class LegendWriter permits MarkdownWriter, HtmlWriter {

    static final String TITLE = "What the lights mean";

    /** Line breaks of any kind, other control characters, and the marks that turn the direction of what follows. */
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]+");

    final List<String> lines = new ArrayList<>();

    final List<String> write(Legend legend) {
        begin();
        paragraph(
                legend.lights().isEmpty()
                        ? "No lights are configured."
                        : "If several rows of a table apply, the light shows the first of them.");
        for (LegendTable light : legend.lights()) {
            heading(text(light.meaning().isEmpty() ? light.name() : light.meaning() + " (" + light.name() + ")"));
            int columns = light.rows().stream().allMatch(row -> row.when().isEmpty()) ? 2 : 3;
            table(
                    List.of("Shows", "Meaning", "When").subList(0, columns),
                    light.rows().stream()
                            .map(row -> Stream.of(row.look(), row.meaning(), row.when())
                                    .limit(columns)
                                    .map(this::text)
                                    .toList())
                            .toList());
            light.notes().forEach(note -> paragraph(text(note)));
        }
        end();
        return lines;
    }

    abstract String escape(String text);

    abstract void begin();

    abstract void heading(String escaped);

    abstract void paragraph(String escaped);

    abstract void table(List<String> headings, List<List<String>> escapedRows);

    void end() {}

    private String text(String text) {
        return escape(BREAKS.matcher(text).replaceAll(" ").strip());
    }
}
