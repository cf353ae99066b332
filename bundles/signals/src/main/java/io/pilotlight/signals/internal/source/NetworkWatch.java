package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Subscription;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.Watch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The link or the traffic of some network interfaces. They count as one that is up while any of them is. */
record NetworkWatch(Poller poller, NetworkInterfaces interfaces, When when, Duration interval) implements Watch {
    static final String NAME = "network";

    enum When {
        DOWN,
        UP,
        TRAFFIC,
        RX,
        TX;

        List<String> counters() {
            return switch (this) {
                case DOWN, UP -> List.of();
                case TRAFFIC -> List.of("rx_packets", "tx_packets");
                case RX -> List.of("rx_packets");
                case TX -> List.of("tx_packets");
            };
        }
    }

    static NetworkWatch read(Settings settings, Poller poller, Path sysfs) {
        When when = settings.get("network.when", Values.choice(When.class));
        return new NetworkWatch(
                poller,
                settings.get("network.interface", text -> NetworkInterfaces.parse(sysfs.resolve("class/net"), text)),
                when,
                Polling.interval(settings, Duration.ofMillis(when.counters().isEmpty() ? 1000 : 100)));
    }

    @Override
    public Subscription start(Condition condition) {
        return poller.start(
                interval,
                when.counters().isEmpty()
                        ? this::reportLink
                        : new TrafficProbe(interfaces, when.counters(), poller.timers()),
                condition);
    }

    private void reportLink(Condition condition) throws IOException {
        condition.set(anyHasLink() == (when == When.UP));
    }

    /** An interface that cannot be read matters only if no other has a link. */
    private boolean anyHasLink() throws IOException {
        IOException failure = null;
        for (Path directory : interfaces.directories()) {
            try {
                if (interfaces.hasLink(directory)) {
                    return true;
                }
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
        return false;
    }
}
