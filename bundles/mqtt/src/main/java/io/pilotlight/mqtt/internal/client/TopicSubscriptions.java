package io.pilotlight.mqtt.internal.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps a connection subscribed to the topics that signals watch, and passes their messages on. */
public final class TopicSubscriptions {
    /** Hears of one topic, which has no wildcard. */
    public interface Subscriber {
        String topic();

        void arrived(byte[] payload, boolean retained);

        void refused();
    }

    private volatile List<Subscriber> wanted = List.of();

    /** Used by the connection's thread only. */
    private List<Subscriber> subscribed = List.of();

    /** Whether a topic fits a filter whose only wildcard is {@code +}. */
    public static boolean matches(String filter, String topic) {
        String[] expected = filter.split("/", -1);
        String[] levels = topic.split("/", -1);
        return levels.length == expected.length
                && IntStream.range(0, levels.length)
                        .allMatch(i -> expected[i].equals("+") || expected[i].equals(levels[i]));
    }

    /** From any thread. It takes effect with the next {@link #update}. */
    public void want(List<Subscriber> subscribers) {
        wanted = List.copyOf(subscribers);
    }

    public void arrived(String topic, byte[] payload, boolean retained) {
        wanted.stream().filter(each -> each.topic().equals(topic)).forEach(each -> each.arrived(payload, retained));
    }

    /** For a new connection, which has no subscriptions. */
    public void forget() {
        subscribed = List.of();
    }

    /** Subscribes anew for each new subscriber, as that makes the broker send the retained message again. */
    public void update(BrokerConnection connection) throws IOException {
        List<Subscriber> now = wanted;
        List<String> added = topicsOf(now.stream().filter(each -> !subscribed.contains(each)));
        List<String> dropped = new ArrayList<>(topicsOf(subscribed.stream()));
        dropped.removeAll(topicsOf(now.stream()));
        if (!dropped.isEmpty()) {
            connection.unsubscribe(dropped);
        }
        if (!added.isEmpty()) {
            List<String> refused = connection.subscribe(added, 1);
            now.stream().filter(each -> refused.contains(each.topic())).forEach(Subscriber::refused);
        }
        subscribed = now;
    }

    private static List<String> topicsOf(Stream<Subscriber> subscribers) {
        return subscribers.map(Subscriber::topic).distinct().toList();
    }
}
