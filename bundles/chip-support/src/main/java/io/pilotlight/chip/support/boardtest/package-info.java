/**
 * How a driver supplies the steps of a board test: its {@code ChipDriver} also implements
 * {@link io.pilotlight.chip.support.boardtest.BoardTestDriver}. The host runs each step on the bus's thread, asks the
 * questions, and restores the lights.
 *
 * <p>Drivers construct the records, whose constructors are kept.
 */
@Export
@Version("1.0.0")
@NullMarked
package io.pilotlight.chip.support.boardtest;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
