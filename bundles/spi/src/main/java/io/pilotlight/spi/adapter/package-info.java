/**
 * Says where a bus leads: to which adapter, so that chips can be shut down after their bus has moved or gone, and over
 * which wire, so that buses can share a budget.
 *
 * <p>Its interfaces gain only default methods.
 */
@Export
@Version("1.0.0")
@NullMarked
package io.pilotlight.spi.adapter;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
