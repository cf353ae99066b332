package io.pilotlight.config.internal.sync;

import io.pilotlight.common.internal.thread.SerialExecutor;
import io.pilotlight.config.internal.file.ConfDirectory;
import io.pilotlight.config.internal.file.ConfigContent;
import io.pilotlight.config.internal.file.ConfigId;
import io.pilotlight.config.internal.file.DirectoryScan;
import io.pilotlight.config.internal.file.FailureMessages;
import io.pilotlight.config.internal.sync.ConfProblems.Topic;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries changes both ways between a conf directory and Config Admin. It acts only on differences from what each
 * file last held, so neither side's change echoes back or undoes the other's. It holds no lock while it calls Config
 * Admin, which may hold its own while it calls {@link #save}.
 */
public final class Synchronizer {
    private static final Logger LOG = LoggerFactory.getLogger(Synchronizer.class);

    /** A change that a load is making in Config Admin, whose event must not be saved. */
    private record OwnChange(Thread thread, String pid) {}

    private final ConfDirectory directory;
    private final ConfigAdminClient admin;
    private final ConfStore store;
    private final LastLoadedFiles lastLoaded;
    private final ConfProblems problems;
    private final Function<String, ConsoleForm> forms;
    private final SerialExecutor loads = new SerialExecutor();
    private volatile @Nullable OwnChange ownChange;
    private volatile boolean loadedOnce;

    /** Takes a function from a PID to its form. */
    public Synchronizer(
            ConfDirectory directory,
            ConfigurationAdmin admin,
            Path dataArea,
            LastLoadedFiles lastLoaded,
            ConfProblems problems,
            Function<String, ConsoleForm> forms) {
        this.directory = directory;
        this.admin = new ConfigAdminClient(admin);
        this.store = new ConfStore(directory, dataArea, lastLoaded);
        this.lastLoaded = lastLoaded;
        this.problems = problems;
        this.forms = forms;
    }

    /**
     * Brings the files into Config Admin: all new and changed ones first, deletions last. If another thread is loading,
     * it is left to that thread.
     *
     * @param settled whether the directory has been quiet for a while. Until then a file that is gone, has lost
     *     keys or ends in mid-line may be half-way through a save, and is left for later.
     * @return whether anything was left for later, or may have been
     */
    public boolean load(boolean settled) {
        CompletableFuture<Boolean> postponed = new CompletableFuture<>();
        loads.execute(() -> {
            try {
                postponed.complete(loadNow(settled));
            } finally {
                postponed.complete(false);
            }
        });
        return postponed.getNow(true);
    }

    /** Gives a file to each of Pilotlight's configurations that was made while this bundle was not running. */
    public void saveUnfiled() throws IOException {
        for (Configuration configuration : admin.ours()) {
            try {
                String pid = configuration.getPid();
                String factoryPid = configuration.getFactoryPid();
                if (store.fileOf(pid).isEmpty()) {
                    attemptSave(pid, () -> write(pid, factoryPid, configuration));
                }
            } catch (IllegalStateException e) {
                LOG.debug("A configuration was deleted before it was saved", e);
            }
        }
    }

    /**
     * Brings an update or a deletion into the configuration's file, and returns when that is on disk.
     *
     * @param create whether to make a file if it has none
     */
    public void save(ConfigurationEvent event, boolean create) {
        String pid = event.getPid();
        if (Objects.equals(ownChange, new OwnChange(Thread.currentThread(), pid))
                || (!create && store.fileOf(pid).isEmpty())) {
            return;
        }
        if (event.getType() == ConfigurationEvent.CM_DELETED) {
            attemptSave(pid, () -> delete(pid));
        } else if (event.getType() == ConfigurationEvent.CM_UPDATED) {
            attemptSave(pid, () -> write(pid, event.getFactoryPid(), admin.updatedBy(event)));
        }
    }

    /** Whether the directory has been read, and Config Admin has taken all that could be loaded from it. */
    public boolean hasLoaded() {
        return loadedOnce;
    }

    /** The file of each configuration that is loaded. */
    public Map<ConfigId, String> loaded() {
        return store.loadedFiles();
    }

    private boolean loadNow(boolean settled) {
        Load load = new Load(settled, Set.of());
        try {
            load.run();
            while (!load.overtaken.isEmpty()) {
                load = new Load(settled, load.overtaken);
                load.run();
            }
        } catch (IOException e) {
            problems.replace(Topic.NOT_LOADED, Map.of(directory.path().toString(), FailureMessages.of(e)));
            return false;
        }
        if (!load.refused && !load.postponed) {
            loadedOnce = true;
        }
        if (settled || load.failures.isEmpty()) {
            problems.replace(Topic.NOT_LOADED, load.failures);
        }
        return !settled && (load.postponed || !load.failures.isEmpty());
    }

    /** One pass over the directory. */
    private final class Load {
        private final boolean settled;
        private final Set<ConfigId> overtakenBefore;
        /** The files that were saved to during this pass, and need another. */
        private final Set<ConfigId> overtaken = new HashSet<>();

        private final Map<String, String> failures = new HashMap<>();
        private boolean postponed;
        private boolean refused;

        Load(boolean settled, Set<ConfigId> overtakenBefore) {
            this.settled = settled;
            this.overtakenBefore = overtakenBefore;
        }

        void run() throws IOException {
            ConfStore.Listing listing = store.scan();
            DirectoryScan scan = listing.scan();
            failures.putAll(scan.problems());
            Map<String, ConsoleForm> formsByPid = new HashMap<>();
            for (ConfStore.FileState file : listing.files()) {
                ConfigId id = file.id();
                Optional<ConfigContent> content = Optional.ofNullable(
                                scan.contents().get(id))
                        .map(found ->
                                formsByPid.computeIfAbsent(id.pid(), forms).respell(found));
                boolean gone = !scan.files().containsKey(id);
                boolean differs = !content.equals(file.known()) || overtakenBefore.contains(id);
                if (gone || (content.isPresent() && differs)) {
                    if (settled || (!gone && isComplete(file, content.orElseThrow(), scan))) {
                        apply(file, content);
                    } else {
                        postponed = true;
                    }
                } else if (content.isEmpty() && file.known().isEmpty()) {
                    lastLoaded.find(id, directory.environment()).ifPresent(stored -> apply(file, Optional.of(stored)));
                }
            }
            store.storePids();
        }

        private boolean isComplete(ConfStore.FileState file, ConfigContent content, DirectoryScan scan) {
            Set<String> keysBefore =
                    file.known().orElse(ConfigContent.EMPTY).values().keySet();
            return overtakenBefore.contains(file.id())
                    || (!scan.unfinished().contains(file.id())
                            && keysBefore.stream().allMatch(content::has));
        }

        private void apply(ConfStore.FileState file, Optional<ConfigContent> content) {
            ownChange = new OwnChange(Thread.currentThread(), file.revision().pid());
            try {
                if (store.isCurrent(file.revision())
                        && (content.isPresent() ? put(file, content.get()) : remove(file))) {
                    problems.remove(Topic.NOT_SAVED, file.name());
                } else {
                    overtaken.add(file.id());
                }
            } catch (IOException | RuntimeException e) {
                refused = true;
                failures.put(file.name(), "Config Admin refuses it: " + FailureMessages.of(e));
            } finally {
                ownChange = null;
            }
        }

        private boolean put(ConfStore.FileState file, ConfigContent content) throws IOException {
            Configuration configuration = admin.put(file.id(), file.revision().pid(), content);
            if (file.known().isPresent()) {
                LOG.info("Reloaded {}", Words.excerpt(file.name()));
            }
            return store.loaded(file, content, configuration.getPid(), configuration);
        }

        private boolean remove(ConfStore.FileState file) throws IOException {
            admin.delete(file.revision().pid());
            LOG.info("Removed {}, whose file is gone", file.id().servicePid());
            return store.unloaded(file);
        }
    }

    @FunctionalInterface
    private interface Save {
        void run() throws IOException;
    }

    private void attemptSave(String pid, Save save) {
        String file = store.fileOf(pid).orElse(pid);
        try {
            save.run();
            problems.remove(Topic.NOT_SAVED, file);
            problems.remove(Topic.NOT_SAVED, pid);
        } catch (IOException | IllegalArgumentException e) {
            problems.add(Topic.NOT_SAVED, file, FailureMessages.of(e));
        }
    }

    private void write(String pid, @Nullable String factoryPid, Configuration configuration) throws IOException {
        ConsoleForm form = forms.apply(Words.fold(factoryPid == null ? pid : factoryPid));
        while (true) {
            ConfStore.Revision revision = store.revision(pid);
            Optional<ConfigContent> content = ConfigAdminClient.contentOf(configuration);
            // If it has been deleted since, the event of that deletion sees to the file.
            if (content.isEmpty() || store.save(revision, factoryPid, configuration, content.get(), form)) {
                return;
            }
        }
    }

    private void delete(String pid) throws IOException {
        while (true) {
            ConfStore.Revision revision = store.revision(pid);
            // Felix can deliver this event after that of a new configuration with the same PID.
            if (revision.configuration().flatMap(ConfigAdminClient::contentOf).isPresent() || store.delete(revision)) {
                return;
            }
        }
    }
}
