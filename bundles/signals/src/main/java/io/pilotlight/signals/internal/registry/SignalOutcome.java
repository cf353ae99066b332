package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.grammar.Hysteresis;
import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.grammar.Truth;
import java.util.Optional;

/**
 * What a signal's state and settings come to at one moment.
 *
 * @param row the name of the row that shows, else of the one that fits; empty if there is none
 * @param effect what it shows or would show; may be empty
 * @param problem why it cannot tell what to show
 */
record SignalOutcome(
        Facts facts,
        boolean raised,
        Demand demand,
        String row,
        String effect,
        Optional<String> heldBack,
        Optional<String> problem) {

    /** Of a signal without usable settings, of which others can know nothing. */
    static SignalOutcome unusable(boolean raised, Optional<SignalValue> value) {
        return new SignalOutcome(
                new Facts(Truth.UNKNOWN, value, value.isEmpty(), Hysteresis.NONE),
                raised,
                Demand.NOTHING,
                "",
                "",
                Optional.empty(),
                Optional.empty());
    }

    /** What it asks of its lights. */
    enum Demand {
        NOTHING,
        EFFECT,
        /** It cannot tell, and covers what lies beneath, which may be a resting green. */
        COVER
    }

    /**
     * What the {@code while} of another signal sees.
     *
     * @param shows the answer to its plain name
     * @param valueUnknown whether it lacks a value because that is stale, or its source cannot tell
     */
    record Facts(Truth shows, Optional<SignalValue> value, boolean valueUnknown, Hysteresis hysteresis) {

        static final Facts UNKNOWN = new Facts(Truth.UNKNOWN, Optional.empty(), true, Hysteresis.NONE);
    }

    boolean showing() {
        return demand == Demand.EFFECT;
    }

    boolean asksTheSameAs(SignalOutcome other) {
        return demand == other.demand && (!showing() || effect.equals(other.effect));
    }
}
