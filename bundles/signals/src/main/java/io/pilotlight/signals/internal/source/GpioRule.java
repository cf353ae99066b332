package io.pilotlight.signals.internal.source;

import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.time.Duration;

/** The level of a GPIO line that raises a signal. */
record GpioRule(String line, Level when, Duration debounce, Duration interval) {
    static final String NAME = "gpio";
    static final String LINE = "gpio.line";

    enum Level {
        HIGH,
        LOW
    }

    static GpioRule read(Settings settings) {
        return new GpioRule(
                settings.get(LINE, Words::name),
                settings.get("gpio.when", Values.choice(Level.class)),
                settings.get("gpio.debounce", Values::duration),
                Polling.interval(settings, Duration.ofSeconds(1)));
    }

    String missingLine() {
        return "there is no GPIO line " + line;
    }
}
