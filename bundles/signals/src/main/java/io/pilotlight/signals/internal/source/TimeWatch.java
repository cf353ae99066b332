package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Subscription;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.Watch;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Holds within windows of the day. It polls, since nothing tells a Java program that the wall clock was set.
 *
 * @param days those on which a window starts
 */
record TimeWatch(Poller poller, List<TimeWindow> windows, Set<DayOfWeek> days, ZoneId zone, Duration interval)
        implements Watch {
    static final String NAME = "time";

    /** A clock that was never set starts in 1970 or 2000, or in some year that its maker chose. */
    private static final Instant EARLIEST = Instant.ofEpochSecond(1_577_836_800); // 2020-01-01

    private static final String EXPECTED_DAYS = "expected days such as mon-fri or sat, sun";

    static TimeWatch read(Settings settings, Poller poller) {
        Optional<Set<DayOfWeek>> days = settings.find("time.days", TimeWatch::days);
        List<TimeWindow> windows = days.isPresent()
                ? settings.find("time.window", TimeWatch::windows).orElse(List.of(TimeWindow.WHOLE_DAY))
                : settings.get("time.window", TimeWatch::windows);
        return new TimeWatch(
                poller,
                windows,
                days.orElseGet(() -> EnumSet.allOf(DayOfWeek.class)),
                settings.find("time.zone", TimeWatch::zone).orElseGet(ZoneId::systemDefault),
                Polling.interval(settings, Duration.ofSeconds(1)));
    }

    @Override
    public Subscription start(Condition condition) {
        return poller.start(interval, this::report, condition);
    }

    private void report(Condition condition) {
        Instant now = Instant.ofEpochMilli(poller.timers().currentTimeMillis());
        if (now.isBefore(EARLIEST)) {
            condition.unknown("the clock is not set");
        } else {
            LocalDate today = LocalDate.ofInstant(now, zone);
            // Tomorrow too, as some zones end summer time by going back over midnight.
            condition.set(holds(now, today) || holds(now, today.minusDays(1)) || holds(now, today.plusDays(1)));
        }
    }

    private boolean holds(Instant now, LocalDate day) {
        return days.contains(day.getDayOfWeek())
                && windows.stream().anyMatch(window -> window.contains(now, day, zone));
    }

    private static List<TimeWindow> windows(String text) {
        List<TimeWindow> windows = Values.list(TimeWindow::parse).apply(text);
        return windows.isEmpty() ? List.of(TimeWindow.parse(text)) : windows;
    }

    private static Set<DayOfWeek> days(String text) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String range : Values.list(Words::fold).apply(text)) {
            String[] ends = range.split("\\p{Pd}|\\.\\.", 2);
            DayOfWeek last = day(ends[ends.length - 1]);
            for (DayOfWeek day = day(ends[0]); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        if (days.isEmpty()) {
            throw new IllegalArgumentException(EXPECTED_DAYS);
        }
        return days;
    }

    private static DayOfWeek day(String text) {
        String start = text.strip();
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> start.length() >= 2 && Words.fold(day.name()).startsWith(start))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(EXPECTED_DAYS));
    }

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(text::equalsIgnoreCase)
                    .findFirst()
                    .orElse(text));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("expected a zone such as Europe/Berlin, UTC or +02:00", e);
        }
    }
}
