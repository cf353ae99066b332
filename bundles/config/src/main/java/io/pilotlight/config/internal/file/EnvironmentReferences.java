package io.pilotlight.config.internal.file;

import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * References to environment variables in values: <code>${env:NAME}</code>, with <code>:-default</code> for a variable
 * that is unset or empty, or <code>:+alternative</code> for one that is not. Every other dollar sign is plain text.
 */
public record EnvironmentReferences(Map<String, String> variables) {
    private static final Pattern START = Pattern.compile("\\$\\{env:([\\w.-]++)(?:(:[-+])|(?=}))");
    private static final int DEEPEST = 8;

    /** One reference, from its dollar sign to after its closing brace. */
    private record Occurrence(int start, int end, String name, String operator, String operand) {}

    /** The stretch of an edited value for which a reference stands. */
    private record Part(int start, int end, String reference) {}

    static boolean occurIn(String text) {
        return text.contains("${env:") && next(text, 0).isPresent();
    }

    static boolean occurIn(ConfigValue value) {
        return value.items().stream().anyMatch(EnvironmentReferences::occurIn);
    }

    /** The keys of a file that have a reference, as they are written. */
    public static ConfigContent in(ConfigContent written) {
        return written.without((key, value) -> !occurIn(value));
    }

    /** Puts the variables in, or refuses by an {@link IllegalArgumentException} that names the keys and variables. */
    public ConfigContent expand(ConfigId id, ConfigContent written) {
        ConfigContent references = in(written);
        if (references.values().isEmpty()) {
            return written;
        }
        Map<String, ConfigValue> values = new HashMap<>(written.values());
        List<String> problems = new ArrayList<>();
        references.values().forEach((key, value) -> {
            try {
                values.put(key, expand(value));
            } catch (IllegalArgumentException e) {
                problems.add(Words.excerpt(key) + ": " + e.getMessage());
            }
        });
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException(String.join("; ", problems));
        }
        return new ConfigContent(values).normalizedFor(id);
    }

    /**
     * What to write for a content that has changed, so that the references of its file stay.
     *
     * @param references the file's, from {@link #in}
     */
    public ConfigContent restore(ConfigContent references, ConfigContent before, ConfigContent after) {
        Map<String, ConfigValue> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.putAll(after.values());
        references.values().forEach((key, written) -> {
            ConfigValue old = before.values().get(key);
            ConfigValue now = values.get(key);
            // A form leaves a blank field out, and may give a value another type.
            if (old != null && old.joined().equals(now == null ? "" : now.joined())) {
                values.put(key, written);
            } else if (now != null && now.isText() && written.isText()) {
                values.put(
                        key,
                        ConfigValue.text(
                                restoreParts(written.items().get(0), now.items().get(0))));
            }
        });
        return new ConfigContent(values);
    }

    /** The references that hold a secret, by the name of their key or of their variable. */
    public static ConfigContent secrets(ConfigContent references) {
        return references.without((key, value) -> !Assignment.isSecret(key) && !Assignment.isSecret(value.joined()));
    }

    /** In a value of several parts, such as a URL or rows, a reference stays if its part can be found again. */
    private String restoreParts(String written, String edited) {
        List<Part> kept = new ArrayList<>();
        for (Optional<Occurrence> found = next(written, 0);
                found.isPresent();
                found = next(written, found.get().end())) {
            placeIn(edited, written, found.get()).ifPresent(kept::add);
        }
        // From the last to the first, so that the places of the others stay.
        kept.sort(Comparator.comparingInt(Part::start).reversed());
        String result = edited;
        int untouched = edited.length();
        for (Part place : kept) {
            if (place.end() <= untouched) {
                String candidate =
                        result.substring(0, place.start()) + place.reference() + result.substring(place.end());
                result = expandsTo(candidate, edited) ? candidate : result;
                untouched = place.start();
            }
        }
        return result;
    }

    /** A part is found if the edited text has it once, or as often as before. */
    private Optional<Part> placeIn(String edited, String written, Occurrence reference) {
        String text = written.substring(reference.start(), reference.end());
        try {
            String value = valueOf(reference, 0);
            if (value.isEmpty() || text.equals(written)) {
                return Optional.empty();
            }
            List<Integer> before = startsOf(value, expand(written, 0));
            List<Integer> now = startsOf(value, edited);
            int index = before.size() == now.size()
                    ? before.indexOf(
                            expand(written.substring(0, reference.start()), 0).length())
                    : -1;
            return index < 0 && now.size() != 1
                    ? Optional.empty()
                    : Optional.of(now.get(Math.max(0, index)))
                            .map(start -> new Part(start, start + value.length(), text));
        } catch (IllegalArgumentException unset) {
            return Optional.empty();
        }
    }

    /** Where a text has the value, other than within a longer word, number or host name. */
    private static List<Integer> startsOf(String value, String text) {
        return Pattern.compile("(?<!\\w|\\w\\.)" + Pattern.quote(value) + "(?!\\.?\\w)")
                .matcher(text)
                .results()
                .map(MatchResult::start)
                .toList();
    }

    private boolean expandsTo(String text, String wanted) {
        try {
            return expand(text, 0).equals(wanted);
        } catch (IllegalArgumentException unset) {
            return false;
        }
    }

    private ConfigValue expand(ConfigValue value) {
        List<String> items = value.items().stream().map(item -> expand(item, 0)).toList();
        try {
            ConfigValue expanded = new ConfigValue(value.type(), value.isArray(), items);
            expanded.toObject();
            return expanded;
        } catch (IllegalArgumentException e) {
            // The first message has the variable's value, which may be a secret.
            throw new IllegalArgumentException(Words.excerpt(value.joined()) + " is not of type " + value.type(), e);
        }
    }

    /** A variable's value is not searched for further references. */
    private String expand(String text, int depth) {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("references are nested more than " + DEEPEST + " deep");
        }
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Optional<Occurrence> found = next(text, 0); found.isPresent(); found = next(text, done)) {
            result.append(text, done, found.get().start()).append(valueOf(found.get(), depth));
            done = found.get().end();
        }
        return result.append(text, done, text.length()).toString();
    }

    private String valueOf(Occurrence reference, int depth) {
        String value = variables.getOrDefault(reference.name(), "");
        if (reference.operator().isEmpty() && !variables.containsKey(reference.name())) {
            throw new IllegalArgumentException(
                    "the environment variable " + Words.excerpt(reference.name()) + " is not set");
        }
        return reference.operator().equals(value.isEmpty() ? ":-" : ":+")
                ? expand(reference.operand(), depth + 1)
                : value;
    }

    private static Optional<Occurrence> next(String text, int from) {
        Matcher start = START.matcher(text);
        if (start.find(from)) {
            int open = 1;
            for (int i = start.end(); i < text.length(); i++) {
                if (text.charAt(i) == '{') {
                    open++;
                } else if (text.charAt(i) == '}' && --open == 0) {
                    return Optional.of(new Occurrence(
                            start.start(),
                            i + 1,
                            start.group(1),
                            Objects.requireNonNullElse(start.group(2), ""),
                            text.substring(start.end(), i)));
                }
            }
        }
        return Optional.empty();
    }
}
