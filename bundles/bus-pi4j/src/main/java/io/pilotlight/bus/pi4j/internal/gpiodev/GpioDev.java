package io.pilotlight.bus.pi4j.internal.gpiodev;

/**
 * Version 2 of the GPIO character device, from Linux 5.10, by its names in {@code linux/gpio.h}. Its structures
 * are the same on 32 and 64 bits.
 */
public final class GpioDev {

    public static final int GPIO_MAX_NAME_SIZE = 32;

    // struct gpiochip_info
    static final int CHIP_LABEL = 32;
    static final int CHIP_LINES = 64;
    static final int CHIP_SIZE = 68;

    // struct gpio_v2_line_info
    static final int INFO_NAME = 0;
    static final int INFO_CONSUMER = 32;
    static final int INFO_OFFSET = 64;
    static final int INFO_SIZE = 256;

    // struct gpio_v2_line_request
    static final int REQUEST_OFFSETS = 0;
    static final int REQUEST_CONSUMER = 256;
    static final int REQUEST_NUM_LINES = 560;
    static final int REQUEST_FD = 588;
    static final int REQUEST_SIZE = 592;

    // struct gpio_v2_line_config, with its first attribute
    static final int CONFIG_FLAGS = 0;
    static final int CONFIG_NUM_ATTRS = 8;
    static final int CONFIG_ATTR_ID = 32;
    static final int CONFIG_ATTR_VALUE = 40;
    static final int CONFIG_ATTR_MASK = 48;
    static final int CONFIG_SIZE = 272;

    // struct gpio_v2_line_values
    static final int VALUES_BITS = 0;
    static final int VALUES_MASK = 8;
    static final int VALUES_SIZE = 16;

    // struct gpio_v2_line_event
    static final int EVENT_ID = 8;
    static final int EVENT_SIZE = 48;

    static final int GPIO_V2_LINE_FLAG_INPUT = 1 << 2;
    static final int GPIO_V2_LINE_FLAG_OUTPUT = 1 << 3;
    static final int GPIO_V2_LINE_FLAG_EDGE_RISING = 1 << 4;
    static final int GPIO_V2_LINE_FLAG_EDGE_FALLING = 1 << 5;
    static final int GPIO_V2_LINE_FLAG_BIAS_PULL_UP = 1 << 8;
    static final int GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN = 1 << 9;
    static final int GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES = 2;
    static final int GPIO_V2_LINE_ATTR_ID_DEBOUNCE = 3;
    static final int GPIO_V2_LINE_EVENT_RISING_EDGE = 1;

    static final int GPIO_GET_CHIPINFO_IOCTL = request(0b10, 0x01, CHIP_SIZE);
    static final int GPIO_V2_GET_LINEINFO_IOCTL = request(0b11, 0x05, INFO_SIZE);
    static final int GPIO_V2_GET_LINE_IOCTL = request(0b11, 0x07, REQUEST_SIZE);
    static final int GPIO_V2_LINE_SET_CONFIG_IOCTL = request(0b11, 0x0d, CONFIG_SIZE);
    static final int GPIO_V2_LINE_GET_VALUES_IOCTL = request(0b11, 0x0e, VALUES_SIZE);
    static final int GPIO_V2_LINE_SET_VALUES_IOCTL = request(0b11, 0x0f, VALUES_SIZE);

    private GpioDev() {}

    /** The kernel's {@code _IOC}: the direction's bits are read, then write. */
    private static int request(int direction, int number, int size) {
        return (direction << 30) | (size << 16) | (0xb4 << 8) | number;
    }
}
