package io.pilotlight.effects.internal.request;

import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.common.internal.state.StateTable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The requests and the brightness of operators, in the store, so that they outlast a crash. The monotonic clock goes on
 * meanwhile, and so does a ttl. All but {@link #save} only change memory, so a lock may be held.
 */
final class OperatorTable {
    private static final Logger LOG = LoggerFactory.getLogger(OperatorTable.class);
    private static final int FORMAT = 1;

    /** The key of a request has a space in it, so this is none. */
    private static final String BRIGHTNESS = "brightness";

    private final StateTable table;

    OperatorTable(StateStore store) {
        table = store.table("requests", FORMAT, Retention.BOOT);
    }

    Handover read() {
        Map<String, Map<String, String>> rows = table.rows();
        Map<String, String> brightness =
                Objects.requireNonNullElse(rows.remove(BRIGHTNESS), Map.of("set", "1", "configured", "1"));
        try {
            return new Handover(
                    Double.parseDouble(field(brightness, "set")),
                    Double.parseDouble(field(brightness, "configured")),
                    rows.values().stream().map(OperatorTable::decode).toList());
        } catch (IllegalArgumentException e) {
            LOG.warn("The stored requests cannot be read: {}", e.toString());
            return new Handover(1, 1, List.of());
        }
    }

    /** Takes in a change of one light's requests. */
    void update(RequestStack before, RequestStack after) {
        if (!before.hasOperators() && !after.hasOperators()) {
            return;
        }
        Set<RequestData> old = operatorsIn(before);
        Set<RequestData> present = operatorsIn(after);
        if (!old.equals(present)) {
            Set<String> keys = present.stream().map(OperatorTable::key).collect(Collectors.toSet());
            present.stream().filter(data -> !old.contains(data)).forEach(data -> table.put(key(data), encode(data)));
            old.stream()
                    .map(OperatorTable::key)
                    .filter(key -> !keys.contains(key))
                    .forEach(table::remove);
        }
    }

    void setBrightness(double factor, double configured) {
        table.put(BRIGHTNESS, Map.of("set", Double.toString(factor), "configured", Double.toString(configured)));
    }

    void removeBrightness() {
        table.remove(BRIGHTNESS);
    }

    void save() {
        table.save();
    }

    private static Set<RequestData> operatorsIn(RequestStack stack) {
        Set<RequestData> found = new HashSet<>();
        for (PreparedRequest request : stack.requests()) {
            if (request.data().lifetime() == RequestData.Lifetime.OPERATOR) {
                found.add(request.data());
            }
        }
        return found;
    }

    private static String key(RequestData data) {
        return data.light() + " " + data.id();
    }

    private static Map<String, String> encode(RequestData data) {
        return Map.of(
                "light", data.light(),
                "id", data.id(),
                "owner", data.owner().name(),
                "label", data.label(),
                "effect", data.effect(),
                "priority", Integer.toString(data.priority()),
                "sequence", Long.toString(data.sequence()),
                "start", Long.toString(data.start()),
                "expiry", Long.toString(data.expiry()));
    }

    private static RequestData decode(Map<String, String> row) {
        return new RequestData(
                field(row, "light"),
                field(row, "id"),
                RequestData.Lifetime.OPERATOR,
                // Bundle ids differ from run to run, and no bundle's stop ends this request.
                new Owner(-1, field(row, "owner")),
                field(row, "label"),
                field(row, "effect"),
                Integer.parseInt(field(row, "priority")),
                Long.parseLong(field(row, "sequence")),
                Long.parseLong(field(row, "start")),
                false,
                Long.parseLong(field(row, "expiry")));
    }

    private static String field(Map<String, String> row, String name) {
        return Optional.ofNullable(row.get(name)).orElseThrow(() -> new IllegalArgumentException(name + " is missing"));
    }
}
