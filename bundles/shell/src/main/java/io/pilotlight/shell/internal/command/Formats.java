package io.pilotlight.shell.internal.command;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.hardware.LineInfo;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Values as people read them. */
final class Formats {

    private static final int LONGEST_CELL = 48;

    private Formats() {}

    static String percent(double fraction) {
        return decimal(fraction * 100) + "%";
    }

    static String decimal(double value) {
        return BigDecimal.valueOf(value)
                .setScale(1, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String hex(int value) {
        return String.format(Locale.ROOT, "0x%02x", value);
    }

    /** Effect text may run to kilobytes, which would wreck a table. */
    static String brief(String text) {
        return text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL - 3) + "..." : text;
    }

    static String level(LineInfo line) {
        return line.high().map(high -> high ? "high" : "low").orElse("unknown");
    }

    static String condition(SignalInfo signal) {
        if (signal.heldBack().isPresent() && !signal.showing()) {
            return "held back";
        }
        if (signal.raised()) {
            return "raised";
        }
        if (signal.latched()) {
            return "latched";
        }
        return signal.showing() ? "still showing" : "clear";
    }
}
