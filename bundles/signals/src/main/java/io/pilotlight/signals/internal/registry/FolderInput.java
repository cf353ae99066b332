package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.folder.FileState;
import io.pilotlight.signals.internal.folder.SignalFolder;
import io.pilotlight.signals.internal.lock.SignalLock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Passes what the folder reports to the signals. Reports are queued tasks, so none overtakes a configuration. */
final class FolderInput implements AutoCloseable {

    /** A file that is found to be younger, as in a folder that was just made again, counts as seen to change. */
    private static final Duration JUST_NOW = Duration.ofSeconds(1);

    private final SignalLock lock;
    private final Map<String, Signal> signals;
    private final SignalFolder folder;

    /** The last report of each file that waits, so that the queue stays short while another bundle holds it up. */
    private final Map<String, FileState> waiting = new ConcurrentHashMap<>();

    private volatile boolean closed;

    /** Takes a view of all signals, which the lock guards. */
    FolderInput(Path path, SignalLock lock, Map<String, Signal> signals) {
        this.lock = lock;
        this.signals = signals;
        folder = new SignalFolder(path, this::report);
    }

    /** For a queued task, without the lock. Returns the files of the signals that are new. */
    Map<String, FileState> follow(Set<String> names) {
        return folder.follow(names);
    }

    @Override
    public void close() {
        closed = true;
        folder.close();
    }

    private void report(String name, FileState state) {
        if (waiting.put(name, state) == null) {
            lock.queue(() -> lock.change(() -> apply(name, Objects.requireNonNull(waiting.remove(name)))));
        }
    }

    private void apply(String name, FileState state) {
        Signal signal = signals.get(name);
        if (!closed && signal != null && signal.isConfigured()) {
            signal.setByFile(state, state.age().compareTo(JUST_NOW) < 0);
        }
    }
}
