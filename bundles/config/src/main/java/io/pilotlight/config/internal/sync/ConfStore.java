package io.pilotlight.config.internal.sync;

import io.pilotlight.config.internal.file.ConfDirectory;
import io.pilotlight.config.internal.file.ConfigContent;
import io.pilotlight.config.internal.file.ConfigId;
import io.pilotlight.config.internal.file.DirectoryScan;
import io.pilotlight.config.internal.file.EnvironmentReferences;
import io.pilotlight.config.internal.file.StagedFile;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.cm.Configuration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files, and what each held when it last agreed with Config Admin. Its lock guards both, and it calls no service.
 *
 * <p>Callers therefore use Config Admin outside the lock, and what they read there may be out of date when they come
 * back. So each PID has a revision, and a change that started from an older one is refused and has to start again.
 */
final class ConfStore {
    private static final Logger LOG = LoggerFactory.getLogger(ConfStore.class);

    /**
     * The state of one PID.
     *
     * @param number counts its loads and saves
     * @param configuration the one that its file was last loaded into or saved from
     */
    record Revision(String pid, long number, Optional<Configuration> configuration) {}

    /**
     * A file that exists or did, at the time of a scan.
     *
     * @param known what it held when it last agreed with Config Admin
     */
    record FileState(ConfigId id, String name, Optional<ConfigContent> known, Revision revision) {}

    /** A scan, and the state of its files and of those that have gone. */
    record Listing(DirectoryScan scan, List<FileState> files) {}

    private final ConfDirectory directory;
    private final PidIndex pids;
    private final LastLoadedFiles lastLoaded;
    private final Map<ConfigId, ConfigContent> known = new HashMap<>();
    private final Map<ConfigId, ConfigContent> references = new HashMap<>();
    private final Map<ConfigId, String> fileNames = new HashMap<>();
    private final Map<String, Revision> revisions = new HashMap<>();

    ConfStore(ConfDirectory directory, Path dataArea, LastLoadedFiles lastLoaded) {
        this.lastLoaded = lastLoaded;
        this.directory = directory;
        this.pids = new PidIndex(dataArea);
    }

    /** Lists the files that exist first, and then those that have gone. */
    synchronized Listing scan() throws IOException {
        DirectoryScan scan = directory.scan();
        fileNames.keySet().retainAll(pids.ids());
        fileNames.putAll(scan.files());
        references.keySet().retainAll(fileNames.keySet());
        references.putAll(scan.references());
        lastLoaded.retainAll(Stream.concat(scan.files().keySet().stream(), pids.ids().stream())
                .collect(Collectors.toSet()));
        return new Listing(
                scan,
                Stream.concat(scan.files().keySet().stream(), pids.ids().stream())
                        .distinct()
                        .map(id -> new FileState(
                                id, fileName(id), Optional.ofNullable(known.get(id)), revision(pids.pidOf(id))))
                        .toList());
    }

    synchronized Revision revision(String pid) {
        return revisions.getOrDefault(pid, new Revision(pid, 0, Optional.empty()));
    }

    synchronized boolean isCurrent(Revision revision) {
        return revision(revision.pid()).number() == revision.number();
    }

    /** The name of a PID's file, if it has one. */
    synchronized Optional<String> fileOf(String pid) {
        return pids.idOf(pid).map(this::fileName);
    }

    /** The file of each configuration that is loaded. */
    synchronized Map<ConfigId, String> loadedFiles() {
        return known.keySet().stream().collect(Collectors.toMap(id -> id, this::fileName));
    }

    /**
     * Notes that Config Admin was given a file's content. Returns false if a save came in between, which the load
     * may have undone there: the file has both changes, and must be loaded again.
     */
    synchronized boolean loaded(FileState file, ConfigContent content, String pid, Configuration configuration) {
        boolean current = isCurrent(file.revision());
        pids.put(file.id(), pid);
        known.put(file.id(), content);
        lastLoaded.put(file.id(), content, referencesOf(file.id()));
        advance(pid, Optional.of(configuration));
        return current;
    }

    /** Notes that the configuration of a file that has gone was deleted. Returns false as {@link #loaded} does. */
    synchronized boolean unloaded(FileState file) {
        boolean current = isCurrent(file.revision());
        forget(file.id());
        return current;
    }

    /** Writes what a configuration holds to its file. Returns false, and does nothing, if the revision is out of date. */
    synchronized boolean save(
            Revision from,
            @Nullable String factoryPid,
            Configuration configuration,
            ConfigContent content,
            ConsoleForm form)
            throws IOException {
        if (!isCurrent(from)) {
            return false;
        }
        String pid = from.pid();
        ConfigId id = pids.idOf(pid).orElseGet(() -> SaveRules.idFor(pid, factoryPid, content, takenIds(pid)));
        ConfigContent before = known.getOrDefault(id, ConfigContent.EMPTY);
        ConfigContent after = SaveRules.worthWriting(id, content, before, form.defaults());
        ConfigContent written = directory.environment().restore(referencesOf(id), before, before);
        ConfigContent toWrite = directory.environment().restore(referencesOf(id), before, after);
        if (!known.containsKey(id) || !toWrite.equals(written)) {
            try (StagedFile staged = directory.stageChanges(fileName(id), written, toWrite)) {
                staged.commit();
            }
            LOG.info("Saved {}", Words.excerpt(fileName(id)));
        }
        known.put(id, after);
        references.put(id, EnvironmentReferences.in(toWrite));
        lastLoaded.put(id, after, referencesOf(id));
        pids.put(id, pid);
        advance(pid, Optional.of(configuration));
        pids.store();
        return true;
    }

    /** Deletes a PID's file, if it has one. Returns false as {@link #save} does. */
    synchronized boolean delete(Revision from) throws IOException {
        if (!isCurrent(from)) {
            return false;
        }
        Optional<ConfigId> id = pids.idOf(from.pid());
        if (id.isPresent()) {
            directory.delete(fileName(id.get()));
            forget(id.get());
            pids.store();
        }
        // Also without a file: the save that would make one may have read the configuration already.
        advance(from.pid(), Optional.empty());
        return true;
    }

    synchronized void storePids() {
        pids.store();
    }

    /** The files of other configurations. One that is not loaded yet belongs to the PID that it names. */
    private Set<ConfigId> takenIds(String pid) {
        Set<ConfigId> taken = new HashSet<>(fileNames.keySet());
        taken.addAll(pids.ids());
        taken.removeIf(id -> pids.pidOf(id).equals(pid));
        return taken;
    }

    /** Those of a file that has not been readable since the start come from the store. */
    private ConfigContent referencesOf(ConfigId id) {
        return references.computeIfAbsent(id, lastLoaded::references);
    }

    private String fileName(ConfigId id) {
        return fileNames.getOrDefault(id, id.fileName());
    }

    private void forget(ConfigId id) {
        advance(pids.pidOf(id), Optional.empty());
        known.remove(id);
        references.remove(id);
        lastLoaded.remove(id);
        fileNames.remove(id);
        pids.remove(id);
    }

    private void advance(String pid, Optional<Configuration> configuration) {
        revisions.put(pid, new Revision(pid, revision(pid).number() + 1, configuration));
    }
}
