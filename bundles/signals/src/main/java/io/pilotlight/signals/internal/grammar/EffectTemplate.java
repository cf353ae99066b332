package io.pilotlight.signals.internal.grammar;

import io.pilotlight.spi.settings.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Effect text that may hold <code>{value}</code> and <code>{percent}</code>. A word can only become part of a message,
 * between quotes that it cannot close. Everywhere else only digits are put in, so no value is read as effect text.
 */
public record EffectTemplate(String text) {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{value}|\\{percent}%?", Pattern.CASE_INSENSITIVE);

    /** A word as the engine splits it. The group is the key, if it has one. */
    private static final Pattern WORD =
            Pattern.compile("([^\\s\\h=\"']++[\\s\\h]*+=[\\s\\h]*+)?+(?:" + Quotes.QUOTED + "|[^\\s\\h]++)");

    /** A value where a percentage belongs. Without a sign, the engine would refuse 1, which might mean 100%. */
    private static final Pattern BARE_PERCENTAGE = Pattern.compile(
            "(?:(?:^|\\sthen\\s++|^sequence\\s++)(?:level|dim)\\s++|\\slevel\\s*+=\\s*+)\\{value}(?!\\S)(?!\\s*+%)",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern NOT_IN_FONT = Pattern.compile("[^ -~]");

    public boolean usesValue() {
        return text.indexOf('{') >= 0 && PLACEHOLDER.matcher(text).find();
    }

    public boolean usesPercent() {
        return Words.fold(text).contains("{percent}");
    }

    /** Whether it asks for nothing: a row with {@code none} leaves its signal clear. */
    public boolean isNone() {
        return text.equalsIgnoreCase("none");
    }

    /** Whether it only dims what lies beneath. */
    public boolean isDim() {
        return text.regionMatches(true, 0, "dim", 0, 3) && (text.length() == 3 || Numbers.isSpace(text.charAt(3)));
    }

    /**
     * The effect text for a value.
     *
     * @throws IllegalArgumentException if it is a word, and a number is wanted
     */
    public String fill(SignalValue value, Optional<ValueScale> scale) {
        if (!usesValue()) {
            return text;
        }
        StringBuilder effect = new StringBuilder();
        boolean inText = false;
        List<Integer> percentageEnds =
                BARE_PERCENTAGE.matcher(text).results().map(MatchResult::end).toList();
        Matcher words = WORD.matcher(text);
        while (words.find()) {
            String word = words.group();
            inText = word.equalsIgnoreCase("text") || (inText && !word.equalsIgnoreCase("then"));
            if (PLACEHOLDER.matcher(word).find()) {
                String sign = percentageEnds.contains(words.end()) ? "%" : "";
                word = inText && words.group(1) == null
                        ? fillMessage(word, value, scale)
                        : replace(word, () -> number(value).toPlainString() + sign, value, scale);
            }
            words.appendReplacement(effect, Matcher.quoteReplacement(word));
        }
        return words.appendTail(effect).toString();
    }

    private static String fillMessage(String word, SignalValue value, Optional<ValueScale> scale) {
        String quoted = Quotes.isQuote(word.charAt(0)) ? word : '"' + escape(word, "\"") + '"';
        String data = escape(NOT_IN_FONT.matcher(value.text()).replaceAll("?"), quoted.substring(0, 1));
        // A lone backslash before the placeholder would undo the first escape of the value.
        String paired = quoted.replaceAll("\\\\\\\\|\\\\(?=\\{)", "\\\\\\\\");
        return replace(paired, () -> data, value, scale);
    }

    private static String replace(String word, Supplier<String> data, SignalValue value, Optional<ValueScale> scale) {
        return PLACEHOLDER
                .matcher(word)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().equalsIgnoreCase("{value}")
                                ? data.get()
                                : scale.orElseThrow().percent(number(value)) + "%"));
    }

    private static String escape(String data, String quote) {
        return data.replace("\\", "\\\\").replace(quote, "\\" + quote);
    }

    private static BigDecimal number(SignalValue value) {
        return value.number().orElseThrow(() -> new IllegalArgumentException(value.whyNoNumber()));
    }
}
