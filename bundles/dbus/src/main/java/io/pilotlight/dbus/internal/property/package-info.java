/**
 * Follows properties on a bus through changes, restarts and failures.
 *
 * <p>May use the API, the SPI, the common code and {@code connection}. Each bus has one thread, which runs all of this.
 */
@NullMarked
package io.pilotlight.dbus.internal.property;

import org.jspecify.annotations.NullMarked;
