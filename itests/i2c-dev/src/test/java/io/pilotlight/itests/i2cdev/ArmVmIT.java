package io.pilotlight.itests.i2cdev;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plain I2C through Debian's armhf kernel and Pi4J's stock provider, by the bytes that QEMU sees on the bus. Stable
 * names and multiplexers meet a real sysfs here.
 */
@Tag("vm")
class ArmVmIT {

    private static final Pattern TRACED = Pattern.compile("i2c_\\w+ (\\w+)\\(addr:(0x\\w\\w)\\)(?: data:0x(\\w\\w))?");
    private static final String MARK = "0x50 01";

    @Test
    void sendsTheDatasheetsBytesToAdaptersThatAreNamedByWhatStays(@TempDir Path scratch) throws Exception {
        Tools.require("qemu-system-arm");
        Tools.require("cpio");
        // The guest fills in the devices of the buses main, left and deep.
        Distribution distribution = Panel.on(Path.of("/dev/i2c-0"), scratch)
                .write("pilotlight.bus.pi4j-twin.cfg", "device = name:Versatile I2C adapter")
                .write("pilotlight.chip.is31fl3216a-bar.cfg", "bus = left", "current = 9mA")
                .write("pilotlight.chip.is31fl3216a-far.cfg", "bus = deep", "address = 0x75")
                .write(
                        "pilotlight.gpio-lamp.cfg",
                        "device = label:sys_led",
                        "line = 1",
                        "direction = output",
                        "initial = high");
        Panel.light(distribution, "far", "far", "mono", "1", "on");

        String console = Scripts.runWithin(
                Duration.ofMinutes(25),
                Scripts.path("boot-kernel"),
                Scripts.debian("armhf"),
                scratch,
                "/bin/busybox",
                "sh",
                "/run/host" + Scripts.path("in-arm-guest"),
                "/run/host" + Distribution.home(),
                "/run/host" + distribution.conf());
        System.out.println(console);
        List<String> wire = transactions(scratch.resolve("trace"));

        assertNames(console);
        assertOneBudget(console);
        assertThat(wire).contains(MARK);
        assertLit(wire.subList(0, wire.indexOf(MARK)));
        // The deleted chip is shut down under its adapter's new number, and only there does it acknowledge.
        assertThat(console)
                .contains(
                        "before: deep is /dev/i2c-11",
                        "after: deep is /dev/i2c-19",
                        "> 0x70:5 > 0x71:1 is no longer configured, and is shut down",
                        "park exits with 0");
        assertThat(wire.subList(wire.indexOf(MARK), wire.size())).contains("0x75 00 80", "0x74 00 80", "0x64 00 00");
    }

    private static void assertNames(String console) {
        assertThat(console)
                .containsPattern(
                        "Versatile I2C adapter is ambiguous: write 'node:\\S+/i2c@\\w+' for /dev/i2c-\\d, or 'node:")
                .containsPattern("device = node:\\S+/i2c@16000 > 0x70:5 > 0x71:1")
                .containsPattern("line lamp is offset 1 of /dev/gpiochip\\d");
    }

    /** Only the bus behind both multiplexers was given 10%. */
    private static void assertOneBudget(String console) {
        String listed = console.lines()
                .filter(line -> line.startsWith("listed "))
                .findFirst()
                .orElseThrow();
        JsonArray buses = JsonParser.parseString(listed.substring("listed ".length()))
                .getAsJsonObject()
                .getAsJsonArray("buses");
        assertThat(buses.asList()).hasSize(3).map(JsonElement::getAsJsonObject).allSatisfy(bus -> {
            assertThat(bus.get("description").getAsString()).endsWith("linuxfs provider, plain I2C");
            assertThat(bus.get("budget").getAsDouble()).isEqualTo(0.1);
        });
    }

    /** {@link DatasheetBytesIT} says where the datasheets have these values. */
    private static void assertLit(List<String> wire) {
        assertThat(wire)
                .containsSubsequence("0x64 04 20", "0x64 07 ff", "0x64 08 80", "0x64 10 00")
                .containsSubsequence("0x74 b0 00", "0x74 00 00")
                .containsSubsequence("0x75 b0 00", "0x75 00 00")
                .anyMatch(sent -> sent.startsWith("0x74 ") && sent.contains(" 80" + " 00".repeat(14) + " ff"))
                .anyMatch(sent -> sent.startsWith("0x5a ") && sent.contains(" 01 02 04 08 10 20 40 40"))
                .anyMatch(sent -> sent.matches("0x5a \\w\\w( read)+"), "a read after a repeated START");
    }

    /** From START to STOP, such as {@code 0x74 b0 00}. Only what a device has acknowledged is traced. */
    private static List<String> transactions(Path trace) throws IOException {
        List<String> all = new ArrayList<>();
        StringBuilder bytes = new StringBuilder();
        for (Matcher event = TRACED.matcher(Files.readString(trace)); event.find(); ) {
            switch (event.group(1)) {
                case "send" -> bytes.append(' ').append(event.group(3));
                case "recv" -> bytes.append(" read");
                case "finish" -> {
                    all.add(event.group(2) + bytes);
                    bytes.setLength(0);
                }
                default -> {}
            }
        }
        return all;
    }
}
