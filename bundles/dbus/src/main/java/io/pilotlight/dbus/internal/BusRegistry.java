package io.pilotlight.dbus.internal;

import io.pilotlight.api.Subscription;
import io.pilotlight.dbus.internal.property.BusSession;
import io.pilotlight.dbus.internal.property.PropertyQuery;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.Watch;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Keeps one session for each bus that a signal watches, and none for any other. */
@Component(service = BusRegistry.class)
public final class BusRegistry {
    static final String SYSTEM = "system";

    /** A daemon prints its address with a guid, which is another after each restart. */
    private static final Pattern ADDRESS = Pattern.compile("(?:unix:path=)?(/[^,;=%\\p{Cc}]{1,105})(?:,guid=\\w+)?");

    private static final Duration USUAL_POLL = Duration.ofSeconds(5);
    private static final Duration SHORTEST_POLL = Duration.ofMillis(20);

    private record PropertyWatch(BusRegistry buses, String socket, PropertyQuery query, Duration poll)
            implements Watch {
        @Override
        public Subscription start(Condition condition) {
            return buses.start(this, condition);
        }
    }

    private final Map<String, BusSession> sessions = new HashMap<>();

    Watch watch(Settings settings, String addressKey, PropertyQuery query) {
        Duration poll = settings.find("poll", Values::duration).orElse(USUAL_POLL);
        if (poll.compareTo(SHORTEST_POLL) < 0) {
            throw settings.refuse("poll", "expected a time of at least " + Values.print(SHORTEST_POLL));
        }
        return new PropertyWatch(this, settings.get(addressKey, BusRegistry::socket), query, poll);
    }

    @Deactivate
    synchronized void close() {
        sessions.values().forEach(BusSession::close);
        sessions.clear();
    }

    /** A session's methods only queue work for its thread, so the lock may be held. */
    private synchronized Subscription start(PropertyWatch watch, Condition condition) {
        BusSession session = sessions.computeIfAbsent(watch.socket(), BusSession::open);
        Subscription following = session.follow(watch.query(), watch.poll(), condition);
        return () -> {
            synchronized (this) {
                following.close();
                if (session.isUnused() && sessions.remove(watch.socket(), session)) {
                    session.close();
                }
            }
        };
    }

    private static String socket(String text) {
        Matcher matcher = ADDRESS.matcher(
                text.equalsIgnoreCase(SYSTEM)
                        ? Objects.requireNonNullElse(
                                System.getenv("DBUS_SYSTEM_BUS_ADDRESS"), "/var/run/dbus/system_bus_socket")
                        : text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException(
                    text.equalsIgnoreCase(SYSTEM)
                            ? "DBUS_SYSTEM_BUS_ADDRESS is not of the form unix:path=/run/bus"
                            : "expected system, or a socket such as unix:path=/run/bus");
        }
        return matcher.group(1);
    }
}
