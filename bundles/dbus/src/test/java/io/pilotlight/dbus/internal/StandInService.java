package io.pilotlight.dbus.internal;

import io.pilotlight.common.internal.thread.Threads;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.connections.transports.AbstractTransport;
import org.freedesktop.dbus.connections.transports.TransportBuilder;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.messages.Message;
import org.freedesktop.dbus.messages.MessageFactory;
import org.freedesktop.dbus.messages.MethodCall;
import org.freedesktop.dbus.types.UInt32;
import org.freedesktop.dbus.types.Variant;

/** A service with properties. As systemd, it announces changes only after Subscribe, and has LoadUnit. */
final class StandInService implements AutoCloseable {
    private static final String DAEMON = "org.freedesktop.DBus";

    private record Key(String path, String interfaceName, String property) {}

    volatile boolean hangs;
    private final Map<Key, Variant<?>> properties = new ConcurrentHashMap<>();
    private final AbstractTransport transport;
    private final MessageFactory messages;
    private volatile boolean announces;

    StandInService(PrivateBus bus, String name) throws IOException, DBusException {
        announces = !name.equals("org.freedesktop.systemd1");
        transport = TransportBuilder.create(bus.address).build();
        messages = transport.getMessageFactory();
        send(messages.createMethodCall(DAEMON, "/org/freedesktop/DBus", DAEMON, "Hello", (byte) 0, null));
        send(messages.createMethodCall(
                DAEMON, "/org/freedesktop/DBus", DAEMON, "RequestName", (byte) 0, "su", name, new UInt32(0)));
        Threads.daemon("stand-in", this::serve).start();
    }

    void setQuietly(String path, String interfaceName, String property, Variant<?> value) {
        properties.put(new Key(path, interfaceName, property), value);
    }

    void set(String path, String interfaceName, String property, Variant<?> value) throws IOException, DBusException {
        setQuietly(path, interfaceName, property, value);
        announce(path, interfaceName, Map.of(property, value), List.of());
    }

    void announce(String path, String interfaceName, Map<String, Variant<?>> changed, List<String> invalidated)
            throws IOException, DBusException {
        if (announces) {
            send(messages.createSignal(
                    null,
                    path,
                    DAEMON + ".Properties",
                    "PropertiesChanged",
                    "sa{sv}as",
                    interfaceName,
                    changed,
                    invalidated));
        }
    }

    void remove(String path) throws IOException, DBusException {
        properties.keySet().removeIf(key -> key.path().equals(path));
        send(messages.createSignal(
                null, "/", DAEMON + ".ObjectManager", "InterfacesRemoved", "oas", new DBusPath(path), List.of()));
    }

    @Override
    public void close() throws IOException {
        transport.close();
    }

    private void serve() {
        try {
            while (true) {
                if (transport.readMessage() instanceof MethodCall call && !hangs) {
                    send(answer(call, call.getParameters()));
                }
            }
        } catch (IOException | DBusException closed) {
            hangs = true;
        }
    }

    private Message answer(MethodCall call, Object[] arguments) throws DBusException {
        switch (call.getName()) {
            case "Subscribe":
                announces = true;
                return messages.createMethodReturn(call, null);
            case "LoadUnit":
                return messages.createMethodReturn(
                        call,
                        "o",
                        new DBusPath("/org/freedesktop/systemd1/unit/"
                                + arguments[0].toString().replace(".", "_2e")));
            case "Introspect":
                return messages.createMethodReturn(
                        call,
                        "s",
                        properties.keySet().stream()
                                .map(key -> "<node name=\""
                                        + key.path().substring(call.getPath().length() + 1) + "\"/>")
                                .collect(Collectors.joining("\n", "<node>", "</node>")));
            default:
                Variant<?> value =
                        properties.get(new Key(call.getPath(), (String) arguments[0], (String) arguments[1]));
                return value == null
                        ? messages.createError(
                                call.getSource(),
                                DAEMON + ".Error.UnknownProperty",
                                call.getSerial(),
                                "s",
                                "No such property")
                        : messages.createMethodReturn(call, "v", value);
        }
    }

    private synchronized void send(Message message) throws IOException {
        transport.writeMessage(message);
    }
}
