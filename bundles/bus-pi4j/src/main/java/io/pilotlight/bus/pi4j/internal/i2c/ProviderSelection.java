package io.pilotlight.bus.pi4j.internal.i2c;

import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CProvider;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import io.pilotlight.bus.pi4j.internal.DeviceAccess;
import io.pilotlight.bus.pi4j.internal.SingleProviderContext;
import io.pilotlight.bus.pi4j.internal.i2cdev.I2cAdapter;
import io.pilotlight.bus.pi4j.internal.i2cdev.PortableProvider;
import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import io.pilotlight.bus.pi4j.internal.linux.Kernel;
import io.pilotlight.bus.pi4j.internal.naming.DeviceName;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.bus.I2cException.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An adapter, and the Pi4J provider that was chosen for it.
 *
 * @param stock true for Pi4J's linuxfs provider, false for the portable one
 */
public record ProviderSelection(Kernel kernel, I2cAdapter adapter, boolean stock) {

    /** Finds the adapter and chooses the provider. Puts nothing on the wire. */
    public static ProviderSelection find(DeviceAccess access, DeviceName device, Pi4jBusSettings.Provider wanted)
            throws I2cException {
        Kernel kernel;
        Path node;
        try {
            kernel = access.kernel();
            node = access.nodeOf(device);
        } catch (IOException e) {
            throw new I2cException(Reason.ADAPTER_GONE, String.valueOf(e.getMessage()), e);
        }
        I2cAdapter adapter = I2cAdapter.find(kernel, node);
        if (wanted == Pi4jBusSettings.Provider.PORTABLE) {
            return new ProviderSelection(kernel, adapter, false);
        }
        Optional<String> obstacle = obstacleToStock(adapter).or(access::loadLinuxFs);
        if (wanted == Pi4jBusSettings.Provider.LINUXFS && obstacle.isPresent()) {
            throw new I2cException(
                    Reason.ADAPTER_GONE,
                    "the linuxfs provider cannot drive " + device + ": " + obstacle.get() + "; set provider = auto");
        }
        return new ProviderSelection(kernel, adapter, obstacle.isEmpty());
    }

    private static Optional<String> obstacleToStock(I2cAdapter adapter) {
        if (adapter.ability() != I2cAdapter.Ability.I2C) {
            return Optional.of("it needs plain I2C, and the adapter has only SMBus");
        }
        Optional<Path> sysfs = sysfs(adapter);
        if (sysfs.isEmpty()) {
            return Optional.of("it opens only /dev/i2c-N");
        }
        return sysfs.filter(entry -> !Files.isDirectory(entry)).map(entry -> "it needs " + entry);
    }

    private static Optional<Path> sysfs(I2cAdapter adapter) {
        return DeviceNodes.I2C
                .numberOf(adapter.node())
                .filter(number -> adapter.node().equals(Path.of("/dev/i2c-" + number)))
                .map(number -> Path.of("/sys/bus/i2c/devices/i2c-" + number));
    }

    /** Opens a descriptor and selects the address, in a Pi4J context of its own. Fails as Pi4J does. */
    I2C connect(int address) {
        I2CProvider provider = stock ? LinuxFsI2CProvider.newInstance() : new PortableProvider(kernel, adapter);
        return SingleProviderContext.create(provider, context -> {
            I2C device = provider.create(I2C.newConfigBuilder(context)
                    .bus(DeviceNodes.I2C.numberOf(adapter.node()).orElse(0))
                    .device(address)
                    .build());
            // The linuxfs provider selects at first use. Should that fail, its descriptor must never be written to.
            return device.execute(() -> device);
        });
    }

    @Override
    public String toString() {
        return (stock ? "linuxfs" : "portable") + " provider, " + adapter.ability();
    }
}
