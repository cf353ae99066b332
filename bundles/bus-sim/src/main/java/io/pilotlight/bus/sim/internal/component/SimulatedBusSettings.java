package io.pilotlight.bus.sim.internal.component;

import io.pilotlight.bus.sim.internal.chip.BoardOptions;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.bus.sim.internal.chip.PartNumber;
import io.pilotlight.bus.sim.internal.chip.Quirk;
import io.pilotlight.bus.sim.internal.circuit.ChipPin;
import io.pilotlight.bus.sim.internal.circuit.SimulatedAdapter;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The checked settings of a simulated bus.
 *
 * @param chips parts by address
 * @param lines pins by the name of their line
 * @param clockErrors by address, for each chip; 0.05 is 5% fast
 */
record SimulatedBusSettings(
        Map<Integer, PartNumber> chips,
        Map<String, List<ChipPin>> lines,
        int speedHz,
        double budget,
        Optional<String> wire,
        boolean realTime,
        int blockLimit,
        BoardOptions board,
        Map<Integer, Double> clockErrors,
        Optional<Integer> seed) {

    static SimulatedBusSettings parse(Map<String, ?> properties) {
        Settings settings = Settings.read(properties, SimulatedBusForm.class);
        Map<Integer, PartNumber> chips =
                settings.find("chips", SimulatedBusSettings::parseChips).orElse(Map.of());
        BoardOptions board = new BoardOptions(
                settings.get("burst", Values::flag),
                settings.get("rext", text -> inRange(Values.ohms(text), 1e3, 1e7, "1k to 10M")),
                settings.get("supply", text -> inRange(Values.volts(text), 2.7, 5.5, "2.7V to 5.5V")),
                Set.copyOf(settings.find("quirks", Values.list(Values.choice(Quirk.class)))
                        .orElse(List.of())));
        return new SimulatedBusSettings(
                chips,
                settings.find("lines", text -> parseLines(text, chips)).orElse(Map.of()),
                settings.get("speed", text -> (int) inRange(Values.hertz(text), 1e3, 1e6, "1kHz to 1MHz")),
                settings.get("budget", text -> inRange(Values.fraction(text), 0.01, 1, "1% to 100%")),
                settings.find("wire", Words::name),
                settings.get("realtime", Values::flag),
                settings.get("block.limit", Values.integer(1, SimulatedAdapter.LONGEST_BLOCK)),
                board,
                settings.get("clock.error", text -> parseClockErrors(text, chips.keySet())),
                settings.find("seed", Values.integer(Integer.MIN_VALUE, Integer.MAX_VALUE)));
    }

    private static Map<Integer, PartNumber> parseChips(String text) {
        Map<Integer, PartNumber> chips = new TreeMap<>();
        for (String[] halves : Values.list(item -> item.split("@", 2)).apply(text)) {
            PartNumber part = Values.choice(PartNumber.class).apply(halves[0]);
            int address = halves.length == 1
                    ? part.firstAddress()
                    : Values.integer(0, 0xff).apply(halves[1]);
            part.checkAddress(address);
            if (chips.put(address, part) != null) {
                throw new IllegalArgumentException("two chips have address " + PartNumber.hex(address));
            }
        }
        return chips;
    }

    private static Map<String, List<ChipPin>> parseLines(String text, Map<Integer, PartNumber> chips) {
        Map<String, List<ChipPin>> lines = new TreeMap<>();
        Set<ChipPin> wired = new HashSet<>();
        for (String[] halves : Values.list(item -> item.split(":", 2)).apply(text)) {
            if (halves.length == 1) {
                throw new IllegalArgumentException("expected a name and its pins, such as enable: 0x74.sdb");
            }
            String name = Words.name(halves[0]);
            List<ChipPin> pins = ChipPin.parseAll(halves[1]);
            for (ChipPin pin : pins) {
                PartNumber part = chips.get(pin.address());
                if (part == null) {
                    throw new IllegalArgumentException("chips has no chip for " + pin);
                }
                pin.checkOn(part);
                if (!wired.add(pin)) {
                    throw new IllegalArgumentException(pin + " is wired twice");
                }
            }
            if (lines.put(name, pins) != null) {
                throw new IllegalArgumentException("two lines are named " + name);
            }
        }
        return lines;
    }

    /** Reads {@code 5%} or {@code 0x64: 5%, 0x74: -2,5%}. A value without an address is for all other chips. */
    private static Map<Integer, Double> parseClockErrors(String text, Set<Integer> addresses) {
        Map<Integer, Double> errors = new TreeMap<>();
        List<Double> others = new ArrayList<>();
        // A comma between two digits is a decimal comma.
        for (String[] halves :
                Values.list(item -> item.split(":", 2)).apply(text.replaceAll("(\\d),(\\d+\\h*%)", "$1.$2"))) {
            double error = parseClockError(halves[halves.length - 1].strip());
            if (halves.length == 1) {
                others.add(error);
                continue;
            }
            int address = Values.integer(0, 0x7f).apply(halves[0]);
            if (!addresses.contains(address)) {
                throw new IllegalArgumentException("chips has no chip at " + PartNumber.hex(address));
            }
            if (errors.put(address, error) != null) {
                throw new IllegalArgumentException(PartNumber.hex(address) + " is named twice");
            }
        }
        if (others.size() > 1) {
            throw new IllegalArgumentException("expected one value, or values by address, such as 0x64: 5%, 0x74: -3%");
        }
        addresses.forEach(address -> errors.putIfAbsent(address, others.isEmpty() ? 0 : others.get(0)));
        return errors;
    }

    private static double parseClockError(String text) {
        String expected = "expected a percentage from -50% to 50%";
        double size;
        try {
            size = Values.fraction(text.replaceFirst("^[+-]", ""));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(expected, e);
        }
        if (size > ChipModel.MOST_CLOCK_ERROR) {
            throw new IllegalArgumentException(expected);
        }
        return text.startsWith("-") ? -size : size;
    }

    private static double inRange(double value, double least, double most, String range) {
        if (value < least || value > most) {
            throw new IllegalArgumentException("expected " + range);
        }
        return value;
    }
}
