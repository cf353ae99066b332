package io.pilotlight.common.internal.settings;

import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.common.internal.state.StateTable;
import io.pilotlight.spi.settings.Configured;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.ComponentConstants;

/** Keeps the properties that each configuration had when it was last valid, by its PID. Thread-safe. */
public final class LastGoodSettings implements AutoCloseable {

    private static final int FORMAT = 1;
    private static final String FACTORY_PID = "service.factoryPid";

    /** What containers add. Some of it differs from start to start, and would cost a write each time. */
    private static final Pattern ADDED_KEY = Pattern.compile("(service|component|felix|kura)\\..*|[.:_].*|.*\\.target");

    private static final Pattern SECRET_KEY = Pattern.compile("(?i)password|secret|token");

    /** Starts a field that holds the name of an environment variable in place of a secret. No key starts so. */
    private static final String FROM_ENVIRONMENT = ":env:";

    private final StateTable table;
    private volatile Subscription onClose = () -> {};

    /** Without a framework. The name is that of its table in the store. */
    public LastGoodSettings(StateStore store, String name) {
        table = store.table(name, FORMAT, Retention.KEPT);
    }

    /** Also forgets, until it is closed, each configuration that no longer exists, whenever that was deleted. */
    public static LastGoodSettings open(BundleContext context, StateStore store, String name) {
        LastGoodSettings settings = new LastGoodSettings(store, name);
        ConfigurationWatcher configurations = new ConfigurationWatcher(context);
        settings.onClose = configurations.watch(() -> settings.forgetAllBut(configurations::list));
        settings.forgetAllBut(configurations::list);
        return settings;
    }

    /** The same with a store of its own, for a bundle that keeps nothing else. */
    public static LastGoodSettings open(BundleContext context, String name) {
        StateStore store = StateStore.open(context);
        LastGoodSettings settings = open(context, store, name);
        Subscription watching = settings.onClose;
        settings.onClose = () -> {
            watching.close();
            store.close();
        };
        return settings;
    }

    /** Starts empty and writes nothing. */
    public static LastGoodSettings inMemory() {
        return new LastGoodSettings(StateStore.inMemory(), "settings");
    }

    /** As {@link Configured#of}. Properties that are refused get the stored settings, if those are still valid. */
    public <T> Configured<T> read(Map<String, ?> properties, Function<Map<String, ?>, T> parser) {
        Configured<T> first = remembered(Configured.of(properties, parser), properties);
        return first.problem().isEmpty()
                ? first
                : find(properties)
                        .map(stored -> Configured.of(stored, parser).updated(properties, parser))
                        .orElse(first);
    }

    /** As {@link Configured#updated}. */
    public <T> Configured<T> update(
            Configured<T> before, Map<String, ?> properties, Function<Map<String, ?>, T> parser) {
        return before.settings().isEmpty()
                ? read(properties, parser)
                : remembered(before.updated(properties, parser), properties);
    }

    /** Stores properties that are valid. For a configuration that is not read by {@link #read}. */
    public void remember(Map<String, ?> properties) {
        if (Settings.pidOf(properties).isEmpty()) {
            return;
        }
        Map<String, String> row = new HashMap<>();
        properties.forEach((key, value) -> {
            if (!ADDED_KEY.matcher(Words.fold(key)).matches()) {
                String text = value instanceof String given ? given : Settings.peek(properties, key);
                variableHolding(key, text)
                        .ifPresentOrElse(name -> row.put(FROM_ENVIRONMENT + key, name), () -> row.put(key, text));
            }
        });
        row.put(FACTORY_PID, Settings.peek(properties, FACTORY_PID));
        table.put(Settings.pidOf(properties), row);
        table.saveSoon();
    }

    /** The last valid properties of the configuration that now has the given ones. */
    public Optional<Map<String, ?>> find(Map<String, ?> properties) {
        return table.get(Settings.pidOf(properties))
                .or(() -> keyOf(properties, table.rows()).flatMap(table::get))
                .map(row -> {
                    Map<String, String> stored = new HashMap<>();
                    row.forEach((key, value) -> {
                        if (key.startsWith(FROM_ENVIRONMENT)) {
                            stored.put(
                                    key.substring(FROM_ENVIRONMENT.length()),
                                    System.getenv().getOrDefault(value, ""));
                        } else {
                            stored.put(key, value);
                        }
                    });
                    stored.put(Constants.SERVICE_PID, Settings.pidOf(properties));
                    return stored;
                });
    }

    /** Call it when a configuration is deleted, since a new one may have its PID a moment later. */
    public void forget(String pid) {
        table.remove(pid);
        table.saveSoon();
    }

    /** Forgets a configuration if its component is deactivated because it was deleted. */
    public void deactivated(String pid, int reason) {
        if (reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED) {
            forget(pid);
        }
    }

    /** Forgets the configurations that are not listed. It forgets none while there is no list. */
    public void forgetAllBut(Supplier<Optional<List<Map<String, ?>>>> existing) {
        // Read before the list, so that a configuration that is made meanwhile is not taken for a deleted one.
        Map<String, Map<String, String>> rows = table.rows();
        if (!rows.isEmpty()) {
            existing.get().ifPresent(all -> {
                Set<String> deleted = new HashSet<>(rows.keySet());
                all.forEach(properties -> keyOf(properties, rows).ifPresent(deleted::remove));
                deleted.forEach(this::forget);
            });
        }
    }

    /** A store that was handed in stays open. */
    @Override
    public void close() {
        onClose.close();
    }

    private <T> Configured<T> remembered(Configured<T> outcome, Map<String, ?> properties) {
        if (outcome.problem().isEmpty()) {
            remember(properties);
        }
        return outcome;
    }

    /** An instance made in the console has a generated PID, and that of its file from the next start on. */
    private static Optional<String> keyOf(Map<String, ?> properties, Map<String, Map<String, String>> rows) {
        String pid = Settings.pidOf(properties);
        int split = pid.indexOf('~');
        if (rows.containsKey(pid) || split < 0) {
            return Optional.of(pid).filter(rows::containsKey);
        }
        List<String> names = List.of(Words.fold(pid.substring(split + 1)), nameIn(properties));
        return rows.entrySet().stream()
                .filter(row -> !row.getKey().contains("~")
                        && pid.substring(0, split).equals(row.getValue().get(FACTORY_PID))
                        && names.contains(nameIn(row.getValue())))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** A secret that was given through the environment is meant to stay off the disk. */
    private static Optional<String> variableHolding(String key, String value) {
        return value.isEmpty() || !SECRET_KEY.matcher(key).find()
                ? Optional.empty()
                : System.getenv().entrySet().stream()
                        .filter(variable -> variable.getValue().strip().equals(value))
                        .map(Map.Entry::getKey)
                        .min(Comparator.naturalOrder());
    }

    private static String nameIn(Map<String, ?> properties) {
        return Words.fold(Settings.peek(properties, Settings.NAME));
    }
}
