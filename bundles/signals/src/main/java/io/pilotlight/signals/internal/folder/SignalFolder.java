package io.pilotlight.signals.internal.folder;

import io.pilotlight.common.internal.thread.Threads;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Follows the files that are named after configured signals, and ignores all others, such as temporary ones. Its thread
 * starts with the first signal, and sleeps until the kernel tells of a change.
 */
public final class SignalFolder implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(SignalFolder.class);

    /** Only while the kernel refuses to watch the folder. */
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Path folder;
    private final FileSettler settler;
    private final Thread thread = Threads.daemon("signals-folder", this::run);

    private volatile Set<String> signals = Set.of();
    private volatile boolean closed;
    private volatile @Nullable FolderWatch watch;
    private boolean started;
    private boolean attached;
    private int failures;

    /** Reports on its own thread, with no lock held. */
    public SignalFolder(Path folder, BiConsumer<String, FileState> report) {
        this.folder = folder.toAbsolutePath().normalize();
        settler = new FileSettler(report);
    }

    /** Where the framework's properties put the folder. A command such as {@code check} has none. */
    public static Optional<Path> locate(UnaryOperator<@Nullable String> properties) {
        return Optional.ofNullable(properties.apply("pilotlight.signals"))
                .map(Path::of)
                .or(() ->
                        Optional.ofNullable(properties.apply("pilotlight.data")).map(data -> Path.of(data, "signals")))
                .filter(path -> !path.toString().isEmpty() && properties.apply("pilotlight.task") == null);
    }

    /** Follows these signals from now on, and returns the files of the new ones. One thread at a time may call it. */
    public Map<String, FileState> follow(Set<String> names) {
        Set<String> added = new HashSet<>(names);
        added.removeAll(signals);
        signals = Set.copyOf(names);
        if (added.isEmpty()) {
            return Map.of();
        }
        if (!started) {
            started = true;
            create();
            attach();
            thread.start();
        }
        Map<String, FileState> found = new HashMap<>();
        read(added).forEach((name, reading) -> found.put(name, reading.asFinished()));
        return found;
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        closeWatch();
    }

    private void run() {
        while (!closed) {
            try {
                step();
            } catch (InterruptedException | ClosedWatchServiceException e) {
                LOG.trace("The wait for {} has ended", folder, e);
            } catch (RuntimeException | Error e) {
                LOG.error("Following {} failed, and goes on", folder, e);
                attached = false;
            }
        }
        closeWatch();
    }

    private void step() throws InterruptedException {
        long wait = settler.settle(System.nanoTime());
        FolderWatch current = watch;
        if (!attached || current == null) {
            LockSupport.parkNanos(Math.min(wait, RETRY.toNanos()));
        } else if (current.await(wait, this::changed)) {
            return;
        }
        attach();
        Set<String> names = signals;
        Map<String, FileReading> found = read(names);
        names.forEach(
                name -> settler.saw(name, found.getOrDefault(name, FileReading.ABSENT), false, System.nanoTime()));
    }

    private void changed(Path file, boolean created) {
        String name = signalOf(file);
        if (signals.contains(name)) {
            FileReading reading = FileReading.of(file, true);
            boolean isOther = reading.equals(FileReading.ABSENT) && Files.exists(file, LinkOption.NOFOLLOW_LINKS);
            settler.saw(name, reading, created && !isOther, System.nanoTime());
        }
    }

    private Map<String, FileReading> read(Set<String> names) {
        Map<String, FileReading> found = new HashMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, file -> names.contains(signalOf(file)))) {
            files.forEach(file -> found.put(signalOf(file), FileReading.of(file, false)));
        } catch (IOException | DirectoryIteratorException e) {
            // It is not there, or the failure to watch it is in the log.
            LOG.debug("Cannot list {}", folder, e);
        }
        return found;
    }

    private void create() {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            LOG.info("The folder {} for scripts' signals cannot be made, and counts once it is there", folder);
        }
    }

    private void attach() {
        try {
            FolderWatch current = watch;
            if (current == null) {
                current = new FolderWatch(folder);
                watch = current;
            }
            current.attach();
            attached = true;
            failures = 0;
        } catch (IOException e) {
            attached = false;
            // The first failure may be a folder that was removed at that moment.
            if (++failures == 2) {
                LOG.warn("Cannot watch {}, so it is read once a second: {}", folder, e.toString());
            }
        }
    }

    private void closeWatch() {
        FolderWatch current = watch;
        try {
            if (current != null) {
                current.close();
            }
        } catch (IOException e) {
            LOG.debug("Cannot stop watching {}", folder, e);
        }
    }

    private static String signalOf(Path file) {
        return file.getFileName().toString().toLowerCase(Locale.ROOT);
    }
}
