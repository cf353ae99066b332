/**
 * The signal sources {@code systemd} and {@code dbus}, and their keys.
 *
 * <p>May use the API, the SPI, OSGi and {@code property}. Reading a configuration loads no class of dbus-java.
 */
@NullMarked
package io.pilotlight.dbus.internal;

import org.jspecify.annotations.NullMarked;
