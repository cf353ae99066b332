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
public record FileState(boolean raises, Optional<SignalValue> value, Optional<String> problem, Duration age) {

    public static final FileState ABSENT = new FileState(false, Optional.empty(), Optional.empty(), Duration.ZERO);
}
