/**
 * Values, and the parsed forms of {@code states} and {@code while}. All are immutable, and know no engine, thread or
 * clock. Parsers refuse by an {@link IllegalArgumentException} that gives the place and what was expected.
 *
 * <p>May use the SPI's settings, and no other package of this bundle.
 */
@NullMarked
package io.pilotlight.signals.internal.grammar;

import org.jspecify.annotations.NullMarked;
