package io.pilotlight.bus.pi4j.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A directory that is laid out as the kernel lays out sysfs. */
public record FakeSysfs(Path root) {

    /** Returns its directory, which lies in that of its parent. */
    public Path adapter(int number, String parent, String name) throws IOException {
        Path directory = device("i2c", root.resolve("devices").resolve(parent).resolve("i2c-" + number));
        Files.writeString(directory.resolve("name"), name + "\n");
        return directory;
    }

    public Path channel(int number, Path parent, int muxAddress, int channel) throws IOException {
        Path directory = adapter(number, parent.toString(), parent.getFileName() + "-mux (chan_id " + channel + ")");
        Files.createSymbolicLink(directory.resolve("mux_device"), Files.createDirectories(client(parent, muxAddress)));
        return directory;
    }

    public Path client(Path adapter, int address) {
        return adapter.resolve(
                adapter.getFileName().toString().substring("i2c-".length()) + "-00" + Integer.toHexString(address));
    }

    public Path controller(int number, String parent) throws IOException {
        return device("gpio", root.resolve("devices").resolve(parent).resolve("gpiochip" + number));
    }

    public void treeNode(Path device, String node) throws IOException {
        Files.createSymbolicLink(
                device.resolve("of_node"),
                Files.createDirectories(root.resolve("firmware/devicetree/base").resolve(node)));
    }

    public void unplug(int adapter) throws IOException {
        Files.delete(root.resolve("bus/i2c/devices/i2c-" + adapter));
    }

    private Path device(String bus, Path directory) throws IOException {
        Path links = Files.createDirectories(root.resolve("bus/" + bus + "/devices"));
        Files.createSymbolicLink(links.resolve(directory.getFileName()), Files.createDirectories(directory));
        return directory;
    }
}
