/** Drives the kernel's LEDs under /sys/class/leds. It may use the API and the SPI. */
@NullMarked
package io.pilotlight.chip.linux.internal;

import org.jspecify.annotations.NullMarked;
