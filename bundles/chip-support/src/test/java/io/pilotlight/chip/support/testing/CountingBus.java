package io.pilotlight.chip.support.testing;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.spi.adapter.SharedWireBus;
import io.pilotlight.spi.bus.I2cDevice;
import java.util.Optional;

/** A bus that only counts, so that all allocation is the caller's. */
public final class CountingBus implements SharedWireBus, I2cDevice {

    private final Profile profile;
    private int writes;

    /** All of them are on one wire. */
    public CountingBus(String name, int speedHz) {
        profile = new Profile(name, "bus~" + name, Status.ONLINE, "", true, speedHz, 0.5);
    }

    @Override
    public Optional<String> wire() {
        return Optional.of("counting");
    }

    public int writes() {
        return writes;
    }

    @Override
    public Profile profile() {
        return profile;
    }

    @Override
    public Subscription watch(Runnable listener) {
        return () -> {};
    }

    @Override
    public I2cDevice open(int address) {
        return this;
    }

    @Override
    public int blockLimit() {
        return 32;
    }

    @Override
    public void write(int register, byte[] data, int offset, int length) {
        writes++;
    }

    @Override
    public void read(int register, byte[] data, int offset, int length) {
        data[offset] = 0;
    }

    @Override
    public void close() {}
}
