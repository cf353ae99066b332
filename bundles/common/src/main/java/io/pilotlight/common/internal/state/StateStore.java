package io.pilotlight.common.internal.state;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.thread.ExitHook;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.common.internal.thread.Threads;
import io.pilotlight.spi.status.Problem;
import io.pilotlight.spi.status.ProblemSource;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One bundle's tables of state. Trouble with the disk never reaches a caller: the tables go on in memory, and the store
 * reports the trouble as a {@link Problem}. Thread-safe.
 */
public final class StateStore implements ProblemSource, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StateStore.class);

    /** The least time between two syncs, and between two tries after a failure. It bounds the wear of the flash. */
    private static final long SYNC_INTERVAL_NANOS = Duration.ofSeconds(10).toNanos();

    private static final long SAVE_SOON_NANOS = Duration.ofMillis(100).toNanos();

    private final StateDirectory directory;
    private final boolean writable;
    private final Map<String, Map<String, Map<String, String>>> unsaved;
    private final Map<StateTable, String> names = new ConcurrentHashMap<>();
    private final Map<String, Problem> problems = new ConcurrentSkipListMap<>();
    private final Listeners<Runnable> watchers = new Listeners<>();
    private final AtomicBoolean savePlanned = new AtomicBoolean();
    private final AtomicBoolean syncPlanned = new AtomicBoolean();
    private final ScheduledThreadPoolExecutor background = new ScheduledThreadPoolExecutor(
            1, work -> Threads.daemon("state", work), new ThreadPoolExecutor.DiscardPolicy());

    private volatile long nextSync = System.nanoTime();
    private volatile boolean closed;
    private volatile boolean exiting;
    private volatile Runnable afterClose = () -> {};

    /** A store that is not writable reads what is there, and keeps its changes in memory. */
    public StateStore(StateDirectory directory, boolean writable) {
        this(directory, writable, new ConcurrentHashMap<>());
    }

    /** Takes the map through which stores pass on the rows that they could not write. */
    StateStore(StateDirectory directory, boolean writable, Map<String, Map<String, Map<String, String>>> unsaved) {
        this.unsaved = unsaved;
        this.directory = directory;
        this.writable = writable;
        background.setKeepAliveTime(SYNC_INTERVAL_NANOS, TimeUnit.NANOSECONDS);
        background.allowCoreThreadTimeOut(true);
        background.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        if (writable) {
            directory.deleteEarlierRunsAndBoots();
        }
    }

    /** Opens a bundle's store, and registers it as a {@link ProblemSource} until it is closed. */
    public static StateStore open(BundleContext context) {
        Optional<StateDirectory> directory = StateDirectory.of(context);
        // A command such as park runs between two runs, or beside one, and must leave their state as it is.
        boolean writable = context.getProperty("pilotlight.task") == null;
        Bundle framework = context.getBundle(Constants.SYSTEM_BUNDLE_ID);
        StateStore store = directory
                .map(found -> new StateStore(found, writable, UnsavedTables.of(framework)))
                .orElseGet(StateStore::inMemory);
        ServiceRegistration<ProblemSource> registration = context.registerService(ProblemSource.class, store, null);
        Subscription exitHook = ExitHook.add(framework, "state", store::stopAtExit);
        store.afterClose = () -> {
            exitHook.close();
            registration.unregister();
            if (store.writable && framework.getState() == Bundle.STOPPING) {
                store.directory.stopCleanly();
            }
        };
        return store;
    }

    /** A store that starts empty and writes nothing. */
    public static StateStore inMemory() {
        return new StateStore(new StateDirectory(Path.of("/dev/null"), "", ""), false);
    }

    /**
     * Reads a table. Ask once for each name, which no other bundle may use.
     *
     * @param format the version of what its rows mean
     */
    public StateTable table(String name, int format, Retention retention) {
        Path path = directory.folder(retention).resolve(name);
        StateTable table = new StateTable(StateFile.of(path, format), retention, this);
        names.put(table, name);
        try {
            table.load();
        } catch (IOException e) {
            report("read " + name, name, Status.invalid("what it held is lost: " + describe(e)));
        }
        for (Path damaged : table.damaged()) {
            report("read " + name, name, Status.invalid(damaged + " is damaged, so its last change may be lost"));
            // Deleted, so that the damage is not reported again after every restart.
            if (writable && !damaged.toFile().delete()) {
                LOG.debug("Cannot delete {}", damaged);
            }
        }
        Optional<Map<String, Map<String, String>>> newer = Optional.ofNullable(unsaved.remove(path.toString()));
        newer.ifPresent(table::replaceAll);
        if (writable && (newer.isPresent() || !directory.looksWritable(retention))) {
            // If the trouble lasts, it is reported now, and not only once an alarm is at stake.
            table.markChanged();
            save(table);
        }
        return table;
    }

    /** The id of this boot. A time on the monotonic clock means nothing in another. */
    public String bootId() {
        return directory.bootId();
    }

    @Override
    public List<Problem> problems() {
        return List.copyOf(problems.values());
    }

    @Override
    public Subscription watch(Runnable listener) {
        return watchers.add(listener);
    }

    /** Saves and syncs every table. Later changes are not written, since the next store may have the files by then. */
    @Override
    public void close() {
        background.shutdown();
        saveAndSync();
        closed = true;
        names.forEach((table, name) -> {
            if (writable && table.isChanged()) {
                unsaved.put(directory.folder(table.retention()).resolve(name).toString(), table.rows());
            }
        });
        afterClose.run();
    }

    /**
     * A clean stop for a JVM that exits while the bundles run. They go on until it halts, so from now on only what is
     * kept is written: anything else would bring back what this stop ends.
     */
    void stopAtExit() {
        saveAndSync();
        exiting = true;
        if (writable) {
            directory.stopCleanly();
        }
    }

    void save(StateTable table) {
        if (write(table) && table.retention() == Retention.KEPT) {
            planSync();
        }
    }

    void saveSoon() {
        if (writable && !savePlanned.getAndSet(true)) {
            schedule(
                    () -> {
                        savePlanned.set(false);
                        names.keySet().forEach(this::save);
                    },
                    SAVE_SOON_NANOS);
        }
    }

    /** Says whether it wrote anything. */
    private boolean write(StateTable table) {
        if (!writable || closed || (exiting && table.retention() != Retention.KEPT)) {
            return false;
        }
        try {
            if (table.isChanged()) {
                directory.create(table.retention());
            }
            boolean written = table.write();
            if (written && problems.remove("write " + names.get(table)) != null) {
                LOG.info("The store has saved its table {} again", names.get(table));
                watchers.tell(Runnable::run);
            }
            return written;
        } catch (IOException e) {
            writeFailed(table, e);
            return false;
        }
    }

    private void planSync() {
        if (!syncPlanned.getAndSet(true)) {
            schedule(
                    () -> {
                        nextSync = System.nanoTime() + SYNC_INTERVAL_NANOS;
                        syncPlanned.set(false);
                        saveAndSync();
                    },
                    nextSync - System.nanoTime());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The tasks report their own failures.
    private void schedule(Runnable task, long delayNanos) {
        background.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
    }

    private void saveAndSync() {
        for (StateTable table : names.keySet()) {
            write(table);
            try {
                if (table.retention() == Retention.KEPT) {
                    table.sync();
                }
            } catch (IOException e) {
                table.markChanged();
                writeFailed(table, e);
            }
        }
    }

    private void writeFailed(StateTable table, IOException cause) {
        String name = Objects.requireNonNull(names.get(table));
        // All tables share the directory, so their reports are equal, and the verdict lists them as one.
        report(
                "write " + name,
                directory.root().toString(),
                Status.offline("changes are not saved, and a restart would lose them: " + reasonOf(cause)));
        planSync();
    }

    private void report(String key, String name, Status status) {
        Problem problem = new Problem("store", name, status);
        boolean known = problems.containsValue(problem);
        if (problems.putIfAbsent(key, problem) == null && !known) {
            LOG.warn("The {}", problem);
            watchers.tell(Runnable::run);
        }
    }

    /** The message of some of these exceptions is only the file's name. */
    private static String describe(IOException cause) {
        return cause instanceof FileSystemException || cause.getMessage() == null
                ? cause.toString()
                : cause.getMessage();
    }

    /** The system's words for a failure, without the file's name. */
    private static String reasonOf(IOException cause) {
        if (cause instanceof FileSystemException failure) {
            return failure instanceof AccessDeniedException
                    ? "Permission denied"
                    : Objects.requireNonNullElse(
                            failure.getReason(), failure.getClass().getSimpleName());
        }
        // A file that cannot be opened gives "PATH (REASON)".
        return describe(cause).replaceFirst("^.* \\((.*)\\)$", "$1");
    }
}
