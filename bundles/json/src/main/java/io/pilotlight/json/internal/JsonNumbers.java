package io.pilotlight.json.internal;

import io.pilotlight.api.SignalInfo;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** A signal's value is text in the API. In JSON and in metrics, a number is a number. */
public final class JsonNumbers {

    private static final int MOST_DIGITS = 60;
    private static final Pattern DECIMAL =
            Pattern.compile("-?(?:0|[1-9]\\d{0,%d})(?:\\.\\d{1,%d})?".formatted(MOST_DIGITS - 1, MOST_DIGITS));

    private JsonNumbers() {}

    /** The signal's value, if it has one and that is a number. */
    public static Optional<BigDecimal> number(SignalInfo signal) {
        return signal.value().filter(DECIMAL.asMatchPredicate()).map(BigDecimal::new);
    }

    /** A JSON number without its exponent. The size is checked first, since 1e999999999 would fill the memory. */
    public static String plain(String jsonNumber) {
        String expected = "expected a number with at most " + MOST_DIGITS + " digits on each side of the point";
        BigDecimal number;
        try {
            number = new BigDecimal(jsonNumber);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(expected, e);
        }
        if (number.scale() > MOST_DIGITS || (long) number.precision() - number.scale() > MOST_DIGITS) {
            throw new IllegalArgumentException(expected);
        }
        return number.toPlainString();
    }
}
