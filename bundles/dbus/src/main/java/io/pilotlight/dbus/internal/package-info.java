/** Signal sources for systemd units and D-Bus properties. It may use the API and the SPI. */
@NullMarked
package io.pilotlight.dbus.internal;

import org.jspecify.annotations.NullMarked;
