package io.pilotlight.json.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The members of a flat JSON object, read strictly. Every refusal is an {@link IllegalArgumentException} that names
 * its cause. A member that is {@code null} counts as left out.
 */
public final class Members {

    private static final Pattern POSITION = Pattern.compile(" at line \\d+ column \\d+");

    private record Value(JsonToken type, String text) {}

    private final Map<String, Value> values;

    private Members(Map<String, Value> values) {
        this.values = values;
    }

    /** Reads an object that has no members but the known ones, each at most once. */
    public static Members parse(String json, List<String> known) {
        if (json.isBlank()) {
            throw new IllegalArgumentException("the body is empty; expected a JSON object with " + quoted(known));
        }
        try (JsonReader reader = new JsonReader(new StringReader(json))) {
            reader.setStrictness(Strictness.STRICT);
            if (reader.peek() != JsonToken.BEGIN_OBJECT) {
                throw new IllegalArgumentException("expected a JSON object with " + quoted(known));
            }
            Map<String, Value> values = members(reader, known);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new IllegalArgumentException("there is more text after the JSON object");
            }
            return new Members(values);
        } catch (IOException e) {
            // The rest of Gson's message is advice for programmers.
            Matcher position = POSITION.matcher(String.valueOf(e.getMessage()));
            throw new IllegalArgumentException(
                    "the body is not valid JSON" + (position.find() ? position.group() : ""), e);
        }
    }

    /** A member that must be a string, converted by a parser. */
    public <T> Optional<T> string(String name, Function<String, T> parser) {
        return get(name, JsonToken.STRING, parser);
    }

    /** A member that must be a number, converted from its digits by a parser. */
    public <T> Optional<T> number(String name, Function<String, T> parser) {
        return get(name, JsonToken.NUMBER, parser);
    }

    /** A member that is a string or a number, converted from its text by a parser, which must refuse what is ambiguous. */
    public <T> Optional<T> text(String name, Function<String, T> parser) {
        Value value = values.get(name);
        return value != null && value.type() == JsonToken.NUMBER ? number(name, parser) : string(name, parser);
    }

    /** A member that is a string, or a number, which a parser turns into text. */
    public Optional<String> stringOrNumber(String name, Function<String, String> numberParser) {
        Value value = values.get(name);
        if (value != null && value.type() == JsonToken.BOOLEAN) {
            throw new IllegalArgumentException("\"" + name + "\" must be a number or a string, not a boolean");
        }
        return value != null && value.type() == JsonToken.NUMBER
                ? number(name, numberParser)
                : string(name, Function.identity());
    }

    /** A member that must be {@code true} or {@code false}. */
    public Optional<Boolean> flag(String name) {
        return get(name, JsonToken.BOOLEAN, Boolean::valueOf);
    }

    /** Whether the member is there, even as {@code null}. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** The error for a member that must be there and is not. */
    public static IllegalArgumentException missing(String name) {
        return new IllegalArgumentException("\"" + name + "\" is missing");
    }

    private <T> Optional<T> get(String name, JsonToken type, Function<String, T> parser) {
        Value value = values.get(name);
        if (value == null || value.type() == JsonToken.NULL) {
            return Optional.empty();
        }
        if (value.type() != type) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" must be a " + spell(type) + ", not a " + spell(value.type()));
        }
        try {
            return Optional.of(parser.apply(value.text()));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is '" + Words.excerpt(value.text()) + "': " + e.getMessage(), e);
        }
    }

    private static Map<String, Value> members(JsonReader reader, List<String> known) throws IOException {
        Map<String, Value> values = new HashMap<>();
        reader.beginObject();
        while (reader.hasNext()) {
            String name = reader.nextName();
            if (!known.contains(name)) {
                String hint = Words.hint(name, known);
                throw new IllegalArgumentException("unknown member \"" + Words.excerpt(name) + "\""
                        + (hint.isEmpty() ? "; the members are " + quoted(known) : hint));
            }
            if (values.put(name, value(reader, name)) != null) {
                throw new IllegalArgumentException("\"" + name + "\" is given twice");
            }
        }
        reader.endObject();
        return values;
    }

    private static Value value(JsonReader reader, String name) throws IOException {
        JsonToken type = reader.peek();
        return switch (type) {
            case STRING, NUMBER -> new Value(type, reader.nextString());
            case BOOLEAN -> new Value(type, String.valueOf(reader.nextBoolean()));
            case NULL -> {
                reader.nextNull();
                yield new Value(type, "");
            }
            default -> throw new IllegalArgumentException("\"" + name + "\" must not be an array or an object");
        };
    }

    private static String spell(JsonToken type) {
        return type.name().toLowerCase(Locale.ROOT);
    }

    private static String quoted(List<String> names) {
        return "\"" + String.join("\", \"", names) + "\"";
    }
}
