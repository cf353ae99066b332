package io.pilotlight.config.internal.file;

import io.pilotlight.spi.settings.Words;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A value of any type that Config Admin allows, as text. Pilotlight's own keys are all single strings; the types
 * are there for other bundles.
 *
 * @param items exactly one, unless it is an array
 */
public record ConfigValue(Type type, boolean isArray, List<String> items) {

    /** The scalar types of Config Admin. They print as Java names them. */
    public enum Type {
        STRING,
        INTEGER,
        LONG,
        FLOAT,
        DOUBLE,
        BYTE,
        SHORT,
        CHARACTER,
        BOOLEAN;

        /** Finds a type by the name of its class or its primitive. */
        public static Optional<Type> named(String name) {
            return Arrays.stream(values())
                    .filter(type -> type.toString().equals(name)
                            || MethodType.methodType(type.javaType())
                                    .unwrap()
                                    .returnType()
                                    .getName()
                                    .equals(name))
                    .findFirst();
        }

        private Class<?> javaType() {
            return switch (this) {
                case STRING -> String.class;
                case INTEGER -> Integer.class;
                case LONG -> Long.class;
                case FLOAT -> Float.class;
                case DOUBLE -> Double.class;
                case BYTE -> Byte.class;
                case SHORT -> Short.class;
                case CHARACTER -> Character.class;
                case BOOLEAN -> Boolean.class;
            };
        }

        private Object parse(String text) {
            Function<String, Object> parser =
                    switch (this) {
                        case STRING -> item -> item;
                        case INTEGER -> Integer::valueOf;
                        case LONG -> Long::valueOf;
                        case FLOAT -> Float::valueOf;
                        case DOUBLE -> Double::valueOf;
                        case BYTE -> Byte::valueOf;
                        case SHORT -> Short::valueOf;
                        case CHARACTER -> Type::parseCharacter;
                        case BOOLEAN -> Type::parseBoolean;
                    };
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("'" + Words.excerpt(text) + "' is not of type " + this, e);
            }
        }

        private static Character parseCharacter(String text) {
            if (text.length() != 1) {
                throw new IllegalArgumentException("not one character");
            }
            return text.charAt(0);
        }

        private static Boolean parseBoolean(String text) {
            if (!List.of("true", "false").contains(text.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("neither true nor false");
            }
            return Boolean.valueOf(text);
        }

        @Override
        public String toString() {
            return javaType().getSimpleName();
        }
    }

    /** Refuses an item that is not of the type, unless that depends on the environment. */
    public ConfigValue {
        items = items.stream()
                .map(item -> EnvironmentReferences.occurIn(item)
                        ? item
                        : type.parse(item).toString())
                .toList();
    }

    public static ConfigValue text(String text) {
        return new ConfigValue(Type.STRING, false, List.of(text));
    }

    /** Takes a property of a configuration. A collection becomes an array. */
    public static ConfigValue of(Object value) {
        List<Object> items = new ArrayList<>();
        boolean several = value instanceof Collection || value.getClass().isArray();
        if (value instanceof Collection<?> collection) {
            items.addAll(collection);
        } else if (several) {
            IntStream.range(0, Array.getLength(value)).forEach(i -> items.add(Array.get(value, i)));
        } else {
            items.add(value);
        }
        Type type = items.stream()
                .findFirst()
                .flatMap(item -> Type.named(item.getClass().getSimpleName()))
                .orElse(Type.STRING);
        return new ConfigValue(
                type, several, items.stream().map(Object::toString).toList());
    }

    /** Whether it is a single string. */
    public boolean isText() {
        return type == Type.STRING && !isArray;
    }

    /** Such as {@code Integer} or {@code String[]}. */
    public String typeName() {
        return type + (isArray ? "[]" : "");
    }

    /** The items with commas between, without blank ones. */
    public String joined() {
        return items.stream().map(String::strip).filter(item -> !item.isEmpty()).collect(Collectors.joining(", "));
    }

    /** The form that Config Admin takes. */
    public Object toObject() {
        if (!isArray) {
            return type.parse(items.get(0));
        }
        Object array = Array.newInstance(type.javaType(), items.size());
        IntStream.range(0, items.size()).forEach(i -> Array.set(array, i, type.parse(items.get(i))));
        return array;
    }
}
