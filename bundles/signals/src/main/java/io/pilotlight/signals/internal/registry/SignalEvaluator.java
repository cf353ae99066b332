package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.grammar.StateRow;
import io.pilotlight.signals.internal.grammar.StateRows;
import io.pilotlight.signals.internal.grammar.Truth;
import io.pilotlight.signals.internal.grammar.ValueTest;
import io.pilotlight.signals.internal.registry.Activation.ActiveRow;
import io.pilotlight.signals.internal.registry.SignalOutcome.Demand;
import io.pilotlight.signals.internal.registry.SignalOutcome.Facts;
import io.pilotlight.signals.internal.settings.Appearance;
import io.pilotlight.signals.internal.settings.SignalSettings;
import io.pilotlight.signals.internal.settings.SignalSettings.Timing;
import io.pilotlight.signals.internal.store.SignalRow;
import io.pilotlight.spi.settings.Values;
import java.util.Optional;
import java.util.function.Function;

/** Works out a signal's outcome from its raises, its value, its source and its {@code while}. Guarded by the lock. */
final class SignalEvaluator {

    /**
     * The signal's own condition, before {@code while} and {@code delay}.
     *
     * @param row the row that fits
     * @param problem why it is not known which one does
     */
    private record Reading(Optional<StateRow> row, String effect, Optional<String> problem) {

        static Reading none(Optional<String> problem) {
            return new Reading(Optional.empty(), "", problem);
        }
    }

    /** An effect that no light takes with the value in it, as -1 in a code. */
    private record Refusal(String effect, String reason) {}

    private final SignalState state;
    private final SourceState source;
    private final GuardState guard;

    private String presentRow = "";
    private Optional<Refusal> refusal = Optional.empty();
    private boolean renewed;
    private boolean pressed;

    SignalEvaluator(SignalState state, SourceState source, Function<String, Facts> others) {
        this.state = state;
        this.source = source;
        guard = new GuardState(others);
    }

    /** Notes a raise or an event, which counts as a press even if the signal is raised already. */
    void renew() {
        renewed = true;
    }

    /** From now on, a value that gives this effect counts as not known. Says whether that is news. */
    boolean noteRefusal(String effect, String reason) {
        Optional<Refusal> before = refusal;
        refusal = Optional.of(new Refusal(effect, reason));
        return !refusal.equals(before);
    }

    /** Only for new settings. A change of a light will not do, since each refused request causes one. */
    void forgetRefusal() {
        refusal = Optional.empty();
    }

    /** Whether the last evaluation calls for the signal's actions. */
    boolean wasPressed() {
        return pressed;
    }

    /** Without settings, a raise goes by the times that were saved, and otherwise waits for them. */
    SignalOutcome evaluateUnusable(boolean live) {
        Activation activation = state.activation();
        if (renewed && state.isRaised() && !state.timing().equals(Timing.PLAIN)) {
            activation.hold(activation.last(), state.timing().latch(), state.isByOperator(), false);
        } else if (live && !state.isGiven()) {
            activation.release();
        }
        renewed = false;
        pressed = false;
        return SignalOutcome.unusable(state.isGiven(), state.values().current());
    }

    /**
     * Also moves the latch and the timers on.
     *
     * @param live whether something has happened, and the state was not merely found so
     */
    SignalOutcome evaluate(SignalSettings settings, boolean live) {
        Appearance appearance = settings.appearance();
        GuardState.Answer allowed = settings.guard().map(guard::evaluate).orElse(GuardState.Answer.TRUE);
        Optional<String> unknown = state.values().problem().or(source::whyUnknown);
        if (settings.isLogic()) {
            state.set(allowed.truth() == Truth.TRUE);
            unknown = allowed.problem().isPresent() ? allowed.problem() : unknown;
            allowed = GuardState.Answer.TRUE;
        }
        Reading reading = read(appearance, unknown);
        presentRow = reading.row().map(appearance::nameOf).orElse("");
        Optional<StateRow> raised = reading.row().filter(row -> !appearance.isClear(row));
        boolean open = allowed.truth() == Truth.TRUE || (allowed.truth() == Truth.UNKNOWN && settings.showUnknown());
        follow(appearance, raised.filter(row -> open), live);
        Decision decision = decide(settings, reading, allowed, raised.isPresent() && !open);
        Optional<SignalValue> value = state.values().current();
        return new SignalOutcome(
                new Facts(
                        decision.shows(),
                        value,
                        value.isEmpty() && (unknown.isPresent() || source.hasNeverAnswered()),
                        appearance.hysteresis()),
                raised.isPresent(),
                decision.demand(),
                decision.row().map(appearance::nameOf).orElse(presentRow),
                decision.effect().orElseGet(() -> wouldShow(appearance, reading)),
                decision.demand() == Demand.EFFECT ? Optional.empty() : heldBack(settings, reading, allowed),
                problem(settings, reading, allowed));
    }

    void save(SignalRow row) {
        row.putText("row", presentRow);
    }

    void restore(SignalRow row) {
        presentRow = row.text("row").orElse(presentRow);
    }

    private Reading read(Appearance appearance, Optional<String> unknown) {
        StateRows rows = appearance.rows();
        if (!appearance.needsValue()) {
            StateRow only = rows.rows().get(0);
            return state.isGiven()
                    ? new Reading(Optional.of(only), only.effect().text(), Optional.empty())
                    : Reading.none(unknown);
        }
        Optional<SignalValue> given = state.values().current();
        if (given.isEmpty()) {
            boolean meansClear =
                    rows.find(ValueTest.UNKNOWN).filter(appearance::isClear).isPresent();
            return Reading.none(unknown.filter(any -> !meansClear));
        }
        SignalValue value = given.get();
        Optional<String> misreading = rows.misreading(value);
        if (misreading.isPresent()) {
            return Reading.none(misreading);
        }
        Optional<StateRow> row = rows.select(value, appearance.rowNamed(presentRow), appearance.hysteresis());
        try {
            String effect = row.filter(fits -> !appearance.isClear(fits))
                    .map(fits -> fits.effect().fill(value, appearance.scale()))
                    .orElse("");
            Optional<String> refused = refusal.filter(last -> last.effect().equals(effect))
                    .filter(any -> row.filter(fits -> fits.effect().usesValue()).isPresent())
                    .map(Refusal::reason);
            return refused.isPresent() ? Reading.none(refused) : new Reading(row, effect, Optional.empty());
        } catch (IllegalArgumentException noNumber) {
            return Reading.none(Optional.of(value.whyNoNumber()));
        }
    }

    private void follow(Appearance appearance, Optional<StateRow> holding, boolean live) {
        Activation activation = state.activation();
        pressed = false;
        if (holding.isPresent()) {
            StateRow row = holding.get();
            ActiveRow active = new ActiveRow(
                    appearance.nameOf(row), state.values().current().filter(any -> appearance.needsValue()));
            // A value that does not show stays as it was, so that a latch is not written again for each one.
            if (activation.isHolding()
                    && active.name().equals(activation.last().name())
                    && !row.effect().usesValue()) {
                active = activation.last();
            }
            boolean latches = appearance.latching().contains(row.condition());
            boolean began = activation.hold(active, latches, state.isByOperator(), live);
            pressed = began || (renewed && live && activation.isHolding());
        } else {
            activation.release();
        }
        renewed = false;
    }

    private Decision decide(SignalSettings settings, Reading reading, GuardState.Answer allowed, boolean blocked) {
        if (allowed.truth() == Truth.FALSE) {
            return Decision.nothing(Truth.FALSE);
        }
        Optional<ActiveRow> active = state.activation().shown();
        if (active.isPresent()) {
            return Decision.showing(settings.appearance(), active.get());
        }
        if (blocked) {
            return Decision.covering(settings.appearance());
        }
        if (reading.problem().isPresent()) {
            return Decision.unknown(settings, allowed.truth() == Truth.TRUE);
        }
        return Decision.nothing(reading.row().isEmpty() && source.hasNeverAnswered() ? Truth.UNKNOWN : Truth.FALSE);
    }

    /** A signal that its {@code while} switches off need not know, as the speed of a port without a link. */
    private Optional<String> problem(SignalSettings settings, Reading reading, GuardState.Answer allowed) {
        return source.unknownReason()
                .or(reading::problem)
                .or(allowed::problem)
                .filter(any -> allowed.truth() != Truth.FALSE || settings.lacksSource());
    }

    private static String wouldShow(Appearance appearance, Reading reading) {
        return appearance.needsValue()
                ? reading.effect()
                : appearance.rows().rows().get(0).effect().text();
    }

    private Optional<String> heldBack(SignalSettings settings, Reading reading, GuardState.Answer allowed) {
        Appearance appearance = settings.appearance();
        if (reading.row().filter(row -> !appearance.isClear(row)).isPresent()
                || state.activation().isProlonged()) {
            if (state.activation().isDelayed()) {
                return Optional.of("its condition has not yet held for its delay of "
                        + Values.print(settings.timing().delay()));
            }
            return allowed.truth() == Truth.FALSE
                    ? settings.guard().map(formula -> "while = " + formula + " does not hold")
                    : allowed.problem().or(() -> Optional.of("the row that it kept is no longer in its states"));
        }
        if (!appearance.needsValue() || reading.row().isPresent()) {
            return Optional.empty();
        }
        return reading.problem()
                .or(() -> state.values().current().map(value -> "no row fits its value"))
                .or(() -> Optional.of("it has no value").filter(any -> state.isGiven()));
    }
}
