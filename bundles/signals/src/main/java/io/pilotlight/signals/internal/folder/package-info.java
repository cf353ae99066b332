/**
 * The folder in which scripts raise signals and give them values, by writing files.
 *
 * <p>May use the API, the SPI, the common code, {@code grammar} and {@code source}.
 */
@NullMarked
package io.pilotlight.signals.internal.folder;

import org.jspecify.annotations.NullMarked;
