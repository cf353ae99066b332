package io.pilotlight.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Named conditions. An application says what is true, and configuration says how that looks.
 *
 * <p>A signal may be raised before it is configured, and shows once it is. Names match in any letter case.
 */
@ProviderType
public interface Signals {

    /** Says that the condition holds, and starts the signal's ttl anew. */
    void raise(String signal);

    /**
     * Gives the signal a value, a number or a word, and starts its ttl anew. Its configuration says how that looks.
     * {@link #clear} takes the value away.
     *
     * @throws IllegalArgumentException if the value is blank, is too long or has a control character
     */
    default void set(String signal, String value) {
        throw new UnsupportedOperationException("this implementation of Signals takes no values");
    }

    /**
     * Gives the signal a number as its value.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    default void set(String signal, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the value of a signal is a finite number, not " + value);
        }
        set(signal, BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    /** Says that the condition is over. A latched signal shows on until it is acknowledged. */
    void clear(String signal);

    /** Lets a latched signal go out, now or when its condition is over. */
    void acknowledge(String signal);

    /**
     * Tells a watchdog signal that the application is alive.
     *
     * @throws NoSuchElementException if the signal is configured, but not as a watchdog
     */
    void feed(String signal);

    /** Every configured signal, by name. */
    List<SignalInfo> list();

    /** One configured signal. */
    Optional<SignalInfo> find(String signal);
}
