package io.pilotlight.effects.internal.legend;

import io.pilotlight.spi.legend.Look;
import java.util.Optional;

/**
 * An effect on the LEDs of one light.
 *
 * @param round empty for {@code dim}, which has no picture of its own
 */
record LedLook(Nature nature, String words, Optional<Round> round) implements Look {

    @Override
    public boolean resembles(Look other) {
        return other instanceof LedLook that
                && round.isPresent()
                && that.round.isPresent()
                && Resemblance.holds(round.get(), that.round.get());
    }
}
