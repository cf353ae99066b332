package io.pilotlight.chip.support.boardtest;

import io.pilotlight.chip.support.ChipProgram;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A driver whose part has a board test. No step may exceed the configured current, or change a GPIO output. */
@ConsumerType
public interface BoardTestDriver {

    /** The checks of a new run, in order, for a program of this driver. */
    List<BoardCheck> boardChecks(ChipProgram program);

    /** Leaves the chip running and dark, whatever it held. The host calls it before each check, and at the end. */
    void darken(BoardPort port) throws IOException;
}
