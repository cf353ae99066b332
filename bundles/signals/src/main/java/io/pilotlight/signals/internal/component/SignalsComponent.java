package io.pilotlight.signals.internal.component;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferenceCardinality.OPTIONAL;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.Kind;
import io.pilotlight.api.Lights;
import io.pilotlight.signals.internal.registry.SignalConfigurator;
import io.pilotlight.signals.internal.registry.SignalRegistry;
import io.pilotlight.signals.internal.source.GuardedSource;
import io.pilotlight.signals.internal.timer.Batch;
import io.pilotlight.spi.engine.SignalLights;
import io.pilotlight.spi.signal.SignalSource;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Binds the engine, the sources and the listeners, and passes them to the registry as they come and go. */
@Component(service = {})
public final class SignalsComponent {

    /** A service property of {@link Lights}, which grows once the engine has taken in a change of added effects. */
    private static final String EFFECTS_REVISION = "effects.revision";

    /** Every request changes its light, so those changes are collected before the signals look at them. */
    private static final Duration LIGHT_DELAY = Duration.ofMillis(50);

    private final SignalRegistry registry;
    private final SignalConfigurator configurator;
    private final ServiceRegistration<ChangeListener> lightListener;
    private volatile @Nullable Object effectsRevision;

    @Activate
    public SignalsComponent(BundleContext context, @Reference SignalRegistry registry) {
        this.registry = registry;
        configurator = registry.configurator();
        Batch<String> lights = new Batch<>(registry.timers(), LIGHT_DELAY, registry::lightsChanged);
        // Registered by hand: as this component's service, it and the engine would reference each other.
        lightListener = context.registerService(
                ChangeListener.class,
                (ChangeListener) (kind, name) -> {
                    if (kind == Kind.LIGHT) {
                        lights.note(name);
                    }
                },
                null);
    }

    /** Comes before the engine and the sources are unbound, and before the registry closes. */
    @Deactivate
    void deactivate() {
        configurator.stop();
        lightListener.unregister();
    }

    @Reference(cardinality = OPTIONAL, policy = DYNAMIC, updated = "engineUpdated")
    void addEngine(SignalLights lights, Map<String, Object> properties) {
        effectsRevision = properties.get(EFFECTS_REVISION);
        configurator.addEngine(lights);
    }

    void engineUpdated(Map<String, Object> properties) {
        Object revision = properties.get(EFFECTS_REVISION);
        if (!Objects.equals(revision, effectsRevision)) {
            effectsRevision = revision;
            // Parsing may wait for another bundle, which must not hold up the engine's other announcements.
            registry.timers().after(Duration.ZERO, configurator::effectsChanged);
        }
    }

    void removeEngine(SignalLights lights) {
        configurator.removeEngine(lights);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addSource(SignalSource source) {
        configurator.addSource(GuardedSource.of(source));
    }

    void removeSource(SignalSource source) {
        configurator.removeSource(GuardedSource.of(source));
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addListener(ChangeListener listener) {
        registry.addListener(listener);
    }

    void removeListener(ChangeListener listener) {
        registry.removeListener(listener);
    }
}
