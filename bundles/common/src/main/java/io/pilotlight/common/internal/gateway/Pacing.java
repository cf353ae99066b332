package io.pilotlight.common.internal.gateway;

import java.time.Duration;

/**
 * How long a reporter waits between two snapshots. The wait grows with the number of things that the last one changed,
 * so a lone change is told soon, and many values that change all the time are merged.
 */
public record Pacing(Duration least, Duration perChange, Duration most) {

    public long nanosAfter(int changes) {
        return Math.max(least.toNanos(), Math.min(most.toNanos(), changes * perChange.toNanos()));
    }
}
