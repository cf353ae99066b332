package io.pilotlight.bus.sim.internal.chip;

import java.util.Locale;

/** The parts that have a model. */
public enum PartNumber {
    IS31FL3196A(0x64, 0x67, 400_000),
    IS31FL3216A(0x74, 0x77, 400_000),
    IS31FL3216(0x74, 0x77, 400_000),
    IS31FL3716(0x5a, 0x5a, 1_000_000);

    private final int firstAddress;
    private final int lastAddress;
    private final int topSpeedHz;

    PartNumber(int firstAddress, int lastAddress, int topSpeedHz) {
        this.firstAddress = firstAddress;
        this.lastAddress = lastAddress;
        this.topSpeedHz = topSpeedHz;
    }

    public int firstAddress() {
        return firstAddress;
    }

    int topSpeedHz() {
        return topSpeedHz;
    }

    /** Refuses an address that the part cannot be strapped to. */
    public void checkAddress(int address) {
        if (address >= firstAddress && address <= lastAddress) {
            return;
        }
        String allowed =
                firstAddress == lastAddress ? hex(firstAddress) : hex(firstAddress) + " to " + hex(lastAddress);
        int sevenBit = address >> 1;
        String hint =
                sevenBit >= firstAddress && sevenBit <= lastAddress ? "; did you mean " + hex(sevenBit) + "?" : "";
        throw new IllegalArgumentException("an " + this + " answers at " + allowed + hint);
    }

    /** A model in its power-up state. */
    public ChipModel create(ModelContext context, int address) {
        checkAddress(address);
        ChipModel chip =
                switch (this) {
                    case IS31FL3196A -> new Is31fl3196aModel(context, address);
                    case IS31FL3216A, IS31FL3216 -> new Is31fl3216aModel(context, this, address);
                    case IS31FL3716 -> new Is31fl3716Model(context, address);
                };

        chip.powerUp(true);
        return chip;
    }

    /** An address as people write it. */
    public static String hex(int address) {
        return String.format(Locale.ROOT, "0x%02x", address);
    }
}
