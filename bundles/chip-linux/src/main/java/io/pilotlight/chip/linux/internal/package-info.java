/** Drives the kernel's LEDs under /sys/class/leds. It may use the API, the SPI and what chip-support exports. */
@NullMarked
package io.pilotlight.chip.linux.internal;

import org.jspecify.annotations.NullMarked;
