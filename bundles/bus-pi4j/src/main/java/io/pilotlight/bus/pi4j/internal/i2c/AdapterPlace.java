package io.pilotlight.bus.pi4j.internal.i2c;

import io.pilotlight.bus.pi4j.internal.naming.DeviceName;
import io.pilotlight.bus.pi4j.internal.naming.SysfsDevice;
import io.pilotlight.bus.pi4j.internal.naming.SysfsDevices;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where an adapter that was found is.
 *
 * @param device a name that will not lead to another adapter after a reboot, as far as sysfs has one
 * @param wire equal for all adapters that one controller clocks
 */
record AdapterPlace(String device, String wire) {

    static AdapterPlace of(SysfsDevices adapters, DeviceName configured, Path node) {
        Optional<SysfsDevice> adapter = adapters.at(node);
        // A name that fits several adapters opens none, which is safer than a number that may open the wrong one.
        String device = adapter.filter(found -> configured.isNumber())
                .flatMap(found -> adapters.uniqueName(found)
                        .or(() -> found.names().stream().findFirst()))
                .orElse(configured.text());
        Path wire = adapter.map(found -> adapters.rootOf(found).directory()).orElse(node);
        return new AdapterPlace(device, wire.toString());
    }
}
