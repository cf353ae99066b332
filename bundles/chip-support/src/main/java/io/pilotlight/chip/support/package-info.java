/**
 * What a chip driver is made of. A driver implements {@link io.pilotlight.chip.support.ChipDriver} and hands each
 * of its configurations to the {@link io.pilotlight.chip.support.ChipHost}, which does everything that involves
 * time, threads or a bus.
 *
 * <p>Drivers construct {@code Register}, {@code Field}, {@code Steps}, {@code CascadeRole}, {@code Gpio}
 * and its {@code Pin}, whose constructors are kept. Enums may gain constants, so give a switch a default.
 */
@Export
@Version("1.1.0")
@NullMarked
package io.pilotlight.chip.support;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
