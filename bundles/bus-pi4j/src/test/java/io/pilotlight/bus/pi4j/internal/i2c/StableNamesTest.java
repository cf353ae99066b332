package io.pilotlight.bus.pi4j.internal.i2c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilotlight.bus.pi4j.internal.DeviceClaims;
import io.pilotlight.bus.pi4j.internal.FakeGpioController;
import io.pilotlight.bus.pi4j.internal.FakeI2cAdapter;
import io.pilotlight.bus.pi4j.internal.FakeLinux;
import io.pilotlight.bus.pi4j.internal.FakeSysfs;
import io.pilotlight.bus.pi4j.internal.gpio.Pi4jLine;
import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import io.pilotlight.bus.pi4j.internal.naming.DeviceName;
import io.pilotlight.spi.bus.I2cDevice;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.settings.SettingsException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A board with two like controllers, nested multiplexers on the first, and a USB adapter. */
class StableNamesTest {

    private static final String USB = "pci0000:00/0000:00:14.0/usb3/3-1/3-1.2/3-1.2:1.0/0003:10C4:EA90.0001";
    private static final String OTHER_USB =
            "platform/fe800000.usb/xhci-hcd.0.auto/usb1/1-4/1-4:1.0/0003:10C4:EA90.0002";

    private final FakeLinux linux = new FakeLinux(8);
    private final Map<Integer, FakeI2cAdapter> adapters = new HashMap<>();
    private final List<Pi4jBus> buses = new ArrayList<>();
    private final Pi4jAdapters service = new Pi4jAdapters(linux);
    private FakeSysfs sysfs;
    private Path first;

    @BeforeEach
    void buildBoard(@TempDir Path root) throws IOException {
        linux.sysfs = root;
        sysfs = new FakeSysfs(root);
        first = sysfs.adapter(0, "platform/soc/1000.i2c", "DesignWare adapter");
        sysfs.treeNode(first, "soc/i2c@1000");
        // A controller of GPIO lines often has such a name, and is no adapter.
        sysfs.adapter(1, "platform/i2c-0", "DesignWare adapter");
        sysfs.channel(2, first, 0x70, 0);
        sysfs.channel(10, sysfs.channel(3, first, 0x70, 1), 0x71, 2);
        sysfs.adapter(4, USB, "CP2112 SMBus Bridge on hidraw0");
        IntStream.of(0, 1, 2, 3, 4, 10).forEach(this::plug);
    }

    @AfterEach
    void leavesNothingOpen() {
        buses.forEach(Pi4jBus::deactivate);
        assertThat(linux.files).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "node:/soc/i2c@1000, 0",
        "path:platform/i2c-0, 1",
        "node:/soc/i2c@1000 > 0x70:0, 2",
        "Node: /soc/i2c@1000>0X70:1  >  0x71:2, 10",
        "usb:0000:00:14.0/1.2, 4",
        "name:cp2112 smbus bridge, 4",
        "name:CP2112 SMBus Bridge on hidraw7, 4"
    })
    void writesToTheAdapterThatIsNamed(String name, int number) throws I2cException {
        write(bus(name));

        adapters.forEach((each, adapter) -> assertThat(adapter.writes).hasSize(each == number ? 1 : 0));
    }

    @ParameterizedTest
    @CsvSource({"name:, absolute path", "label:x, write name:", "name:i2c-0-mux (chan_id 1), which moves"})
    void refusesWhatCannotBeAStableName(String name, String hint) {
        assertThat(bus(name).profile().status().toString()).contains("invalid", hint);
    }

    @Test
    void refusesAnAmbiguousNameAndSaysWhatToWrite() {
        Pi4jBus bus = bus("name:DesignWare adapter");
        String[] advice = {"is ambiguous", "'node:/soc/i2c@1000' for /dev/i2c-0", "'path:platform/i2c-0' for /dev/i2c-1"
        };

        assertThat(bus.profile().status().toString()).contains(advice);
        assertThatThrownBy(() -> write(bus)).hasMessageContainingAll(advice);
        assertThatThrownBy(() -> claim("name:DesignWare adapter"))
                .isInstanceOf(SettingsException.class)
                .hasMessageContainingAll(advice);
    }

    @Test
    void followsAnAdapterThatReturnsUnderAnotherNumber() throws IOException {
        Pi4jBus bus = bus("name:CP2112 SMBus Bridge");
        I2cDevice chip = bus.open(0x74);
        unplug(4);
        assertThatThrownBy(() -> chip.write(0, new byte[1], 0, 1)).hasMessageContaining("unplugged");
        assertThat(bus.profile().status().toString())
                .startsWith("offline: no I2C adapter has name:CP2112 SMBus Bridge");

        sysfs.adapter(4, "platform/display", "HDMI");
        sysfs.adapter(5, OTHER_USB, "CP2112 SMBus Bridge on hidraw1");
        IntStream.of(4, 5).forEach(this::plug);
        write(bus);

        assertThat(adapters.get(4).writes).isEmpty();
        assertThat(adapters.get(5).writes).hasSize(1);
        assertThat(bus.profile().description()).startsWith("name:CP2112 SMBus Bridge at /dev/i2c-5");
        assertThat(bus("5").device()).contains("usb:fe800000.usb/4");
    }

    @Test
    void namesAPciControllerWithoutTheNumberOfItsProbe() throws IOException {
        sysfs.adapter(5, "pci0000:00/0000:00:15.1/i2c_designware.0", "DesignWare adapter");
        plug(5);
        String name = bus("5").device().orElseThrow();

        unplug(5);
        sysfs.adapter(5, "pci0000:00/0000:00:15.0/i2c_designware.0", "DesignWare adapter");
        sysfs.adapter(6, "pci0000:00/0000:00:15.1/i2c_designware.1", "DesignWare adapter");
        IntStream.of(5, 6).forEach(this::plug);

        assertThat(name).isEqualTo("path:pci0000:00/0000:00:15.1");
        write(bus(name));
        assertThat(adapters.get(6).writes).hasSize(1);
    }

    @Test
    void remembersANumberedAdapterByWhatStays() throws IOException {
        String remembered = bus("4").device().orElseThrow();
        unplug(4);
        assertThat(service.mayOverlap(remembered, "/dev/i2c-4")).isTrue();

        sysfs.adapter(4, "platform/display", "HDMI");
        plug(4);
        assertThat(service.mayOverlap(remembered, "/dev/i2c-4")).isFalse();
        assertThatThrownBy(() -> service.open(remembered, 0x74)).hasMessageContaining("no I2C adapter has usb:");

        sysfs.adapter(6, USB, "CP2112 SMBus Bridge on hidraw1");
        plug(6);
        try (I2cDevice chip = service.open(remembered, 0x74)) {
            chip.write(0, new byte[1], 0, 1);
        }
        assertThat(adapters.get(6).writes).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "/dev/i2c-0, node:/soc/i2c@1000, true",
        "/dev/i2c-1, name:DesignWare adapter, true",
        "/dev/i2c-0, /dev/i2c-10, true",
        "/dev/i2c-2, /dev/i2c-10, false",
        "/dev/i2c-1, /dev/i2c-10, false",
        "/dev/i2c-0, /dev/i2c-1, false",
        "/dev/i2c-0, name:absent, false"
    })
    void knowsWhereAWriteMayArrive(String one, String other, boolean overlaps) {
        assertThat(service.mayOverlap(one, other)).isEqualTo(overlaps);
        assertThat(service.mayOverlap(other, one)).isEqualTo(overlaps);
    }

    @Test
    void twoNamesOfOneAdapterAreOneClaimAndOneSetOfAddresses() throws I2cException {
        assertThat(claim("node:/soc/i2c@1000")).isEqualTo(claim("0")).isNotEqualTo(claim("1"));
        assertThat(claim("name:Elsewhere")).isEqualTo(claim("name: elsewhere"));

        bus("0").open(0x74);
        assertThatThrownBy(() -> write(bus("node:/soc/i2c@1000"))).hasMessageContaining("already in use");
    }

    @Test
    void theChannelsOfNestedMultiplexersAreOnTheirParentsWire() {
        assertThat(Stream.of("0", "2", "3", "10")
                        .map(device -> bus(device).wire().orElseThrow())
                        .distinct())
                .hasSize(1);
        assertThat(Stream.of("0", "1", "4").map(device -> bus(device).wire().orElseThrow()))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "label:pinctrl-bcm2711, online",
        "node:/soc/i2c@1000/gpio@20, online",
        "node:/soc/i2c@1000 > 0x20, online",
        "label:absent, offline: no GPIO controller has label:absent",
        "name:pinctrl-bcm2711, write label:"
    })
    void findsAControllerToo(String name, String status) throws IOException {
        new FakeGpioController(linux);
        sysfs.treeNode(sysfs.controller(0, sysfs.client(first, 0x20).toString()), "soc/i2c@1000/gpio@20");

        try (Pi4jLine line =
                new Pi4jLine(linux, Map.of("name", "sdb", "device", name, "line", "5", "direction", "output"))) {
            assertThat(line.info().status().toString()).contains(status);
        }
    }

    private void plug(int number) {
        adapters.put(number, new FakeI2cAdapter(linux, "/dev/i2c-" + number, FakeI2cAdapter.PLAIN));
    }

    private void unplug(int number) throws IOException {
        sysfs.unplug(number);
        adapters.get(number).setPlugged(false);
    }

    private String claim(String device) {
        return DeviceClaims.nameOf(linux, DeviceName.parse(DeviceNodes.I2C, device));
    }

    private Pi4jBus bus(String device) {
        Pi4jBus bus = new Pi4jBus(linux, Map.of("name", "main", "device", device));
        buses.add(bus);
        return bus;
    }

    private static void write(Pi4jBus bus) throws I2cException {
        try (I2cDevice chip = bus.open(0x74)) {
            chip.write(0, new byte[1], 0, 1);
        }
    }
}
