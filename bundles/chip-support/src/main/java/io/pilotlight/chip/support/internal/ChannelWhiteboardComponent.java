package io.pilotlight.chip.support.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.Subscription;
import io.pilotlight.chip.support.channel.ChannelDriver;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Hands the host of channel drivers its drivers and listeners, which may themselves use that host. */
@Component(service = {})
public final class ChannelWhiteboardComponent {

    private final ChannelHostComponent host;
    private final Map<ChannelDriver, Subscription> drivers = new ConcurrentHashMap<>();

    @Activate
    public ChannelWhiteboardComponent(@Reference ChannelHostComponent host) {
        this.host = host;
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addDriver(ChannelDriver driver) {
        drivers.put(driver, host.add(driver));
    }

    void removeDriver(ChannelDriver driver) {
        Optional.ofNullable(drivers.remove(driver)).ifPresent(Subscription::close);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addListener(ChangeListener listener) {
        host.notifier().add(listener);
    }

    void removeListener(ChangeListener listener) {
        host.notifier().remove(listener);
    }
}
