package io.pilotlight.effects.internal.legend;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers, times and lists as a manual writes them. */
final class Wording {

    private static final double SECOND = 1e9;
    private static final List<String> COUNTS =
            List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    private Wording() {}

    /** Leaves out the words that are empty. */
    static String phrase(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Such as {@code red, green and blue}. */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    static String count(long count) {
        return count < COUNTS.size() ? COUNTS.get((int) count) : Long.toString(count);
    }

    static String time(long nanos) {
        double seconds = nanos / SECOND;
        if (seconds >= 120) {
            return seconds >= 7200 ? number(seconds / 3600) + " hours" : number(seconds / 60) + " minutes";
        }
        return number(seconds).equals("1") ? "1 second" : number(seconds) + " seconds";
    }

    /** How often something with this period happens. */
    static String rate(long nanos) {
        String perSecond = number(SECOND / nanos);
        return switch (perSecond) {
            case "1" -> "once a second";
            case "2" -> "twice a second";
            default -> nanos <= SECOND / 2 ? perSecond + " times a second" : "every " + time(nanos);
        };
    }

    /** Two digits are as many as anyone can tell by eye. */
    static String number(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(number < 100 ? 2 : 0))
                .setScale(number < 100 ? 6 : 0, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
