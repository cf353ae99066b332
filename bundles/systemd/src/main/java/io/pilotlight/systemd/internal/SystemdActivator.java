package io.pilotlight.systemd.internal;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** The only class that is loaded unless a service manager listens. */
public final class SystemdActivator implements BundleActivator {
    private @Nullable AutoCloseable notifications;

    @Override
    public void start(BundleContext context) {
        String address = System.getenv().getOrDefault("NOTIFY_SOCKET", "");
        // A command such as check has a framework too, but is not the service.
        if (!address.isEmpty() && context.getProperty("pilotlight.task") == null) {
            notifications = ServiceNotifications.open(context, address, System.getenv("WATCHDOG_USEC"));
        }
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        if (notifications != null) {
            notifications.close();
        }
    }
}
