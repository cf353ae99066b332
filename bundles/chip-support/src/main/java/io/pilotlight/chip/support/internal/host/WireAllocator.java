package io.pilotlight.chip.support.internal.host;

import io.pilotlight.chip.support.internal.bus.MeteredBus;
import io.pilotlight.chip.support.internal.bus.SharedWire;
import io.pilotlight.chip.support.internal.schedule.AttachedBus;
import io.pilotlight.spi.adapter.SharedWireBus;
import io.pilotlight.spi.bus.I2cBus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts the buses that name one wire on one {@link SharedWire}. One thread at a time allocates. */
final class WireAllocator {

    /** By the wire's name, or by the bus where it names none. A wire in use keeps its record of the last second. */
    private final Map<Object, SharedWire> wires = new HashMap<>();

    void allocate(List<AttachedBus> buses) {
        Map<Object, List<MeteredBus>> members = new HashMap<>();
        for (AttachedBus attached : buses) {
            Object wire = wireOf(attached.bus()).map(Object.class::cast).orElse(attached);
            members.computeIfAbsent(wire, unseen -> new ArrayList<>())
                    .add(attached.scheduler().meteredBus());
        }
        wires.keySet().retainAll(members.keySet());
        members.forEach((wire, onIt) ->
                wires.computeIfAbsent(wire, unseen -> new SharedWire()).connect(onIt));
    }

    static Optional<String> wireOf(I2cBus bus) {
        return bus instanceof SharedWireBus shared ? shared.wire() : Optional.empty();
    }
}
