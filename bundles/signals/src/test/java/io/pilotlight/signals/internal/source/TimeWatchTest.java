package io.pilotlight.signals.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.signals.internal.SignalFixture;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeWatchTest {
    private final SignalFixture fixture = new SignalFixture();

    // In 2026 Berlin skips 02:00 to 03:00 on 29 March at 01:00 UTC, and repeats it on 25 October from 01:00 UTC.
    // 25 December 2026 is a Friday.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22:00-06:00              |         | 2026-12-24T21:00:00Z | 2026-12-25T05:00:00Z
            22.00 \u2013 6.00             |         | 2026-07-01T20:00:00Z | 2026-07-02T04:00:00Z
            22:00-06:00              |         | 2026-03-28T21:00:00Z | 2026-03-29T04:00:00Z
            22:00-06:00              |         | 2026-10-24T20:00:00Z | 2026-10-25T05:00:00Z
            02:30-06:00              |         | 2026-03-29T01:00:00Z | 2026-03-29T04:00:00Z
            22:00-02:30              |         | 2026-03-28T21:00:00Z | 2026-03-29T01:00:00Z
            02:30-06:00              |         | 2026-10-25T00:30:00Z | 2026-10-25T05:00:00Z
            22:00-02:30              |         | 2026-10-24T20:00:00Z | 2026-10-25T00:30:00Z
            22:00-06:00              | mon-Fri | 2026-12-25T21:00:00Z | 2026-12-26T05:00:00Z
                                     | Sat-Mon | 2026-12-25T23:00:00Z | 2026-12-28T23:00:00Z
            23:00-24:00, 00:00-01:00 |         | 2026-12-24T22:00:00Z | 2026-12-25T00:00:00Z
            """)
    void opensAndClosesOnce(@Nullable String window, @Nullable String days, Instant opens, Instant closes) {
        fixture.configure(
                "source=time",
                "time.window=" + Objects.toString(window, ""),
                "time.days=" + Objects.toString(days, ""),
                "time.zone=europe/berlin");
        assertThat(isLitAt(opens.minusSeconds(1))).isFalse();
        for (Instant time = opens; time.isBefore(closes); time = time.plusSeconds(900)) {
            assertThat(isLitAt(time)).as("at %s", time).isTrue();
        }
        assertThat(isLitAt(closes.minusSeconds(1))).isTrue();
        for (int quarter = 0; quarter < 12; quarter++) {
            assertThat(isLitAt(closes.plusSeconds(900L * quarter))).isFalse();
        }
    }

    @Test
    void aClockThatWasNeverSetCannotTellAndOneThatIsSetIsFollowed() {
        fixture.configure("source=time", "time.window=22:00-06:00", "time.zone=UTC");
        assertThat(isLitAt(Instant.parse("1970-01-01T00:01:00Z"))).isFalse();
        assertThat(fixture.status()).isEqualTo("waiting: the clock is not set");
        assertThat(isLitAt(Instant.parse("2026-12-24T23:00:00Z"))).isTrue();
        assertThat(isLitAt(Instant.parse("2026-12-24T12:00:00Z"))).isFalse();
        assertThat(fixture.status()).isEqualTo("online");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time.zone=UTC           | time.window is missing
            time.window=10pm-6am    | such as 22:00-06:00
            time.window=22:00-25:00 | such as 22:00-06:00
            time.window=,           | such as 22:00-06:00
            time.window=06:00-06:00 | the whole day is 00:00-24:00
            time.days=mon-fry       | such as mon-fri
            """)
    void refuses(String line, String message) {
        fixture.configure("source=time", line);
        assertThat(fixture.status()).startsWith("invalid").contains(message);
    }

    /** Sets the clock so that the next look, within a second, comes at that instant. */
    private boolean isLitAt(Instant instant) {
        fixture.time.pass(0);
        fixture.time.stepWallClock(instant.toEpochMilli() - 1000 - fixture.time.currentTimeMillis());
        fixture.time.pass(1000);
        return fixture.isLit();
    }
}
