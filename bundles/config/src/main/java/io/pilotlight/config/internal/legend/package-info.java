/**
 * Puts the legend together from what lights and signals say of themselves, and writes it. It is loaded only when a legend
 * is asked for.
 *
 * <p>May use the check and file packages.
 */
@NullMarked
package io.pilotlight.config.internal.legend;

import org.jspecify.annotations.NullMarked;
