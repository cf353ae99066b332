package io.pilotlight.signals.internal.source;

import io.pilotlight.signals.internal.timer.Scheduler;
import io.pilotlight.spi.signal.Condition;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds new packets on interfaces that have a link. It runs ten times a second, so it lists the interfaces only once a
 * second, and reads through java.io, which costs a fraction of what java.nio.file does.
 */
final class TrafficProbe implements Probe {
    private static final long RELIST_NANOS = Duration.ofSeconds(1).toNanos();

    /** The counters of one interface. Each is counted apart, so that one that comes or goes is not taken for traffic. */
    private final class Counters {
        private final Path directory;
        private final List<File> files;

        /** Empty until it has been read, and while the interface is absent. */
        private String last = "";

        Counters(Path directory) {
            this.directory = directory;
            files = names.stream()
                    .map(name -> directory.resolve("statistics/" + name).toFile())
                    .toList();
        }

        boolean sawPackets() throws IOException {
            String before = last;
            last = "";
            StringBuilder counts = new StringBuilder();
            try {
                for (File file : files) {
                    counts.append(read(file)).append(' ');
                }
            } catch (IOException e) {
                interfaces.throwUnlessAbsent(directory, e);
                return false;
            }
            last = counts.toString();
            // Some drivers go on counting without a link.
            return !before.isEmpty() && !before.equals(last) && !NetworkInterfaces.isKnownDown(directory);
        }
    }

    private final NetworkInterfaces interfaces;
    private final List<String> names;
    private final Scheduler clock;
    private final byte[] buffer = new byte[32];
    private final Map<Path, Counters> listed = new HashMap<>();
    private long listedAt;

    /** Takes the names of the counters in {@code statistics}. */
    TrafficProbe(NetworkInterfaces interfaces, List<String> names, Scheduler clock) {
        this.interfaces = interfaces;
        this.names = names;
        this.clock = clock;
        listedAt = clock.nanoTime() - RELIST_NANOS;
    }

    @Override
    public void report(Condition condition) throws IOException {
        if (clock.nanoTime() - listedAt >= RELIST_NANOS) {
            Set<Path> directories = interfaces.directories();
            listed.keySet().retainAll(directories);
            directories.forEach(directory -> listed.computeIfAbsent(directory, Counters::new));
            listedAt = clock.nanoTime();
        }
        boolean traffic = false;
        for (Counters counters : listed.values()) {
            traffic |= counters.sawPackets();
        }
        if (traffic) {
            condition.trigger();
        } else {
            condition.set(false);
        }
    }

    /** Sysfs gives an attribute whole in one read. */
    private String read(File file) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
            int length = in.read(buffer);
            if (length <= 0) {
                throw new IOException(file + " is empty");
            }
            return new String(buffer, 0, length, StandardCharsets.ISO_8859_1);
        }
    }
}
