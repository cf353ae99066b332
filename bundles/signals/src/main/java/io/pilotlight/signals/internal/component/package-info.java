/**
 * The service, the components that bring configurations and services to the registry, and the check of a configuration.
 *
 * <p>May use the API, the SPI, the common code, OSGi, {@code registry}, {@code settings}, {@code grammar},
 * {@code source}, {@code legend} and {@code timer}. No other package uses this one.
 */
@NullMarked
package io.pilotlight.signals.internal.component;

import org.jspecify.annotations.NullMarked;
