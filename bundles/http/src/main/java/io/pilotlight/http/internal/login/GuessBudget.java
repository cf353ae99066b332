package io.pilotlight.http.internal.login;

import java.time.Duration;

/** Allows five wrong passwords at once, and then one a second. Times are in nanoseconds. The caller locks. */
final class GuessBudget {

    private static final long COST = Duration.ofSeconds(1).toNanos();
    private static final int BURST = 5;

    private long paidUntil;

    GuessBudget(long now) {
        paidUntil = now;
    }

    /** How long it is until the next password may be checked. */
    long waitAt(long now) {
        return Math.max(0, paidUntil - now - (BURST - 1) * COST);
    }

    boolean isUnusedAt(long now) {
        return paidUntil - now <= 0;
    }

    void spend(long now) {
        paidUntil = (isUnusedAt(now) ? now : paidUntil) + COST;
    }

    void refund() {
        paidUntil -= COST;
    }
}
