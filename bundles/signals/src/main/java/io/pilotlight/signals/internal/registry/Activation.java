package io.pilotlight.signals.internal.registry;

import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.lock.Countdown;
import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.settings.SignalSettings.Timing;
import io.pilotlight.signals.internal.store.SignalRow;
import java.time.Duration;
import java.util.Optional;

/** Turns a signal's condition into what it shows, by the rules of delay, latch and min.time. Guarded by the lock. */
final class Activation {

    /** A code ends a little early, so that a late timer does not let the next one begin. */
    private static final long CODE_MARGIN_NANOS = Duration.ofMillis(20).toNanos();

    /** A row by its name, with the value that fills its effect. */
    record ActiveRow(String name, Optional<SignalValue> value) {

        static final ActiveRow PLAIN = new ActiveRow("", Optional.empty());

        void save(SignalRow row, String field) {
            row.putText(field + ".row", name);
            row.putText(field + ".value", value.map(SignalValue::text).orElse(""));
        }

        static ActiveRow restore(SignalRow row, String field) {
            return new ActiveRow(
                    row.text(field + ".row").orElse(""),
                    row.text(field + ".value").map(SignalValue::of));
        }
    }

    /** The blink code that the signal's requests play. */
    private record Code(long start, long length) {}

    private final SignalLock lock;
    private final Runnable onTimeout;
    private final Countdown delay;
    private final Countdown minimum;

    private Timing timing = Timing.PLAIN;
    private ActiveRow last = ActiveRow.PLAIN;
    private Optional<ActiveRow> latched = Optional.empty();
    private Optional<Code> code = Optional.empty();
    private boolean holding;
    private boolean delayOver;
    private boolean beganLive;
    private boolean begunByOperator;
    private boolean latchIsNew;
    private boolean awaitsCode;

    Activation(SignalLock lock, Runnable onTimeout) {
        this.lock = lock;
        this.onTimeout = onTimeout;
        delay = new Countdown(lock);
        minimum = new Countdown(lock);
    }

    void configure(Timing next) {
        if (!next.delay().equals(timing.delay())) {
            delay.stop();
            beganLive = false;
        }
        if (!next.minimum().equals(timing.minimum())) {
            minimum.stop();
        }
        if (next.latch() != timing.latch()) {
            latched = Optional.empty();
            latchIsNew = next.latch();
        }
        timing = next;
    }

    /** The condition does not hold. */
    void release() {
        holding = false;
        delayOver = false;
        latchIsNew = false;
        delay.stop();
    }

    /**
     * The condition holds, with this row.
     *
     * @param live whether something has happened, and the state was not merely found so
     * @return whether the signal begins to show now, because of something that happened
     */
    boolean hold(ActiveRow row, boolean latches, boolean byOperator, boolean live) {
        boolean begins = !holding;
        if (begins && !delayOver && !delay.isRunning()) {
            beganLive = live;
            begunByOperator = byOperator;
            if (!timing.delay().isZero()) {
                delay.start(timing.delay(), this::endDelay);
            }
        }
        if (delay.isRunning()) {
            return false;
        }
        boolean enters = begins || !row.name().equals(last.name());
        holding = true;
        last = row;
        if (latches && (enters || latchIsNew || latched.isPresent())) {
            latched = Optional.of(row);
        }
        latchIsNew = false;
        if (enters && !timing.minimum().isZero()) {
            awaitsCode = true;
            startMinimum();
        }
        return begins && beganLive;
    }

    /** The signal has made new requests, which started at this time and play a code of this length, if any. */
    void codeStarted(long start, Optional<Duration> length) {
        code = length.map(Duration::toNanos).filter(nanos -> nanos > 0).map(nanos -> new Code(start, nanos));
        if (awaitsCode && !timing.minimum().isZero() && (code.isPresent() || minimum.isRunning())) {
            startMinimum();
        }
        awaitsCode = false;
    }

    void acknowledge() {
        latched = Optional.empty();
    }

    /** The row to show, if any. */
    Optional<ActiveRow> shown() {
        return latched.or(() -> Optional.of(last).filter(any -> holding || minimum.isRunning()));
    }

    /** The row that it had last. */
    ActiveRow last() {
        return last;
    }

    boolean isHolding() {
        return holding;
    }

    boolean isDelayed() {
        return delay.isRunning();
    }

    boolean isLatched() {
        return latched.isPresent();
    }

    /** Whether it would show on without its condition. */
    boolean isProlonged() {
        return isLatched() || minimum.isRunning();
    }

    /** Ends what has gone to another name. */
    void endKept(boolean whole, boolean operatorsPart) {
        if (whole || (operatorsPart && begunByOperator)) {
            minimum.stop();
        }
        acknowledge();
    }

    /**
     * Adds its part to a row that has the raises and values of this retention.
     *
     * @param whole whether that is all of them
     */
    void save(SignalRow row, Retention retention, boolean whole) {
        if (!row.isEmpty()) {
            row.putFlag("held.back", !holding);
            row.putDeadline("delay.end", delay.deadline());
        }
        if (minimum.isRunning() && (whole || (begunByOperator && retention == Retention.BOOT && !timing.keep()))) {
            row.putDeadline("min.time.end", minimum.deadline());
            row.putFlag("operator.began", begunByOperator);
        }
        if (!row.isEmpty()) {
            last.save(row, "last");
        }
        if (retention != Retention.BOOT) {
            row.putFlag("latched", isLatched());
            latched.ifPresent(kept -> kept.save(row, "latched"));
        }
    }

    /**
     * Adds what was saved. Times that are up end now.
     *
     * @param raised whether a raise or a value is left, so that what follows is no new beginning
     */
    void restore(SignalRow row, Timing saved, boolean raised) {
        timing = saved;
        holding |= raised && !row.flag("held.back");
        begunByOperator |= row.flag("operator.began");
        last = ActiveRow.restore(row, "last");
        if (row.flag("latched")) {
            latched = Optional.of(ActiveRow.restore(row, "latched"));
        }
        row.deadline("delay.end").filter(end -> raised).ifPresent(end -> delay.resume(end, this::endDelay));
        row.deadline("min.time.end").ifPresent(end -> minimum.resume(end, onTimeout));
    }

    private void endDelay() {
        delayOver = true;
        onTimeout.run();
    }

    /** It runs to the end of a code, since one that is cut would read as another number. */
    private void startMinimum() {
        long least = timing.minimum().toNanos();
        long now = lock.nanoTime();
        long nanos = code.map(playing -> {
                    // The requests were made a moment after their start was noted, which must not cost another code.
                    long end = now + least - Math.min(CODE_MARGIN_NANOS, least / 2);
                    long rest = Math.floorMod(playing.start() - end, playing.length());
                    return Math.max(least, end + rest - CODE_MARGIN_NANOS - now);
                })
                .orElse(least);
        minimum.start(Duration.ofNanos(nanos), onTimeout);
    }
}
