/**
 * Requests: what callers have asked for, and which request wins.
 *
 * <p>May use {@code render}, {@code text} and {@code library}.
 */
@NullMarked
package io.pilotlight.effects.internal.request;

import org.jspecify.annotations.NullMarked;
