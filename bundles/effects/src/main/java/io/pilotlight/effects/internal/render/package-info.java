/**
 * Scenes: from animations to a chip's levels, and the decision to offload. Chips run this code on their bus's thread.
 *
 * <p>May use {@code text} and {@code library.syntax}.
 */
@NullMarked
package io.pilotlight.effects.internal.render;

import org.jspecify.annotations.NullMarked;
