package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.grammar.StateRow;
import io.pilotlight.signals.internal.grammar.Truth;
import io.pilotlight.signals.internal.grammar.ValueTest;
import io.pilotlight.signals.internal.registry.Activation.ActiveRow;
import io.pilotlight.signals.internal.registry.SignalOutcome.Demand;
import io.pilotlight.signals.internal.settings.Appearance;
import io.pilotlight.signals.internal.settings.SignalSettings;
import java.util.List;
import java.util.Optional;

/**
 * What a signal puts on its lights, and what its name means to others. What is not known never shows a row that may be
 * good news, and never uncovers a resting effect that may be.
 */
record Decision(Truth shows, Demand demand, Optional<StateRow> row, Optional<String> effect) {

    static Decision nothing(Truth shows) {
        return new Decision(shows, Demand.NOTHING, Optional.empty(), Optional.empty());
    }

    /** A row that a latch has kept may have been edited since, and is then looked up by its value. */
    static Decision showing(Appearance appearance, ActiveRow active) {
        Optional<StateRow> row = appearance
                .rowNamed(active.name())
                .or(() -> active.value().flatMap(appearance.rows()::select))
                .filter(found -> !appearance.isClear(found));
        Optional<String> effect = row.flatMap(found -> effectOf(appearance, found, active.value()));
        return effect.isPresent() ? new Decision(Truth.TRUE, Demand.EFFECT, row, effect) : covering(appearance);
    }

    /**
     * For a signal whose own condition is not known.
     *
     * @param allowed whether its {@code while} is known to hold
     */
    static Decision unknown(SignalSettings settings, boolean allowed) {
        Appearance appearance = settings.appearance();
        List<StateRow> rows = appearance.rows().rows();
        // Of several rows, nobody has said which is the alarm: else may as well be the good one.
        Optional<StateRow> row = appearance
                .rows()
                .find(ValueTest.UNKNOWN)
                .or(() -> Optional.of(rows.get(0)).filter(only -> rows.size() == 1 && settings.showUnknown()))
                .filter(found -> !appearance.isClear(found));
        Optional<String> effect = row.flatMap(found -> effectOf(appearance, found, Optional.empty()));
        if (effect.isPresent()) {
            boolean isAlarm = allowed && settings.showUnknown() && rows.size() == 1;
            return new Decision(isAlarm ? Truth.TRUE : Truth.UNKNOWN, Demand.EFFECT, row, effect);
        }
        return appearance.needsValue() ? covering(appearance) : nothing(Truth.UNKNOWN);
    }

    /** A night mode that cannot tell leaves its lights as they are. */
    static Decision covering(Appearance appearance) {
        return appearance.onlyDims()
                ? nothing(Truth.UNKNOWN)
                : new Decision(Truth.UNKNOWN, Demand.COVER, Optional.empty(), Optional.empty());
    }

    private static Optional<String> effectOf(Appearance appearance, StateRow row, Optional<SignalValue> value) {
        if (!row.effect().usesValue()) {
            return Optional.of(row.effect().text());
        }
        try {
            return value.map(known -> row.effect().fill(known, appearance.scale()));
        } catch (IllegalArgumentException noNumber) {
            return Optional.empty();
        }
    }
}
