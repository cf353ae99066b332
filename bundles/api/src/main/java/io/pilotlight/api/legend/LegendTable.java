package io.pilotlight.api.legend;

import java.util.List;

/**
 * The legend of one light.
 *
 * @param meaning the light's own; empty if it has none
 * @param rows by priority, the highest first
 * @param notes sentences that say how the rows bear on each other
 */
public record LegendTable(String name, String meaning, List<LegendRow> rows, List<String> notes) {

    /** Copies the lists. */
    public LegendTable {
        rows = List.copyOf(rows);
        notes = List.copyOf(notes);
    }
}
