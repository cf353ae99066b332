/**
 * Runs board tests: the exchange with the person, and the driver's checks on the bus's thread.
 *
 * <p>May use the packages {@code host}, {@code service}, {@code slot}, {@code settings}, {@code bus} and {@code register}.
 */
@NullMarked
package io.pilotlight.chip.support.internal.boardtest;

import org.jspecify.annotations.NullMarked;
