package io.pilotlight.chip.support.internal.cleanup;

import io.pilotlight.spi.adapter.DeviceBus;
import io.pilotlight.spi.adapter.I2cAdapters;
import io.pilotlight.spi.bus.I2cBus;
import java.util.Optional;

/**
 * The wires that a bus led to. The kind keeps what was meant for a simulated chip from a real bus of the same name.
 *
 * @param name the device if the bus has one, else the bus's name
 */
record AdapterId(Kind kind, String name) {

    /** The store holds these names. */
    enum Kind {
        DEVICE,
        SIMULATED,
        OTHER
    }

    /** Empty if the bus does not know its device. */
    static Optional<AdapterId> of(I2cBus bus) {
        if (bus instanceof DeviceBus located) {
            return located.device().map(device -> new AdapterId(Kind.DEVICE, device));
        }
        I2cBus.Profile profile = bus.profile();
        return Optional.of(new AdapterId(profile.simulated() ? Kind.SIMULATED : Kind.OTHER, profile.name()));
    }

    /** Whether a write to one may reach a chip of the other. Without the service that knows, it may. */
    boolean mayOverlap(AdapterId other, Optional<I2cAdapters> adapters) {
        return equals(other)
                || (kind == Kind.DEVICE
                        && other.kind == Kind.DEVICE
                        && adapters.map(service -> service.mayOverlap(name, other.name))
                                .orElse(true));
    }

    @Override
    public String toString() {
        return kind == Kind.DEVICE ? name : "bus " + name;
    }
}
