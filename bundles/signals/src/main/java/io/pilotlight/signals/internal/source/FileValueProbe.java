package io.pilotlight.signals.internal.source;

import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Reports a file's first line as the value. While the file seems to be half-written, the last value stands. */
final class FileValueProbe implements Probe {
    private static final Duration RETRY = Duration.ofMillis(50);

    /** A second's worth, after which the file is taken as it is. */
    private static final int MOST_RETRIES = 20;

    private final Path path;
    private final boolean hasTtl;

    private Optional<FirstLine> lastSeen = Optional.empty();
    private boolean writerEndsLines;
    private int retries;
    private Optional<FirstLine> reported = Optional.empty();
    private final AtomicBoolean wasOverdue = new AtomicBoolean();

    /** A ttl runs out once the file's writer has stopped. */
    FileValueProbe(Path path, boolean hasTtl) {
        this.path = path;
        this.hasTtl = hasTtl;
    }

    @Override
    public void report(Condition condition) throws IOException {
        FirstLine line;
        try {
            line = FirstLine.read(path);
        } catch (IOException e) {
            retries = 0;
            reported = Optional.empty();
            if (!NetworkInterfaces.isAttributeOfDownLink(path)) {
                throw e;
            }
            condition.set(false);
            return;
        }
        boolean whole = seemsWhole(line);
        lastSeen = Optional.of(line);
        retries = whole ? 0 : Math.min(retries, MOST_RETRIES) + 1;
        if (!isRetrying()) {
            accept(line, condition);
        }
    }

    @Override
    public Duration pause(Duration interval) {
        return isRetrying() && RETRY.compareTo(interval) < 0 ? RETRY : interval;
    }

    @Override
    public void reportOverdue(Condition condition) {
        Probe.super.reportOverdue(condition);
        wasOverdue.set(true);
    }

    private boolean isRetrying() {
        return retries > 0 && retries <= MOST_RETRIES;
    }

    /** Some writers never end their line. Theirs counts once two looks agree. */
    private boolean seemsWhole(FirstLine line) {
        boolean steady =
                lastSeen.filter(last -> last.text().equals(line.text())).isPresent();
        return line.ended() || (!line.text().isEmpty() && !writerEndsLines && steady);
    }

    private void accept(FirstLine line, Condition condition) {
        writerEndsLines = line.ended();
        // Without a ttl there is nothing to renew. With one, a file of the kernel is fresh at each look.
        boolean news = wasOverdue.getAndSet(false)
                || !reported.equals(Optional.of(line))
                || (hasTtl && line.written().isEmpty());
        reported = Optional.of(line);
        if (line.text().isEmpty()) {
            condition.unknown("the first line of " + Words.excerpt(path.toString()) + " is empty");
        } else if (news) {
            condition.setValue(line.text());
        }
    }
}
