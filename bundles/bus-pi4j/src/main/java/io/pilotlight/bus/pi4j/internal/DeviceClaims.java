package io.pilotlight.bus.pi4j.internal;

import io.pilotlight.bus.pi4j.internal.naming.AmbiguousNameException;
import io.pilotlight.bus.pi4j.internal.naming.DeviceName;
import io.pilotlight.spi.settings.SettingsException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Gives {@code check} one name for a device that configurations name in several ways. */
public final class DeviceClaims {

    private DeviceClaims() {}

    /**
     * The node that a stable name leads to on this machine. A name that fits nothing here stands for itself, since the
     * files may be meant for another machine, and one that fits several devices is refused.
     */
    public static String nameOf(DeviceAccess access, DeviceName device) {
        Optional<Path> path = device.path();
        if (path.isPresent()) {
            return path.get().normalize().toString();
        }
        try {
            return access.nodeOf(device).toString();
        } catch (AmbiguousNameException e) {
            throw new SettingsException("device", "device: " + e.getMessage());
        } catch (IOException e) {
            return device.text().toLowerCase(Locale.ROOT);
        }
    }
}
