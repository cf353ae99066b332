package io.pilotlight.mqtt.internal.command;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Signals;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.mqtt.internal.client.BrokerConnection;
import io.pilotlight.mqtt.internal.settings.Topics;
import io.pilotlight.mqtt.internal.settings.Topics.Target;
import io.pilotlight.spi.settings.Words;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Carries out commands as they arrive. It queues none, so a flood waits at the broker and the last one wins.
 *
 * <p>A retained command is the wanted state, and at start-up it may arrive before its light does. So it is held
 * until it can be carried out. New commands arrive on the client's thread, and held ones are retried on the bridge's.
 */
public final class CommandHandler {

    private static final int MOST_HELD = 64;
    private static final String NO_ENGINE = "the effects engine is not running";

    private final GatewayServices services;
    private final ErrorQueue errors;
    private final Runnable wakeBridge;

    /** By topic. Each call locks the map, and nothing else runs under that lock. */
    private final Map<String, Received> held = Collections.synchronizedMap(new LinkedHashMap<>());

    /** The value last given, by address and signal. */
    private final Map<List<String>, String> given = new ConcurrentHashMap<>();

    /** Compared by identity, which tells a command from a later one with the same text. */
    private static final class Received {
        final byte[] payload;
        /** Once it has waited, its age is as unknown as that of a retained one. */
        boolean retained;

        Received(byte[] payload, boolean retained) {
            this.payload = payload;
            this.retained = retained;
        }
    }

    /** The bridge is woken when there is an error to publish, or a command to retry. */
    public CommandHandler(GatewayServices services, ErrorQueue errors, Runnable wakeBridge) {
        this.services = services;
        this.errors = errors;
        this.wakeBridge = wakeBridge;
    }

    /** Withdraws what was asked at these addresses, for when nobody can do so there any more. */
    public static void withdraw(Lights lights, Collection<String> addresses) {
        lights.list().forEach(light -> addresses.forEach(address -> lights.withdraw(light.name(), id(address))));
    }

    public void accept(String topic, byte[] payload, boolean retained) {
        Received command = new Received(payload, retained);
        // A command that replaces a held one is left to the bridge's thread, which may be retrying the older one now.
        if (held.replace(topic, command) != null) {
            wakeBridge.run();
        } else if (!execute(topic, command, retained && held.size() < MOST_HELD)) {
            held.put(topic, command);
            // Its light may have come since it was tried.
            wakeBridge.run();
        }
    }

    public void retryHeld() {
        for (String topic : held.keySet().toArray(new String[0])) {
            Received command = held.get(topic);
            if (command != null && execute(topic, command, true)) {
                held.remove(topic, command);
            }
        }
    }

    /** For a new connection, which brings again those that are still retained. */
    public void forgetHeld() {
        held.clear();
    }

    /** Returns true if the command was carried out or refused, and false if it must wait. */
    private boolean execute(String topic, Received command, boolean mayWait) {
        try {
            Target target = Topics.target(topic).orElseThrow(() -> new IllegalArgumentException("not a command topic"));
            String name = Words.name(target.name());
            String text = text(command.payload);
            switch (target.action()) {
                case SET_LIGHT -> setLight(name, id(target.address()), text, command.retained);
                case SET_SIGNAL -> setSignal(name, text, command.retained);
                case GIVE_VALUE -> giveValue(name, target.address(), text, command.retained);
            }
        } catch (NoSuchElementException e) {
            if (mayWait) {
                command.retained = true;
                return false;
            }
            refuse(topic, e);
        } catch (RuntimeException | Error e) {
            // Whatever went wrong, it must not reach the client, which would drop the connection.
            refuse(topic, e);
        }
        return true;
    }

    private void setLight(String light, String id, String text, boolean retained) {
        Lights lights = services.lights().find().orElseThrow(() -> new NoSuchElementException(NO_ENGINE));
        try {
            setLight(lights, light, id, text, retained);
        } catch (IllegalStateException e) {
            // An engine that stopped during the call counts as one that is not running, so a retained command waits.
            throw services.lights().contains(lights) ? e : new NoSuchElementException(NO_ENGINE, e);
        }
    }

    private static void setLight(Lights lights, String light, String id, String text, boolean retained) {
        if (text.isEmpty() && lights.withdraw(light, id)) {
            return;
        }
        LightInfo info = lights.find(light)
                .orElseThrow(
                        () -> unknown("light", light, lights.list().stream().map(LightInfo::name)));
        if (text.isEmpty()) {
            return;
        }
        LightCommand command = LightCommand.parse(text);
        if (retained && command.options().ttl().isPresent()) {
            throw new IllegalArgumentException("a retained command with a ttl is ignored, since its age is unknown");
        }
        lights.put(light, id, command.effectFor(info, id, effect -> lights.canShow(light, effect)), command.options());
    }

    private Signals serviceOf(String signal) {
        Optional<Signals> signals = services.signals().find();
        return signals.filter(known -> known.find(signal).isPresent())
                .orElseThrow(() -> unknown(
                        "signal",
                        signal,
                        signals.stream().flatMap(known -> known.list().stream()).map(SignalInfo::name)));
    }

    private static NoSuchElementException unknown(String kind, String name, Stream<String> known) {
        return new NoSuchElementException("there is no " + kind + " " + name + Words.hint(name, known.toList()));
    }

    /** An empty payload deletes a retained value, which must not go on showing. A plain raise is not this topic's to end. */
    private void giveValue(String signal, String address, String text, boolean retained) {
        Signals signals = serviceOf(signal);
        List<String> key = List.of(address, signal);
        if (retained && text.equals(given.get(key))) {
            // A reconnection has brought it again, and must not make a stale value look fresh.
            return;
        }
        if (!text.isEmpty()) {
            signals.set(signal, text);
        } else if (signals.find(signal).filter(CommandHandler::hasValue).isPresent()) {
            signals.clear(signal);
        }
        given.put(key, text);
    }

    /** A stale value is not reported any more, but still holds its signal back. */
    private static boolean hasValue(SignalInfo signal) {
        return signal.value().isPresent()
                || (!signal.raised() && signal.heldBack().isPresent());
    }

    private void setSignal(String signal, String text, boolean retained) {
        Signals signals = serviceOf(signal);
        switch (Words.fold(text)) {
            case "on" -> signals.raise(signal);
            case "off" -> signals.clear(signal);
            case "ack", "acknowledge" -> {
                // It was meant for an earlier latch, and a later one must outlast a reconnection or a restart.
                if (retained) {
                    throw new IllegalArgumentException("a retained ACK is ignored, since its age is unknown");
                }
                signals.acknowledge(signal);
            }
            case "" -> {} // Someone is deleting a retained command.
            default -> throw new IllegalArgumentException("expected ON, OFF or ACK, not " + Words.excerpt(text));
        }
    }

    private void refuse(String topic, Throwable cause) {
        errors.add(topic, Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        wakeBridge.run();
    }

    /** Each address has a request of its own, so that a command to a group does not replace the gateway's own. */
    private static String id(String address) {
        return "mqtt:" + address;
    }

    private static String text(byte[] payload) {
        if (payload.length > BrokerConnection.LARGEST_PAYLOAD) {
            throw new IllegalArgumentException("a command has at most 64 KiB");
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(payload))
                    .toString()
                    .strip();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException("a command is UTF-8 text", e);
        }
    }
}
