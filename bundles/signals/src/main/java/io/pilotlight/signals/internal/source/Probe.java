package io.pilotlight.signals.internal.source;

import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.signal.Condition;
import java.io.IOException;
import java.time.Duration;

/** Finds the state of one signal's source. It may block, and is run by one thread at a time. */
@FunctionalInterface
interface Probe {
    /** Looks, and reports what it finds. An exception makes the condition unknown. */
    void report(Condition condition) throws IOException;

    /** How long to wait after a look. */
    default Duration pause(Duration interval) {
        return interval;
    }

    /** Whether a look is expected to wait, so that it should never run on the shared thread. */
    default boolean blocks() {
        return false;
    }

    /** How long a look may take. */
    default Duration timeLimit() {
        return Duration.ofSeconds(2);
    }

    /** Reports that a look has passed its limit. It runs on another thread, while that look goes on. */
    default void reportOverdue(Condition condition) {
        condition.unknown("the source has not answered for " + Values.print(timeLimit()));
    }
}
