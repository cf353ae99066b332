package io.pilotlight.spi.adapter;

import io.pilotlight.spi.bus.I2cBus;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A bus whose adapter the {@link I2cAdapters} service can also open. It is registered as an {@link I2cBus}. */
@ConsumerType
public interface DeviceBus extends I2cBus {
    /**
     * The adapter, by a name that will not lead to another after a reboot if it has one; empty without valid settings.
     * It does not block.
     */
    Optional<String> device();
}
