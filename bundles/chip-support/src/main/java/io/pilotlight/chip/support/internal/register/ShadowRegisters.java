package io.pilotlight.chip.support.internal.register;

import static io.pilotlight.chip.support.Update.UNKNOWN;

import java.util.Arrays;

/** What a chip's registers are believed to hold. A stale value is still assumed, but must be written again. */
public final class ShadowRegisters {

    private static final int STALE = 0x100;

    private final short[] cells = new short[RegisterMap.SIZE];

    public ShadowRegisters() {
        forget();
    }

    public int get(int register) {
        return cells[register] == UNKNOWN ? UNKNOWN : cells[register] & 0xFF;
    }

    /** Whether nothing at all is known. */
    public boolean isBlank() {
        for (short cell : cells) {
            if (cell != UNKNOWN) {
                return false;
            }
        }
        return true;
    }

    public boolean isKnownToHold(int register, int value) {
        return cells[register] == value;
    }

    public void set(int register, int value) {
        cells[register] = (short) value;
    }

    public void markStale(int register) {
        cells[register] = (short) (cells[register] | STALE);
    }

    public void markStale() {
        for (int register = 0; register < cells.length; register++) {
            markStale(register);
        }
    }

    public void forget() {
        Arrays.fill(cells, (short) UNKNOWN);
    }

    public void copyFrom(ShadowRegisters other) {
        System.arraycopy(other.cells, 0, cells, 0, cells.length);
    }
}
