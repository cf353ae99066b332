package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Subscription;
import io.pilotlight.signals.internal.settings.SignalParser;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.Watch;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whether a TCP port accepts a connection. Nothing is sent. */
record TcpWatch(
        Poller poller, Resolver resolver, InetSocketAddress address, When when, Duration timeout, Duration interval)
        implements Watch {
    static final String NAME = "tcp";

    private static final Pattern ADDRESS =
            Pattern.compile("(?:([\\w.-]{1,253})|\\[([\\p{XDigit}.]*:[\\w:.%-]{1,60})]):(\\d{1,5})");
    private static final Duration LONGEST_TIMEOUT = Duration.ofMinutes(1);

    enum When {
        DOWN,
        UP
    }

    /** Looks up a host's addresses, which may take long. */
    @FunctionalInterface
    interface Resolver {
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    static TcpWatch read(Settings settings, Poller poller, Resolver resolver) {
        Duration timeout = settings.get("tcp.timeout", SignalParser.atLeast(Duration.ofMillis(10)));
        if (timeout.compareTo(LONGEST_TIMEOUT) > 0) {
            throw settings.refuse("tcp.timeout", "expected a time of at most 1min");
        }
        return new TcpWatch(
                poller,
                resolver,
                settings.get("tcp.address", TcpWatch::parseAddress),
                settings.get("tcp.when", Values.choice(When.class)),
                timeout,
                Polling.interval(settings, Duration.ofSeconds(5)));
    }

    @Override
    public Subscription start(Condition condition) {
        return poller.start(interval, new ConnectProbe(), condition);
    }

    private static InetSocketAddress parseAddress(String text) {
        Matcher matcher = ADDRESS.matcher(text);
        int port = matcher.matches() ? Integer.parseInt(matcher.group(3)) : 0;
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException(
                    "expected a host and a port, such as example.com:443, 192.0.2.1:502 or [2001:db8::1]:443");
        }
        return InetSocketAddress.createUnresolved(Objects.requireNonNullElse(matcher.group(1), matcher.group(2)), port);
    }

    /**
     * A name that is not found in time counts as a port that is down, and not as unknown. That is how a lost uplink
     * looks, and its alarm must not go out for it.
     */
    private final class ConnectProbe implements Probe {
        @Override
        public void report(Condition condition) {
            condition.set(answers() == (when == When.UP));
        }

        @Override
        public boolean blocks() {
            return true;
        }

        /** Once for the name, and once for the connection. */
        @Override
        public Duration timeLimit() {
            return timeout.multipliedBy(2);
        }

        @Override
        public void reportOverdue(Condition condition) {
            condition.set(when == When.DOWN);
        }

        private boolean answers() {
            try {
                InetAddress[] hosts = resolver.resolve(address.getHostString());
                // One address of each family, as IPv6 may have no route, and a large site has many of each.
                Map<Class<?>, InetAddress> chosen = new LinkedHashMap<>();
                Arrays.stream(hosts).forEach(host -> chosen.putIfAbsent(host.getClass(), host));
                return chosen.values().stream().anyMatch(host -> accepts(host, timeout.dividedBy(chosen.size())));
            } catch (UnknownHostException e) {
                return false;
            }
        }

        private boolean accepts(InetAddress host, Duration limit) {
            try (Socket socket = new Socket(Proxy.NO_PROXY)) {
                socket.connect(new InetSocketAddress(host, address.getPort()), (int) limit.toMillis());
                return true;
            } catch (IOException e) {
                return false;
            }
        }
    }
}
