/**
 * What the front ends work out from a light's or a signal's snapshot, so that they all say it alike.
 *
 * <p>May use the API.
 */
@NullMarked
package io.pilotlight.common.internal.describe;

import org.jspecify.annotations.NullMarked;
