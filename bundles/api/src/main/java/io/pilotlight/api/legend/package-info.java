/**
 * The table of what each LED means, for a product's manual. Start at {@link io.pilotlight.api.legend.LegendService}.
 *
 * <p>Only Pilotlight implements this interface and constructs these records, which may grow in a minor version.
 */
@Export
@Version("1.0.0")
@NullMarked
package io.pilotlight.api.legend;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
