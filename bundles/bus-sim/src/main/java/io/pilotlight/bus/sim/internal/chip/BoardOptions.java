package io.pilotlight.bus.sim.internal.chip;

import java.util.Set;

/**
 * The properties of the board around a chip.
 *
 * @param burst whether an IS31FL3196A is known to take multi-byte writes
 * @param rextOhms the resistor that sets an IS31FL3216A's current
 * @param supplyVolts the supply of an IS31FL3716
 * @param quirks where the silicon differs from what the models assume
 */
public record BoardOptions(boolean burst, double rextOhms, double supplyVolts, Set<Quirk> quirks) {

    /** The datasheets' typical application. */
    public static final BoardOptions DEFAULT = new BoardOptions(false, 100_000, 5, Set.of());

    public BoardOptions withBurst(boolean newBurst) {
        return new BoardOptions(newBurst, rextOhms, supplyVolts, quirks);
    }

    public BoardOptions withRext(double ohms) {
        return new BoardOptions(burst, ohms, supplyVolts, quirks);
    }

    public BoardOptions withSupply(double volts) {
        return new BoardOptions(burst, rextOhms, volts, quirks);
    }

    public BoardOptions withQuirks(Set<Quirk> newQuirks) {
        return new BoardOptions(burst, rextOhms, supplyVolts, Set.copyOf(newQuirks));
    }
}
