package io.pilotlight.bus.pi4j.internal.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Kind;
import io.pilotlight.bus.pi4j.internal.FakeGpioController;
import io.pilotlight.bus.pi4j.internal.FakeI2cAdapter;
import io.pilotlight.bus.pi4j.internal.FakeLinux;
import io.pilotlight.bus.pi4j.internal.FakeSysfs;
import io.pilotlight.bus.pi4j.internal.gpio.LineCheck;
import io.pilotlight.bus.pi4j.internal.i2c.Pi4jBusCheck;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.Survey;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorReportTest {

    private static final SettingsCheck CHIP = new SettingsCheck() {
        @Override
        public String pid() {
            return "chip";
        }

        @Override
        public void check(Map<String, ?> properties, Survey survey) {
            survey.offer(Kind.CHIP, Settings.nameOf(properties));
            survey.claim("address", "address " + properties.get("address") + " on bus main");
        }
    };

    @TempDir
    Path root;

    private final FakeLinux linux = new FakeLinux(8);
    private final List<Map<String, Object>> configurations = new ArrayList<>();

    @Test
    void listsWhatTheMachineHasWithoutTouchingIt() throws IOException {
        FakeI2cAdapter adapter = adapter(2, FakeI2cAdapter.PLAIN);
        adapter(10, FakeI2cAdapter.SMBUS);
        write("sys/bus/i2c/devices/i2c-2/name", "bcm2835\n".getBytes(StandardCharsets.US_ASCII));
        Path bound = Files.createDirectories(root.resolve("sys/bus/i2c/devices/2-0064"));
        Files.createSymbolicLink(bound.resolve("driver"), Path.of("../../drivers/leds-is31fl319x"));
        FakeGpioController controller = new FakeGpioController(linux);
        write("dev/gpiochip0");

        Map<String, List<String>> result = examine();

        assertThat(result.get("report"))
                .containsExactly(
                        "I2C adapters",
                        "  /dev/i2c-2 (bcm2835): portable provider, plain I2C",
                        "    the kernel owns 0x64 (leds-is31fl319x)",
                        "    device = name:bcm2835",
                        "  /dev/i2c-10: portable provider, SMBus only, 32 bytes a transfer",
                        "    the kernel owns 0x64",
                        "GPIO controllers",
                        "  /dev/gpiochip0 (pinctrl-bcm2711): 8 lines");
        assertThat(result.get("problems")).isEmpty();
        assertThat(adapter.writes).isEmpty();
        assertThat(controller.driven).isEmpty();
        assertThat(linux.files).isEmpty();
    }

    @Test
    void printsANameForEachDeviceAndHoldsAChannelAgainstItsWiresClock() throws IOException {
        FakeSysfs sysfs = new FakeSysfs(root.resolve("sys"));
        Path soc = sysfs.adapter(1, "platform/soc/fe804000.i2c", "bcm2835");
        sysfs.treeNode(soc, "soc/i2c@7e804000");
        Files.write(soc.resolve("of_node/clock-frequency"), new byte[] {0, 1, (byte) 0x86, (byte) 0xa0});
        sysfs.channel(7, soc, 0x70, 3);
        sysfs.controller(0, "platform/soc/fe200000.gpio");
        adapter(1, FakeI2cAdapter.PLAIN);
        adapter(7, FakeI2cAdapter.PLAIN);
        new FakeGpioController(linux);
        write("dev/gpiochip0");
        configure("pilotlight.bus.pi4j~main", "device", "name:bcm2835 > 0x70:3");

        Map<String, List<String>> result = examine();

        assertThat(result.get("report"))
                .containsSubsequence(
                        "    device = node:/soc/i2c@7e804000",
                        "  /dev/i2c-7 (i2c-1-mux (chan_id 3)): portable provider, plain I2C, 100kHz, on the wire of /dev/i2c-1",
                        "    device = node:/soc/i2c@7e804000 > 0x70:3",
                        "    device = label:pinctrl-bcm2711");
        assertThat(result.get("problems")).singleElement().asString().endsWith("set speed = 100kHz");
    }

    @Test
    void tellsAMissingAdapterFromAMissingModule() throws IOException {
        assertThat(examine().get("problems")).singleElement().asString().contains("device tree");

        write("sys/bus/i2c/devices/i2c-1/name");

        assertThat(examine().get("problems")).singleElement().asString().contains("modprobe i2c-dev");
    }

    @Test
    void mindsAForbiddenAdapterOnlyIfItIsNeeded() throws IOException {
        write("dev/i2c-977");
        linux.nodes.put(Path.of("/dev/i2c-977"), () -> {
            throw FakeLinux.error(13);
        });
        assertThat(examine().get("problems")).singleElement().asString().contains("usermod -aG i2c");

        adapter(1, FakeI2cAdapter.PLAIN);
        configure("pilotlight.bus.pi4j~main", "device", "1");

        assertThat(examine().get("problems")).isEmpty();
    }

    @Test
    void holdsTheConfigurationAgainstTheMachine() throws IOException {
        adapter(1, FakeI2cAdapter.PLAIN);
        write("sys/bus/i2c/devices/i2c-1/of_node/clock-frequency", new byte[] {0, 1, (byte) 0x86, (byte) 0xa0});
        configure("pilotlight.bus.pi4j~main", "device", "1");
        configure("pilotlight.bus.pi4j~spare", "device", "4");
        configure("pilotlight.bus.pi4j~typo", "device", "one");
        configure("pilotlight.gpio~sdb", "line", "5");
        configure("chip~rgb", "address", "0x64");
        configure("chip~panel", "address", "0x74");

        assertThat(examine().get("problems"))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("pilotlight.bus.pi4j~typo: device = one"),
                        line -> assertThat(line).startsWith("chip rgb: a kernel driver owns address 0x64"),
                        line -> assertThat(line).endsWith("set speed = 100kHz"),
                        line -> assertThat(line).startsWith("bus spare: /dev/i2c-4 is missing"),
                        line -> assertThat(line).isEqualTo("line sdb: /dev/gpiochip0 is missing"));
    }

    private Map<String, List<String>> examine() {
        ConfiguredHardware wiring =
                ConfiguredHardware.read(configurations, List.of(new Pi4jBusCheck(linux), new LineCheck(linux), CHIP));
        linux.sysfs = root.resolve("sys");
        return new DoctorReport(linux, new SystemFiles(root.resolve("dev"), linux.sysfs), wiring).run();
    }

    private void configure(String pid, String key, String value) {
        configurations.add(Map.of("service.pid", pid, key, value));
    }

    private FakeI2cAdapter adapter(int number, int functions) throws IOException {
        write("dev/i2c-" + number);
        return new FakeI2cAdapter(linux, "/dev/i2c-" + number, functions);
    }

    private void write(String file, byte... content) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.write(root.resolve(file), content);
    }
}
