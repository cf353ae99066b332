package io.pilotlight.bus.pi4j.internal.gpio;

import io.pilotlight.bus.pi4j.internal.gpiodev.GpioDev;
import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import io.pilotlight.bus.pi4j.internal.naming.DeviceName;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.time.Duration;
import java.util.Map;

/**
 * A valid configuration of a line.
 *
 * @param line its offset in decimal, or its name in lower case
 */
public record LineSettings(
        DeviceName device, String line, Direction direction, Initial initial, Pull pull, Duration debounce) {

    public static final String PID = "pilotlight.gpio";

    /** Which way the line goes. */
    public enum Direction {
        INPUT,
        OUTPUT
    }

    /** An output's first level. */
    public enum Initial {
        KEEP,
        LOW,
        HIGH
    }

    /** An input's resistor. */
    public enum Pull {
        KEEP,
        UP,
        DOWN
    }

    public static LineSettings parse(Map<String, ?> properties) {
        Settings settings = Settings.read(properties, LineForm.class);
        LineSettings line = new LineSettings(
                settings.get("device", text -> DeviceName.parse(DeviceNodes.GPIO, text)),
                settings.get("line", LineSettings::offsetOrName),
                settings.get("direction", Values.choice(Direction.class)),
                settings.get("initial", Values.choice(Initial.class)),
                settings.get("pull", Values.choice(Pull.class)),
                settings.get("debounce", Values::duration));
        if (line.debounce.compareTo(Duration.ofSeconds(1)) > 0) {
            throw settings.refuse("debounce", "expected at most 1s");
        }
        if (!line.isOutput() && line.initial != Initial.KEEP) {
            throw settings.refuse("initial", "it needs direction = output");
        }
        if (line.isOutput() && line.pull != Pull.KEEP) {
            throw settings.refuse("pull", "it needs direction = input");
        }
        if (line.isOutput() && !line.debounce.isZero()) {
            throw settings.refuse("debounce", "it needs direction = input");
        }
        return line;
    }

    boolean isOutput() {
        return direction == Direction.OUTPUT;
    }

    /** Such as {@code line 17 of /dev/gpiochip0}. */
    public String place() {
        return placeOn(device.text());
    }

    String placeOn(String controller) {
        return "line " + Words.excerpt(line) + " of " + controller;
    }

    private static String offsetOrName(String text) {
        if (text.matches("[+-]?\\d+|0[xX]\\p{XDigit}+")) {
            return Values.integer(0, 0xffff).apply(text).toString();
        }
        if (text.length() >= GpioDev.GPIO_MAX_NAME_SIZE) {
            throw new IllegalArgumentException("expected an offset, or a name of at most 31 characters");
        }
        return Words.fold(text);
    }
}
