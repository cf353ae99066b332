package io.pilotlight.spi.adapter;

import io.pilotlight.spi.bus.I2cDevice;
import io.pilotlight.spi.bus.I2cException;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that opens an adapter without a configured bus. */
@ConsumerType
public interface I2cAdapters {
    /**
     * Whether a write through one device may reach a chip of the other. It may if they name one adapter, if one is
     * behind a multiplexer on the other, and if both are missing, so that nobody can tell.
     */
    boolean mayOverlap(String device, String other);

    /** Takes a 7-bit address for the caller alone. It fails if the client of any bus has that address. */
    I2cDevice open(String device, int address) throws I2cException;
}
