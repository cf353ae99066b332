package io.pilotlight.effects.internal.settings;

import io.pilotlight.effects.internal.render.Leds;
import java.util.List;

/**
 * A light's LEDs, and the pins that drive them.
 *
 * @param pins in the order of the pixels, one for each die
 */
public record LightPins(Leds leds, List<Pin> pins) {}
