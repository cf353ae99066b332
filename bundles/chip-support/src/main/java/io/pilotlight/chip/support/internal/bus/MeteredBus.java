package io.pilotlight.chip.support.internal.bus;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.BusInfo;
import io.pilotlight.api.hardware.Transfer;
import io.pilotlight.chip.support.internal.register.TransferCost;
import io.pilotlight.spi.bus.I2cBus;
import io.pilotlight.spi.bus.I2cDevice;
import io.pilotlight.spi.bus.I2cException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every call into one bus passes here, to be timed, counted, traced and charged to the budget. */
public final class MeteredBus {

    private final I2cBus bus;
    private final BusEnvironment environment;
    private final SharedWire.Member member;
    private final AtomicLong transactions = new AtomicLong();
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicLong errors = new AtomicLong();

    private volatile SharedWire wire = new SharedWire();
    private volatile long callBegan = NEVER;
    private long lastCallEnded = Long.MIN_VALUE;
    private long quietUntil = Long.MIN_VALUE;

    public MeteredBus(I2cBus bus, BusEnvironment environment) {
        this.bus = bus;
        this.environment = environment;
        member = new SharedWire.Member(bus);
    }

    SharedWire.Member member() {
        return member;
    }

    void setWire(SharedWire newWire) {
        wire = newWire;
    }

    public long now() {
        return environment.clock().getAsLong();
    }

    public I2cBus.Profile profile() {
        return bus.profile();
    }

    I2cDevice open(int address) throws I2cException {
        begin();
        try {
            return bus.open(address);
        } finally {
            callBegan = NEVER;
        }
    }

    public void write(I2cDevice device, int address, int register, byte[] data, int offset, int length)
            throws I2cException {
        long began = begin();
        I2cException failure = null;
        try {
            device.write(register, data, offset, length);
        } catch (I2cException e) {
            failure = e;
        } finally {
            end(2 + length, TransferCost.write(length));
        }
        if (!environment.tracers().isEmpty()) {
            List<Integer> written = new ArrayList<>(List.of(register));
            for (int i = 0; i < length; i++) {
                written.add(data[offset + i] & 0xFF);
            }
            trace(began, address, written, List.of(), failure);
        }
        rethrow(failure);
    }

    public void read(I2cDevice device, int address, int register, byte[] data, int length) throws I2cException {
        long began = begin();
        I2cException failure = null;
        try {
            device.read(register, data, 0, length);
        } catch (I2cException e) {
            failure = e;
        } finally {
            end(3 + length, TransferCost.read(length));
        }
        if (!environment.tracers().isEmpty()) {
            List<Integer> values = IntStream.range(0, failure == null ? length : 0)
                    .mapToObj(i -> data[i] & 0xFF)
                    .toList();
            trace(began, address, List.of(register), values, failure);
        }
        rethrow(failure);
    }

    private long begin() {
        long now = now();
        callBegan = now;
        environment.onCall().run();
        return now;
    }

    private void end(int byteCount, int clocks) {
        callBegan = NEVER;
        lastCallEnded = now();
        transactions.incrementAndGet();
        bytes.addAndGet(byteCount);
        wire.spend(member, lastCallEnded, clocks);
    }

    private void rethrow(@Nullable I2cException failure) throws I2cException {
        if (failure != null) {
            errors.incrementAndGet();
            throw failure;
        }
    }

    private void trace(
            long began, int address, List<Integer> written, List<Integer> read, @Nullable I2cException failure) {
        Transfer transfer = new Transfer(
                began, address, written, read, Optional.ofNullable(failure).map(I2cException::getMessage));
        String name = profile().name();
        environment.tracers().tell(tracer -> tracer.accept(name, transfer));
    }

    /** When the budget lets an animation frame go, given in clock periods like the reserve for refreshes. */
    public long admitsAt(long now, int clocks, int reserve) {
        return wire.admitsAt(member, now, clocks, reserve);
    }

    /** Lets the other buses of the wire have their turn, after a frame that was admitted. */
    public void endFrame() {
        wire.endTurn(member, now());
    }

    /** Sets the clock periods that the other buses of the wire leave free for this one's refreshes. */
    public void setReserve(int clocks) {
        member.setReserve(clocks);
    }

    /** When the call that is in progress began, or {@code NEVER}. Any thread may ask. */
    public long callBegan() {
        return callBegan;
    }

    public long transactions() {
        return transactions.get();
    }

    public long lastCallEnded() {
        return lastCallEnded;
    }

    public void keepQuietUntil(long time) {
        quietUntil = time;
    }

    public long quietUntil() {
        return quietUntil;
    }

    public BusInfo info(Status status) {
        I2cBus.Profile profile = profile();
        return new BusInfo(
                profile.name(),
                profile.pid(),
                status,
                profile.description(),
                profile.simulated(),
                wire.speedHz(member),
                wire.share(member),
                wire.load(now()),
                transactions.get(),
                bytes.get(),
                errors.get());
    }
}
