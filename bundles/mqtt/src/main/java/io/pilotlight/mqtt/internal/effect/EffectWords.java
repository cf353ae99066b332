package io.pilotlight.mqtt.internal.effect;

import io.pilotlight.api.effect.Colour;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Effect text as the engine prints it, split into words. Whether a changed text is valid is for the engine to say. */
public record EffectWords(List<String> words) {

    /** Home Assistant's effect for a steady light. */
    public static final String NONE = "None";

    /** Stands in Home Assistant for an effect that is not in its list. */
    public static final String OTHER = "Other";

    private static final Pattern WORD = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|\\S+");
    private static final Pattern HEX = Pattern.compile("#\\p{XDigit}{6}");
    private static final String LEVEL = "level=";

    /** The colours that the engine prints by name. */
    private static final Map<String, Integer> NAMED = Map.ofEntries(
            Map.entry("black", 0x000000),
            Map.entry("white", 0xffffff),
            Map.entry("red", 0xff0000),
            Map.entry("green", 0x00ff00),
            Map.entry("blue", 0x0000ff),
            Map.entry("yellow", 0xffff00),
            Map.entry("amber", 0xffbf00),
            Map.entry("orange", 0xffa500),
            Map.entry("cyan", 0x00ffff),
            Map.entry("magenta", 0xff00ff),
            Map.entry("purple", 0x800080),
            Map.entry("pink", 0xffc0cb));

    public static EffectWords of(String text) {
        return new EffectWords(
                WORD.matcher(text).results().map(MatchResult::group).toList());
    }

    /** The colour that a word stands for: {@code #rrggbb}, or a common name. */
    public static Optional<Colour> colour(String word) {
        return HEX.matcher(word).matches()
                ? Optional.of(Colour.of(Integer.parseInt(word.substring(1), 16)))
                : Optional.ofNullable(NAMED.get(Words.fold(word))).map(Colour::of);
    }

    /** The largest component of a colour, from 0 to 1. */
    public static double brightness(Colour colour) {
        return Math.max(colour.red(), Math.max(colour.green(), colour.blue())) / 255.0;
    }

    /** The same hue and saturation at full brightness. */
    public static Colour brightest(Colour colour) {
        double top = brightness(colour);
        return top == 0
                ? Colour.WHITE
                : new Colour((int) Math.round(colour.red() / top), (int) Math.round(colour.green() / top), (int)
                        Math.round(colour.blue() / top));
    }

    public String name() {
        return words.isEmpty() ? "off" : Words.fold(words.get(0));
    }

    public boolean isSteady() {
        return List.of("solid", "on", "off").contains(name());
    }

    public List<Colour> colours() {
        return words.stream().flatMap(word -> colour(word).stream()).toList();
    }

    /** From 0 to 1. An effect of another bundle may mean something else by its key, and then counts as full. */
    public double level() {
        try {
            return words.stream()
                    .filter(word -> word.startsWith(LEVEL))
                    .map(word -> Values.fraction(word.substring(LEVEL.length())))
                    .findFirst()
                    .orElse(1.0);
        } catch (IllegalArgumentException noPercentage) {
            return 1;
        }
    }

    /** The steady effect in this one's first colour and level. */
    public EffectWords steady() {
        Stream<String> colour =
                words.stream().filter(word -> colour(word).isPresent()).limit(1);
        Stream<String> level =
                words.stream().filter(word -> word.startsWith(LEVEL)).limit(1);
        return new EffectWords(Stream.of(Stream.of("solid"), colour, level)
                .flatMap(part -> part)
                .toList());
    }

    /** The colour goes before the first key, where the engine prints it. */
    public EffectWords withColour(String colour) {
        List<String> rest = without(word -> colour(word).isPresent());
        Predicate<String> isArgument = word -> word.startsWith("\"") || !word.contains("=");
        return new EffectWords(Stream.of(
                        rest.stream().takeWhile(isArgument),
                        Stream.of(colour),
                        rest.stream().dropWhile(isArgument))
                .flatMap(part -> part)
                .toList());
    }

    public EffectWords withLevel(String percentage) {
        return new EffectWords(
                Stream.concat(without(word -> word.startsWith(LEVEL)).stream(), Stream.of(LEVEL + percentage))
                        .toList());
    }

    private List<String> without(Predicate<String> unwanted) {
        return words.stream().filter(unwanted.negate()).toList();
    }

    @Override
    public String toString() {
        return String.join(" ", words);
    }
}
