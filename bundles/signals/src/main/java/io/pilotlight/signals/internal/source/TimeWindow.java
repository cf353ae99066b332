package io.pilotlight.signals.internal.source;

import io.pilotlight.spi.settings.Words;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A span of each day, by the local clock. Its start belongs to it, and its end does not.
 *
 * @param start in seconds after midnight
 * @param end in seconds after the same midnight, so above a day's for a window that passes the next
 */
record TimeWindow(int start, int end) {
    private static final int DAY = 86_400;
    static final TimeWindow WHOLE_DAY = new TimeWindow(0, DAY);

    private static final String TIME = "(\\d{1,2})[:.]([0-5]\\d)(?::([0-5]\\d))?";
    private static final Pattern WINDOW = Pattern.compile(TIME + "\\h*(?:[\\p{Pd}\u2212]|\\.\\.|to)\\h*" + TIME);

    static TimeWindow parse(String text) {
        Matcher matcher = WINDOW.matcher(Words.fold(text));
        if (!matcher.matches() || seconds(matcher, 1) >= DAY || seconds(matcher, 4) > DAY) {
            throw new IllegalArgumentException("expected two times of the 24-hour clock, such as 22:00-06:00");
        }
        int start = seconds(matcher, 1);
        int end = seconds(matcher, 4);
        if (start == end) {
            throw new IllegalArgumentException("it ends as it starts; the whole day is 00:00-24:00");
        }
        return new TimeWindow(start, end < start ? end + DAY : end);
    }

    /** Whether the window that starts on that day holds the instant. */
    boolean contains(Instant instant, LocalDate day, ZoneId zone) {
        LocalDateTime midnight = day.atStartOfDay();
        return !instant.isBefore(firstReached(midnight.plusSeconds(start), zone))
                && instant.isBefore(firstReached(midnight.plusSeconds(end), zone));
    }

    /** When the local clock first shows that time or a later one. Summer time skips one hour and repeats another. */
    private static Instant firstReached(LocalDateTime time, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        return change != null && change.isGap()
                ? change.getInstant()
                : time.atZone(zone).toInstant();
    }

    private static int seconds(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group)) * 3600
                + Integer.parseInt(matcher.group(group + 1)) * 60
                + Integer.parseInt(Objects.requireNonNullElse(matcher.group(group + 2), "0"));
    }
}
