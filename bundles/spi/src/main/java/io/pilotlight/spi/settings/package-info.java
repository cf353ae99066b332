/**
 * Reads and checks configurations. Start at {@link io.pilotlight.spi.settings.Settings}.
 *
 * <p>Other bundles construct {@code Survey.Chip}, whose constructor is kept. {@code Configured} may gain
 * components in a minor version: make one with its methods.
 */
@Export
@Version("1.1.0")
@NullMarked
package io.pilotlight.spi.settings;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
