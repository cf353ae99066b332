package io.pilotlight.bus.sim.internal.circuit;

import io.pilotlight.bus.sim.internal.chip.PartNumber;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pin of the chip at an address, written as {@code 0x74.sdb}.
 *
 * @param out the number of the output, if the pin is a port
 */
public record ChipPin(int address, Role role, int out) {

    /** What a pin does. */
    enum Role {
        SDB,
        INTB,
        MARK,
        PORT
    }

    private static final Pattern SYNTAX = Pattern.compile("(\\w+)\\.(?:(sdb|intb|mark)|out(9|1[0-6]))");

    /** The pins of one line, between spaces. Only SDB pins can share a line. */
    public static List<ChipPin> parseAll(String text) {
        List<ChipPin> pins = Arrays.stream(Words.fold(text).split("\\s+"))
                .map(ChipPin::parse)
                .toList();
        if (pins.size() > 1 && pins.stream().anyMatch(pin -> pin.role != Role.SDB)) {
            throw new IllegalArgumentException("only sdb pins can share a line");
        }
        return pins;
    }

    private static ChipPin parse(String text) {
        Matcher matcher = SYNTAX.matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException(
                    "expected a pin such as 0x74.sdb, which ends in sdb, intb, mark or out9 to out16");
        }
        int address = Values.integer(0, 0x7f).apply(matcher.group(1));
        return matcher.group(2) == null
                ? new ChipPin(address, Role.PORT, Integer.parseInt(matcher.group(3)))
                : new ChipPin(address, Values.choice(Role.class).apply(matcher.group(2)), 0);
    }

    /** Whether a line on this pin is an input of the host. */
    public boolean isInput() {
        return role == Role.INTB || role == Role.MARK;
    }

    /** Refuses a part that has no such pin. */
    public void checkOn(PartNumber part) {
        boolean exists =
                switch (role) {
                    case SDB -> true;
                    case MARK -> part == PartNumber.IS31FL3196A;
                    case INTB, PORT -> part == PartNumber.IS31FL3216A || part == PartNumber.IS31FL3216;
                };
        if (!exists) {
            throw new IllegalArgumentException("an " + part + " has no pin " + this);
        }
    }

    @Override
    public String toString() {
        return PartNumber.hex(address) + "." + (role == Role.PORT ? "out" + out : Words.fold(role.name()));
    }
}
