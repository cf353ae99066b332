/**
 * Describes signals for the legend, and finds what their conditions rule out. It is loaded only when a legend is asked for.
 *
 * <p>May use the SPI, {@code settings} and {@code grammar}.
 */
@NullMarked
package io.pilotlight.signals.internal.legend;

import org.jspecify.annotations.NullMarked;
