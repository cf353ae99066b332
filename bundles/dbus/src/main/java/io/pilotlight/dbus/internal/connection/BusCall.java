package io.pilotlight.dbus.internal.connection;

import java.util.List;

/** A call of a method whose arguments are all strings. */
public record BusCall(String service, String path, String interfaceName, String method, List<String> arguments) {}
