package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.lock.Countdown;
import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.store.SignalRow;
import io.pilotlight.signals.internal.timer.Deadline;
import java.time.Duration;
import java.util.Optional;

/** What one giver has told a signal last, and whether its ttl has passed since. Guarded by the lock. */
final class ValueInput {

    private final SignalLock lock;
    private final Countdown ttl;
    private final Runnable onTimeout;

    private Optional<SignalValue> value = Optional.empty();
    private Optional<Duration> configuredTtl = Optional.empty();
    private Duration age = Duration.ZERO;
    private boolean given;
    private boolean hasOwnTtl;
    private boolean stale;

    ValueInput(SignalLock lock, Runnable onTimeout) {
        this.lock = lock;
        this.onTimeout = onTimeout;
        ttl = new Countdown(lock);
    }

    void configure(Optional<Duration> next) {
        if (!next.equals(configuredTtl)) {
            configuredTtl = next;
            if (given && !hasOwnTtl) {
                startTtl(next);
            }
        }
    }

    /**
     * Takes a value, or a raise without one.
     *
     * @param ownTtl in place of the configured one
     * @param givenAgo how much of the ttl has passed already
     */
    void give(Optional<SignalValue> next, Optional<Duration> ownTtl, Duration givenAgo) {
        value = next;
        given = true;
        stale = false;
        age = givenAgo;
        hasOwnTtl = ownTtl.isPresent();
        startTtl(ownTtl.or(() -> configuredTtl));
    }

    void clear() {
        value = Optional.empty();
        given = false;
        stale = false;
        ttl.stop();
    }

    void forgetStale() {
        stale = false;
    }

    Optional<SignalValue> value() {
        return value;
    }

    boolean isGiven() {
        return given;
    }

    boolean isStale() {
        return stale;
    }

    void save(SignalRow row, String field) {
        row.putFlag(field + ".stale", stale);
        value.ifPresent(known -> {
            row.putText(field, known.text());
            row.putFlag(field + ".own.ttl", hasOwnTtl);
            row.putDeadline(field + ".end", ttl.deadline());
        });
    }

    /** A ttl that is up ends now. */
    void restore(SignalRow row, String field) {
        configuredTtl = row.text("ttl").map(Duration::parse);
        stale |= row.flag(field + ".stale");
        row.text(field).ifPresent(text -> {
            give(Optional.of(SignalValue.of(text)), Optional.empty(), Duration.ZERO);
            hasOwnTtl = row.flag(field + ".own.ttl");
            row.deadline(field + ".end").ifPresent(end -> ttl.resume(end, this::expire));
        });
    }

    private void startTtl(Optional<Duration> time) {
        time.ifPresentOrElse(
                length -> ttl.resume(
                        new Deadline(lock.nanoTime() + length.minus(age).toNanos(), length), this::expire),
                ttl::stop);
    }

    private void expire() {
        boolean hadValue = value.isPresent();
        clear();
        stale = hadValue;
        onTimeout.run();
    }
}
