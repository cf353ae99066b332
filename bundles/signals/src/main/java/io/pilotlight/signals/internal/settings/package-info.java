/**
 * A signal's keys, and how they are parsed into immutable settings. Nothing here starts or changes anything.
 *
 * <p>May use the API, the SPI and {@code grammar}.
 */
@NullMarked
package io.pilotlight.signals.internal.settings;

import org.jspecify.annotations.NullMarked;
