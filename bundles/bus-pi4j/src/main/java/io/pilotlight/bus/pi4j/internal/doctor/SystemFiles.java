package io.pilotlight.bus.pi4j.internal.doctor;

import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads adapters and controllers from /dev and sysfs. What cannot be read counts as absent. */
record SystemFiles(Path dev, Path sysfs) {

    private static final String I2C_DEVICES = "bus/i2c/devices";

    /** The nodes of one kind, by number. */
    List<Path> nodes(DeviceNodes kind) {
        return list(dev, kind).stream().map(Path.of("/dev")::resolve).toList();
    }

    /** Whether the kernel knows an adapter, with a node or without. */
    boolean hasAdapters() {
        return !list(sysfs.resolve(I2C_DEVICES), DeviceNodes.I2C).isEmpty();
    }

    Optional<String> adapterName(Path node) {
        return read(node, "name").map(bytes -> new String(bytes, StandardCharsets.UTF_8).strip());
    }

    /** The clock in the device tree, where there is one. */
    Optional<Integer> clockHz(Path node) {
        return read(node, "of_node/clock-frequency")
                .filter(cell -> cell.length == Integer.BYTES)
                .map(cell -> ByteBuffer.wrap(cell).getInt());
    }

    /** The name of the driver that has bound an address. */
    Optional<String> driver(Path node, int address) {
        return DeviceNodes.I2C.numberOf(node).flatMap(number -> {
            String link = String.format(Locale.ROOT, "%d-%04x/driver", number, address);
            try {
                Path target = Files.readSymbolicLink(sysfs.resolve(I2C_DEVICES).resolve(link));
                return Optional.of(String.valueOf(target.getFileName()));
            } catch (IOException e) {
                return Optional.empty();
            }
        });
    }

    private Optional<byte[]> read(Path node, String attribute) {
        return DeviceNodes.I2C.numberOf(node).flatMap(number -> {
            try {
                return Optional.of(Files.readAllBytes(sysfs.resolve(I2C_DEVICES + "/i2c-" + number + "/" + attribute)));
            } catch (IOException e) {
                return Optional.empty();
            }
        });
    }

    private static List<Path> list(Path directory, DeviceNodes kind) {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.map(Path::getFileName)
                    .filter(name -> kind.numberOf(name).isPresent())
                    .sorted(Comparator.comparing(name -> kind.numberOf(name).orElseThrow()))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
