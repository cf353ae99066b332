package io.pilotlight.spi.signal;

import org.osgi.annotation.versioning.ProviderType;

/** Where a watch reports, from any thread. Reports are ignored once the watch is no longer wanted. */
@ProviderType
public interface Condition {

    /** Says whether the condition holds. Saying the same again changes nothing. */
    void set(boolean holds);

    /**
     * Says that something has happened. Each call starts the ttl anew, and plays a finite effect again if it has
     * ended. The signal stays raised until its ttl passes, it is cleared by hand, or {@code set(false)}.
     */
    void trigger();

    /**
     * Reports a number or a word as the signal's value, and starts its ttl anew. {@code set(false)} takes the value
     * away. One that is blank, is too long or has a control character counts as {@link #unknown}.
     */
    default void setValue(String value) {
        throw new UnsupportedOperationException("this implementation of Condition takes no values");
    }

    /** Says that the source cannot tell. The signal is {@code waiting}, with this reason, until the next report. */
    void unknown(String reason);
}
