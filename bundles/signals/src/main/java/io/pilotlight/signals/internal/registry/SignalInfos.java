package io.pilotlight.signals.internal.registry;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.settings.ConfiguredSignal;
import io.pilotlight.signals.internal.settings.SignalSettings;
import java.util.List;
import java.util.Optional;

/** Makes and compares the reports of signals. */
final class SignalInfos {

    private SignalInfos() {}

    static SignalInfo of(ConfiguredSignal signal, Status status, SignalOutcome outcome, boolean latched) {
        Optional<SignalSettings> settings = signal.settings();
        return new SignalInfo(
                signal.name(),
                signal.pid(),
                signal.configured().statusOr(status),
                settings.map(SignalSettings::givenLights).orElse(List.of()),
                outcome.effect(),
                settings.map(SignalSettings::priority).orElse(0),
                settings.map(SignalSettings::source).orElse(""),
                outcome.raised(),
                latched,
                outcome.showing(),
                outcome.facts().value().map(SignalValue::printed),
                Optional.of(outcome.row()).filter(row -> !row.isEmpty()),
                outcome.heldBack(),
                settings.map(SignalSettings::meaning).orElse(""));
    }

    /** An effect that follows the value within one row counts as a part of the value. */
    static boolean differInValueAlone(SignalInfo before, SignalInfo now) {
        return before.value().isPresent()
                && now.value().isPresent()
                && !before.value().equals(now.value())
                && now.equals(new SignalInfo(
                        before.name(),
                        before.pid(),
                        before.status(),
                        before.lights(),
                        now.effect(),
                        before.priority(),
                        before.source(),
                        before.raised(),
                        before.latched(),
                        before.showing(),
                        now.value(),
                        before.row(),
                        before.heldBack(),
                        before.meaning()));
    }
}
