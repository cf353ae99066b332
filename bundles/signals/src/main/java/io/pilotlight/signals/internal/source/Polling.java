package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Subscription;
import io.pilotlight.signals.internal.settings.SignalParser;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import java.io.IOException;
import java.time.Duration;

/** One probe that a {@link Poller} runs. A probe that fails or hangs makes the condition unknown. */
final class Polling implements Subscription {
    private static final Duration SHORTEST = Duration.ofMillis(20);

    /** After a slow look, so many quick ones in a row bring the probe back to the shared thread. */
    private static final int QUICK_LOOKS = 20;

    private enum Phase {
        WAITING,
        LOOKING,
        OVERDUE,
        CLOSED
    }

    private final Poller poller;
    private final Duration interval;
    private final Probe probe;
    private final ChangedCondition condition;

    private Phase phase = Phase.WAITING;
    private Subscription next = () -> {};
    private long round;
    private long dueAt;
    private long startedAt;
    private int quickLooksOwed;
    private boolean lookAgain;

    Polling(Poller poller, Duration interval, Probe probe, Condition condition) {
        this.poller = poller;
        this.interval = interval;
        this.probe = probe;
        this.condition = new ChangedCondition(condition);
    }

    static Duration interval(Settings settings, Duration usual) {
        return settings.find("poll", SignalParser.atLeast(SHORTEST)).orElse(usual);
    }

    /** Brings the next look forward. */
    synchronized void lookNow() {
        if (phase == Phase.WAITING) {
            schedule(Duration.ZERO, false);
        } else {
            lookAgain = true;
        }
    }

    @Override
    public synchronized void close() {
        phase = Phase.CLOSED;
        next.close();
        poller.remove(this);
    }

    synchronized boolean isLooking() {
        return phase == Phase.LOOKING;
    }

    /** Moves a look away from a shared thread that is stuck, and reports a look that has passed its limit. */
    void supervise(boolean sharedStuck) {
        synchronized (this) {
            long now = now();
            if (phase == Phase.WAITING && sharedStuck) {
                schedule(Duration.ofNanos(Math.max(0, dueAt - now)), true);
            }
            if (phase != Phase.LOOKING || now - startedAt < probe.timeLimit().toNanos()) {
                return;
            }
            phase = Phase.OVERDUE;
        }
        probe.reportOverdue(condition);
        // The look may have ended and reported meanwhile, and the next must then put that right.
        condition.forget();
    }

    private void schedule(Duration delay, boolean slow) {
        next.close();
        long scheduled = ++round;
        dueAt = now() + delay.toNanos();
        next = poller.schedule(delay, slow || quickLooksOwed > 0 || probe.blocks(), () -> look(scheduled));
    }

    private void look(long scheduled) {
        if (!begin(scheduled)) {
            return;
        }
        try {
            probe.report(condition);
        } catch (IOException | RuntimeException | LinkageError e) {
            condition.unknown("the source failed: " + e.getClass().getSimpleName() + ": "
                    + Words.excerpt(String.valueOf(e.getMessage())));
        } finally {
            end(probe.pause(interval));
        }
    }

    /** Cancelling comes too late for a look that is about to begin, so each knows its round. */
    private synchronized boolean begin(long scheduled) {
        if (phase != Phase.WAITING || scheduled != round) {
            return false;
        }
        phase = Phase.LOOKING;
        startedAt = now();
        lookAgain = false;
        poller.superviseSoon();
        return true;
    }

    private synchronized void end(Duration pause) {
        if (phase != Phase.CLOSED) {
            phase = Phase.WAITING;
            quickLooksOwed = now() - startedAt > Poller.SLOW_NANOS ? QUICK_LOOKS : Math.max(0, quickLooksOwed - 1);
            schedule(lookAgain ? Duration.ZERO : aligned(pause), false);
        }
    }

    /** Quick looks fall on multiples of their interval, so that the thread wakes once for all that are due. */
    private Duration aligned(Duration pause) {
        boolean regular = pause.equals(interval) && quickLooksOwed == 0 && !probe.blocks();
        return regular ? interval.minusNanos(Math.floorMod(now(), interval.toNanos())) : pause;
    }

    private long now() {
        return poller.timers().nanoTime();
    }
}
