package io.pilotlight.chip.support.boardtest;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** A short piece of a check. It must not wait; it returns a {@link BoardStep.Pause} instead. */
@ConsumerType
@FunctionalInterface
public interface BoardAction {

    /**
     * Talks to the chip, and says what comes next.
     *
     * @throws IllegalStateException to end the test, with the reason
     */
    BoardStep run(BoardPort port) throws IOException;
}
