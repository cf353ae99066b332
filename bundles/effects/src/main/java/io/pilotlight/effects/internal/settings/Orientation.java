package io.pilotlight.effects.internal.settings;

import io.pilotlight.effects.internal.render.Dies;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.List;

/** How a picture lies on a matrix: flipped first, then turned clockwise. */
public record Orientation(int quarterTurns, Mirror mirror) {

    static final Orientation UPRIGHT = new Orientation(0, Mirror.NONE);

    /** The flip. */
    public enum Mirror {
        NONE,
        HORIZONTAL,
        VERTICAL
    }

    static int parseQuarterTurns(String text) {
        int turns = List.of("0", "90", "180", "270").indexOf(Words.fold(text).replaceFirst(" ?(\u00b0|deg)$", ""));
        if (turns < 0) {
            throw new IllegalArgumentException("expected 0, 90, 180 or 270");
        }
        return turns;
    }

    static Mirror parseMirror(String text) {
        return switch (Words.fold(text)) {
            case "true", "yes" -> Mirror.HORIZONTAL;
            case "false", "no" -> Mirror.NONE;
            default -> Values.choice(Mirror.class).apply(text);
        };
    }

    /** The picture that lies on a grid. */
    Leds turn(int columns, int rows, Dies dies) {
        return quarterTurns % 2 == 0 ? new Leds(columns, rows, dies) : new Leds(rows, columns, dies);
    }

    /** Puts the LEDs of a grid, which is given row by row, in the order of the picture's pixels. */
    <T> List<T> arrange(List<T> grid, int columns) {
        int rows = grid.size() / columns;
        Leds shape = turn(columns, rows, Dies.MONO);
        List<T> pixels = new ArrayList<>();
        for (int row = 0; row < shape.height(); row++) {
            for (int column = 0; column < shape.width(); column++) {
                int x = mirror == Mirror.HORIZONTAL ? shape.width() - 1 - column : column;
                int y = mirror == Mirror.VERTICAL ? shape.height() - 1 - row : row;
                pixels.add(grid.get(
                        switch (quarterTurns) {
                            case 1 -> x * columns + columns - 1 - y;
                            case 2 -> (rows - 1 - y) * columns + columns - 1 - x;
                            case 3 -> (rows - 1 - x) * columns + y;
                            default -> y * columns + x;
                        }));
            }
        }
        return pixels;
    }
}
