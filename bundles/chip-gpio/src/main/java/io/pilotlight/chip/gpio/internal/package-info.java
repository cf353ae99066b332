/** Drives LEDs on GPIO lines. It may use the API, the SPI and what chip-support exports. */
@NullMarked
package io.pilotlight.chip.gpio.internal;

import org.jspecify.annotations.NullMarked;
