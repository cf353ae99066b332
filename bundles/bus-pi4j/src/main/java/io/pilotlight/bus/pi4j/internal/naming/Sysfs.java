package io.pilotlight.bus.pi4j.internal.naming;

import io.pilotlight.bus.pi4j.internal.gpiodev.GpioController;
import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import io.pilotlight.bus.pi4j.internal.linux.Kernel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the stable names of adapters and GPIO controllers, anew at each call. What cannot be read counts as absent.
 *
 * <p>A device's directory lies in that of its parent. The parent of a multiplexer's channel is the adapter above it,
 * and its link {@code mux_device} leads to the multiplexer ({@code drivers/i2c/i2c-mux.c}).
 */
public record Sysfs(Path root) {

    private static final Pattern CHANNEL = Pattern.compile("i2c-\\d+-mux \\(chan_id (\\d+)\\)");
    private static final Pattern I2C_CLIENT = Pattern.compile("\\d+-00(\\p{XDigit}{2})");
    private static final Pattern TREE_NODE = Pattern.compile("devicetree/base(/.+)");

    /** The host controller, and the ports from it. The number of the USB bus is left out, since it moves. */
    private static final Pattern USB_PORT =
            Pattern.compile("([^/]+)(?:/[^/]+\\.auto)*/usb\\d+/(?:\\d+-[\\d.]+/)*\\d+-([\\d.]+):");

    /** A PCI function and its child, whose number is given in the order of probing ({@code drivers/mfd/intel-lpss.c}). */
    private static final Pattern PCI_CHILD = Pattern.compile("(.+:\\p{XDigit}{2}\\.\\d)/[^/:]+\\.\\d+(?:\\.auto)?");

    /** The node that a name leads to now. A path is taken as it is. */
    public Path nodeOf(DeviceName name, Kernel kernel) throws IOException {
        Optional<Path> path = name.path();
        if (path.isPresent()) {
            return path.get();
        }
        return (name.kind() == DeviceNodes.I2C ? adapters() : controllers(kernel)).find(name);
    }

    public SysfsDevices adapters() {
        List<SysfsDevice> adapters = new ArrayList<>();
        // Sorted by directory, so that an adapter comes before its channels.
        directories(DeviceNodes.I2C, "i2c").forEach((directory, node) -> {
            String name = read(directory.resolve("name")).orElse("");
            Matcher channel = CHANNEL.matcher(name);
            List<String> names = new ArrayList<>();
            treeNode(directory).ifPresent(names::add);
            if (channel.matches()) {
                link(directory.resolve("mux_device"))
                        .map(mux -> clientName(mux) + ":" + channel.group(1))
                        .ifPresent(step -> names.addAll(namesBehind(adapters, directory, step)));
            } else {
                names.addAll(
                        ownNames(adapters, directory, name.isEmpty() ? Optional.empty() : Optional.of("name:" + name)));
            }
            adapters.add(device(node, directory, names));
        });
        return new SysfsDevices(List.copyOf(adapters), List.of());
    }

    /** Opens each controller for a moment, since sysfs does not always have the label. */
    public SysfsDevices controllers(Kernel kernel) {
        List<SysfsDevice> adapters = adapters().all();
        List<SysfsDevice> controllers = new ArrayList<>();
        List<String> obstacles = new ArrayList<>();
        directories(DeviceNodes.GPIO, "gpio").forEach((directory, node) -> {
            List<String> names = new ArrayList<>();
            treeNode(directory).ifPresent(names::add);
            // An expander's label is often its adapter's number and its address, so its place comes first.
            names.addAll(namesBehind(
                    adapters, directory, clientName(directory.resolve("..").normalize())));
            Optional<String> label = Optional.empty();
            try {
                label = Optional.of("label:" + new GpioController(kernel, node).label());
            } catch (IOException e) {
                obstacles.add(String.valueOf(e.getMessage()));
            }
            names.addAll(ownNames(adapters, directory, label));
            controllers.add(device(node, directory, names));
        });
        return new SysfsDevices(List.copyOf(controllers), List.copyOf(obstacles));
    }

    private static SysfsDevice device(Path node, Path directory, List<String> names) {
        return new SysfsDevice(
                node, directory, names.stream().map(DeviceName::tidy).toList());
    }

    /** The USB port, the given name and the parent's path. Behind an adapter, port and path are the adapter's. */
    private List<String> ownNames(List<SysfsDevice> adapters, Path directory, Optional<String> given) {
        if (adapterAbove(adapters, directory).isPresent()) {
            return given.stream().toList();
        }
        Matcher usb = USB_PORT.matcher(directory.toString());
        if (usb.find()) {
            return Stream.concat(Stream.of("usb:" + usb.group(1) + "/" + usb.group(2)), given.stream())
                    .toList();
        }
        Optional<String> parent = link(root.resolve("devices"))
                .filter(directory::startsWith)
                .map(devices -> devices.relativize(directory).getParent())
                .map(path -> "path:" + path);
        Optional<String> function =
                parent.map(PCI_CHILD::matcher).filter(Matcher::matches).map(child -> child.group(1));
        return Stream.of(given, function, parent).flatMap(Optional::stream).toList();
    }

    /** Each name of the adapter above a directory, followed by a step from there. */
    private static List<String> namesBehind(List<SysfsDevice> adapters, Path directory, String step) {
        return adapterAbove(adapters, directory).stream()
                .flatMap(adapter -> adapter.names().stream())
                .map(name -> name + " > " + step)
                .toList();
    }

    private static Optional<SysfsDevice> adapterAbove(List<SysfsDevice> adapters, Path directory) {
        return adapters.stream()
                .filter(adapter -> directory.startsWith(adapter.directory()))
                .max(Comparator.comparingInt(adapter -> adapter.directory().getNameCount()));
    }

    /** The address of a device on an I2C bus, or the name of another, such as a multiplexer that GPIO lines switch. */
    private static String clientName(Path directory) {
        String name = String.valueOf(directory.getFileName());
        Matcher client = I2C_CLIENT.matcher(name);
        return client.matches() ? "0x" + client.group(1) : name;
    }

    private static Optional<String> treeNode(Path directory) {
        return link(directory.resolve("of_node"))
                .map(target -> TREE_NODE.matcher(target.toString()))
                .filter(Matcher::find)
                .map(found -> "node:" + found.group(1));
    }

    /** The nodes of one kind, by their directories. */
    private SortedMap<Path, Path> directories(DeviceNodes kind, String bus) {
        SortedMap<Path, Path> nodes = new TreeMap<>();
        try (Stream<Path> entries = Files.list(root.resolve("bus/" + bus + "/devices"))) {
            entries.forEach(entry -> kind.numberOf(entry)
                    .ifPresent(number -> link(entry).ifPresent(directory -> nodes.put(directory, kind.node(number)))));
        } catch (IOException | UncheckedIOException e) {
            nodes.clear();
        }
        return nodes;
    }

    private static Optional<Path> link(Path link) {
        try {
            return Optional.of(link.toRealPath());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> read(Path file) {
        try {
            return Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
