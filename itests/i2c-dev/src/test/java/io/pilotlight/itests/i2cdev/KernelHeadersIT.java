package io.pilotlight.itests.i2cdev;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.pilotlight.itests.distribution.Tools;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Has each architecture's C compiler compare every number that we pass to the kernel with the kernel's headers. */
class KernelHeadersIT {

    private static final String INTERNAL = "io.pilotlight.bus.pi4j.internal.";
    private static final List<String> CLASSES =
            List.of("i2cdev.I2cDev", "gpiodev.GpioDev", "linux.Errno", "linux.JnaKernel");
    private static final List<String> HEADERS =
            List.of("stddef", "errno", "fcntl", "poll", "linux/gpio", "linux/i2c", "linux/i2c-dev");

    /** A constant that is not here has the name that the headers give it. */
    private static final Map<String, String> IN_C = Map.ofEntries(
            offset("MSG_ADDR", "i2c_msg", "addr"),
            offset("MSG_FLAGS", "i2c_msg", "flags"),
            offset("MSG_LEN", "i2c_msg", "len"),
            offset("MSG_BUF", "i2c_msg", "buf"),
            size("msgSize", "i2c_msg"),
            offset("RDWR_MSGS", "i2c_rdwr_ioctl_data", "msgs"),
            offset("rdwrCount", "i2c_rdwr_ioctl_data", "nmsgs"),
            size("rdwrSize", "i2c_rdwr_ioctl_data"),
            offset("SMBUS_READ_WRITE", "i2c_smbus_ioctl_data", "read_write"),
            offset("SMBUS_COMMAND", "i2c_smbus_ioctl_data", "command"),
            offset("SMBUS_KIND", "i2c_smbus_ioctl_data", "size"),
            offset("SMBUS_DATA", "i2c_smbus_ioctl_data", "data"),
            size("smbusSize", "i2c_smbus_ioctl_data"),
            entry("SMBUS_DATA_SIZE", "sizeof(union i2c_smbus_data)"),
            offset("CHIP_LABEL", "gpiochip_info", "label"),
            offset("CHIP_LINES", "gpiochip_info", "lines"),
            size("CHIP_SIZE", "gpiochip_info"),
            offset("INFO_NAME", "gpio_v2_line_info", "name"),
            offset("INFO_CONSUMER", "gpio_v2_line_info", "consumer"),
            offset("INFO_OFFSET", "gpio_v2_line_info", "offset"),
            size("INFO_SIZE", "gpio_v2_line_info"),
            offset("REQUEST_OFFSETS", "gpio_v2_line_request", "offsets"),
            offset("REQUEST_CONSUMER", "gpio_v2_line_request", "consumer"),
            offset("REQUEST_NUM_LINES", "gpio_v2_line_request", "num_lines"),
            offset("REQUEST_FD", "gpio_v2_line_request", "fd"),
            size("REQUEST_SIZE", "gpio_v2_line_request"),
            offset("CONFIG_FLAGS", "gpio_v2_line_config", "flags"),
            offset("CONFIG_NUM_ATTRS", "gpio_v2_line_config", "num_attrs"),
            offset("CONFIG_ATTR_ID", "gpio_v2_line_config", "attrs[0].attr.id"),
            offset("CONFIG_ATTR_VALUE", "gpio_v2_line_config", "attrs[0].attr.values"),
            offset("CONFIG_ATTR_MASK", "gpio_v2_line_config", "attrs[0].mask"),
            size("CONFIG_SIZE", "gpio_v2_line_config"),
            offset("VALUES_BITS", "gpio_v2_line_values", "bits"),
            offset("VALUES_MASK", "gpio_v2_line_values", "mask"),
            size("VALUES_SIZE", "gpio_v2_line_values"),
            offset("EVENT_ID", "gpio_v2_line_event", "id"),
            size("EVENT_SIZE", "gpio_v2_line_event"),
            offset("POLLFD_EVENTS", "pollfd", "events"),
            offset("POLLFD_REVENTS", "pollfd", "revents"),
            size("POLLFD_SIZE", "pollfd"));

    @ParameterizedTest(name = "{0}")
    @CsvSource({"x86_64-linux-gnu-gcc, 8", "aarch64-linux-gnu-gcc, 8", "arm-linux-gnueabihf-gcc, 4"})
    void everyConstantAndLayoutMatches(String compiler, int wordSize, @TempDir Path directory) throws Exception {
        Tools.require(compiler);
        List<String> source = new ArrayList<>();
        HEADERS.forEach(header -> source.add("#include <" + header + ".h>"));
        for (String type : CLASSES) {
            for (Field field : Class.forName(INTERNAL + type).getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) && !Modifier.isPrivate(field.getModifiers())) {
                    field.setAccessible(true);
                    source.add(assertion(field.getName(), field.getInt(null)));
                }
            }
        }
        Constructor<?> constructor = Class.forName(INTERNAL + "i2cdev.I2cDev").getDeclaredConstructor(int.class);
        constructor.setAccessible(true);
        Object layout = constructor.newInstance(wordSize);
        for (String name : List.of("msgSize", "rdwrCount", "rdwrSize", "smbusSize")) {
            Method method = layout.getClass().getDeclaredMethod(name);
            method.setAccessible(true);
            source.add(assertion(name, (int) method.invoke(layout)));
        }
        Path file = Files.write(directory.resolve("layouts.c"), source);

        assertThatCode(() -> Scripts.run(compiler, "-fsyntax-only", file)).doesNotThrowAnyException();
    }

    private static String assertion(String name, int value) {
        return "_Static_assert((%s) == %sULL, \"%s\");"
                .formatted(IN_C.getOrDefault(name, name), Integer.toUnsignedString(value), name);
    }

    private static Map.Entry<String, String> offset(String name, String structure, String member) {
        return entry(name, "offsetof(struct " + structure + ", " + member + ")");
    }

    private static Map.Entry<String, String> size(String name, String structure) {
        return entry(name, "sizeof(struct " + structure + ")");
    }
}
