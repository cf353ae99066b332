package io.pilotlight.bus.sim.internal.circuit;

import io.pilotlight.api.hardware.Transfer;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.bus.sim.internal.chip.ModelContext;
import io.pilotlight.bus.sim.internal.chip.PartNumber;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.bus.I2cException.Reason;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries a transaction to a model byte by byte, and counts it. Callers hold the context's monitor. */
public final class TransferSimulator {

    private static final int PERIODS_PER_BYTE = 9;
    private static final Duration FOR_EVER = Duration.ofSeconds(Long.MAX_VALUE);

    private final ModelContext context;
    private final TransferLog trace = new TransferLog();
    private long transactions;
    private long clockPeriods;
    private boolean busy;
    private long began;
    private long ended;
    private int address;
    private int bytesUntilFailure;
    private @Nullable Reason failure;

    TransferSimulator(ModelContext context) {
        this.context = context;
    }

    /** The length of a whole transaction. A read has a second START and a second address byte. */
    static int clockPeriods(boolean reading, int length) {
        return reading ? PERIODS_PER_BYTE * (3 + length) + 3 : PERIODS_PER_BYTE * (2 + length) + 2;
    }

    public long clockPeriods() {
        return clockPeriods;
    }

    public long transactions() {
        return transactions;
    }

    public List<Transfer> trace() {
        return trace.list();
    }

    public void clearTrace() {
        trace.clear();
    }

    public void failAtByte(int index, @Nullable Reason reason) {
        bytesUntilFailure = index;
        failure = reason;
    }

    public boolean isFailurePending() {
        return failure != null;
    }

    /** The time since the last STOP; negative during a transaction. */
    Duration quiet() {
        if (busy) {
            return Duration.ofNanos(-1);
        }
        return transactions == 0 ? FOR_EVER : Duration.ofNanos(context.now() - ended);
    }

    void start() {
        busy = true;
        began = context.now();
    }

    /** Sends the address and the register, and returns the chip that took them. */
    ChipModel select(@Nullable ChipModel chip, int speedHz, int chipAddress, int register, boolean reading)
            throws I2cException {
        address = chipAddress;
        trace.begin(began, address, register, reading);
        clockOut();
        if (chip == null || !chip.answers(speedHz)) {
            throw fail(Reason.NO_ACKNOWLEDGE);
        }
        clockOut();
        return chip;
    }

    void write(ChipModel chip, int register, byte[] data, int offset, int length) throws I2cException {
        for (int i = 0; i < length; i++) {
            clockOut();
            trace.add(data[offset + i]);
            if (!chip.receive(register, i, data[offset + i] & 0xff)) {
                throw fail(Reason.NO_ACKNOWLEDGE);
            }
        }
    }

    void read(ChipModel chip, int register, byte[] data, int offset, int length) throws I2cException {
        clockPeriods++;
        clockOut();
        for (int i = 0; i < length; i++) {
            int value = chip.send(chip.readAddress(register, i));
            if (value == ChipModel.NO_ANSWER) {
                throw fail(Reason.NO_ACKNOWLEDGE);
            }
            clockOut();
            data[offset + i] = (byte) value;
            trace.add((byte) value);
        }
    }

    void stop() {
        busy = false;
        ended = context.now();
        transactions++;
        clockPeriods += 2;
    }

    private void clockOut() throws I2cException {
        clockPeriods += PERIODS_PER_BYTE;
        Reason reason = failure;
        if (reason != null && bytesUntilFailure-- == 0) {
            failure = null;
            throw fail(reason);
        }
    }

    private I2cException fail(Reason reason) {
        String message = reason == Reason.NO_ACKNOWLEDGE
                ? "no acknowledge from " + PartNumber.hex(address)
                : "the transfer to " + PartNumber.hex(address) + " failed";
        trace.fail(message);
        return new I2cException(reason, message);
    }
}
