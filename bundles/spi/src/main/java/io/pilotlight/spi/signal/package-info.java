/**
 * Adds sources of signals. Start at {@link io.pilotlight.spi.signal.SignalSource}.
 *
 * <p>An interface that a source implements gains only default methods. The others may gain any method in a minor
 * version.
 */
@Export
@Version("1.1.0")
@NullMarked
package io.pilotlight.spi.signal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
