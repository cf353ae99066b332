package io.pilotlight.http.internal.login;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Decides when a client is told whether its password is right. Once a {@link GuessBudget} is used up, right and wrong
 * passwords wait or are turned away alike, since any difference would answer a guess.
 */
final class LoginThrottle {

    /** Only this many of the server's threads may wait here, so that guessing cannot starve those who log in. */
    static final int MOST_WAITING = 4;

    private static final Duration FIRST = Duration.ofMillis(250);
    private static final Duration LONGEST = Duration.ofSeconds(1);
    private static final Duration FORGET_AFTER = Duration.ofMinutes(1);

    /** What the client is told. */
    enum Answer {
        RIGHT,
        WRONG,
        TRY_LATER
    }

    /** {@link Thread#sleep}, or what a test puts in its place. */
    @FunctionalInterface
    interface Sleeper {
        void sleep(long millis) throws InterruptedException;
    }

    private final Semaphore permits = new Semaphore(MOST_WAITING);
    private final LoginHistory history = new LoginHistory();
    private final LongSupplier nanoClock;
    private final Sleeper sleeper;
    private long lastFailure;
    private long delayMillis;

    LoginThrottle(LongSupplier nanoClock, Sleeper sleeper) {
        this.nanoClock = nanoClock;
        this.sleeper = sleeper;
    }

    Answer answer(LoginAttempt attempt, boolean right) {
        GuessBudget budget;
        long waitMillis;
        boolean inTurn;
        synchronized (this) {
            long now = nanoClock.getAsLong();
            budget = history.budgetOf(attempt, now);
            long wait = budget.waitAt(now);
            inTurn = wait == 0;
            if (!inTurn && !permits.tryAcquire()) {
                return Answer.TRY_LATER;
            }
            // Spending before the wait keeps this attempt's place in the queue.
            budget.spend(now);
            if (inTurn) {
                settle(attempt, right, budget);
                if (right) {
                    return Answer.RIGHT;
                }
                if (!permits.tryAcquire()) {
                    return Answer.TRY_LATER;
                }
            }
            waitMillis = inTurn ? nextDelay(now) : TimeUnit.NANOSECONDS.toMillis(wait);
        }
        if (!sleepAndRelease(waitMillis)) {
            return Answer.TRY_LATER;
        }
        if (!inTurn) {
            settle(attempt, right, budget);
        }
        return right ? Answer.RIGHT : Answer.WRONG;
    }

    /** Only a new wrong password costs anything. */
    private synchronized void settle(LoginAttempt attempt, boolean right, GuessBudget budget) {
        if (right) {
            history.succeeded(attempt);
        }
        if (right || !history.failed(attempt)) {
            budget.refund();
        }
    }

    private boolean sleepAndRelease(long millis) {
        try {
            sleeper.sleep(millis);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            permits.release();
        }
    }

    private long nextDelay(long now) {
        boolean recent = delayMillis > 0 && now - lastFailure < FORGET_AFTER.toNanos();
        delayMillis = recent ? Math.min(2 * delayMillis, LONGEST.toMillis()) : FIRST.toMillis();
        lastFailure = now;
        return delayMillis;
    }
}
