package io.pilotlight.signals.internal.folder;

import io.pilotlight.signals.internal.folder.FileState.Stage;
import io.pilotlight.signals.internal.source.FirstLine;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;

/**
 * One look at a file.
 *
 * @param unfinished what there is of its first line, if that has no end yet
 */
record FileReading(FileState state, String unfinished) {

    static final FileReading ABSENT = new FileReading(FileState.of(Stage.ABSENT, Duration.ZERO), "");

    /**
     * Anything but a plain file counts as absent. A link would let whoever may write the folder read other files.
     *
     * @param justWritten whether it was seen to change, so that its time stamp does not matter
     */
    static FileReading of(Path file, boolean justWritten) {
        Duration age = Duration.ZERO;
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (!attributes.isRegularFile()) {
                return ABSENT;
            }
            long millis =
                    System.currentTimeMillis() - attributes.lastModifiedTime().toMillis();
            age = Duration.ofMillis(justWritten ? 0 : Math.max(0, millis));
            FirstLine line = FirstLine.read(file, LinkOption.NOFOLLOW_LINKS);
            return line.ended()
                    ? new FileReading(FileState.ofLine(line.text(), age), "")
                    : new FileReading(FileState.of(Stage.UNFINISHED, age), line.text());
        } catch (NoSuchFileException e) {
            return ABSENT;
        } catch (IOException e) {
            String why = e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
            return new FileReading(FileState.unreadable(Words.excerpt(why), age), "");
        }
    }

    /** Its state if nothing more is going to be written. */
    FileState asFinished() {
        return state.stage() == Stage.UNFINISHED ? FileState.ofLine(unfinished, state.age()) : state;
    }
}
