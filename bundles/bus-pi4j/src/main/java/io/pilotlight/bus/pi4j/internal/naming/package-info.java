/**
 * Names adapters and GPIO controllers by what stays across kernels and boots, and finds their nodes in sysfs.
 *
 * <p>Uses the packages {@code linux} and {@code gpiodev}.
 */
@NullMarked
package io.pilotlight.bus.pi4j.internal.naming;

import org.jspecify.annotations.NullMarked;
