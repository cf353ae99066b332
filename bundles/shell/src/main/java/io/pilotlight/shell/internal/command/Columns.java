package io.pilotlight.shell.internal.command;

import io.pilotlight.shell.internal.cli.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The columns of a table that has a row for each thing. An empty cell prints as a dash. */
final class Columns<T> {

    private record Column<T>(String heading, Function<T, String> cell, boolean always) {}

    private final List<Column<T>> columns = new ArrayList<>();

    Columns<T> always(String heading, Function<T, Object> cell) {
        columns.add(new Column<>(heading, cell.andThen(Object::toString), true));
        return this;
    }

    /** A column of users' text, which is shortened, and left out if all its cells are empty. */
    Columns<T> ifAny(String heading, Function<T, String> cell) {
        columns.add(new Column<>(heading, cell.andThen(Formats::brief), false));
        return this;
    }

    Table of(List<T> things) {
        List<Column<T>> shown = columns.stream()
                .filter(column ->
                        column.always() || !things.stream().map(column.cell()).allMatch(String::isEmpty))
                .toList();
        Table table = new Table().row(shown.stream().map(Column::heading).toArray());
        for (T thing : things) {
            table.row(shown.stream()
                    .map(column -> column.cell().apply(thing))
                    .map(cell -> cell.isEmpty() ? "-" : cell)
                    .toArray());
        }
        return table;
    }
}
