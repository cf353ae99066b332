package io.pilotlight.signals.internal.component;

import io.pilotlight.signals.internal.registry.SignalRegistry;
import io.pilotlight.spi.status.LivenessProbe;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shows that the signals do not hang. It is loaded only where a watchdog asks. */
@Component
public final class SignalsProbe implements LivenessProbe {
    private final SignalRegistry registry;

    @Activate
    public SignalsProbe(@Reference SignalRegistry registry) {
        this.registry = registry;
    }

    @Override
    public String name() {
        return "signals";
    }

    @Override
    public void probe(Runnable answer) {
        registry.probe(answer);
    }
}
