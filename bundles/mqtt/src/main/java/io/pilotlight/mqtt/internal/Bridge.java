package io.pilotlight.mqtt.internal;

import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.common.internal.gateway.GatewaySnapshot;
import io.pilotlight.common.internal.gateway.Pacing;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.common.internal.thread.Worker;
import io.pilotlight.mqtt.internal.client.Backoff;
import io.pilotlight.mqtt.internal.client.BrokerConnection;
import io.pilotlight.mqtt.internal.client.TopicSubscriptions;
import io.pilotlight.mqtt.internal.command.CommandHandler;
import io.pilotlight.mqtt.internal.command.ErrorQueue;
import io.pilotlight.mqtt.internal.settings.MqttSettings;
import io.pilotlight.mqtt.internal.settings.Topics;
import io.pilotlight.mqtt.internal.state.HomeAssistantDiscovery;
import io.pilotlight.mqtt.internal.state.RetainedTopics;
import io.pilotlight.mqtt.internal.state.StateMessages;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a gateway connected to a broker, and the broker's retained state up to date. Nothing is queued while the broker
 * is away: each connection starts from the present state.
 */
final class Bridge implements BrokerConnection.Listener {
    private static final Logger LOG = LoggerFactory.getLogger(Bridge.class);

    /** The time between two rounds of publishing, however often the state changes. */
    private static final Pacing PACING =
            new Pacing(Duration.ofMillis(500), Duration.ofMillis(20), Duration.ofSeconds(2));

    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(2);
    private static final String OFFLINE = "offline";

    private final MqttSettings settings;
    private final Topics topics;
    private final Optional<HomeAssistantDiscovery> discovery;
    private final GatewayServices services;
    private final Listeners<Consumer<Boolean>> connectionListeners = new Listeners<>();
    private final ErrorQueue errors = new ErrorQueue();
    private final RetainedTopics retainedTopics = new RetainedTopics();
    private final TopicSubscriptions watched = new TopicSubscriptions();
    private final Backoff backoff =
            new Backoff(() -> ThreadLocalRandom.current().nextDouble());
    private final Worker worker;
    private final CommandHandler commands;
    private final Subscription changes;

    private volatile @Nullable BrokerConnection connection;
    private volatile boolean connected;
    private volatile boolean stopping;
    private volatile boolean deleteRetained;

    // Used by the worker only.
    private long notBefore = System.nanoTime();
    private long connectedSince;
    private boolean oldTopicsRequested;
    private String lastFailure = "";

    /** The listener hears how each attempt to connect ends, and of each loss. */
    Bridge(MqttSettings settings, GatewayServices services, Consumer<Boolean> onConnection) {
        this.settings = settings;
        this.services = services;
        connectionListeners.add(onConnection);
        topics = settings.topics();
        discovery = settings.discovery().map(prefix -> new HomeAssistantDiscovery(prefix, topics));
        worker = new Worker("mqtt-" + topics.gateway(), this::step, this::disconnect);
        commands = new CommandHandler(services, errors, worker::wake);
        changes = services.onChange(worker::wake);
    }

    void start() {
        worker.start();
    }

    /** Says which topics signals watch from now on. */
    void watch(List<TopicSubscriptions.Subscriber> subscribers) {
        watched.want(subscribers);
        worker.wake();
    }

    /**
     * Says {@code offline} and disconnects, within a few seconds whatever the broker does.
     *
     * @param forGood whether to delete the retained state and discovery messages too
     */
    void stop(boolean forGood) {
        changes.close();
        deleteRetained = forGood;
        stopping = true;
        worker.requestStop();
        if (connected) {
            worker.stop(STOP_TIMEOUT);
        }
        closeConnection();
        worker.stop(STOP_TIMEOUT);
    }

    @Override
    public void arrived(String topic, byte[] payload, boolean retained) {
        if (stopping) {
            return;
        }
        watched.arrived(topic, payload, retained);
        if (topics.isCommand(topic)) {
            commands.accept(topic, payload, retained);
        } else if (retained && isOwn(topic) && retainedTopics.found(topic)) {
            worker.wake();
        }
    }

    @Override
    public void lost() {
        worker.wake();
    }

    /** What is retained under these and is no longer wanted gets deleted. */
    private List<String> ownFilters() {
        return Stream.concat(Stream.of(topics.stateFilter()), discovery.map(HomeAssistantDiscovery::filter).stream())
                .toList();
    }

    private boolean isOwn(String topic) {
        return ownFilters().stream().anyMatch(filter -> TopicSubscriptions.matches(filter, topic));
    }

    private long step() {
        if (System.nanoTime() - notBefore < 0) {
            return notBefore;
        }
        try {
            BrokerConnection open = connection;
            if (open == null) {
                connect();
            } else {
                watched.update(open);
                int sent = publishChanges(open);
                if (sent > 0) {
                    notBefore = System.nanoTime() + PACING.nanosAfter(sent);
                    return notBefore;
                }
            }
        } catch (IOException | RuntimeException | Error e) {
            Duration lasted = connected ? Duration.ofNanos(System.nanoTime() - connectedSince) : Duration.ZERO;
            closeConnection();
            connection = null;
            connected = false;
            reportFailure(e);
            notBefore = System.nanoTime() + backoff.after(lasted).toNanos();
            return notBefore;
        }
        long now = System.nanoTime();
        return retainedTopics
                .nextDeletion(now)
                .map(wait -> now + wait.toNanos())
                .orElse(Worker.NEVER);
    }

    private void connect() throws IOException {
        BrokerConnection open = new BrokerConnection(settings, this);
        connection = open;
        if (stopping) {
            // The stop came too early to close this connection.
            return;
        }
        commands.forgetHeld();
        retainedTopics.forgetPayloads();
        watched.forget();
        open.connect(topics.availability(), OFFLINE);
        subscribe(open);
        connected = true;
        connectedSince = System.nanoTime();
        lastFailure = "";
        LOG.info("Connected to {} as gateway {}", settings.broker(), topics.gateway());
        connectionListeners.tell(listener -> listener.accept(true));
        watched.update(open);
        // State first: whoever sees "online" may trust what is retained.
        publishChanges(open);
        open.publish(topics.availability(), "online", true);
        open.flush();
    }

    private void subscribe(BrokerConnection open) throws IOException {
        List<String> refused = open.subscribe(topics.commandFilters(), 1);
        if (!refused.isEmpty()) {
            LOG.warn("{} does not let gateway {} subscribe to {}", settings.broker(), topics.gateway(), refused);
        }
        if (!oldTopicsRequested) {
            // Subscribing for a moment brings what earlier runs left retained, such as the state of a deleted light.
            List<String> own = ownFilters();
            open.subscribe(own, 0);
            open.unsubscribe(own);
            oldTopicsRequested = true;
        }
    }

    /** Returns the number of messages sent. */
    private int publishChanges(BrokerConnection open) throws IOException {
        commands.retryHeld();
        List<String> answers = errors.take();
        for (String answer : answers) {
            open.publish(topics.error(), answer, false);
        }
        Map<String, String> wanted = StateMessages.of(GatewaySnapshot.of(services), topics, discovery);
        Map<String, String> messages = retainedTopics.differences(wanted, System.nanoTime());
        publishRetained(open, messages);
        return answers.size() + messages.size();
    }

    private void publishRetained(BrokerConnection open, Map<String, String> messages) throws IOException {
        for (Map.Entry<String, String> message : messages.entrySet()) {
            open.publish(message.getKey(), message.getValue(), true);
        }
        open.flush();
        retainedTopics.sent(messages);
    }

    private void disconnect() {
        BrokerConnection open = connection;
        try {
            if (open != null && connected) {
                if (deleteRetained) {
                    publishRetained(open, retainedTopics.deleteAll());
                }
                open.publish(topics.availability(), OFFLINE, true);
                open.disconnect();
            }
        } catch (IOException e) {
            LOG.debug("Could not say offline to {}", settings.broker(), e);
        } finally {
            closeConnection();
        }
    }

    private void closeConnection() {
        BrokerConnection open = connection;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            LOG.debug("The connection to {} did not close", settings.broker(), e);
        }
    }

    private void reportFailure(Throwable failure) {
        if (stopping) {
            return;
        }
        String cause = BrokerConnection.explain(failure);
        if (!cause.equals(lastFailure)) {
            lastFailure = cause;
            LOG.warn("No connection to {}, trying again: {}", settings.broker(), cause);
        }
        connectionListeners.tell(listener -> listener.accept(false));
    }
}
