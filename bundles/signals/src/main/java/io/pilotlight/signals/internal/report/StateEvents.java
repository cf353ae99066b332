package io.pilotlight.signals.internal.report;

import io.pilotlight.api.Kind;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.common.internal.gateway.Difference;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.common.internal.gateway.GatewaySnapshot;
import io.pilotlight.common.internal.gateway.Pacing;
import io.pilotlight.common.internal.thread.Worker;
import io.pilotlight.signals.internal.grammar.Numbers;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;

/** Posts one event for each thing whose state differs from the last one posted. Counters are no part of that state. */
final class StateEvents {
    /** Merges a flood of changes, and bounds the rate of a signal that is configured to answer its own events. */
    private static final Duration DELAY = Duration.ofMillis(20);

    /** A round with many events is followed by a longer pause. */
    private static final Pacing PACING = new Pacing(Duration.ZERO, Duration.ofMillis(10), Duration.ofSeconds(1));

    /** For signals of which only the value has changed: some ten events a second, for up to a hundred signals. */
    private static final Pacing VALUE_PACING =
            new Pacing(Duration.ZERO, Duration.ofMillis(100), Duration.ofSeconds(10));

    private static final String VALUE = "value";

    private record Subject(Kind kind, String name) {
        String topic(String action) {
            return "io/pilotlight/" + kind + "/" + action;
        }
    }

    private final GatewayServices services;
    private final BiConsumer<String, Map<String, ?>> post;
    private final AtomicLong due = new AtomicLong(Worker.NEVER);
    private Map<Subject, Map<String, ?>> posted = Map.of();
    private long valuesDue = Worker.NEVER;
    private long valuesPaused = Long.MIN_VALUE;
    private volatile long paused = Long.MIN_VALUE;

    StateEvents(GatewayServices services, BiConsumer<String, Map<String, ?>> post) {
        this.services = services;
        this.post = post;
    }

    /** Notes a change, on any thread. Returns whether {@link #step} must run to learn when it is due. */
    boolean changed(long now) {
        return due.compareAndSet(Worker.NEVER, Math.max(now + DELAY.toNanos(), paused));
    }

    /** Posts the differences, unless a change is still waiting out its delay. Returns when to call it again. */
    long step(long now) {
        long time = due.get();
        if (time == Worker.NEVER || now - time >= 0) {
            due.set(Worker.NEVER);
            postDifferences(now);
        }
        long next = due.get();
        return next == Worker.NEVER ? valuesDue : next;
    }

    private void postDifferences(long now) {
        Map<Subject, Map<String, ?>> states = states(GatewaySnapshot.of(services));
        Difference<Subject, Map<String, ?>> difference = Difference.between(posted, states);
        Map<Subject, Map<String, ?>> changed = new LinkedHashMap<>(difference.changed());
        List<Subject> valueAlone = changed.keySet().stream()
                .filter(subject -> withoutValue(posted, subject).equals(withoutValue(states, subject)))
                .toList();
        paused = now + PACING.nanosAfter(changed.size() - valueAlone.size());
        valuesDue = Worker.NEVER;
        if (now >= valuesPaused) {
            valuesPaused = now + VALUE_PACING.nanosAfter(valueAlone.size());
        } else {
            for (Subject subject : valueAlone) {
                changed.remove(subject);
                states.put(subject, Objects.requireNonNull(posted.get(subject)));
                valuesDue = valuesPaused;
            }
        }
        changed.forEach((subject, state) -> post.accept(subject.topic("CHANGED"), state));
        difference.removed().forEach(subject -> post.accept(subject.topic("REMOVED"), Map.of("name", subject.name())));
        posted = states;
    }

    private static Map<String, ?> withoutValue(Map<Subject, Map<String, ?>> states, Subject subject) {
        Map<String, ?> rest = new HashMap<>(states.getOrDefault(subject, Map.of()));
        rest.remove(VALUE);
        return rest;
    }

    /** Lines have no topic. */
    private static Map<Subject, Map<String, ?>> states(GatewaySnapshot snapshot) {
        Map<Subject, Map<String, ?>> states = new LinkedHashMap<>();
        snapshot.buses().forEach(bus -> add(states, Kind.BUS, bus.name(), bus.status(), Map.of()));
        snapshot.chips().forEach(chip -> add(states, Kind.CHIP, chip.name(), chip.status(), Map.of()));
        snapshot.lights()
                .forEach(light ->
                        add(states, Kind.LIGHT, light.name(), light.status(), Map.of("effect", light.effect())));
        snapshot.signals().forEach(signal -> add(states, Kind.SIGNAL, signal.name(), signal.status(), details(signal)));
        return states;
    }

    private static Map<String, ?> details(SignalInfo signal) {
        Map<String, Object> details = new HashMap<>();
        details.put("source", signal.source());
        details.put("raised", signal.raised());
        details.put("latched", signal.latched());
        details.put("showing", signal.showing());
        signal.value().map(StateEvents::typed).ifPresent(value -> details.put(VALUE, value));
        signal.row().ifPresent(row -> details.put("row", row));
        signal.heldBack().ifPresent(why -> details.put("heldBack", why));
        if (!signal.meaning().isEmpty()) {
            details.put("meaning", signal.meaning());
        }
        return details;
    }

    /** A number is a {@link Double}, so that a filter such as {@code (value>=9)} compares it as one. */
    private static Object typed(String value) {
        return Numbers.find(value).<Object>map(BigDecimal::doubleValue).orElse(value);
    }

    private static void add(
            Map<Subject, Map<String, ?>> states, Kind kind, String name, Status status, Map<String, ?> details) {
        Map<String, Object> state = new HashMap<>(details);
        state.put("name", name);
        state.put("state", status.state().toString());
        status.reason().ifPresent(reason -> state.put("reason", reason));
        states.putIfAbsent(new Subject(kind, name), state);
    }
}
