package io.pilotlight.effects.internal.settings;

import io.pilotlight.spi.settings.Words;

/** A channel of a chip, by their names. */
public record Pin(String chip, String name) {
    /** As the key {@code channels} has it for a light on that chip. */
    public String relativeTo(String lightsChip) {
        return chip.equals(lightsChip) ? name : chip + "/" + name;
    }

    @Override
    public String toString() {
        return "channel " + Words.excerpt(name) + " of chip " + chip;
    }
}
