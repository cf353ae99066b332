package io.pilotlight.signals.internal.folder;

import io.pilotlight.signals.internal.grammar.SignalValue;
import java.time.Duration;
import java.util.Optional;

/**
 * What a signal's file in the folder says.
 *
 * @param problem why it gives no value, although it seems meant to
 * @param age how long ago it was written, if it was found and not seen to change
 */
public record FileState(Stage stage, Optional<SignalValue> value, Optional<String> problem, Duration age) {

    /** How far the file has come. */
    public enum Stage {
        ABSENT,
        /** It is there, but has no whole line. It may have been touched, or be half written. */
        UNFINISHED,
        /** It has stayed empty for so long that its last value is not being replaced. */
        LEFT_EMPTY,
        FINISHED
    }

    static FileState of(Stage stage, Duration age) {
        return new FileState(stage, Optional.empty(), Optional.empty(), age);
    }

    static FileState ofLine(String line, Duration age) {
        try {
            Optional<SignalValue> value = line.isEmpty() ? Optional.empty() : Optional.of(SignalValue.of(line));
            return new FileState(Stage.FINISHED, value, Optional.empty(), age);
        } catch (IllegalArgumentException e) {
            return unreadable(String.valueOf(e.getMessage()), age);
        }
    }

    static FileState unreadable(String why, Duration age) {
        return new FileState(Stage.FINISHED, Optional.empty(), Optional.of("its file gives no value: " + why), age);
    }
}
