package io.pilotlight.signals.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.signals.internal.SignalFixture;
import io.pilotlight.signals.internal.settings.SignalForm;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.signal.Condition;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/** Keeps a watch's reports as text. */
final class RecordedCondition implements Condition {
    final List<String> reports = new CopyOnWriteArrayList<>();

    static Settings settings(String... lines) {
        return Settings.read(SignalFixture.properties(lines), SignalForm.class);
    }

    @Override
    public void set(boolean holds) {
        reports.add(String.valueOf(holds));
    }

    @Override
    public void trigger() {
        reports.add("trigger");
    }

    @Override
    public void setValue(String value) {
        reports.add("value " + value);
    }

    @Override
    public void unknown(String reason) {
        reports.add("unknown: " + reason);
    }

    String last() {
        return reports.isEmpty() ? "" : reports.get(reports.size() - 1);
    }

    /** Waits in real time until the last report starts so. */
    void await(String start) {
        long deadline = System.nanoTime() + Duration.ofSeconds(10).toNanos();
        while (!last().startsWith(start) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(2_000_000);
        }
        assertThat(last()).startsWith(start);
    }
}
