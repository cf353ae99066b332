package io.pilotlight.mqtt.internal;

import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.mqtt.internal.BrokerSource.Connection;
import io.pilotlight.mqtt.internal.command.CommandHandler;
import io.pilotlight.mqtt.internal.settings.MqttSettings;
import io.pilotlight.spi.settings.Configured;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One configuration, and the bridge that runs on its last good settings. */
final class ConfiguredBridge {

    private static final Logger LOG = LoggerFactory.getLogger(ConfiguredBridge.class);

    private final GatewayServices services;
    private final BrokerSource source;
    private final LastGoodSettings lastGood;
    private Configured<MqttSettings> configured;
    private @Nullable Bridge bridge;
    private Subscription watchedTopics = () -> {};
    private volatile Connection connection = Connection.STARTING;

    private ConfiguredBridge(
            GatewayServices services,
            BrokerSource source,
            LastGoodSettings lastGood,
            Configured<MqttSettings> configured) {
        this.lastGood = lastGood;
        this.services = services;
        this.source = source;
        this.configured = configured;
    }

    static ConfiguredBridge open(
            GatewayServices services, BrokerSource source, LastGoodSettings lastGood, Map<String, ?> properties) {
        ConfiguredBridge opened =
                new ConfiguredBridge(services, source, lastGood, lastGood.read(properties, MqttSettings::parse));
        opened.configured.problem().ifPresent(LOG::warn);
        opened.start();
        return opened;
    }

    void update(Map<String, ?> properties) {
        Configured<MqttSettings> next = lastGood.update(configured, properties, MqttSettings::parse);
        next.problem().ifPresent(LOG::warn);
        if (bridge != null
                && next.settings().equals(configured.settings())
                && next.name().equals(configured.name())) {
            configured = next;
            return;
        }
        stop(next.settings(), true);
        configured = next;
        start();
    }

    Configured<MqttSettings> configured() {
        return configured;
    }

    void close(boolean deleted) {
        stop(Optional.empty(), deleted);
        source.remove(this);
    }

    private void start() {
        String name = configured.name();
        if (configured.settings().isEmpty()) {
            source.reportInvalid(this, name, configured.problem().orElseThrow());
            return;
        }
        report(name, connection == Connection.LOST ? Connection.LOST : Connection.STARTING);
        Bridge started = new Bridge(
                configured.settings().get(),
                services,
                connected -> report(name, connected ? Connection.CONNECTED : Connection.LOST));
        bridge = started;

        watchedTopics = source.onSubscribers(name, started::watch);
        started.start();
    }

    /** With {@code cleanUp}, removes the retained topics and requests that the next settings, if any, do not cover. */
    private void stop(Optional<MqttSettings> successor, boolean cleanUp) {
        if (bridge == null) {
            return;
        }
        MqttSettings old = configured.settings().orElseThrow();

        watchedTopics.close();
        bridge.stop(cleanUp && successor.filter(old::sharesTopicsWith).isEmpty());
        bridge = null;
        if (cleanUp) {
            List<String> dropped = new ArrayList<>(old.topics().addresses());
            successor.ifPresent(next -> dropped.removeAll(next.topics().addresses()));
            withdraw(dropped);
        }
    }

    private void withdraw(List<String> addresses) {
        try {
            services.lights().find().ifPresent(lights -> CommandHandler.withdraw(lights, addresses));
        } catch (IllegalStateException e) {
            LOG.warn("The requests made at {} still stand: {}", addresses, e.getMessage());
        }
    }

    private void report(String name, Connection now) {
        connection = now;
        source.report(this, name, now);
    }
}
