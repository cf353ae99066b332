package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Subscription;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.function.Function;

/** A file's existence or content. It polls: inotify misses directories yet to be made, mounts, and all of sysfs. */
record FileWatch(Poller poller, Path path, When when, boolean reads, boolean hasTtl, Duration interval)
        implements Watch {
    static final String NAME = "file";

    enum When {
        EXISTS,
        MISSING
    }

    static FileWatch read(Settings settings, Poller poller) {
        Path path = settings.get("file.path", FileWatch::absolute);
        When when = settings.get("file.when", Values.choice(When.class));
        boolean reads = settings.get("file.read", Values::flag);
        if (reads && when == When.MISSING) {
            throw settings.refuse("file.when", "a missing file has no content for file.read");
        }
        return new FileWatch(
                poller,
                path,
                when,
                reads,
                reads && settings.find("ttl", Function.identity()).isPresent(),
                Polling.interval(settings, Duration.ofMillis(500)));
    }

    @Override
    public Subscription start(Condition condition) {
        return poller.start(interval, reads ? new FileValueProbe(path, hasTtl) : this::reportExistence, condition);
    }

    /** Unlike {@link Files#exists}, this throws if the file cannot be examined, as for lack of permission. */
    private void reportExistence(Condition condition) throws IOException {
        try {
            Files.readAttributes(path, BasicFileAttributes.class);
            condition.set(when == When.EXISTS);
        } catch (NoSuchFileException e) {
            condition.set(when == When.MISSING);
        }
    }

    private static Path absolute(String text) {
        Path path = Path.of(text);
        if (!path.isAbsolute()) {
            throw new IllegalArgumentException("expected an absolute path");
        }
        return path;
    }
}
