package io.pilotlight.signals.internal.folder;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** The kernel's notices of one folder, which may be removed, moved away and made again. Not thread-safe. */
final class FolderWatch implements Closeable {

    /** Hears of one file. */
    @FunctionalInterface
    interface FileObserver {
        void changed(Path file, boolean created);
    }

    private final Path folder;
    private final WatchService service;
    private final List<WatchKey> keys = new ArrayList<>();

    /** Takes an absolute path. */
    FolderWatch(Path folder) throws IOException {
        this.folder = folder;
        service = folder.getFileSystem().newWatchService();
    }

    /** Watches the folder if it is there, and the nearest one above it, in which it may come and go. */
    void attach() throws IOException {
        Path above;
        do {
            keys.forEach(WatchKey::cancel);
            keys.clear();
            above = nearestAbove();
            if (Files.isReadable(above)) {
                keys.add(above.register(service, ENTRY_CREATE, ENTRY_DELETE));
            }
        } while (!above.equals(nearestAbove()));
        if (Files.isDirectory(folder)) {
            keys.add(folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY));
        }
    }

    /** Waits for notices and passes them on. Returns false if some may be lost, so that it must be attached again. */
    boolean await(long nanos, FileObserver observer) throws InterruptedException {
        WatchKey key = service.poll(nanos, TimeUnit.NANOSECONDS);
        if (key == null || !keys.contains(key)) {
            return true;
        }
        boolean complete = true;
        Path watched = (Path) key.watchable();
        for (WatchEvent<?> event : key.pollEvents()) {
            if (!(event.context() instanceof Path name)) {
                complete = false;
            } else if (watched.equals(folder)) {
                observer.changed(folder.resolve(name), event.kind().equals(ENTRY_CREATE));
            } else {
                complete &= !folder.startsWith(watched.resolve(name));
            }
        }
        return key.reset() && complete;
    }

    /** Any thread may call this. It ends a wait by a {@link ClosedWatchServiceException}. */
    @Override
    public void close() throws IOException {
        service.close();
    }

    private Path nearestAbove() {
        Path above = Objects.requireNonNullElse(folder.getParent(), folder);
        while (!Files.isDirectory(above)) {
            above = Objects.requireNonNull(above.getParent());
        }
        return above;
    }
}
