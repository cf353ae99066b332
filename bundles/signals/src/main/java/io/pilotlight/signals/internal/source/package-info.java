/**
 * The built-in sources of signals.
 *
 * <p>May use the API, the SPI, the common code, OSGi, {@code settings}, {@code lock} and {@code timer}. Event Admin and Felix Health
 * Checks may be absent, so only the components that wait for them, and their watches, may use their types.
 */
@NullMarked
package io.pilotlight.signals.internal.source;

import org.jspecify.annotations.NullMarked;
