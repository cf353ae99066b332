package io.pilotlight.signals.internal.folder;

import io.pilotlight.signals.internal.folder.FileState.Stage;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Decides when a file is whole. Java is not told when a writer closes a file, so a line end says so, or else a time
 * without a change. Not thread-safe.
 */
final class FileSettler {

    static final long NEVER = Long.MAX_VALUE;

    /** For a file that was moved here, and for one that has gone, as an editor's does for a moment. */
    private static final long MOMENT_NANOS = Duration.ofMillis(20).toNanos();

    private static final long UNENDED_NANOS = Duration.ofSeconds(1).toNanos();

    /** After so many lines in a row without an end, a file's writer is taken to write none. */
    private static final int UNENDED_LINES = 2;

    /** The shell empties the file before a slow command even starts. */
    private static final long EMPTY_NANOS = Duration.ofSeconds(5).toNanos();

    /**
     * A file that is not known to be whole.
     *
     * @param since when it was first seen so, however it has changed since
     */
    private record Pending(FileReading reading, long patience, long due, long since) {

        /**
         * A writer that starts again had finished. Its line end may only have been missed, so this is trusted only of
         * one that has shown none for a while.
         */
        boolean wasWhole(FileReading next, long now) {
            return now - since >= UNENDED_NANOS && !next.unfinished().startsWith(reading.unfinished());
        }
    }

    private final BiConsumer<String, FileState> report;
    private final Map<String, Pending> pending = new HashMap<>();
    private final Map<String, Integer> unendedLines = new HashMap<>();

    FileSettler(BiConsumer<String, FileState> report) {
        this.report = report;
    }

    /**
     * Takes a new look at a signal's file.
     *
     * @param created whether the file has just appeared. Unless a write follows, it was moved here whole
     */
    void saw(String signal, FileReading reading, boolean created, long now) {
        Pending before = pending.remove(signal);
        Stage stage = reading.state().stage();
        if (stage == Stage.FINISHED) {
            unendedLines.remove(signal);
            report.accept(signal, reading.state());
            return;
        }
        if (stage == Stage.UNFINISHED) {
            report.accept(
                    signal, before != null && before.wasWhole(reading, now) ? finish(signal, before) : reading.state());
        } else if (created) {
            // It came and went before it could be read, which is enough to set a latch.
            report.accept(signal, FileState.of(Stage.UNFINISHED, Duration.ZERO));
        }
        long patience = patience(reading, created || unendedLines.getOrDefault(signal, 0) == UNENDED_LINES);
        boolean same = before != null
                && before.patience() == patience
                && before.reading().unfinished().equals(reading.unfinished());
        pending.put(
                signal,
                new Pending(
                        reading,
                        patience,
                        same ? before.due() : now + patience,
                        before == null ? now : before.since()));
    }

    /** Reports what has stayed the same for long enough, and returns the nanoseconds until there may be more. */
    long settle(long now) {
        Map.copyOf(pending).forEach((signal, file) -> {
            if (file.due() - now <= 0) {
                pending.remove(signal);
                report.accept(
                        signal,
                        file.patience() == EMPTY_NANOS
                                ? FileState.of(Stage.LEFT_EMPTY, Duration.ZERO)
                                : finish(signal, file));
            }
        });
        return pending.values().stream()
                .mapToLong(file -> file.due() - now)
                .min()
                .orElse(NEVER);
    }

    private FileState finish(String signal, Pending file) {
        if (file.patience() == UNENDED_NANOS) {
            unendedLines.merge(signal, 1, (lines, one) -> Math.min(lines + one, UNENDED_LINES));
        }
        return file.reading().asFinished();
    }

    private static long patience(FileReading reading, boolean expectsNoEnd) {
        if (reading.state().stage() == Stage.ABSENT) {
            return MOMENT_NANOS;
        }
        if (reading.unfinished().isEmpty()) {
            return EMPTY_NANOS;
        }
        return expectsNoEnd ? MOMENT_NANOS : UNENDED_NANOS;
    }
}
