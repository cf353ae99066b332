/**
 * Lights and signals, for applications. Start at {@link io.pilotlight.api.Lights}.
 *
 * <p>Other bundles construct {@code EffectInfo} and {@code Status}, whose constructors are kept. Only Pilotlight
 * constructs the other records, which may gain components in a minor version. Enums may gain constants, so give a
 * switch a default.
 */
@Export
@Version("1.1.0")
@NullMarked
package io.pilotlight.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
