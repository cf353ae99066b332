package io.pilotlight.dbus.internal.property;

import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.thread.Threads;
import io.pilotlight.dbus.internal.connection.BusConnection;
import io.pilotlight.dbus.internal.connection.BusMessage;
import io.pilotlight.spi.signal.Condition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Keeps a connection to one bus, and has each watched property followed on it. No method waits. */
public final class BusSession {
    private static final Duration RECONNECT = Duration.ofSeconds(1);

    /** What one signal watches, which outlasts connections. */
    private static final class Watcher {
        private final PropertyQuery query;
        private final Duration poll;
        private final Condition condition;
        private Optional<PropertyFollower> follower = Optional.empty();

        Watcher(PropertyQuery query, Duration poll, Condition condition) {
            this.query = query;
            this.poll = poll;
            this.condition = condition;
        }

        void stop() {
            follower.ifPresent(PropertyFollower::close);
            follower = Optional.empty();
        }
    }

    private final String socket;
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(
            1, work -> Threads.daemon("dbus", work), new ThreadPoolExecutor.DiscardPolicy());
    private final AtomicInteger users = new AtomicInteger();
    private volatile @Nullable BusConnection connection;

    // Used by the thread only.
    private final List<Watcher> watchers = new ArrayList<>();
    private Optional<BusConnection> ready = Optional.empty();
    private Optional<String> failure = Optional.empty();

    private BusSession(String socket) {
        this.socket = socket;
        thread.setRemoveOnCancelPolicy(true);
    }

    /** Starts connecting to the socket at that path. */
    public static BusSession open(String socket) {
        BusSession session = new BusSession(socket);
        session.thread.execute(session::connect);
        return session;
    }

    public Subscription follow(PropertyQuery query, Duration poll, Condition condition) {
        Watcher watcher = new Watcher(query, poll, condition);
        users.incrementAndGet();
        thread.execute(() -> {
            watchers.add(watcher);
            ready.ifPresent(bus -> start(watcher, bus));
            failure.ifPresent(condition::unknown);
        });
        return () -> {
            users.decrementAndGet();
            thread.execute(() -> {
                watchers.remove(watcher);
                watcher.stop();
            });
        };
    }

    public boolean isUnused() {
        return users.get() == 0;
    }

    public void close() {
        // No interrupt: the thread may be inside the signals bundle, which saves latches through a channel.
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        thread.shutdown();
        BusConnection last = connection;
        if (last != null) {
            last.close();
        }
    }

    private void connect() {
        BusConnection next = BusConnection.open(socket, thread, new ConnectionEvents());
        connection = next;
        if (thread.isShutdown()) {
            next.close();
        }
    }

    private void start(Watcher watcher, BusConnection bus) {
        PropertyFollower follower = new PropertyFollower(bus, thread, watcher.query, watcher.poll, watcher.condition);
        watcher.follower = Optional.of(follower);
        follower.read();
    }

    private final class ConnectionEvents implements BusConnection.Listener {
        @Override
        public void connected(BusConnection bus) {
            ready = Optional.of(bus);
            failure = Optional.empty();
            watchers.forEach(watcher -> start(watcher, bus));
        }

        @Override
        public void heard(BusMessage signal) {
            watchers.forEach(watcher -> watcher.follower.ifPresent(follower -> follower.hear(signal)));
        }

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // The listener hears of every failure.
        public void lost(String cause) {
            String reason = "no connection to the bus at " + socket + ": " + cause;
            ready = Optional.empty();
            failure = Optional.of(reason);
            thread.schedule(BusSession.this::connect, RECONNECT.toNanos(), TimeUnit.NANOSECONDS);
            watchers.forEach(Watcher::stop);
            watchers.forEach(watcher -> watcher.condition.unknown(reason));
        }
    }
}
