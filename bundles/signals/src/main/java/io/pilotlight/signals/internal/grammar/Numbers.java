package io.pilotlight.signals.internal.grammar;

import io.pilotlight.spi.settings.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people write them: with a decimal point or comma, any minus sign, an exponent or a percent sign, or in hex. */
public final class Numbers {

    private static final String SIGNS = "+\\-\u2212\u2010-\u2014\uff0d";
    private static final String DIGITS = "(?:\\d++(?:[.,]\\d++)?+|\\.\\d++)(?:[eE][+-]?\\d{1,3}+)?+";
    private static final Pattern NUMBER = Pattern.compile("([" + SIGNS + "]?)\\h?(" + DIGITS + ")\\h?%?");
    private static final Pattern HEX = Pattern.compile("0[xX](\\p{XDigit}{1,16}+)");
    private static final Pattern STARTS_AS_NUMBER =
            Pattern.compile("[" + SIGNS + "]?\\d++[\\d.,]*+(?<=[.,])(?:\\h.*)?");
    private static final Pattern WITH_UNIT = Pattern.compile("[" + SIGNS + "]?" + DIGITS + "\\h*+([^\\d.,'\\h].*)");
    private static final Pattern GROUPED = Pattern.compile("[" + SIGNS + "]?\\d++(?:[.,'\\h]\\d++)++");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    /** Refuses what is no number, and names a unit or a separator if that is the cause. */
    public static BigDecimal parse(String text) {
        return find(text)
                .orElseThrow(() -> new IllegalArgumentException(flaw(text)
                        .orElse("expected a number" + (text.isEmpty() ? "" : ", not " + Words.excerpt(text)))));
    }

    /** Empty unless the whole text is one number. */
    public static Optional<BigDecimal> find(String text) {
        Matcher hex = HEX.matcher(text);
        if (hex.matches()) {
            return Optional.of(new BigDecimal(new BigInteger(hex.group(1), 16)).stripTrailingZeros());
        }
        Matcher number = NUMBER.matcher(text);
        if (text.length() > SignalValue.LONGEST
                || !number.matches()
                || MAYBE_THOUSANDS.matcher(number.group(2)).matches()) {
            return Optional.empty();
        }
        BigDecimal size = new BigDecimal(number.group(2).replace(',', '.')).stripTrailingZeros();
        return Optional.of(number.group(1).isEmpty() || number.group(1).equals("+") ? size : size.negate());
    }

    /** Why a text that is no number, but starts like one, cannot be read. */
    static Optional<String> flaw(String text) {
        String shown = Words.excerpt(text);
        if (GROUPED.matcher(text).matches()) {
            return Optional.of(shown + " is ambiguous: write no thousands separator, and a point for decimals");
        }
        Matcher unit = WITH_UNIT.matcher(text);
        boolean hasUnit = unit.matches() && Character.getType(unit.group(1).charAt(0)) != Character.DASH_PUNCTUATION;
        if (hasUnit && unit.group(1).chars().noneMatch(Character::isDigit)) {
            return Optional.of(shown + " has the unit " + Words.excerpt(unit.group(1)) + ": write the number alone");
        }
        return Optional.of(shown + " is not one number")
                .filter(any -> hasUnit || STARTS_AS_NUMBER.matcher(text).matches());
    }

    /** A number's text with the ASCII minus and the decimal point, and otherwise as it was written. */
    static String plainSigns(String number) {
        return number.replaceFirst("^[^+\\d.]\\h?", "-").replace(',', '.');
    }

    /** Also strips no-break spaces and a byte order mark, which {@link String#strip} leaves. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\ufeff';
    }
}
