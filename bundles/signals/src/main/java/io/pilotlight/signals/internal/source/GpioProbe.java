package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.signals.internal.timer.Scheduler;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Follows one GPIO line and debounces it. Edges bring the level, and the polling notices a line that has gone offline,
 * which has no edge. Every report is made by the timers, so they stay in order and never block the line's thread.
 */
final class GpioProbe implements Probe, AutoCloseable {
    private final GpioRule rule;
    private final Supplier<Optional<GpioLine>> finder;
    private final Scheduler timers;
    private final Condition target;

    /** Used by the looks only. */
    private Optional<GpioLine> followed = Optional.empty();

    private Subscription edges = () -> {};
    private boolean closed;
    private long edgeCount;
    private Optional<Boolean> level = Optional.empty();
    private Subscription pending = () -> {};
    private long pendingDue;

    GpioProbe(GpioRule rule, Supplier<Optional<GpioLine>> finder, Scheduler timers, Condition target) {
        this.rule = rule;
        this.finder = finder;
        this.timers = timers;
        this.target = target;
        pendingDue = timers.nanoTime();
    }

    @Override
    public void report(Condition condition) {
        try {
            look();
        } catch (RuntimeException | LinkageError e) {
            cannotTell("line " + rule.line() + " failed: " + Words.excerpt(e.toString()));
        }
    }

    @Override
    public void reportOverdue(Condition condition) {
        cannotTell("line " + rule.line() + " does not answer");
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            pending.close();
        }
        replaceEdges(() -> {});
    }

    private void look() {
        Optional<GpioLine> line = finder.get();
        if (!line.equals(followed)) {
            replaceEdges(line.map(found -> found.watch(this::edge)).orElse(() -> {}));
            followed = line;
        }
        if (line.isEmpty()) {
            cannotTell(rule.missingLine());
            return;
        }
        long edgesBefore = edgeCount();
        LineInfo info = line.get().info();
        // An invalid line runs on its last good settings.
        boolean works = info.status().isOnline() || info.status().state() == Status.State.INVALID;
        synchronized (this) {
            if (edgeCount != edgesBefore) {
                return;
            }
            info.high()
                    .filter(any -> works)
                    .ifPresentOrElse(
                            this::take,
                            () -> cannotTell("line " + rule.line()
                                    + (info.status().isOnline() ? " has no level yet" : " is " + info.status())));
        }
    }

    private void replaceEdges(Subscription next) {
        Subscription old;
        boolean unwanted;
        synchronized (this) {
            old = edges;
            unwanted = closed;
            edges = unwanted ? () -> {} : next;
        }
        old.close();
        if (unwanted) {
            next.close();
        }
    }

    private synchronized long edgeCount() {
        return edgeCount;
    }

    private synchronized void edge(boolean high) {
        edgeCount++;
        take(high);
    }

    /** A first level counts at once, as there is no earlier one to stay with. */
    private synchronized void take(boolean high) {
        if (!level.equals(Optional.of(high))) {
            Duration delay = level.isPresent() ? rule.debounce() : Duration.ZERO;
            level = Optional.of(high);
            reportAfter(delay, () -> target.set(high == (rule.when() == GpioRule.Level.HIGH)));
        }
    }

    private synchronized void cannotTell(String reason) {
        level = Optional.empty();
        reportAfter(Duration.ZERO, () -> target.unknown(reason));
    }

    /** Drops the report before it, unless that level had lasted long enough and only the timer is late. */
    private void reportAfter(Duration delay, Runnable report) {
        long now = timers.nanoTime();
        if (now - pendingDue < 0) {
            pending.close();
        }
        if (!closed) {
            pendingDue = now + delay.toNanos();
            pending = timers.after(delay, report);
        }
    }
}
