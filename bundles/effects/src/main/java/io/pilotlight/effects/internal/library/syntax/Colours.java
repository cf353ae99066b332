package io.pilotlight.effects.internal.library.syntax;

import io.pilotlight.api.effect.Colour;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Colours as text. */
public final class Colours {

    private static final Pattern HEX = Pattern.compile("#(?:\\p{XDigit}{3}){1,2}");
    /** No CSS name, but the usual one for an LED's colour. */
    private static final Colour AMBER = Colour.of(0xFFBF00);

    private static final Map<String, Colour> NAMED = load();

    /** Only names that everyone knows are printed. */
    private static final Map<Colour, String> PRINTED = Stream.of(
                    "black", "white", "red", "green", "blue", "yellow", "orange", "cyan", "magenta", "purple", "pink")
            .collect(Collectors.toUnmodifiableMap(Colours::parse, name -> name));

    private Colours() {}

    /** {@code #rrggbb}, {@code #rgb}, a CSS name or amber. */
    public static Colour parse(String text) {
        String word = Words.fold(text);
        if (HEX.matcher(word).matches()) {
            String digits = word.substring(1);
            return hex(digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits);
        }
        Colour named = NAMED.get(word);
        if (named != null) {
            return named;
        }
        if (word.isEmpty() || !Character.isLetter(word.charAt(0))) {
            throw new IllegalArgumentException("expected a colour such as red or #ff8000, or key=value");
        }
        throw new IllegalArgumentException("unknown colour; the nearest is '"
                + Words.nearest(word, NAMED.keySet()).orElseThrow() + "'");
    }

    /** The colour's name if everyone knows it, else {@code #rrggbb}. */
    @SuppressWarnings("ReferenceEquality") // Amber prints as it was written, since #ffbf00 has always printed as such.
    public static String print(Colour colour) {
        return colour == AMBER ? "amber" : PRINTED.getOrDefault(colour, colour.toString());
    }

    private static Colour hex(String digits) {
        return Colour.of(Integer.parseInt(digits, 16));
    }

    private static Map<String, Colour> load() {
        Properties table = new Properties();
        try (InputStream in = Objects.requireNonNull(Colours.class.getResourceAsStream("colours.properties"))) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Colour> named = new HashMap<>(Map.of("amber", AMBER));
        table.forEach((name, digits) -> named.put(name.toString(), hex(digits.toString())));
        return Map.copyOf(named);
    }
}
