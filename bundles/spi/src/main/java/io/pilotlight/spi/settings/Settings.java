package io.pilotlight.spi.settings;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A configuration's values as text, whatever types they arrived in. The annotation types that describe its form
 * also give its keys and defaults, so each is declared once. Keys match in any letter case, and a blank value
 * counts as left out.
 *
 * <p>Every method refuses by a {@link SettingsException}.
 */
public final class Settings {

    /** The key that overrides the name in the PID. */
    public static final String NAME = "name";

    private static final String PID = "service.pid";
    private static final Pattern CONTAINER_KEY = Pattern.compile(
            "(service|component|felix|kura|org\\.apache\\.karaf)\\..*|[.:_].*|.*\\.target|webconsole\\..*");

    private final Map<String, String> values;
    private final Map<String, String> defaults;

    private Settings(Map<String, String> values, Map<String, String> defaults) {
        this.values = values;
        this.defaults = defaults;
    }

    /** Reads properties against one form, and refuses a key that it does not have. */
    public static Settings read(Map<String, ?> properties, Class<? extends Annotation> form) {
        return read(properties, List.of(form));
    }

    /** Reads properties against several forms, and refuses a key that none has. The last default holds. */
    public static Settings read(Map<String, ?> properties, List<Class<? extends Annotation>> forms) {
        Map<String, String> defaults = new HashMap<>();
        for (Class<? extends Annotation> form : forms) {
            for (Method element : form.getDeclaredMethods()) {
                defaults.put(keyOf(element), text(element.getDefaultValue()));
            }
        }
        Map<String, String> values = fold(properties);
        values.keySet()
                .removeIf(key ->
                        !defaults.containsKey(key) && CONTAINER_KEY.matcher(key).matches());
        values.forEach((key, value) -> {
            if (!defaults.containsKey(key)) {
                throw SettingsException.refusing(key, value, "unknown key" + Words.hint(key, defaults.keySet()));
            }
        });
        return new Settings(values, defaults);
    }

    /** One value before the form is known, such as the one that selects the form. Empty if it is left out. */
    public static String peek(Map<String, ?> properties, String key) {
        return properties.entrySet().stream()
                .filter(entry -> Words.fold(entry.getKey()).equals(Words.fold(key)))
                .map(entry -> text(entry.getValue()))
                .findFirst()
                .orElse("");
    }

    /** The PID of a configuration. */
    public static String pidOf(Map<String, ?> properties) {
        return peek(properties, PID);
    }

    /** The name of an instance: its {@code name} key, else what follows the {@code ~} in its PID. */
    public static String nameOf(Map<String, ?> properties) {
        String given = givenName(properties);
        if (given.isEmpty()) {
            throw new SettingsException(NAME, "name is missing");
        }
        return convert(NAME, given, Words::name);
    }

    /** As in Declarative Services, a dollar sign is dropped, so that a key can be a keyword of Java. */
    private static String keyOf(Method element) {
        return Words.fold(element.getName().replace("$", "").replace('_', '.'));
    }

    static String givenName(Map<String, ?> properties) {
        String name = peek(properties, NAME);
        String pid = pidOf(properties);
        return name.isEmpty() && pid.contains("~") ? pid.substring(pid.indexOf('~') + 1) : name;
    }

    /** The key's value, else its default; refused if it has neither. */
    public <T> T get(String key, Function<String, T> parser) {
        return find(key, parser).orElseThrow(() -> new SettingsException(key, key + " is missing"));
    }

    /** The key's value, else its default, else nothing. */
    public <T> Optional<T> find(String key, Function<String, T> parser) {
        String value = valueOf(key);
        return value.isEmpty() ? Optional.empty() : Optional.of(convert(key, value, parser));
    }

    /** The exception for a value that parses, but is not allowed beside the others. */
    public SettingsException refuse(String key, String problem) {
        return SettingsException.refusing(key, valueOf(key), problem);
    }

    private String valueOf(String key) {
        String fallback = defaults.get(key);
        if (fallback == null) {
            throw new IllegalStateException("the form has no key " + key);
        }
        String value = values.getOrDefault(key, "");
        return value.isEmpty() ? fallback : value;
    }

    private static <T> T convert(String key, String value, Function<String, T> parser) {
        try {
            return parser.apply(value);
        } catch (IllegalArgumentException e) {
            throw SettingsException.refusing(key, value, String.valueOf(e.getMessage()));
        }
    }

    private static Map<String, String> fold(Map<String, ?> properties) {
        Map<String, String> values = new TreeMap<>();
        properties.forEach((key, value) -> {
            if (values.put(Words.fold(key), text(value)) != null) {
                throw SettingsException.refusing(Words.fold(key), text(value), "the key is given twice");
            }
        });
        return values;
    }

    private static String text(@Nullable Object value) {
        List<String> items = new ArrayList<>();
        if (value instanceof Collection<?> collection) {
            collection.forEach(item -> items.add(text(item)));
        } else if (value != null && value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                items.add(text(Array.get(value, i)));
            }
        } else if (value != null) {
            items.add(unquote(value.toString().strip()));
        }
        items.removeIf(String::isEmpty);
        return String.join(", ", items);
    }

    /** Quotes that stand around the whole value, and nowhere in it, are not part of it. */
    private static String unquote(String value) {
        for (String quotes : List.of("\"\"", "''", "\u201c\u201d", "\u2018\u2019")) {
            if (value.length() >= 2
                    && value.charAt(0) == quotes.charAt(0)
                    && value.indexOf(quotes.charAt(1), 1) == value.length() - 1) {
                return value.substring(1, value.length() - 1).strip();
            }
        }
        return value;
    }
}
