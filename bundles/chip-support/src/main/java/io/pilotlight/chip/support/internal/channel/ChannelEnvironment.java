package io.pilotlight.chip.support.internal.channel;

import io.pilotlight.chip.support.channel.ChannelContext;
import io.pilotlight.chip.support.channel.ChannelDriver;
import io.pilotlight.chip.support.channel.ChannelWaitingException;
import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.common.internal.state.StateTable;
import io.pilotlight.spi.bus.GpioLine;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;

/** The clock, the lines and the stored notes, which all channel drivers share. Thread-safe. */
public final class ChannelEnvironment {

    private static final int FORMAT = 1;

    private final LongSupplier clock;
    private final StateTable notes;
    private final String bootId;
    private final String runId;
    private volatile Map<String, GpioLine> lines = Map.of();

    public ChannelEnvironment(LongSupplier clock, StateStore store, String runId) {
        this.clock = clock;
        this.notes = store.table("channel-targets", FORMAT, Retention.KEPT);
        this.bootId = store.bootId();
        this.runId = runId;
    }

    /** Whether any target has been taken over and not given back. */
    public boolean hasNotes() {
        return !notes.rows().isEmpty();
    }

    /** Replaces the lines, and names those that have come or gone. */
    Set<String> setLines(Map<String, GpioLine> byName) {
        Map<String, GpioLine> before = lines;
        lines = byName;
        Set<String> changed = new HashSet<>(before.keySet());
        changed.addAll(byName.keySet());
        changed.removeIf(name -> Objects.equals(before.get(name), byName.get(name)));
        return changed;
    }

    /** The targets of a driver that have a note. */
    List<String> noted(ChannelDriver driver) {
        String prefix = key(driver, "");
        return notes.rows().keySet().stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()))
                .toList();
    }

    void forget(ChannelDriver driver, String target) {
        notes.remove(key(driver, target));
        notes.save();
    }

    ChannelContext contextOf(ChannelDriver driver) {
        return new DriverContext(driver);
    }

    private static String key(ChannelDriver driver, String target) {
        return driver.pid() + " " + target;
    }

    private final class DriverContext implements ChannelContext {

        private final ChannelDriver driver;

        DriverContext(ChannelDriver driver) {
            this.driver = driver;
        }

        @Override
        public long now() {
            return clock.getAsLong();
        }

        @Override
        public GpioLine line(String name) throws IOException {
            GpioLine line = lines.get(name);
            if (line == null) {
                throw new ChannelWaitingException("there is no line " + name);
            }
            return line;
        }

        @Override
        public Optional<Map<String, String>> note(String target) {
            return notes.get(key(driver, target));
        }

        @Override
        public void setNote(String target, Map<String, String> note) {
            notes.put(key(driver, target), note);
            notes.save();
        }

        @Override
        public String bootId() {
            return bootId;
        }

        @Override
        public String runId() {
            return runId;
        }
    }
}
