package io.pilotlight.bus.pi4j.internal.doctor;

import io.pilotlight.bus.pi4j.internal.DeviceAccess;
import io.pilotlight.bus.pi4j.internal.gpio.LineSettings;
import io.pilotlight.bus.pi4j.internal.gpiodev.GpioController;
import io.pilotlight.bus.pi4j.internal.i2c.I2cErrors;
import io.pilotlight.bus.pi4j.internal.i2c.Pi4jBusSettings;
import io.pilotlight.bus.pi4j.internal.i2c.ProviderSelection;
import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import io.pilotlight.bus.pi4j.internal.linux.Kernel;
import io.pilotlight.bus.pi4j.internal.naming.DeviceName;
import io.pilotlight.bus.pi4j.internal.naming.SysfsDevice;
import io.pilotlight.bus.pi4j.internal.naming.SysfsDevices;
import io.pilotlight.spi.bus.I2cException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lists the machine's adapters and GPIO controllers, and checks the configuration against them. It puts nothing on
 * a wire and takes no line, so it is safe beside a running instance.
 */
final class DoctorReport {

    private final DeviceAccess access;
    private final SystemFiles system;
    private final ConfiguredHardware configured;
    private final SysfsDevices adapters;
    private final List<String> report = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    DoctorReport(DeviceAccess access, SystemFiles system, ConfiguredHardware configured) {
        this.access = access;
        this.system = system;
        this.configured = configured;
        adapters = access.sysfs().adapters();
    }

    /** Returns the lines of the {@code report} and of the {@code problems}. */
    Map<String, List<String>> run() {
        problems.addAll(configured.refusals);
        listAdapters();
        listControllers();
        configured.buses.forEach(this::checkBus);
        configured.lines.forEach(this::checkLine);
        return Map.of("report", List.copyOf(report), "problems", List.copyOf(problems));
    }

    private void listAdapters() {
        report.add("I2C adapters");
        List<Path> nodes = system.nodes(DeviceNodes.I2C);
        List<String> obstacles = new ArrayList<>();
        if (nodes.isEmpty()) {
            obstacles.add(
                    system.hasAdapters()
                            ? "no I2C adapter has a node in /dev: run 'modprobe i2c-dev', and add i2c-dev to /etc/modules"
                            : "no I2C adapter was found: plug one in, or enable one in the device tree or the BIOS");
        }
        obstacles.forEach(obstacle -> report.add("  " + obstacle));
        for (Path node : nodes) {
            try {
                DeviceName device = new DeviceName(DeviceNodes.I2C, node.toString());
                describe("  ", ProviderSelection.find(access, device, Pi4jBusSettings.Provider.AUTO));
            } catch (I2cException e) {
                obstacles.add(String.valueOf(e.getMessage()));
                report.add("  " + e.getMessage());
            }
            suggestName(adapters, node);
        }
        // Once a bus is chosen, only that one needs to work.
        if (configured.lacksBus() && obstacles.size() >= nodes.size()) {
            problems.addAll(obstacles);
        }
    }

    private void listControllers() {
        report.add("GPIO controllers");
        List<Path> nodes = system.nodes(DeviceNodes.GPIO);
        if (nodes.isEmpty()) {
            report.add("  none");
            return;
        }
        try {
            Kernel kernel = access.kernel();
            SysfsDevices controllers = access.sysfs().controllers(kernel);
            for (Path node : nodes) {
                report.add("  " + describe(new GpioController(kernel, node)));
                suggestName(controllers, node);
            }
        } catch (IOException e) {
            report.add("  " + e.getMessage());
        }
    }

    private static String describe(GpioController controller) {
        try {
            return controller.node() + " (" + controller.label() + "): " + controller.lineCount() + " lines";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private void suggestName(SysfsDevices devices, Path node) {
        devices.at(node)
                .ifPresent(device -> report.add(devices.uniqueName(device)
                        .map(name -> "    device = " + name)
                        .orElse("    only its number tells it from the others")));
    }

    private void checkBus(String name, Pi4jBusSettings settings) {
        try {
            ProviderSelection selection = ProviderSelection.find(access, settings.device(), settings.provider());
            Path node = selection.adapter().node();
            for (int address : describe("bus " + name + " is ", selection)) {
                configured
                        .userOf(name, address)
                        .ifPresent(chip -> problems.add(chip + ": " + I2cErrors.kernelOwns(node, address)));
            }
            clockHz(node)
                    .filter(clock -> clock < settings.speedHz())
                    .ifPresent(clock -> problems.add("bus " + name + ": " + node
                            + " is slower than configured, so the LEDs would exceed their budget: set speed = "
                            + frequency(clock)));
        } catch (I2cException e) {
            problems.add("bus " + name + ": " + e.getMessage());
        }
    }

    private void checkLine(String name, LineSettings settings) {
        try {
            Path node = access.nodeOf(settings.device());
            int offset = new GpioController(access.kernel(), node).offsetOf(settings.line());
            report.add("line " + name + " is offset " + offset + " of " + node);
        } catch (IOException e) {
            problems.add("line " + name + ": " + e.getMessage());
        }
    }

    /** Returns the addresses that the kernel owns. */
    private List<Integer> describe(String lead, ProviderSelection selection) throws I2cException {
        Path node = selection.adapter().node();
        List<Integer> owned = selection.adapter().kernelOwnedAddresses(selection.kernel());
        report.add(lead + node + inBrackets(system.adapterName(node)) + ": " + selection
                + clockHz(node).map(clock -> ", " + frequency(clock)).orElse("")
                + (rootOf(node).equals(node) ? "" : ", on the wire of " + rootOf(node)));
        for (int address : owned) {
            report.add("    the kernel owns " + I2cErrors.hex(address) + inBrackets(system.driver(node, address)));
        }
        return owned;
    }

    /** A multiplexer's channel runs at the clock of the adapter above it. */
    private Optional<Integer> clockHz(Path node) {
        return system.clockHz(rootOf(node));
    }

    private Path rootOf(Path node) {
        return adapters.at(node).map(adapters::rootOf).map(SysfsDevice::node).orElse(node);
    }

    private static String inBrackets(Optional<String> text) {
        return text.map(words -> " (" + words + ")").orElse("");
    }

    private static String frequency(int hertz) {
        return hertz % 1000 == 0 ? hertz / 1000 + "kHz" : hertz + "Hz";
    }
}
