package io.pilotlight.signals.internal.lock;

import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.thread.SerialExecutor;
import io.pilotlight.signals.internal.timer.Scheduler;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * The one lock over the state of all signals, and the queue for work that must not hold it. Other bundles have locks of
 * their own, so every call to one is a queued task. Tasks run in order, with no lock, on the thread that releases the
 * lock. If another thread is running tasks already, that thread takes them over, so that no caller waits.
 */
public final class SignalLock {

    private final Object monitor = new Object();
    private final SerialExecutor tasks = new SerialExecutor();
    private final Scheduler timers;

    public SignalLock(Scheduler timers) {
        this.timers = timers;
    }

    /** Runs a query under the lock. It must queue no task. */
    public <T> T read(Supplier<T> query) {
        synchronized (monitor) {
            return query.get();
        }
    }

    /** Runs a change under the lock, and then the tasks that it queued. Changes may nest. */
    public void change(Runnable change) {
        try {
            synchronized (monitor) {
                change.run();
            }
        } finally {
            if (!Thread.holdsLock(monitor)) {
                tasks.runQueued();
            }
        }
    }

    /** Queues a task, from inside a change or outside. */
    public void queue(Runnable task) {
        change(() -> tasks.enqueue(task));
    }

    public long nanoTime() {
        return timers.nanoTime();
    }

    Subscription changeAfter(Duration delay, Runnable change) {
        return timers.after(delay, () -> change(change));
    }
}
