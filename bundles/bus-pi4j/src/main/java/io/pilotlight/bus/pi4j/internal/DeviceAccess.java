package io.pilotlight.bus.pi4j.internal;

import io.pilotlight.api.Kind;
import io.pilotlight.bus.pi4j.internal.linux.Kernel;
import io.pilotlight.bus.pi4j.internal.naming.DeviceName;
import io.pilotlight.bus.pi4j.internal.naming.Sysfs;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** What all buses and lines of this bundle share: the kernel, the addresses in use, stored settings and the listeners. */
public interface DeviceAccess {

    /** The kernel, or why it is out of reach. */
    Kernel kernel() throws IOException;

    Sysfs sysfs();

    /** The node that a name leads to now, or why there is none. */
    default Path nodeOf(DeviceName device) throws IOException {
        return sysfs().nodeOf(device, kernel());
    }

    /** Makes Pi4J's linuxfs provider ready, or tells why it cannot run here. */
    Optional<String> loadLinuxFs();

    /** The addresses that have a client, across all buses, since two may lead to one adapter. Thread-safe. */
    Set<String> takenAddresses();

    LastGoodSettings lastGoodSettings();

    /** Has the change listeners told, on another thread. */
    void changed(Kind kind, String name);
}
