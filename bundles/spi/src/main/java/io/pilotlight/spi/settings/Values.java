package io.pilotlight.spi.settings;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Parsers for values as people write them: in any letter case, with or without a space before the unit, with a
 * decimal point or comma. Each refuses by an {@link IllegalArgumentException} that says what is allowed.
 */
public final class Values {

    private static final Pattern QUANTITY = Pattern.compile("(\\d{1,15}(?:[.,]\\d{1,20})?|\\.\\d{1,20})\\h*(\\S*)");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern BARE_PERCENTAGE = Pattern.compile("(?:[2-9]|[1-9]\\d{1,2})(?:[.,]\\d{1,20})?");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,10}|0x\\p{XDigit}{1,8}");
    private static final BigDecimal CENTURY_NANOS = new BigDecimal("3.1536e18");

    private static final Map<String, String> NANOS = Map.of(
            "us", "1e3", "\u00b5s", "1e3", "ms", "1e6", "s", "1e9", "sec", "1e9", "min", "6e10", "m", "6e10", "h",
            "3.6e12", "d", "8.64e13");
    private static final Map<String, String> HERTZ = Map.of("", "1", "hz", "1", "k", "1e3", "khz", "1e3", "mhz", "1e6");
    private static final Map<String, String> MILLIAMPS = Map.of("", "1", "ma", "1", "a", "1e3");
    private static final Map<String, String> VOLTS = Map.of("", "1", "v", "1", "mv", "1e-3");
    private static final Map<String, String> OHMS = Map.of(
            "", "1", "ohm", "1", "\u03c9", "1", "k", "1e3", "kohm", "1e3", "k\u03c9", "1e3", "m", "1e6", "mohm", "1e6");

    /** Units in words, singular, and their symbols. */
    private static final Map<String, String> SYMBOLS = Map.of(
            "millisecond",
            "ms",
            "msec",
            "ms",
            "second",
            "s",
            "sec",
            "s",
            "minute",
            "min",
            "min",
            "min",
            "hour",
            "h",
            "day",
            "d",
            "hertz",
            "hz",
            "percent",
            "%");

    private Values() {}

    /** {@code 500ms}, {@code 2s}, {@code 5min}, {@code 1h}, {@code 7d}, or {@code 0}. */
    public static Duration duration(String text) {
        if (text.strip().equals("0")) {
            return Duration.ZERO;
        }
        BigDecimal nanos = quantity(text, NANOS, "a time such as 500ms, 2s or 5min");
        if (nanos.compareTo(CENTURY_NANOS) > 0) {
            throw new IllegalArgumentException("expected a time of at most 100 years");
        }
        return Duration.ofNanos(nanos.setScale(0, RoundingMode.HALF_UP).longValueExact());
    }

    /** Prints a time so that {@link #duration} reads it back exactly. */
    public static String print(Duration time) {
        long nanos = time.toNanos();
        boolean wholeSeconds = nanos != 0 && nanos % 1_000_000_000 == 0;
        return BigDecimal.valueOf(nanos, wholeSeconds ? 9 : 6)
                        .stripTrailingZeros()
                        .toPlainString()
                + (wholeSeconds ? "s" : "ms");
    }

    /** {@code 2Hz}, {@code 400kHz}, {@code 400k}. */
    public static double hertz(String text) {
        return quantity(text, HERTZ, "a frequency such as 2Hz or 400kHz").doubleValue();
    }

    /** {@code 20mA}, {@code 0.02A}; a bare number is in mA. */
    public static double milliamps(String text) {
        return quantity(text, MILLIAMPS, "a current such as 20mA").doubleValue();
    }

    /** {@code 3.3V}. */
    public static double volts(String text) {
        return quantity(text, VOLTS, "a voltage such as 3.3V").doubleValue();
    }

    /** {@code 100k}, {@code 100 kOhm}. */
    public static double ohms(String text) {
        return quantity(text, OHMS, "a resistance such as 100k").doubleValue();
    }

    /** {@code 40%}, as a number from 0 to 1. Only 0 may go without the sign, since 1 could mean 1% or 100%. */
    public static double fraction(String text) {
        String expected = "a percentage from 0% to 100%";
        double fraction = text.strip().equals("0")
                ? 0
                : quantity(text, Map.of("%", "1e-2"), expected).doubleValue();
        if (fraction > 1) {
            throw new IllegalArgumentException("expected " + expected);
        }
        return fraction;
    }

    /** As {@link #fraction}, but a number from 2 on may go without the sign. For where it can only be a percentage. */
    public static double percentage(String text) {
        return fraction(BARE_PERCENTAGE.matcher(text.strip()).matches() ? text.strip() + "%" : text);
    }

    /** A number that is not negative, with no unit or with the given one. */
    public static double number(String text, String unit) {
        Map<String, String> units = unit.isEmpty() ? Map.of("", "1") : Map.of("", "1", Words.fold(unit), "1");
        return quantity(text, units, unit.isEmpty() ? "a number" : "a number of " + unit)
                .doubleValue();
    }

    /** A whole number in a range, in decimal or as {@code 0x74}. */
    public static Function<String, Integer> integer(int least, int most) {
        return text -> {
            String digits = Words.fold(text);
            if (INTEGER.matcher(digits).matches()) {
                long value = digits.startsWith("0x") ? Long.parseLong(digits.substring(2), 16) : Long.parseLong(digits);
                if (value >= least && value <= most) {
                    return (int) value;
                }
            }
            throw new IllegalArgumentException("expected a whole number from " + least + " to " + most);
        };
    }

    /** {@code true}, {@code yes}, {@code on}, {@code 1}, or their opposites. */
    public static boolean flag(String text) {
        return switch (Words.fold(text)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new IllegalArgumentException("expected true or false");
        };
    }

    /** The constant of that name, with a hyphen for each underscore. */
    public static <E extends Enum<E>> Function<String, E> choice(Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return text -> choices.stream()
                .filter(choice -> spell(choice).equals(Words.fold(text)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "expected one of " + choices.stream().map(Values::spell).collect(Collectors.joining(", "))));
    }

    /** Items between commas or semicolons. */
    public static <T> Function<String, List<T>> list(Function<String, T> item) {
        return text -> Arrays.stream(text.split("[,;]"))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .map(item)
                .toList();
    }

    private static String symbol(String unit) {
        return SYMBOLS.getOrDefault(unit.endsWith("s") ? unit.substring(0, unit.length() - 1) : unit, unit);
    }

    private static String spell(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static BigDecimal quantity(String text, Map<String, String> units, String expected) {
        Matcher matcher = QUANTITY.matcher(Words.fold(text));
        String factor = matcher.matches() ? units.get(symbol(matcher.group(2))) : null;
        if (factor == null) {
            throw new IllegalArgumentException("expected " + expected);
        }
        String number = matcher.group(1);
        if (MAYBE_THOUSANDS.matcher(number).matches()) {
            throw new IllegalArgumentException(
                    number + " is ambiguous: write " + number.replace(",", "") + " or " + number.replace(',', '.'));
        }
        return new BigDecimal(number.replace(',', '.')).multiply(new BigDecimal(factor));
    }
}
