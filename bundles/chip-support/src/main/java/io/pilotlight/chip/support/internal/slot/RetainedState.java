package io.pilotlight.chip.support.internal.slot;

import io.pilotlight.chip.support.internal.register.RegisterMap;
import io.pilotlight.chip.support.internal.register.ShadowRegisters;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;

/** What is known of the chip at an address. It refers to no driver and no bus, so it survives updates of both. */
public final class RetainedState {

    private final String part;
    private final ShadowRegisters shadow = new ShadowRegisters();

    /** The levels of the outputs in the low half, and which of them have been set in the high half. */
    private final AtomicInteger outputs = new AtomicInteger();

    private volatile long origin;
    /** The lowest share of the configured current that the chip may be at; 0 until this host has written one. */
    private volatile double lowestShare;

    public RetainedState(String part) {
        this.part = part;
    }

    public String part() {
        return part;
    }

    public ShadowRegisters shadow() {
        return shadow;
    }

    /** When the chip's own animation last started. */
    public long origin() {
        return origin;
    }

    public void setOrigin(long time) {
        origin = time;
    }

    /**
     * Whether the chip may be at less than a share of the configured current, even if its registers are forgotten. An
     * earlier process is taken to have dimmed only if this one does.
     */
    public boolean mayBeBelow(double share) {
        return lowestShare == 0 ? share < 1 : lowestShare < share;
    }

    public void sendingCurrent(double share) {
        lowestShare = Math.min(lowestShare, share);
    }

    public void sentCurrent(double share) {
        lowestShare = share;
    }

    public void setOutput(int bit, boolean high) {
        outputs.updateAndGet(old -> (high ? old | (1 << bit) : old & ~(1 << bit)) | (1 << (Short.SIZE + bit)));
    }

    /** The levels of the outputs, taking those that were never set from {@code initial}. */
    public int outputs(int initial) {
        int both = outputs.get();
        return (both | (initial & ~(both >>> Short.SIZE))) & 0xFFFF;
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeUTF(part);
        out.writeLong(origin);
        out.writeInt(outputs.get());
        for (int register = 0; register < RegisterMap.SIZE; register++) {
            out.writeShort(shadow.get(register));
        }
    }

    public static RetainedState readFrom(DataInput in) throws IOException {
        RetainedState retained = new RetainedState(in.readUTF());
        retained.origin = in.readLong();
        retained.outputs.set(in.readInt());
        for (int register = 0; register < RegisterMap.SIZE; register++) {
            retained.shadow.set(register, in.readShort());
        }
        return retained;
    }
}
