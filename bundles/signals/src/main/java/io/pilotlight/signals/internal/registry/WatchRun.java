package io.pilotlight.signals.internal.registry;

import io.pilotlight.api.Subscription;
import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.source.Watchdog;
import io.pilotlight.signals.internal.timer.Deadline;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.Watch;
import java.util.Optional;

/**
 * One run of a watch, from its start to its close. It passes the watch's reports on under the lock, and drops those
 * that come after {@link #end}. All but the methods of {@link Condition} need the lock held.
 */
final class WatchRun implements Condition {

    private final SignalLock lock;
    private final Condition target;
    private Subscription running = () -> {};
    private Optional<Deadline> earlierWatchdog = Optional.empty();
    private boolean started;
    private boolean reported;
    private boolean fedBeforeStart;
    private boolean ended;

    WatchRun(SignalLock lock, Condition target) {
        this.lock = lock;
        this.target = target;
    }

    /** A watchdog goes on counting towards the given deadline. */
    void start(Watch watch, Optional<Deadline> watchdogEnd, Runnable onStarted) {
        earlierWatchdog = watchdogEnd;
        lock.queue(() -> {
            try {
                Subscription subscription = watch.start(this);
                lock.change(() -> running = subscription);
            } catch (RuntimeException | Error e) {
                unknown("the source failed to start: " + Words.excerpt(e.toString()));
            }
            unlessEnded(() -> {
                started = true;
                if (fedBeforeStart) {
                    feed();
                } else if (running instanceof Watchdog.Running watchdog) {
                    earlierWatchdog.ifPresent(watchdog::resume);
                }
                onStarted.run();
            });
        });
    }

    /** Until it has, the watch may miss an event. */
    boolean hasStarted() {
        return started;
    }

    /** A watchdog has nothing to report at first. */
    boolean hasAnswered() {
        return started && (reported || running instanceof Watchdog.Running);
    }

    Optional<Deadline> watchdogDeadline() {
        return started && running instanceof Watchdog.Running watchdog ? watchdog.deadline() : earlierWatchdog;
    }

    void end() {
        ended = true;
        lock.queue(() -> running.close());
    }

    /** Not a queued task: another bundle that holds up the queue must not make a watchdog run out. */
    void feed() {
        if (!started) {
            fedBeforeStart = true;
        } else if (running instanceof Watchdog.Running watchdog) {
            watchdog.feed();
        }
    }

    @Override
    public void set(boolean holds) {
        report(() -> target.set(holds));
    }

    @Override
    public void setValue(String value) {
        report(() -> target.setValue(value));
    }

    @Override
    public void trigger() {
        report(target::trigger);
    }

    @Override
    public void unknown(String reason) {
        report(() -> target.unknown(reason));
    }

    private void report(Runnable report) {
        unlessEnded(() -> {
            reported = true;
            report.run();
        });
    }

    private void unlessEnded(Runnable change) {
        lock.change(() -> {
            if (!ended) {
                change.run();
            }
        });
    }
}
