/**
 * Adds problems to Pilotlight's verdict. Start at {@link io.pilotlight.spi.status.ProblemSource}. A
 * {@link io.pilotlight.spi.status.LivenessProbe} shows a service manager that the process does not hang.
 *
 * <p>The interfaces gain only default methods, and the constructor of {@code Problem} is kept.
 */
@Export
@Version("1.0.0")
@NullMarked
package io.pilotlight.spi.status;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
