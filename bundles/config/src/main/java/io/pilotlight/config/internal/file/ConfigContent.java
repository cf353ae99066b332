package io.pilotlight.config.internal.file;

import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/** The keys and values of one configuration, without those that the container adds. Keys match in any case. */
public record ConfigContent(Map<String, ConfigValue> values) {

    public static final ConfigContent EMPTY = new ConfigContent(Map.of());

    private static final Set<String> AUTOMATIC =
            Set.of("service.pid", "service.factorypid", "service.bundlelocation", "felix.fileinstall.filename");

    public ConfigContent {
        Map<String, ConfigValue> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        sorted.putAll(values);
        sorted.keySet().removeIf(key -> AUTOMATIC.contains(Words.fold(key)));
        values = Collections.unmodifiableMap(sorted);
    }

    public static ConfigContent of(Map<String, ?> properties) {
        Map<String, ConfigValue> values = new HashMap<>();
        properties.forEach((key, value) -> values.put(key, ConfigValue.of(value)));
        return new ConfigContent(values);
    }

    /** The form in which it is applied: Pilotlight's keys are in lower case, and its values are text. */
    public ConfigContent normalizedFor(ConfigId id) {
        if (!id.isOurs()) {
            return this;
        }
        Map<String, ConfigValue> plain = new HashMap<>();
        values.forEach((key, value) -> plain.put(Words.fold(key), ConfigValue.text(value.joined())));
        return new ConfigContent(plain);
    }

    public ConfigContent without(BiPredicate<String, ConfigValue> unwanted) {
        Map<String, ConfigValue> kept = new HashMap<>(values);
        kept.entrySet().removeIf(entry -> unwanted.test(entry.getKey(), entry.getValue()));
        return new ConfigContent(kept);
    }

    /** This content, with the other's keys added or replaced. */
    public ConfigContent with(ConfigContent other) {
        Map<String, ConfigValue> merged = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        merged.putAll(values);
        merged.putAll(other.values);
        return new ConfigContent(merged);
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** Adds the file's name as the {@code name} key, which the console lists and a generated PID lacks. */
    public ConfigContent named(ConfigId id) {
        ConfigValue given = values.get(Settings.NAME);
        if (!id.isOurs()
                || id.name().isEmpty()
                || (given != null && !given.joined().isEmpty())) {
            return this;
        }
        Map<String, ConfigValue> withName = new HashMap<>(values);
        withName.put(Settings.NAME, ConfigValue.text(id.name().get()));
        return new ConfigContent(withName);
    }

    /** The properties that a component would get. */
    public Map<String, Object> asDelivered(ConfigId id) {
        Map<String, Object> properties = named(id).toProperties();
        properties.put("service.pid", id.servicePid());
        id.name().ifPresent(name -> properties.put("service.factoryPid", id.pid()));
        return properties;
    }

    /** The form that Config Admin takes, in a map that the caller may change. */
    public Map<String, Object> toProperties() {
        Map<String, Object> properties = new HashMap<>();
        values.forEach((key, value) -> properties.put(key, value.toObject()));
        return properties;
    }
}
