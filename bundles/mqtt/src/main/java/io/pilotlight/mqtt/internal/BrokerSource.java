package io.pilotlight.mqtt.internal;

import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.common.internal.thread.SerialExecutor;
import io.pilotlight.mqtt.internal.client.TopicSubscriptions;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.SignalSource;
import io.pilotlight.spi.signal.Watch;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** The signal source {@code mqtt}: a broker is lost or connected, or a topic has a message. */
@Component(service = {SignalSource.class, BrokerSource.class})
public final class BrokerSource implements SignalSource {

    /** Its keys in a signal's configuration. */
    public @interface Form {

        /** Blank for every bridge. */
        String mqtt_bridge() default "";

        String mqtt_when() default "lost";

        /** Its payload is the value, unless the signal is raised by each message. */
        String mqtt_topic() default "";
    }

    /** How a bridge is doing. */
    enum Connection {
        /** Its first attempt has not ended. That is no loss, or a latching signal would latch at every start. */
        STARTING,
        CONNECTED,
        LOST
    }

    private enum When {
        LOST,
        CONNECTED,
        MESSAGE
    }

    private record Report(String bridge, Connection connection, Optional<String> problem) {}

    private record BrokerWatch(BrokerSource source, Optional<String> bridge, When when) implements Watch {

        @Override
        public Subscription start(Condition condition) {
            return source.follow(() -> tell(condition));
        }

        private void tell(Condition condition) {
            List<Report> reports = source.reportsOf(bridge);
            Optional<String> problem = source.problemOf(bridge);
            if (problem.isPresent()) {
                condition.unknown(problem.get());
            } else if (reports.stream().anyMatch(report -> report.connection() == Connection.LOST)) {
                condition.set(when == When.LOST);
            } else if (reports.stream().anyMatch(report -> report.connection() == Connection.STARTING)) {
                // No answer yet, so that an update of this bundle does not clear the alarm of a lost broker.
                condition.unknown("an MQTT bridge is connecting");
            } else {
                condition.set(when == When.CONNECTED);
            }
        }
    }

    private record TopicWatch(BrokerSource source, Optional<String> bridge, String topic, boolean triggers)
            implements Watch {
        @Override
        public Subscription start(Condition condition) {
            return source.followTopic(new TopicFollower(topic, triggers, condition, source.serial), bridge);
        }
    }

    /** Keeps the reports in order without a lock, since they end in calls to the signals bundle. */
    private final SerialExecutor serial = new SerialExecutor();

    private final Map<Object, Report> reports = new HashMap<>();
    private final Listeners<Runnable> watches = new Listeners<>();

    /** With the bridge that each names. */
    private final Map<TopicFollower, Optional<String>> followers = new LinkedHashMap<>();

    private final Listeners<Runnable> onFollowersChanged = new Listeners<>();

    @Override
    public String name() {
        return "mqtt";
    }

    @Override
    public Class<? extends Annotation> form() {
        return Form.class;
    }

    @Override
    public Watch read(Settings settings) {
        Optional<String> bridge = settings.find("mqtt.bridge", Words::name);
        When when = settings.get("mqtt.when", Values.choice(When.class));
        Optional<String> topic = settings.find("mqtt.topic", TopicFollower::checkTopic);
        if (topic.isEmpty() && when == When.MESSAGE) {
            throw settings.refuse("mqtt.when", "this needs mqtt.topic");
        }
        if (topic.isPresent() && when == When.CONNECTED) {
            throw settings.refuse("mqtt.when", "beside mqtt.topic, expected message or nothing");
        }
        if ((topic.isEmpty() || when == When.MESSAGE)
                && settings.find("states", Function.identity()).isPresent()) {
            throw settings.refuse("states", "source = mqtt gives no value without mqtt.topic, or with mqtt.when");
        }
        return topic.isPresent()
                ? new TopicWatch(this, bridge, topic.get(), when == When.MESSAGE)
                : new BrokerWatch(this, bridge, when);
    }

    /** Tells a bridge what it should subscribe to, now and at each change. */
    Subscription onSubscribers(String bridge, Consumer<List<TopicSubscriptions.Subscriber>> listener) {
        Runnable tell = () -> listener.accept(followers.entrySet().stream()
                .filter(entry -> entry.getValue().map(bridge::equals).orElse(true))
                .map(entry -> entry.getKey().subscriberAt(bridge))
                .toList());
        Subscription subscription = onFollowersChanged.add(tell);
        serial.execute(tell);
        return subscription;
    }

    void report(Object owner, String bridge, Connection connection) {
        put(owner, new Report(bridge, connection, Optional.empty()));
    }

    /** For a bridge that has never had valid settings. */
    void reportInvalid(Object owner, String bridge, String problem) {
        put(owner, new Report(bridge, Connection.LOST, Optional.of(problem)));
    }

    void remove(Object owner) {
        update(() -> reports.remove(owner));
    }

    private void put(Object owner, Report report) {
        update(() -> reports.put(owner, report));
    }

    private void update(Runnable change) {
        serial.execute(() -> {
            change.run();
            watches.tell(Runnable::run);
        });
    }

    private Subscription follow(Runnable watch) {
        Subscription subscription = watches.add(watch);
        serial.execute(watch);
        return subscription;
    }

    private Subscription followTopic(TopicFollower follower, Optional<String> bridge) {
        Subscription connections = follow(() -> follower.bridgesChanged(
                reportsOf(bridge).stream()
                        .filter(report -> report.connection() == Connection.CONNECTED)
                        .map(Report::bridge)
                        .collect(Collectors.toSet()),
                problemOf(bridge)));
        changeFollowers(() -> followers.put(follower, bridge));
        return () -> {
            connections.close();
            changeFollowers(() -> followers.remove(follower));
        };
    }

    private void changeFollowers(Runnable change) {
        serial.execute(() -> {
            change.run();
            onFollowersChanged.tell(Runnable::run);
        });
    }

    private Optional<String> problemOf(Optional<String> bridge) {
        List<Report> chosen = reportsOf(bridge);
        return chosen.isEmpty()
                ? Optional.of("no MQTT bridge " + bridge.map(name -> name + " ").orElse("") + "is configured")
                : chosen.stream().flatMap(report -> report.problem().stream()).findFirst();
    }

    private List<Report> reportsOf(Optional<String> bridge) {
        return reports.values().stream()
                .filter(report -> bridge.map(report.bridge()::equals).orElse(true))
                .toList();
    }
}
