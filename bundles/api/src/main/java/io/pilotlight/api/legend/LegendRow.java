package io.pilotlight.api.legend;

import java.util.Optional;

/**
 * One look of a light.
 *
 * @param look such as {@code Flashing amber, once a second}
 * @param when the values and further conditions for which it shows; empty if there are none
 * @param signal the signal that shows it; empty for one of the light's own effects
 */
public record LegendRow(String look, String meaning, String when, Optional<String> signal) {}
