package io.pilotlight.effects.internal.component;

import io.pilotlight.spi.status.LivenessProbe;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shows that the engine does not hang. It is loaded only where a watchdog asks. */
@Component
public final class EngineProbe implements LivenessProbe {
    private final EngineComponent component;

    @Activate
    public EngineProbe(@Reference EngineComponent component) {
        this.component = component;
    }

    @Override
    public String name() {
        return "engine";
    }

    @Override
    public void probe(Runnable answer) {
        component.engine().probe(answer);
    }
}
