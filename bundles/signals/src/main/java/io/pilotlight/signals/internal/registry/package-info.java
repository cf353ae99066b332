/**
 * The signals themselves: their state, their watches, and their requests to the engine.
 *
 * <p>May use the API, the SPI, the common code, {@code grammar}, {@code settings}, {@code folder},
 * {@code source}, {@code store}, {@code lock} and {@code timer}.
 * Only {@code SignalRegistry}, which is a component, uses OSGi.
 */
@NullMarked
package io.pilotlight.signals.internal.registry;

import org.jspecify.annotations.NullMarked;
