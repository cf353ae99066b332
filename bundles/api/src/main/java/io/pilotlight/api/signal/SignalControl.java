package io.pilotlight.api.signal;

import io.pilotlight.api.Signals;
import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** The {@link Signals} service, which is also registered under this name. */
@ProviderType
public interface SignalControl extends Signals {

    /**
     * Raises a signal for a time, which takes the place of its configured ttl until it is next raised.
     *
     * @throws IllegalArgumentException if the time is not positive, or is over a century
     */
    void raise(String signal, Duration ttl);

    /**
     * Gives a signal a value that goes stale after a time, which takes the place of its configured ttl.
     *
     * @throws IllegalArgumentException if the value or the time is not valid
     */
    void set(String signal, String value, Duration ttl);
}
