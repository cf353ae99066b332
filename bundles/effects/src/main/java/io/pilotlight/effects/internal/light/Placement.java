package io.pilotlight.effects.internal.light;

import io.pilotlight.effects.internal.render.ChannelMap;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.settings.LightPins;
import io.pilotlight.effects.internal.settings.LightSettings;
import java.util.Map;
import java.util.Set;

/**
 * Settings that the chips which are there have accepted, and the channels that they were given.
 *
 * @param parts by the name of the chip
 * @param acceptedBy the chips that have accepted these settings, now or before they went away
 */
public record Placement(LightSettings settings, LightPins pins, Map<String, ChannelMap> parts, Set<String> acceptedBy) {
    public Leds leds() {
        return pins.leds();
    }

    boolean isAcceptedByAll() {
        return acceptedBy.containsAll(settings.channels().chips());
    }
}
