/**
 * How the bundles that know lights and signals describe them for the legend. Start at
 * {@link io.pilotlight.spi.legend.LegendSource}.
 *
 * <p>Only Pilotlight implements these interfaces and constructs these records, which may grow in a minor version.
 */
@Export
@Version("1.0.0")
@NullMarked
package io.pilotlight.spi.legend;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
