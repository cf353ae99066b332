/**
 * Tells other bundles the state of the whole gateway, through Event Admin and a health check.
 *
 * <p>May use the API, the common code and {@code grammar}.
 */
@NullMarked
package io.pilotlight.signals.internal.report;

import org.jspecify.annotations.NullMarked;
