/**
 * Speaks systemd's notification protocol, sd_notify(3), where {@code NOTIFY_SOCKET} is set.
 *
 * <p>May use the API, the SPI's package {@code status}, JNA and the OSGi R7 framework.
 */
@NullMarked
package io.pilotlight.systemd.internal;

import org.jspecify.annotations.NullMarked;
