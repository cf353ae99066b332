package io.pilotlight.itests.model;

import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A gateway with each part on each of two buses, and what the model expects of it. */
final class Scenario {

    static final long REFRESH_MILLIS = 1_000;

    /** The virtual clock starts at one hour, since a real one does not start at 0 either. */
    static final long START = 3_600_000 * InProcessGateway.MS;

    /** Where a part is configured, and with what current. */
    record ChipSettings(SimulatedBus bus, double milliamps) {}

    final InProcessGateway gateway = InProcessGateway.inVirtualTime(START);
    final List<SimulatedBus> buses = new ArrayList<>();
    final Map<ChipType, ChipSettings> chipSettings = new EnumMap<>(ChipType.class);
    final List<ExpectedLight> lights = new ArrayList<>();

    Scenario(long seed) {
        gateway.start();
        for (String name : List.of("main", "spare")) {
            SimulatedBus bus = gateway.addSimulatedBus(name, seed);
            for (ChipType chipType : ChipType.values()) {
                bus.add(chipType.part, chipType.address);
            }
            buses.add(bus);
        }
        // The second bus has the limit of an SMBus adapter.
        buses.get(1).setBlockLimit(32);
        for (ChipType chipType : ChipType.values()) {
            configure(chipType, new ChipSettings(buses.get(0), chipType.currents.get(0)));
        }
    }

    static ChipModel model(SimulatedBus bus, ChipType chipType) {
        return (ChipModel) bus.chip(chipType.address).orElseThrow();
    }

    ChipModel model(ChipType chipType) {
        return model(chipSettings.get(chipType).bus(), chipType);
    }

    void configure(ChipType chipType, ChipSettings settings) {
        chipSettings.put(chipType, settings);
        gateway.configureChip(chipType.part, chipType.part, chipKeys(settings, settings.milliamps() + 0.001 + "mA"));
    }

    static Map<String, String> chipKeys(ChipSettings settings, String current) {
        return Map.of("bus", settings.bus().name(), "current", current, "refresh", REFRESH_MILLIS + "ms");
    }

    void apply(ExpectedLight light) {
        gateway.configureLight(light.name, light.keys());
    }

    List<LedGroup> freeLedGroups() {
        return LedGroup.ALL.stream()
                .filter(leds ->
                        lights.stream().noneMatch(light -> !Collections.disjoint(light.leds.pins(), leds.pins())))
                .toList();
    }

    boolean hasDimLight(ChipType chipType) {
        return lights.stream().anyMatch(light -> light.isDim() && light.leds.isOn(chipType));
    }
}
