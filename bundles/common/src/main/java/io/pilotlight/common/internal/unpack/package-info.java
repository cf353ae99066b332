/**
 * Where native libraries are unpacked.
 *
 * <p>May use the OSGi R7 framework.
 */
@NullMarked
package io.pilotlight.common.internal.unpack;

import org.jspecify.annotations.NullMarked;
