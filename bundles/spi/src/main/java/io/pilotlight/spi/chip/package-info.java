/**
 * What the effects engine sees of a chip. Start at {@link io.pilotlight.spi.chip.LedChip}.
 *
 * <p>Drivers construct {@code Layout}, {@code Playback.Played} and {@code Playback.Declined}, whose constructors
 * are kept. Only Pilotlight constructs {@code Timeline}, its {@code Step} and {@code PatternPlayer.Demand}, which
 * may gain components in a minor version. Enums and sealed types may gain members, so give a switch a default.
 */
@Export
@Version("1.1.0")
@NullMarked
package io.pilotlight.spi.chip;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
