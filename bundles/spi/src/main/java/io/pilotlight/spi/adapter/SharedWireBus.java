package io.pilotlight.spi.adapter;

import io.pilotlight.spi.bus.I2cBus;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A bus that may share its wire with others, as the channels of a multiplexer do. Buses on one wire share one budget.
 * It is registered as an {@link I2cBus}.
 */
@ConsumerType
public interface SharedWireBus extends I2cBus {

    /**
     * A text that is equal for all buses on one wire, and for no others; empty if the wire is not known. It does not
     * block. After a change, the listeners of {@link #watch} are run.
     */
    Optional<String> wire();
}
