/**
 * Threads, and ways to call other bundles without holding a lock.
 *
 * <p>May use the API and the OSGi R7 framework.
 */
@NullMarked
package io.pilotlight.common.internal.thread;

import org.jspecify.annotations.NullMarked;
