/** Drives LEDs on GPIO lines. It may use the API and the SPI. */
@NullMarked
package io.pilotlight.chip.gpio.internal;

import org.jspecify.annotations.NullMarked;
