package io.pilotlight.effects.internal.component;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.Lights;
import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.effect.EffectType;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.common.internal.thread.ChangeNotifier;
import io.pilotlight.common.internal.thread.ExitHook;
import io.pilotlight.common.internal.thread.Worker;
import io.pilotlight.effects.internal.engine.Engine;
import io.pilotlight.effects.internal.request.Handover;
import io.pilotlight.effects.internal.request.Owner;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.engine.SignalLights;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.status.Problem;
import java.time.Duration;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Wires the engine to the framework. It registers {@link Lights} itself, since the order matters: the engine must
 * let go of the chips before its users close their requests, or an update would show on the LEDs.
 */
@Component(service = EngineComponent.class, immediate = true, configurationPid = EngineForm.PID)
@Designate(ocd = EngineForm.class)
@Capability(
        namespace = "osgi.service",
        attribute = "objectClass:List<String>=\"io.pilotlight.api.Lights,io.pilotlight.spi.engine.SignalLights\"",
        uses = {Lights.class, SignalLights.class})
public final class EngineComponent {

    private static final Logger LOG = LoggerFactory.getLogger(EngineComponent.class);

    /** The framework property under which the engine shows nothing, and waits for the {@link ParkTask}. */
    private static final String PARK_ONLY = "pilotlight.park";

    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(1);

    private final BundleContext context;
    private final Worker worker = new Worker("engine", () -> engine().runDue());
    private final ChangeNotifier notifier = new ChangeNotifier("light-changes");
    private final StateStore store;
    private final LastGoodSettings lastGood;
    private final Engine engine;
    private final SynchronousBundleListener bundleListener = this::bundleChanged;
    private final AtomicLong effectsRevision = new AtomicLong();
    private final Semaphore mayAnnounce = new Semaphore(1);
    private final AtomicBoolean started = new AtomicBoolean();
    private final FutureTask<Boolean> parking = new FutureTask<>(this::park, true);
    private volatile Subscription exitHook = () -> {};
    private volatile Optional<Problem> settingsProblem = Optional.empty();
    private volatile @Nullable ServiceRegistration<?> registration;

    @Activate
    public EngineComponent(BundleContext context) {
        this.context = context;
        store = StateStore.open(context);
        lastGood = LastGoodSettings.open(context, store, "light-settings");
        engine = new Engine(System::nanoTime, worker::wake, notifier, this::announceProperties, store, lastGood);
    }

    Engine engine() {
        return engine;
    }

    Optional<Problem> settingsProblem() {
        return settingsProblem;
    }

    @Activate
    void activate(Map<String, Object> properties) {
        context.addBundleListener(bundleListener);
        handoverFile().flatMap(file -> file.take(this::isRunning)).ifPresentOrElse(engine::resume, engine::recover);
        modified(properties);
        worker.start();
        Dictionary<String, Object> announced = serviceProperties();
        registration = context.registerService(
                new String[] {Lights.class.getName(), SignalLights.class.getName()},
                new LightsFactory(engine),
                announced);
        if (!announced.equals(serviceProperties())) {
            announceProperties();
        }
        exitHook = ExitHook.add(context.getBundle(Constants.SYSTEM_BUNDLE_ID), "park", this::parkOnce);
    }

    /** Starts the engine once it is known what is configured. Later calls do nothing. */
    void start(Set<String> lightPids, boolean withSignals, boolean withGlobalSettings) {
        if (!started.getAndSet(true)) {
            if (!withGlobalSettings) {
                modified(Map.of());
            }
            if (!Boolean.parseBoolean(context.getProperty(PARK_ONLY))) {
                engine.start(lightPids, withSignals);
            }
        }
    }

    @Modified
    void modified(Map<String, Object> properties) {
        // Until Config Admin has been asked, no configuration is no reason to go back to the defaults.
        if (!started.get() && !properties.containsKey(Constants.SERVICE_PID)) {
            return;
        }
        Optional<Problem> before = settingsProblem;
        try {
            engine.configureBrightness(EngineCheck.brightness(properties));
            if (properties.containsKey(Constants.SERVICE_PID)) {
                lastGood.remember(properties);
            }
            settingsProblem = Optional.empty();
        } catch (SettingsException e) {
            LOG.warn("{} is invalid, and its last good settings stay: {}", EngineForm.PID, e.getMessage());
            lastGood.find(properties).map(EngineCheck::brightness).ifPresent(engine::configureBrightness);
            settingsProblem = Optional.of(
                    new Problem("configuration", EngineForm.PID, Status.invalid(String.valueOf(e.getMessage()))));
        }
        if (!settingsProblem.equals(before)) {
            announceProperties();
        }
    }

    /** The handover comes last, so that it has every request that was acknowledged while the service was there. */
    @Deactivate
    void deactivate() {
        exitHook.close();
        engine.releaseChips();
        ServiceRegistration<?> registered = registration;
        registration = null;
        if (registered != null) {
            endAnnouncements();
            registered.unregister();
        }
        context.removeBundleListener(bundleListener);
        Handover handover = engine.stop();
        if (context.getBundle(Constants.SYSTEM_BUNDLE_ID).getState() != Bundle.STOPPING) {
            handoverFile().ifPresent(file -> file.write(handover));
        }
        worker.stop(STOP_TIMEOUT);
        notifier.close();
        lastGood.close();
        store.close();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addChip(LedChip chip) {
        engine.attach(chip);
    }

    void removeChip(LedChip chip) {
        engine.detach(chip);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addEffect(EffectType type) {
        engine.addEffect(type);
        announceEffects();
    }

    void removeEffect(EffectType type) {
        engine.removeEffect(type);
        announceEffects();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addListener(ChangeListener listener) {
        notifier.add(listener);
    }

    void removeListener(ChangeListener listener) {
        notifier.remove(listener);
    }

    /** The framework announces its stop while all bundles still run, whatever order it then stops them in. */
    private void bundleChanged(BundleEvent event) {
        long bundleId = event.getBundle().getBundleId();
        if (bundleId == Constants.SYSTEM_BUNDLE_ID && event.getType() == BundleEvent.STOPPING) {
            parkOnce();
        } else if (event.getType() == BundleEvent.STOPPED) {
            engine.withdrawAllOf(bundleId);
        }
    }

    /** The JVM's exit and the framework's stop may come together. The second waits, so that no bus goes too early. */
    private void parkOnce() {
        parking.run();
        try {
            parking.get();
        } catch (ExecutionException e) {
            LOG.warn("At shutdown, the lights could not be put in their on.stop state", e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void park() {
        ParkResult.park(engine).problems().forEach(problem -> LOG.warn("At shutdown, {}", problem));
    }

    private void announceEffects() {
        effectsRevision.incrementAndGet();
        announceProperties();
    }

    /** Changes that belong to no one light are announced as a modification of the service. */
    private void announceProperties() {
        ServiceRegistration<?> registered = registration;
        if (registered != null) {
            notifier.announce(registered, () -> {
                if (!mayAnnounce.tryAcquire()) {
                    return;
                }
                try {
                    registered.setProperties(serviceProperties());
                } catch (IllegalStateException e) {
                    LOG.debug("The engine has stopped before it could announce a change", e);
                } finally {
                    mayAnnounce.release();
                }
            });
        }
    }

    /**
     * Waits for an announcement that is under way, and allows no more. A service tracker that hears of a modification
     * after the unregistration tracks the service again, and its component would stay bound to this stopped engine.
     */
    private void endAnnouncements() {
        try {
            if (!mayAnnounce.tryAcquire(STOP_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.warn("The engine stops while a service listener is still busy with its last change");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary.
    private Dictionary<String, Object> serviceProperties() {
        return new Hashtable<>(Map.of("brightness", engine.brightness(), "effects.revision", effectsRevision.get()));
    }

    private boolean isRunning(Owner owner) {
        Bundle bundle = context.getBundle(owner.bundleId());
        return bundle != null && (bundle.getState() & (Bundle.STARTING | Bundle.ACTIVE)) != 0;
    }

    private Optional<HandoverFile> handoverFile() {
        return Optional.ofNullable(context.getDataFile("handover"))
                .map(file -> new HandoverFile(file.toPath(), context.getProperty(Constants.FRAMEWORK_UUID)));
    }
}
