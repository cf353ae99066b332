package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Effect;
import java.util.Optional;

/** An effect whose valid text may not be what its author meant. */
public interface Advising {
    /** What is odd, and what to write instead; empty if nothing is. */
    Optional<String> advice();

    /** The advice of any effect. */
    static Optional<String> of(Effect effect) {
        return effect instanceof Advising advising ? advising.advice() : Optional.empty();
    }
}
