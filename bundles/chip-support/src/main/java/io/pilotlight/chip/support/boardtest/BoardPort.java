package io.pilotlight.chip.support.boardtest;

import io.pilotlight.chip.support.SelfTest;
import io.pilotlight.spi.bus.GpioLine;
import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The chip under test. Reading a register that the driver's table does not list as readable is refused. */
@ProviderType
public interface BoardPort extends SelfTest.Port {

    /** Writes neighbouring registers, in one transfer as far as {@link #blockLimit} allows. */
    void writeRun(int first, int... values) throws IOException;

    /** Reads neighbouring registers in one transfer, of at most {@link #blockLimit} bytes. */
    int[] readRun(int first, int count) throws IOException;

    int blockLimit() throws IOException;

    /** What the driver's program puts into a register for a dark frame, or {@code Update.UNKNOWN}. */
    int configured(int register);

    /** The highest level that so many channels may have at once under {@code current.budget}. */
    int level(int channels);

    /** The line on the SDB pin, unless another chip shares it. */
    Optional<GpioLine> sdb();

    Optional<GpioLine> interrupt();
}
