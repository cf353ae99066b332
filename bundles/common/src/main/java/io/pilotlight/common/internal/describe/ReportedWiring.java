package io.pilotlight.common.internal.describe;

import io.pilotlight.api.LightInfo;
import java.util.List;
import java.util.stream.Stream;

/** Where a light is wired. A channel is a pin of the light's own chip, or {@code CHIP/PIN}. */
public final class ReportedWiring {

    public record Pin(String chip, String name) {}

    private ReportedWiring() {}

    /** Its own chip, then the others in the order of its channels. */
    public static List<String> chips(LightInfo light) {
        return Stream.concat(Stream.of(light.chip()), pins(light).stream().map(Pin::chip))
                .distinct()
                .toList();
    }

    /** Such as {@code multi (red, green) on chips panel and side}. */
    public static String describe(LightInfo light) {
        List<String> chips = chips(light);
        String colours = LightColours.describe(light);
        return light.type()
                + (colours.isEmpty() ? "" : " (" + colours + ")")
                + (chips.size() == 1 ? " on chip " : " on chips ")
                + String.join(" and ", chips);
    }

    /** In the order of its channels. */
    public static List<Pin> pins(LightInfo light) {
        return light.channels().stream()
                .map(channel -> channel.split("/", 2))
                .map(parts -> parts.length == 2 ? new Pin(parts[0], parts[1]) : new Pin(light.chip(), parts[0]))
                .toList();
    }
}
