package io.pilotlight.dbus.internal.property;

import io.pilotlight.api.Subscription;
import io.pilotlight.dbus.internal.connection.BusCall;
import io.pilotlight.dbus.internal.connection.BusConnection;
import io.pilotlight.dbus.internal.connection.BusMessage;
import io.pilotlight.spi.signal.Condition;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Follows one property for as long as one connection lasts. A slow poll finds changes that are not announced. */
final class PropertyFollower {
    private static final String PROPERTIES = "org.freedesktop.DBus.Properties";
    private static final String OBJECT_MANAGER = "org.freedesktop.DBus.ObjectManager";

    /** A service takes its name before it has its objects, so a failed read is soon tried again. */
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final BusConnection bus;
    private final ScheduledExecutorService thread;
    private final PropertyQuery query;
    private final Duration poll;
    private final Condition condition;
    private final List<Subscription> serviceMatches;

    private Subscription objectMatch = () -> {};
    private Optional<String> path = Optional.empty();

    /** The unique name of the process that answered last. Signals from any other are ignored. */
    private String owner = "";

    private Optional<Future<?>> nextRead = Optional.empty();
    private boolean reading;
    private boolean readAgain;
    private boolean locateAgain = true;
    private boolean closed;

    PropertyFollower(
            BusConnection bus,
            ScheduledExecutorService thread,
            PropertyQuery query,
            Duration poll,
            Condition condition) {
        this.bus = bus;
        this.thread = thread;
        this.query = query;
        this.poll = poll;
        this.condition = condition;
        serviceMatches = List.of(
                bus.match("sender='" + BusConnection.DAEMON + "',member='NameOwnerChanged',arg0='" + query.service()
                        + "'"),
                bus.match("sender='" + query.service() + "',interface='" + OBJECT_MANAGER + "'"));
    }

    void read() {
        if (reading) {
            readAgain = true;
            return;
        }
        reading = true;
        nextRead.ifPresent(task -> task.cancel(false));
        if (locateAgain) {
            locateAgain = false;
            query.object().locate(bus, query.service(), this::located, this::failed);
        } else {
            get();
        }
    }

    void hear(BusMessage signal) {
        boolean ownerChanged = signal.sender().equals(BusConnection.DAEMON)
                && signal.member().equals("NameOwnerChanged")
                && signal.argument(0).equals(query.service());
        boolean fromOwner = signal.sender().equals(owner);
        if (ownerChanged || (fromOwner && signal.interfaceName().equals(OBJECT_MANAGER))) {
            locateAgain = true;
            read();
        } else if (fromOwner && isAboutTheInterface(signal)) {
            if (signal.argument(1) instanceof Map<?, ?> changed && changed.containsKey(query.property())) {
                query.report(Objects.requireNonNull(changed.get(query.property())), condition);
            } else if (signal.argument(2) instanceof List<?> invalidated && invalidated.contains(query.property())) {
                read();
            }
        }
    }

    void close() {
        closed = true;
        nextRead.ifPresent(task -> task.cancel(false));
        objectMatch.close();
        serviceMatches.forEach(Subscription::close);
    }

    private boolean isAboutTheInterface(BusMessage signal) {
        return signal.interfaceName().equals(PROPERTIES)
                && path.equals(Optional.of(signal.path()))
                && signal.argument(0).equals(query.interfaceName());
    }

    /** The match comes before the read, so that no change falls between them. */
    private void located(String found) {
        if (closed) {
            return;
        }
        if (!path.equals(Optional.of(found))) {
            path = Optional.of(found);
            objectMatch.close();
            objectMatch =
                    bus.match("sender='" + query.service() + "',path='" + found + "',interface='" + PROPERTIES + "'");
        }
        get();
    }

    private void get() {
        bus.call(
                new BusCall(
                        query.service(),
                        path.orElseThrow(),
                        PROPERTIES,
                        "Get",
                        List.of(query.interfaceName(), query.property())),
                reply -> {
                    owner = reply.sender();
                    finish(poll, () -> query.report(reply.argument(0), condition));
                },
                this::failed);
    }

    private void failed(String reason) {
        locateAgain = true;
        finish(poll.compareTo(RETRY) < 0 ? poll : RETRY, () -> condition.unknown(reason));
    }

    private void finish(Duration pause, Runnable report) {
        if (!closed) {
            nextRead = Optional.of(thread.schedule(this::read, readAgain ? 0 : pause.toNanos(), TimeUnit.NANOSECONDS));
            reading = false;
            readAgain = false;
            report.run();
        }
    }
}
