package io.pilotlight.signals.internal.grammar;

import io.pilotlight.spi.settings.Words;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The number or word that a signal carries.
 *
 * @param number empty for a word
 */
public record SignalValue(String text, Optional<BigDecimal> number) {

    /** The most characters that a value may have. */
    public static final int LONGEST = 512;

    private static final Pattern PLAIN = Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?");

    /** Refuses a text that is blank, is too long or has a control character. */
    public static SignalValue of(String given) {
        String text = Numbers.trim(given);
        if (text.isEmpty()) {
            throw new IllegalArgumentException("a value is a number or a word, and this one is blank");
        }
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("a value has at most " + LONGEST + " characters");
        }
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("a value has no control character, as " + Words.excerpt(text) + " has");
        }
        Optional<BigDecimal> number = Numbers.find(text);
        return new SignalValue(number.isPresent() ? Numbers.plainSigns(text) : text, number);
    }

    public static SignalValue of(BigDecimal number) {
        return new SignalValue(number.toPlainString(), Optional.of(number));
    }

    /** As it is reported: a number in plain decimal, with the zeros after the point that it was given. */
    public String printed() {
        return number.isEmpty() || PLAIN.matcher(text).matches()
                ? text
                : number.get().toPlainString();
    }

    /** Why it is no number although it starts like one, as with a unit. */
    public Optional<String> flaw() {
        return number.isPresent() ? Optional.empty() : Numbers.flaw(text);
    }

    /** Why it cannot stand where a number is wanted. */
    public String whyNoNumber() {
        return "its value " + flaw().orElse(Words.excerpt(text) + " is no number");
    }
}
