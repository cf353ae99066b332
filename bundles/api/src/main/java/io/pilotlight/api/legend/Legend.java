package io.pilotlight.api.legend;

import java.util.List;

/**
 * What each light can show, and what that means. All its texts are plain, with no markup.
 *
 * @param lights in the order of their names
 * @param warnings what the author of the configuration should know, such as two meanings that look alike
 * @param problems what {@code check} would refuse; the tables may then differ from what the lights show
 */
public record Legend(List<LegendTable> lights, List<String> warnings, List<String> problems) {

    /** Copies the lists. */
    public Legend {
        lights = List.copyOf(lights);
        warnings = List.copyOf(warnings);
        problems = List.copyOf(problems);
    }
}
