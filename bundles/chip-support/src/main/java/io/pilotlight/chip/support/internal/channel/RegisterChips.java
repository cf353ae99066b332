package io.pilotlight.chip.support.internal.channel;

import io.pilotlight.spi.bus.GpioLine;
import java.util.Map;

/**
 * What the chips on I2C buses have taken, and the lines that are there.
 *
 * @param chipsBySdbLine for each SDB line, the name of a chip on it
 */
public record RegisterChips(
        Map<String, String> pidsByName, Map<String, String> chipsBySdbLine, Map<String, GpioLine> lines) {}
