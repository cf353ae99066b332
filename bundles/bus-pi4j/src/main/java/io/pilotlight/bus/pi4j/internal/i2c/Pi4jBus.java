package io.pilotlight.bus.pi4j.internal.i2c;

import io.pilotlight.api.Kind;
import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.bus.pi4j.internal.DeviceAccess;
import io.pilotlight.bus.pi4j.internal.StatusLog;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.spi.adapter.DeviceBus;
import io.pilotlight.spi.adapter.SharedWireBus;
import io.pilotlight.spi.bus.I2cBus;
import io.pilotlight.spi.bus.I2cDevice;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.settings.Configured;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The service for one configured Linux I2C adapter. */
@Component(
        name = Pi4jBusSettings.PID,
        service = I2cBus.class,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Pi4jBusForm.class, factory = true)
public final class Pi4jBus implements DeviceBus, SharedWireBus {

    private static final AdapterConnection.AdapterState UNSET =
            new AdapterConnection.AdapterState(Status.waiting("no valid settings"), "no adapter");

    /** Used for a bus that never had valid settings. */
    private static final Pi4jBusSettings DEFAULTS = Pi4jBusSettings.parse(Map.of("device", "0"));

    private final DeviceAccess access;
    private final Listeners<Runnable> watchers = new Listeners<>();
    private final StatusLog log = new StatusLog(Kind.BUS);
    private volatile Configured<Pi4jBusSettings> configured;
    private volatile @Nullable AdapterConnection connection;
    private volatile Profile profile;
    private volatile Optional<String> wire = Optional.empty();

    @Activate
    public Pi4jBus(@Reference DeviceAccess access, Map<String, Object> properties) {
        this.access = access;
        configured = access.lastGoodSettings().read(properties, Pi4jBusSettings::parse);
        profile = describe(configured, UNSET);
        apply();
    }

    @Modified
    public void modified(Map<String, Object> properties) {
        Configured<Pi4jBusSettings> next =
                access.lastGoodSettings().update(configured, properties, Pi4jBusSettings::parse);
        configured = next;
        apply();
    }

    @Deactivate
    void deactivated(int reason) {
        access.lastGoodSettings().deactivated(configured.pid(), reason);
        deactivate();
    }

    /** Closes the adapter and its clients. */
    public void deactivate() {
        AdapterConnection last = connection;
        if (last != null) {
            last.close();
        }
    }

    @Override
    public Profile profile() {
        return profile;
    }

    @Override
    public Optional<String> device() {
        return Optional.ofNullable(connection).map(AdapterConnection::device);
    }

    @Override
    public Optional<String> wire() {
        return wire;
    }

    @Override
    public Subscription watch(Runnable listener) {
        return watchers.add(listener);
    }

    @Override
    public I2cDevice open(int address) throws I2cException {
        if (address < 0 || address > 0x7f) {
            throw new IllegalArgumentException("an address has 7 bits, unlike " + address);
        }
        AdapterConnection current = connection;
        if (current == null) {
            throw new I2cException(
                    I2cException.Reason.ADAPTER_GONE, "bus " + profile.name() + " is " + profile.status());
        }
        return current.open(address);
    }

    /** Clients stay open unless the device or the provider has changed. */
    private void apply() {
        AdapterConnection previous = connection;
        configured
                .settings()
                .filter(settings -> previous == null || !previous.serves(settings))
                .ifPresent(settings -> {
                    deactivate();
                    AdapterConnection next = new AdapterConnection(access, settings, this::publish);
                    connection = next;
                    next.check();
                });
        publish();
    }

    private void publish() {
        Profile next;
        synchronized (this) {
            AdapterConnection current = connection;
            next = describe(configured, current == null ? UNSET : current.state());
            log.note(next.name(), next.status());
            Optional<String> nextWire = current == null ? Optional.empty() : current.wire();
            if (next.equals(profile) && nextWire.equals(wire)) {
                return;
            }
            profile = next;
            wire = nextWire;
        }
        watchers.tell(Runnable::run);
        access.changed(Kind.BUS, next.name());
    }

    private static Profile describe(Configured<Pi4jBusSettings> configured, AdapterConnection.AdapterState state) {
        Pi4jBusSettings settings = configured.settings().orElse(DEFAULTS);
        return new Profile(
                configured.name(),
                configured.pid(),
                configured.statusOr(state.status()),
                state.description(),
                false,
                settings.speedHz(),
                settings.budget());
    }
}
