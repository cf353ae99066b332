package io.pilotlight.signals.internal.registry;

import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.signals.internal.lock.Countdown;
import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.settings.SignalSettings.Timing;
import io.pilotlight.signals.internal.store.SignalRow;
import io.pilotlight.signals.internal.timer.Deadline;
import java.time.Duration;
import java.util.Optional;

/** All that a signal has been told, with its ttl, and how much of that outlasts what. Guarded by the lock. */
final class SignalState {

    /** What the source has reported. The names are saved. */
    private enum Reported {
        NOTHING,
        /** A state, which only its source can end. */
        HOLDS,
        /** A state that has outlasted the ttl. */
        EXPIRED,
        /** An event, which a clear by hand also ends. */
        TRIGGERED
    }

    /** The last raise by an operator, as it was made: all that a crash leaves, whatever has prolonged it since. */
    private record OperatorRaise(Optional<Deadline> end, boolean hasOwnTtl) {}

    private final Runnable onTimeout;
    private final Countdown ttl;
    private final Countdown ownTtl;
    private final SignalValues values;
    private final Activation activation;
    private Timing timing = Timing.PLAIN;
    private Reported reported = Reported.NOTHING;
    private Optional<OperatorRaise> operatorRaise = Optional.empty();
    private boolean byHand;

    SignalState(SignalLock lock, Runnable onTimeout) {
        this.onTimeout = onTimeout;
        ttl = new Countdown(lock);
        ownTtl = new Countdown(lock);
        values = new SignalValues(lock, onTimeout);
        activation = new Activation(lock, onTimeout);
    }

    void configure(Timing next) {
        Timing previous = timing;
        timing = next;
        if (!next.ttl().equals(previous.ttl())) {
            reported = reported == Reported.EXPIRED ? Reported.HOLDS : reported;
            restartTtl();
            operatorRaise =
                    operatorRaise.map(raise -> raise.hasOwnTtl() ? raise : new OperatorRaise(ttl.deadline(), false));
        }
        values.configure(next);
        activation.configure(next);
    }

    void raise(boolean byOperator, Optional<Duration> time) {
        byHand = true;
        restartTtl();
        time.ifPresentOrElse(own -> ownTtl.start(own, this::expireOwnTtl), ownTtl::stop);
        if (byOperator) {
            operatorRaise = Optional.of(new OperatorRaise(ownTtl.deadline().or(ttl::deadline), time.isPresent()));
        }
    }

    void clear() {
        values.clearByHand();
        endRaiseByHand();
        if (reported == Reported.TRIGGERED) {
            reported = Reported.NOTHING;
        }
    }

    void trigger() {
        reported = Reported.TRIGGERED;
        restartTtl();
    }

    void set(boolean holds) {
        if (!holds) {
            reported = Reported.NOTHING;
        } else if (reported != Reported.HOLDS && reported != Reported.EXPIRED) {
            reported = Reported.HOLDS;
            restartTtl();
        }
    }

    /** Drops the answer of a source that cannot tell. An event that is to be kept stays, as it is not sent again. */
    void dropAnswer() {
        values.clearBySource();
        if (!(timing.keep() && isTriggered())) {
            reported = Reported.NOTHING;
        }
    }

    SignalValues values() {
        return values;
    }

    Activation activation() {
        return activation;
    }

    Timing timing() {
        return timing;
    }

    /** Whether it is raised or has a value. */
    boolean isGiven() {
        return isRaised() || values.isGiven();
    }

    boolean isByOperator() {
        return operatorRaise.isPresent() || values.isByOperator();
    }

    /** By hand or by its source, whatever its value and its file say. */
    boolean isRaised() {
        return byHand || reported == Reported.HOLDS || isTriggered();
    }

    boolean isTriggered() {
        return reported == Reported.TRIGGERED;
    }

    /** A raise from Java does not follow, since the application will clear the name that it raised. */
    boolean followsRenaming() {
        return activation.isLatched() || isKeptWhole() || operatorRaise.isPresent() || values.followsRenaming();
    }

    boolean isKeptWhole() {
        return timing.keep() && (isRaised() || activation.isProlonged()) && !isRaisedByJavaAlone();
    }

    /** An application raises again when it starts, and could not be relied on to clear what an earlier run raised. */
    private boolean isRaisedByJavaAlone() {
        return byHand && operatorRaise.isEmpty() && reported != Reported.HOLDS && !isTriggered();
    }

    /** Ends what has gone to another name. */
    void endKept() {
        boolean whole = isKeptWhole();
        activation.endKept(whole, isByOperator());
        values.endKept();
        if (whole || operatorRaise.isPresent()) {
            endRaiseByHand();
        }
        if (whole) {
            reported = Reported.NOTHING;
        }
    }

    /** Writes the part that has this retention, or all of it for the run. The row stays empty if there is none. */
    void save(SignalRow row, Retention retention) {
        boolean whole = retention == Retention.RUN || (retention == Retention.KEPT && isKeptWhole());
        if (whole) {
            row.putFlag("by.hand", byHand && retention == Retention.RUN);
            row.putText("reported", reported.name());
            row.putDeadline("ttl.end", ttl.deadline().filter(end -> isRaised()));
            row.putDeadline("own.ttl.end", ownTtl.deadline());
        }
        if (whole || (retention == Retention.BOOT && !timing.keep())) {
            operatorRaise.ifPresent(raise -> {
                row.putFlag("operator", true);
                row.putDeadline("operator.end", raise.end());
                row.putFlag("operator.own.ttl", raise.hasOwnTtl());
            });
        }
        values.save(row, retention);
        activation.save(row, retention, whole);
        if (!row.isEmpty()) {
            // So that the same configuration, when it is loaded, is not taken for a change.
            row.putText("ttl", timing.ttl().map(Duration::toString).orElse(""));
            row.putText("delay", timing.delay().isZero() ? "" : timing.delay().toString());
            row.putText("min.time", timing.minimum().toString());
            row.putFlag("latch", timing.latch());
            row.putFlag("keep", timing.keep());
        }
    }

    /** Adds what was saved. Times that are up end now. */
    void restore(SignalRow row) {
        timing = new Timing(
                row.text("ttl").map(Duration::parse),
                row.text("delay").map(Duration::parse).orElse(Duration.ZERO),
                row.text("min.time").map(Duration::parse).orElse(Duration.ZERO),
                row.flag("latch"),
                row.flag("keep"));
        byHand |= row.flag("by.hand") || row.flag("operator");
        reported = row.text("reported").map(Reported::valueOf).orElse(reported);
        boolean own = row.flag("operator.own.ttl");
        if (row.flag("operator")) {
            operatorRaise = Optional.of(new OperatorRaise(row.deadline("operator.end"), own));
        }
        boolean whole = row.text("reported").isPresent();
        row.deadline(whole ? "own.ttl.end" : "operator.end")
                .filter(end -> whole || own)
                .ifPresent(end -> ownTtl.resume(end, this::expireOwnTtl));
        row.deadline(whole ? "ttl.end" : "operator.end")
                .filter(end -> whole || !own)
                .ifPresent(end -> ttl.resume(end, this::expire));
        values.restore(row);
        activation.restore(row, timing, isGiven() || row.flag("had.file"));
    }

    private void endRaiseByHand() {
        byHand = false;
        operatorRaise = Optional.empty();
        ownTtl.stop();
    }

    private void restartTtl() {
        ttl.stop();
        if (isRaised()) {
            timing.ttl().ifPresent(time -> ttl.start(time, this::expire));
        }
    }

    private void expire() {
        if (!ownTtl.isRunning()) {
            endRaiseByHand();
        }
        reported = reported == Reported.HOLDS || reported == Reported.EXPIRED ? Reported.EXPIRED : Reported.NOTHING;
        onTimeout.run();
    }

    private void expireOwnTtl() {
        endRaiseByHand();
        onTimeout.run();
    }
}
