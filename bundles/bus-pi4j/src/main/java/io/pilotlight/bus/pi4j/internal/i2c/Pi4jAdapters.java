package io.pilotlight.bus.pi4j.internal.i2c;

import io.pilotlight.bus.pi4j.internal.DeviceAccess;
import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import io.pilotlight.bus.pi4j.internal.naming.DeviceName;
import io.pilotlight.bus.pi4j.internal.naming.SysfsDevice;
import io.pilotlight.bus.pi4j.internal.naming.SysfsDevices;
import io.pilotlight.spi.adapter.I2cAdapters;
import io.pilotlight.spi.bus.I2cDevice;
import io.pilotlight.spi.bus.I2cException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens an address on an adapter that no bus need be configured for. */
@Component
public final class Pi4jAdapters implements I2cAdapters {

    private final DeviceAccess access;

    @Activate
    public Pi4jAdapters(@Reference DeviceAccess access) {
        this.access = access;
    }

    @Override
    public boolean mayOverlap(String device, String other) {
        SysfsDevices adapters = access.sysfs().adapters();
        List<Path> these = locate(adapters, device);
        List<Path> those = locate(adapters, other);
        // A channel's directory lies in that of the adapter above it.
        return (these.isEmpty() && those.isEmpty())
                || these.stream()
                        .anyMatch(one -> those.stream().anyMatch(two -> one.startsWith(two) || two.startsWith(one)));
    }

    /** The directory in sysfs of each adapter that a device may mean, or the node of one that sysfs does not list. */
    private List<Path> locate(SysfsDevices adapters, String device) {
        Optional<Path> path = DeviceName.parse(DeviceNodes.I2C, device).path();
        if (path.isEmpty()) {
            return adapters.named(device).stream().map(SysfsDevice::directory).toList();
        }
        try {
            Path node = access.kernel().resolve(path.get());
            return List.of(adapters.at(node).map(SysfsDevice::directory).orElse(node));
        } catch (IOException noNode) {
            return adapters.at(path.get()).map(SysfsDevice::directory).stream().toList();
        }
    }

    @Override
    public I2cDevice open(String device, int address) throws I2cException {
        AdapterConnection connection =
                new AdapterConnection(access, Pi4jBusSettings.parse(Map.of("device", device)), () -> {});
        try {
            return new SoleClient(connection, connection.open(address));
        } catch (I2cException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    /** Closes its adapter with it. */
    private record SoleClient(AdapterConnection connection, I2cDevice device) implements I2cDevice {
        @Override
        public int blockLimit() {
            return device.blockLimit();
        }

        @Override
        public void write(int register, byte[] data, int offset, int length) throws I2cException {
            device.write(register, data, offset, length);
        }

        @Override
        public void read(int register, byte[] data, int offset, int length) throws I2cException {
            device.read(register, data, offset, length);
        }

        @Override
        public void close() {
            connection.close();
        }
    }
}
