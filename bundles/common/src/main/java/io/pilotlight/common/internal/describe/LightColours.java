package io.pilotlight.common.internal.describe;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.effect.Colour;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The colours of a light's LEDs, and their words in effect text. */
public final class LightColours {

    private static final Colour RED = Colour.of(0xff0000);
    private static final Colour GREEN = Colour.of(0x00ff00);
    private static final Colour BLUE = Colour.of(0x0000ff);
    private static final Colour AMBER = Colour.of(0xffbf00);
    private static final Colour YELLOW = Colour.of(0xffff00);
    private static final List<Colour> RGB = List.of(RED, GREEN, BLUE);
    private static final Map<Colour, String> NAMES = Map.of(
            RED,
            "red",
            GREEN,
            "green",
            BLUE,
            "blue",
            AMBER,
            "amber",
            YELLOW,
            "yellow",
            Colour.of(0xffa500),
            "orange",
            Colour.WHITE,
            "white");

    private LightColours() {}

    /** The dies of one LED, in the order of its channels. A mono LED whose colour is not known counts as white. */
    public static List<Colour> dies(LightInfo light) {
        if (light.colours().isEmpty()) {
            return light.type().equals("rgb") ? RGB : List.of(Colour.WHITE);
        }
        return light.colours().stream().map(Colour::of).toList();
    }

    /** Colours that a user can be offered: each die's own, and what red and green mix. An LED with one die has none. */
    public static List<String> choices(LightInfo light) {
        List<Colour> dies = dies(light);
        if (dies.size() == 1) {
            return List.of();
        }
        List<Colour> mixes = dies.containsAll(List.of(RED, GREEN)) ? List.of(YELLOW, AMBER) : List.of();
        return Stream.concat(dies.stream(), mixes.stream())
                .distinct()
                .map(LightColours::name)
                .toList();
    }

    /** Such as {@code red, green}. It is empty if the colours are not known, or if the type says them. */
    public static String describe(LightInfo light) {
        return light.colours().isEmpty() || dies(light).equals(RGB)
                ? ""
                : dies(light).stream().map(LightColours::name).collect(Collectors.joining(", "));
    }

    private static String name(Colour colour) {
        return NAMES.getOrDefault(colour, colour.toString());
    }
}
