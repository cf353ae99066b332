package io.pilotlight.signals.internal.store;

import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.common.internal.state.StateTable;
import io.pilotlight.signals.internal.timer.Scheduler;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** One table of signals for each retention. All but those that save need the signals' lock held. */
public final class SignalStore {

    private static final int FORMAT = 1;
    private static final int VALUE_BURST = 200;
    private static final long VALUE_WRITE_NANOS = Duration.ofMillis(100).toNanos();

    private final Map<Retention, StateTable> tables = new EnumMap<>(Retention.class);
    private final DeadlineFormat deadlines;
    private final AtomicLong changes = new AtomicLong();
    private final AtomicLong savedChanges = new AtomicLong();
    private final Scheduler clock;

    private long valuesPaidUntil;

    public SignalStore(StateStore store, Scheduler clock) {
        this.clock = clock;
        valuesPaidUntil = clock.nanoTime();
        deadlines = new DeadlineFormat(clock, store.bootId());
        tables.put(Retention.KEPT, store.table("signals-kept", FORMAT, Retention.KEPT));
        tables.put(Retention.BOOT, store.table("signals-boot", FORMAT, Retention.BOOT));
        tables.put(Retention.RUN, store.table("signals-run", FORMAT, Retention.RUN));
    }

    /** What is left of each signal, by name. What lasts only for the run is not kept up to date, so it is read once. */
    public Map<String, SignalRow> load() {
        Map<String, SignalRow> rows = new HashMap<>();
        for (Retention retention : List.of(Retention.KEPT, Retention.BOOT, Retention.RUN)) {
            table(retention).rows().forEach((name, fields) -> rows.computeIfAbsent(name, any -> newRow())
                    .fields()
                    .putAll(fields));
        }
        table(Retention.RUN).replaceAll(Map.of());
        table(Retention.RUN).saveSoon();
        return rows;
    }

    public SignalRow newRow() {
        return new SignalRow(deadlines);
    }

    /** Replaces a signal's row, or removes it by an empty one. It is saved in a moment, if not by {@link #save}. */
    public void put(String signal, Retention retention, SignalRow row) {
        StateTable table = table(retention);
        if (!row.fields().equals(table.get(signal).orElse(Map.of()))) {
            if (row.isEmpty()) {
                table.remove(signal);
            } else {
                table.put(signal, row.fields());
            }
            changes.incrementAndGet();
            table.saveSoon();
        }
    }

    /** Writes what has changed. If nothing has, it waits for no file, so that a caller is not held up by a sync. */
    public void save() {
        long made = changes.get();
        if (savedChanges.get() < made) {
            table(Retention.KEPT).save();
            table(Retention.BOOT).save();
            savedChanges.accumulateAndGet(made, Math::max);
        }
    }

    /**
     * As {@link #save}, for a new value. Beyond a burst, values are written at a steady low rate, and the rest in a
     * moment together, since each write is of a whole table.
     */
    public void saveValues() {
        if (savedChanges.get() < changes.get() && mayWriteValue()) {
            save();
        }
    }

    private synchronized boolean mayWriteValue() {
        long now = clock.nanoTime();
        long backlog = Math.max(0, valuesPaidUntil - now);
        if (backlog >= VALUE_BURST * VALUE_WRITE_NANOS) {
            return false;
        }
        valuesPaidUntil = now + backlog + VALUE_WRITE_NANOS;
        return true;
    }

    private StateTable table(Retention retention) {
        return Objects.requireNonNull(tables.get(retention));
    }
}
