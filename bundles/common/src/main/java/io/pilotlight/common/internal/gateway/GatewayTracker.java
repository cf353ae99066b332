package io.pilotlight.common.internal.gateway;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.Lights;
import io.pilotlight.api.Signals;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.boardtest.BoardTester;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.api.simulation.Simulation;
import io.pilotlight.spi.status.ProblemSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Follows the API's services for one bundle, until it is closed. The engine keeps the requests of a front end
 * when its tracker closes.
 */
public final class GatewayTracker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(GatewayTracker.class);

    private final GatewayServices services;
    private final List<ServiceTracker<?, ?>> trackers = new ArrayList<>();
    private final List<Subscription> subscriptions = new ArrayList<>();

    private GatewayTracker(BundleContext context, boolean withChanges) {
        DeploymentReader deployment = new DeploymentReader(context);
        services = new GatewayServices(deployment::read);
        if (withChanges) {
            // Not a component's own service: the engine binds listeners, so DS would see a cycle through Lights.
            ChangeListener listener = (kind, name) -> services.changed();
            subscriptions.add(context.registerService(ChangeListener.class, listener, null)::unregister);
            subscriptions.add(deployment.watch(services::changed));
            trackers.add(new ProblemWatcher(context));
        }
        trackers.add(new Binder<>(context, Lights.class, services.lights()));
        trackers.add(new Binder<>(context, Signals.class, services.signals()));
        trackers.add(new Binder<>(context, Hardware.class, services.hardware()));
        trackers.add(new Binder<>(context, Simulation.class, services.simulations()));
        trackers.add(new Binder<>(context, ProblemSource.class, services.problemSources()));
        trackers.add(new Binder<>(context, BoardTester.class, services.boardTesters()));
        trackers.forEach(ServiceTracker::open);
    }

    /** Follows only the services, for a caller that does not use {@link GatewayServices#onChange}. */
    public static GatewayTracker open(BundleContext context) {
        return new GatewayTracker(context, false);
    }

    /** Also follows the changes that the services announce. */
    public static GatewayTracker openWithChanges(BundleContext context) {
        return new GatewayTracker(context, true);
    }

    public GatewayServices services() {
        return services;
    }

    @Override
    public void close() {
        subscriptions.forEach(Subscription::close);
        trackers.forEach(ServiceTracker::close);
    }

    /** Passes on the changes that each {@link ProblemSource} announces. */
    private final class ProblemWatcher extends ServiceTracker<ProblemSource, Subscription> {

        ProblemWatcher(BundleContext context) {
            super(context, ProblemSource.class, null);
        }

        @Override
        public @Nullable Subscription addingService(ServiceReference<ProblemSource> reference) {
            ProblemSource source = context.getService(reference);
            if (source == null) {
                return null;
            }
            try {
                Subscription subscription = source.watch(services::changed);
                // Its problems may have changed since they were last read.
                services.changed();
                return subscription;
            } catch (RuntimeException | LinkageError e) {
                LOG.warn("Cannot follow the problems of {}", source.getClass().getName(), e);
                return () -> {};
            }
        }

        @Override
        public void removedService(ServiceReference<ProblemSource> reference, Subscription subscription) {
            try {
                subscription.close();
                context.ungetService(reference);
            } catch (IllegalStateException e) {
                LOG.debug("This bundle has stopped, and the framework has released its services already", e);
            }
        }
    }

    private final class Binder<T> extends ServiceTracker<T, T> {
        private final BoundServices<T> bound;

        Binder(BundleContext context, Class<T> type, BoundServices<T> bound) {
            super(context, type, null);
            this.bound = bound;
        }

        @Override
        public @Nullable T addingService(ServiceReference<T> reference) {
            T service = super.addingService(reference);
            if (service != null) {
                bound.add(service);
            }
            return service;
        }

        /** The engine announces a new brightness, or new effects, by modifying its service's properties. */
        @Override
        public void modifiedService(ServiceReference<T> reference, T service) {
            services.changed();
        }

        @Override
        public void removedService(ServiceReference<T> reference, T service) {
            bound.remove(service);
            super.removedService(reference, service);
        }
    }
}
