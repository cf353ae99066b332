package io.pilotlight.bus.pi4j.internal.naming;

import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The adapters or the GPIO controllers that sysfs listed at one moment.
 *
 * @param obstacles why some of their names could not be read
 */
public record SysfsDevices(List<SysfsDevice> all, List<String> obstacles) {

    /** The node of the one device that has a stable name. */
    Path find(DeviceName name) throws IOException {
        List<SysfsDevice> found = named(name.text());
        if (found.size() > 1) {
            throw new AmbiguousNameException(name + " is ambiguous: write "
                    + found.stream()
                            .map(each ->
                                    "'" + uniqueName(each).orElse(each.node().toString()) + "' for " + each.node())
                            .collect(Collectors.joining(", or ")));
        }
        if (found.isEmpty()) {
            throw new IOException("no " + (name.kind() == DeviceNodes.I2C ? "I2C adapter" : "GPIO controller") + " has "
                    + name + ": plug it in or enable it; 'pilotlight doctor' lists the names"
                    + obstacles.stream()
                            .findFirst()
                            .map(obstacle -> "; " + obstacle)
                            .orElse(""));
        }
        return found.get(0).node();
    }

    public List<SysfsDevice> named(String name) {
        return all.stream().filter(device -> device.hasName(name)).toList();
    }

    /** The device behind a node, whose links have been followed. */
    public Optional<SysfsDevice> at(Path node) {
        return all.stream()
                .filter(device -> Objects.equals(device.node().getFileName(), node.getFileName()))
                .findFirst();
    }

    /** The most dependable name that no other device has. */
    public Optional<String> uniqueName(SysfsDevice device) {
        return device.names().stream().filter(name -> named(name).size() == 1).findFirst();
    }

    /** The adapter that clocks a device's transfers: itself, or the one above all its multiplexers. */
    public SysfsDevice rootOf(SysfsDevice device) {
        return all.stream()
                .filter(each -> device.directory().startsWith(each.directory()))
                .min(Comparator.comparingInt(each -> each.directory().getNameCount()))
                .orElse(device);
    }
}
