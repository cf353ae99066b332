package io.pilotlight.bus.pi4j.internal.i2c;

import io.pilotlight.api.Status;
import io.pilotlight.bus.pi4j.internal.DeviceAccess;
import io.pilotlight.bus.pi4j.internal.RetryTimer;
import io.pilotlight.bus.pi4j.internal.linux.Errno;
import io.pilotlight.bus.pi4j.internal.naming.DeviceName;
import io.pilotlight.spi.bus.I2cDevice;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.bus.I2cException.Reason;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A configured name of an adapter, which may come and go, and the clients that use it. No lock is held during a
 * system call, so one that hangs holds up only its caller.
 */
final class AdapterConnection implements AutoCloseable {

    /** Transfers tell when an adapter goes. Without clients there are none, so it is looked for this often. */
    private static final Duration UNUSED_CHECK = Duration.ofSeconds(5);

    /** What was last seen of the adapter. */
    record AdapterState(Status status, String description) {}

    private final DeviceAccess access;
    private final DeviceName device;
    private final Pi4jBusSettings.Provider provider;
    private final Runnable onChange;
    private final RetryTimer retryTimer;
    private final List<Pi4jDevice> clients = new ArrayList<>();
    private volatile AdapterState state;
    private volatile Optional<AdapterPlace> adapterPlace = Optional.empty();
    private volatile int provenLimit = Integer.MAX_VALUE;
    private boolean closed;

    AdapterConnection(DeviceAccess access, Pi4jBusSettings settings, Runnable onChange) {
        this.access = access;
        this.onChange = onChange;
        device = settings.device();
        provider = settings.provider();
        state = new AdapterState(Status.waiting("looking for " + device), device.toString());
        retryTimer = new RetryTimer("adapter-" + device.brief(), this::check);
    }

    boolean serves(Pi4jBusSettings settings) {
        return device.equals(settings.device()) && provider == settings.provider();
    }

    AdapterState state() {
        return state;
    }

    /** The adapter that was last found, or else the configured name. */
    String device() {
        return adapterPlace.map(AdapterPlace::device).orElse(device.text());
    }

    /** The wire of the adapter that was last found. */
    Optional<String> wire() {
        return adapterPlace.map(AdapterPlace::wire);
    }

    /** Looks for the adapter, and updates its state. */
    void check() {
        try {
            ProviderSelection selection = selectProvider();
            observe(selection);
        } catch (I2cException e) {
            observe(e);
        }
    }

    I2cDevice open(int address) throws I2cException {
        ProviderSelection selection;
        try {
            selection = selectProvider();
        } catch (I2cException e) {
            observe(e);
            throw e;
        }
        observe(selection);
        String place = I2cErrors.place(selection.adapter().node(), address);
        if (!access.takenAddresses().add(place)) {
            throw new I2cException(Reason.ADDRESS_CONFLICT, place + " is already in use by another chip");
        }
        Pi4jDevice client;
        try {
            int limit = Math.min(provenLimit, selection.adapter().ability().blockLimit());
            client = new Pi4jDevice(this, selection, selection.connect(address), limit);
        } catch (RuntimeException e) {
            access.takenAddresses().remove(place);
            throw I2cErrors.ofSelect(selection, address, e);
        }
        // Only the open descriptor keeps the number from going to another adapter, so the name is checked again.
        if (!isStillAt(selection)) {
            client.close();
            throw I2cErrors.unplugged(device.text());
        }
        if (!admit(client)) {
            client.close();
            throw new I2cException(Reason.ADAPTER_GONE, "the bus on " + device + " was closed");
        }
        return client;
    }

    /** Turns the failure of a transfer into a typed error. It may lower the block limit, or find the adapter gone. */
    I2cException explain(Pi4jDevice client, int length, RuntimeException failure) {
        ProviderSelection selection = client.selection();
        int errno = I2cErrors.errnoOf(selection.kernel(), failure);
        if (length > 1 && (errno == Errno.EOPNOTSUPP || errno == Errno.EINVAL)) {
            // Many USB adapters take only short messages, and tell their limit in no other way. A CP2112 says EINVAL.
            provenLimit = length / 2;
        }
        I2cException fault = I2cErrors.ofTransfer(selection, client.address(), failure);
        if (fault.reason() != Reason.ADAPTER_GONE && isStillAt(selection)) {
            return fault;
        }
        check();
        return I2cErrors.unplugged(device.text());
    }

    /** Frees a client's address. */
    synchronized void forget(Pi4jDevice client) {
        access.takenAddresses()
                .remove(I2cErrors.place(client.selection().adapter().node(), client.address()));
        clients.remove(client);
        scheduleCheck();
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        retryTimer.close();
        closeClients();
    }

    private ProviderSelection selectProvider() throws I2cException {
        return ProviderSelection.find(access, device, provider);
    }

    /** The driver of an unplugged USB adapter may report only a missing acknowledge, but its node goes. */
    private boolean isStillAt(ProviderSelection selection) {
        try {
            return selection
                    .kernel()
                    .resolve(access.nodeOf(device))
                    .equals(selection.adapter().node());
        } catch (IOException e) {
            return false;
        }
    }

    private void observe(ProviderSelection selection) {
        Path node = selection.adapter().node();
        adapterPlace = Optional.of(AdapterPlace.of(access.sysfs().adapters(), device, node));
        String found = device.path().isPresent() ? "" : " at " + node;
        setState(new AdapterState(Status.ONLINE, device + found + ", " + selection));
    }

    private void observe(I2cException absence) {
        if (absence.reason() == Reason.ADAPTER_GONE) {
            // The kernel keeps an unplugged adapter's number taken until its last descriptor is closed.
            closeClients();
            provenLimit = Integer.MAX_VALUE;
        }
        setState(new AdapterState(Status.offline(String.valueOf(absence.getMessage())), device.toString()));
    }

    private void setState(AdapterState found) {
        synchronized (this) {
            state = found;
            scheduleCheck();
        }
        onChange.run();
    }

    private synchronized boolean admit(Pi4jDevice client) {
        if (!closed) {
            clients.add(client);
            scheduleCheck();
        }
        return !closed;
    }

    private synchronized void scheduleCheck() {
        if (!state.status().isOnline()) {
            retryTimer.schedule(RetryTimer.RETRY);
        } else if (clients.isEmpty()) {
            retryTimer.schedule(UNUSED_CHECK);
        } else {
            retryTimer.cancel();
        }
    }

    private void closeClients() {
        List<Pi4jDevice> open;
        synchronized (this) {
            open = List.copyOf(clients);
        }
        open.forEach(Pi4jDevice::close);
    }
}
