package io.pilotlight.effects.internal.library.syntax;

import io.pilotlight.api.effect.Colour;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Colours as text. */
public final class Colours {

    private static final Pattern HEX = Pattern.compile("(?:#|0x)?(\\p{XDigit}{6})|#(\\p{XDigit}{3})");
    private static final Pattern RGB =
            Pattern.compile("rgb ?\\( ?(\\d{1,3})[, ]{1,3}(\\d{1,3})[, ]{1,3}(\\d{1,3}) ?\\)");
    /** No CSS name, but the usual one for an LED's colour. */
    private static final Colour AMBER = Colour.of(0xFFBF00);

    private static final Map<String, Colour> NAMED = load();

    /** Only names that everyone knows are printed. */
    private static final Map<Colour, String> PRINTED = Stream.of(
                    "black", "white", "red", "green", "blue", "yellow", "orange", "cyan", "magenta", "purple", "pink")
            .collect(Collectors.toUnmodifiableMap(Colours::parse, name -> name));

    private Colours() {}

    /** {@code #rrggbb}, {@code #rgb}, {@code rrggbb}, {@code rgb(255, 128, 0)}, a CSS name or amber. */
    public static Colour parse(String text) {
        String word = Words.fold(text);
        return find(word)
                .orElseThrow(() -> new IllegalArgumentException(Words.near(word, NAMED.keySet())
                        .map(near -> "unknown colour; the nearest is '" + near + "'")
                        .orElse("expected a colour such as red or #ff8000, or key=value")));
    }

    public static Set<String> names() {
        return NAMED.keySet();
    }

    static Optional<Colour> find(String text) {
        String word = Words.fold(text);
        Matcher hex = HEX.matcher(word);
        if (hex.matches()) {
            return Optional.of(
                    hex(hex.group(1) != null ? hex.group(1) : hex.group(2).replaceAll("\\p{XDigit}", "$0$0")));
        }
        Matcher rgb = RGB.matcher(word);
        if (rgb.matches()) {
            int[] components = IntStream.rangeClosed(1, 3)
                    .map(group -> Integer.parseInt(rgb.group(group)))
                    .toArray();
            return Optional.of(components)
                    .filter(all -> IntStream.of(all).allMatch(component -> component <= 255))
                    .map(all -> new Colour(all[0], all[1], all[2]));
        }
        return Optional.ofNullable(NAMED.get(word));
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
