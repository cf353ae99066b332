package io.pilotlight.dbus.internal.connection;

import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.thread.Threads;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.freedesktop.dbus.connections.BusAddress;
import org.freedesktop.dbus.connections.config.TransportConfig;
import org.freedesktop.dbus.connections.transports.AbstractTransport;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.exceptions.TransportConfigurationException;
import org.freedesktop.dbus.messages.DBusSignal;
import org.freedesktop.dbus.messages.Message;
import org.freedesktop.dbus.messages.MethodCall;
import org.freedesktop.dbus.messages.MethodReturn;
import org.freedesktop.dbus.messages.constants.Flags;
import org.freedesktop.dbus.transport.jre.NativeTransportProvider;
import org.jspecify.annotations.Nullable;

/**
 * One connection, never reopened. A thread of its own connects and reads. All else, the callbacks included, runs on the
 * caller's one thread. No call waits for its reply, so a service that hangs holds up no other.
 */
public final class BusConnection {
    /** The name of the bus itself. */
    public static final String DAEMON = "org.freedesktop.DBus";

    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    /** Hears what becomes of a connection. Nothing follows {@code lost}. */
    public interface Listener {
        void connected(BusConnection bus);

        void heard(BusMessage signal);

        void lost(String cause);
    }

    private record PendingCall(
            String service, Consumer<BusMessage> replied, Consumer<String> failed, Future<?> timeout) {}

    private final ScheduledExecutorService thread;
    private final Listener listener;
    private final Thread reader;
    private final Map<Long, PendingCall> pending = new HashMap<>();
    private @Nullable AbstractTransport transport;
    private volatile boolean closed;

    private BusConnection(String socket, ScheduledExecutorService thread, Listener listener) {
        this.thread = thread;
        this.listener = listener;
        reader = Threads.daemon("dbus-reader", () -> connectAndRead(socket));
    }

    /** Starts connecting to the socket at that path. */
    public static BusConnection open(String socket, ScheduledExecutorService thread, Listener listener) {
        BusConnection connection = new BusConnection(socket, thread, listener);
        connection.reader.start();
        return connection;
    }

    /** One of the consumers is called, unless the connection ends first. The call starts no service. */
    public void call(BusCall call, Consumer<BusMessage> replied, Consumer<String> failed) {
        AbstractTransport open = transport;
        if (closed || open == null) {
            return;
        }
        try {
            MethodCall message = open.getMessageFactory()
                    .createMethodCall(
                            call.service(),
                            call.path(),
                            call.interfaceName(),
                            call.method(),
                            Flags.NO_AUTO_START,
                            call.arguments().isEmpty()
                                    ? null
                                    : "s".repeat(call.arguments().size()),
                            call.arguments().toArray());
            long serial = message.getSerial();
            pending.put(serial, new PendingCall(call.service(), replied, failed, after(TIMEOUT, () -> {
                pending.remove(serial);
                failed.accept(call.service() + " has not answered for " + Values.print(TIMEOUT));
            })));
            open.writeMessage(message);
        } catch (IOException | DBusException e) {
            post(() -> lose(explain(e)));
        }
    }

    /** Asks for the signals that fit a match rule. If the bus refuses, changes are found by polling alone. */
    public Subscription match(String rule) {
        List<String> arguments = List.of("type='signal'," + rule);
        call(toDaemon("AddMatch", arguments), reply -> {}, failure -> {});
        return () -> call(toDaemon("RemoveMatch", arguments), reply -> {}, failure -> {});
    }

    /** From any thread. An interrupt closes the channel that the reader waits on. */
    public void close() {
        closed = true;
        reader.interrupt();
    }

    private static BusCall toDaemon(String method, List<String> arguments) {
        return new BusCall(DAEMON, "/org/freedesktop/DBus", DAEMON, method, arguments);
    }

    private void connectAndRead(String socket) {
        try (AbstractTransport open = createTransport(socket)) {
            // The deadline starts here, as loading the library may take seconds on a small processor.
            Future<?> deadline = after(TIMEOUT, () -> lose("it does not answer"));
            open.connect();
            deadline.cancel(false);
            post(() -> {
                transport = open;
                call(toDaemon("Hello", List.of()), reply -> listener.connected(this), this::lose);
            });
            while (!closed) {
                Message message = open.readMessage();
                if (message != null) {
                    post(() -> dispatch(message));
                }
            }
        } catch (IOException | DBusException | TransportConfigurationException | RuntimeException | LinkageError e) {
            post(() -> lose(explain(e)));
        }
    }

    /** The provider is named here, since ServiceLoader does not look into bundles. */
    private static AbstractTransport createTransport(String socket) throws TransportConfigurationException {
        BusAddress address = BusAddress.of("unix:path=" + socket);
        return new NativeTransportProvider().createTransport(address, new TransportConfig(address));
    }

    private void dispatch(Message message) {
        PendingCall call = message instanceof DBusSignal ? null : pending.remove(message.getReplySerial());
        if (call != null) {
            call.timeout().cancel(false);
        }
        BusMessage content;
        try {
            content = BusMessage.of(message);
        } catch (DBusException | RuntimeException e) {
            if (call != null) {
                call.failed().accept("the answer of " + call.service() + " cannot be read: " + explain(e));
            }
            return;
        }
        if (message instanceof DBusSignal) {
            listener.heard(content);
        } else if (call != null && message instanceof MethodReturn) {
            call.replied().accept(content);
        } else if (call != null) {
            call.failed().accept(explain(call.service(), content));
        }
    }

    private void lose(String cause) {
        close();
        pending.values().forEach(call -> call.timeout().cancel(false));
        pending.clear();
        listener.lost(cause);
    }

    private void post(Runnable task) {
        thread.execute(unlessClosed(task));
    }

    private Future<?> after(Duration delay, Runnable task) {
        return thread.schedule(unlessClosed(task), delay.toNanos(), TimeUnit.NANOSECONDS);
    }

    private Runnable unlessClosed(Runnable task) {
        return () -> {
            if (!closed) {
                task.run();
            }
        };
    }

    private static String explain(String service, BusMessage error) {
        return Set.of(DAEMON + ".Error.NameHasNoOwner", DAEMON + ".Error.ServiceUnknown")
                        .contains(error.member())
                ? service + " is not running"
                : service + " answers: "
                        + Words.excerpt(
                                error.argument(0).equals("")
                                        ? error.member()
                                        : error.argument(0).toString());
    }

    private static String explain(Throwable failure) {
        return Words.excerpt(Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName()));
    }
}
