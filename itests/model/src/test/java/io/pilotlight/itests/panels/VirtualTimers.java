package io.pilotlight.itests.panels;

import static org.awaitility.Awaitility.await;

import io.pilotlight.api.Subscription;
import io.pilotlight.signals.internal.timer.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;

/** The signals' timers on a clock that the test moves. Any thread may add a task. */
final class VirtualTimers implements Scheduler {

    private record Task(long due, long order, Duration delay, Runnable work) {}

    private final PriorityQueue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::due).thenComparingLong(Task::order));
    private long now;
    private long made;
    private long wallOffset;

    VirtualTimers() {
        setTimeOfDay(LocalTime.NOON);
    }

    @Override
    public synchronized Subscription after(Duration delay, Runnable work) {
        Task task = new Task(now + delay.toNanos(), made++, delay, work);
        tasks.add(task);
        return () -> cancel(task);
    }

    @Override
    public synchronized long nanoTime() {
        return now;
    }

    @Override
    public synchronized long currentTimeMillis() {
        return wallOffset + now / 1_000_000;
    }

    synchronized void setTimeOfDay(LocalTime time) {
        Instant instant = LocalDate.of(2025, 1, 15)
                .atTime(time)
                .atZone(ZoneId.systemDefault())
                .toInstant();
        wallOffset = instant.toEpochMilli() - now / 1_000_000;
    }

    synchronized void advance(Duration step) {
        now += step.toNanos();
    }

    void runDue() {
        for (Optional<Task> task = takeDue(); task.isPresent(); task = takeDue()) {
            task.get().work().run();
        }
    }

    /** A TCP look runs on a real thread, and is over once the next one is planned. The clock must wait for that. */
    void awaitTaskWith(Duration delay) {
        if (!hasTaskWith(delay)) {
            await().pollInterval(Duration.ofMillis(1)).until(() -> hasTaskWith(delay));
        }
    }

    private synchronized boolean hasTaskWith(Duration delay) {
        return tasks.stream().anyMatch(task -> task.delay().equals(delay));
    }

    private synchronized Optional<Task> takeDue() {
        return tasks.isEmpty() || tasks.peek().due() > now ? Optional.empty() : Optional.of(tasks.remove());
    }

    private synchronized void cancel(Task task) {
        tasks.remove(task);
    }
}
