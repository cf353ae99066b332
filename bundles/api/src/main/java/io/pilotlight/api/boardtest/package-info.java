/**
 * Lets a person with a board confirm what a driver assumes about its chip. Start at
 * {@link io.pilotlight.api.boardtest.BoardTester}.
 *
 * <p>Only Pilotlight implements these interfaces and constructs these records, which may grow in a minor version.
 */
@Export
@Version("1.0.0")
@NullMarked
package io.pilotlight.api.boardtest;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
