package io.pilotlight.itests.i2cdev;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Tools;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The distribution on Debian's kernel under QEMU, where i2c-stub stands in for the chips and i2cdump reads them back. The
 * keyboard has real LEDs of the kernel. */
class RealKernelIT {

    private String console;

    @Test
    void writesTheRegistersAndTheLedsAndRespectsTheKernelsOwnAddress(@TempDir Path scratch) throws Exception {
        Tools.require(System.getProperty("os.arch").equals("amd64"), "an x86-64 machine, whose files the guest runs");
        Tools.require("qemu-system-x86_64");
        Tools.require("cpio");
        Tools.require("i2cdump");
        Distribution distribution = Panel.on(Path.of("/dev/i2c-0"), scratch)
                .write("pilotlight.chip.is31fl3216a-taken.cfg", "bus = main", "address = 0x75")
                .write(
                        "pilotlight.chip.linux-keyboard.cfg",
                        "leds = input0::capslock, input0::numlock, input0::scrolllock");
        Panel.light(distribution, "caps", "keyboard", "mono", "1", "blink period=400ms duty=25%", "offload = always");
        Panel.light(distribution, "num", "keyboard", "mono", "2", "on");
        Panel.light(distribution, "scroll", "keyboard", "mono", "3", "flash count=2", "offload = always");

        console = Scripts.run(
                Scripts.path("boot-kernel"),
                Scripts.debian("amd64"),
                scratch,
                Scripts.path("in-guest"),
                System.getProperty("java.home"),
                Distribution.home().resolve("bin/pilotlight"),
                distribution.conf());
        System.out.println(console);

        assertThat(row("running 0x5a 00", 0x1, 11)).isEqualTo("01 02 04 08 10 20 40 40 00 00 3f");
        assertThat(row("running 0x64 00", 0x0, 1)).isEqualTo("01");
        assertThat(row("running 0x64 00", 0x4, 6)).isEqualTo("20 00 00 ff 80 00");
        assertThat(row("running 0x74 00", 0x0, 1)).isEqualTo("00");
        assertThat(row("running 0x74 10", 0x0, 16)).isEqualTo("80" + " 00".repeat(14) + " ff");

        // The shutdown bit of each: D0 = 0, D0 = 0 and D7 = 1.
        assertThat(Integer.parseInt(row("stopped 0x5a 00", 0, 1), 16) & 0x01).isZero();
        assertThat(Integer.parseInt(row("stopped 0x64 00", 0, 1), 16) & 0x01).isZero();
        assertThat(Integer.parseInt(row("stopped 0x74 00", 0, 1), 16) & 0x80).isNotZero();

        assertThat(console)
                .contains(
                        "/dev/i2c-0 (SMBus stub driver): portable provider, SMBus only",
                        "the kernel owns 0x75 (dummy)",
                        "chip taken: a kernel driver owns address 0x75 on /dev/i2c-0",
                        "doctor exits with 1");
        assertLeds();
    }

    private void assertLeds() {
        assertThat(console.lines())
                .contains(
                        "before capslock trigger: kbd-capslock",
                        "running capslock trigger: timer",
                        "running capslock delay_on: 100",
                        "running capslock delay_off: 300",
                        "running numlock trigger: none",
                        "running numlock brightness: 1",
                        "running scrolllock trigger: pattern",
                        "deleted capslock trigger: kbd-capslock",
                        "deleted numlock trigger: timer",
                        "deleted numlock delay_on: 123",
                        "  input0::capslock: on or off, trigger kbd-capslock, offloads to timer and pattern");
        // They go on blinking while the process is suspended.
        assertThat(console)
                .containsPattern("unaided capslock levels: (010|101)")
                .containsPattern("unaided scrolllock levels: (010|101)");
    }

    private String row(String label, int first, int count) {
        assertThat(console).contains(label + ": ");
        String[] cells = console.substring(console.indexOf(label + ": ") + label.length() + 2)
                .split(" ", 17);
        return String.join(" ", Arrays.copyOfRange(cells, first, first + count));
    }
}
