package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.thread.Threads;
import io.pilotlight.signals.internal.timer.Scheduler;
import io.pilotlight.spi.signal.Condition;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs probes so that none holds up another. Quick ones share one thread. A slow one gets a spare thread for each look,
 * and so do all while the shared thread is stuck. A timer supervises the looks, and runs only while there are any.
 */
final class Poller {
    /** A look that takes longer than this holds up others noticeably. */
    static final long SLOW_NANOS = Duration.ofMillis(100).toNanos();

    private static final Duration SUPERVISION = Duration.ofMillis(200);
    private static final long SPARE_IDLE_SECONDS = 2;

    private final Scheduler timers;
    private final Scheduler shared;
    private final Executor spare;
    private final Set<Polling> pollings = ConcurrentHashMap.newKeySet();

    /** When the look that occupies the shared thread began. */
    private volatile OptionalLong sharedSince = OptionalLong.empty();

    private @Nullable Subscription supervision;

    /** No probe runs on the thread of the timers. */
    Poller(Scheduler timers, Scheduler shared) {
        this(
                timers,
                shared,
                new ThreadPoolExecutor(
                        0,
                        Integer.MAX_VALUE,
                        SPARE_IDLE_SECONDS,
                        TimeUnit.SECONDS,
                        new SynchronousQueue<>(),
                        work -> Threads.daemon("signals-slow", work)));
    }

    Poller(Scheduler timers, Scheduler shared, Executor spare) {
        this.timers = timers;
        this.shared = shared;
        this.spare = spare;
    }

    /** Runs a probe at once and then at intervals, until the result is closed. */
    Polling start(Duration interval, Probe probe, Condition condition) {
        Polling polling = new Polling(this, interval, probe, condition);
        pollings.add(polling);
        polling.lookNow();
        return polling;
    }

    Scheduler timers() {
        return timers;
    }

    Subscription schedule(Duration delay, boolean slow, Runnable look) {
        if (slow || isSharedStuck()) {
            return timers.after(delay, () -> spare.execute(look));
        }
        return shared.after(delay, () -> {
            sharedSince = OptionalLong.of(timers.nanoTime());
            try {
                look.run();
            } finally {
                sharedSince = OptionalLong.empty();
            }
        });
    }

    synchronized void superviseSoon() {
        if (supervision == null) {
            supervision = timers.after(SUPERVISION, this::supervise);
        }
    }

    synchronized void remove(Polling polling) {
        pollings.remove(polling);
        if (supervision != null && pollings.isEmpty() && sharedSince.isEmpty()) {
            supervision.close();
            supervision = null;
        }
    }

    private boolean isSharedStuck() {
        OptionalLong since = sharedSince;
        return since.isPresent() && timers.nanoTime() - since.getAsLong() > SLOW_NANOS;
    }

    private void supervise() {
        synchronized (this) {
            supervision = null;
        }
        if (sharedSince.isPresent() || pollings.stream().anyMatch(Polling::isLooking)) {
            superviseSoon();
        }
        boolean stuck = isSharedStuck();
        pollings.forEach(polling -> polling.supervise(stuck));
    }
}
