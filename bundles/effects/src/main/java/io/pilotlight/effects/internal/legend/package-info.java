/**
 * Says in plain words how a light shows an effect, and whether two effects look alike there. Both go by the levels that
 * the effect gives the light, so they hold for an added effect too. It is loaded only when a legend is asked for.
 *
 * <p>May use {@code settings}, {@code render}, {@code text} and {@code library}.
 */
@NullMarked
package io.pilotlight.effects.internal.legend;

import org.jspecify.annotations.NullMarked;
