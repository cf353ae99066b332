/**
 * One connection to a bus. This is the only code that knows dbus-java, and none of its types is in a signature.
 *
 * <p>It uses that library's transport and messages. Its {@code DBusConnection} would need a Java interface for each
 * service, and starts several thread pools.
 */
@NullMarked
package io.pilotlight.dbus.internal.connection;

import org.jspecify.annotations.NullMarked;
