package io.pilotlight.systemd.internal;

import io.pilotlight.common.internal.gateway.GatewayTracker;
import io.pilotlight.common.internal.gateway.Verdict;
import io.pilotlight.common.internal.thread.Worker;
import io.pilotlight.common.internal.unpack.UnpackDirectories;
import io.pilotlight.spi.status.LivenessProbe;
import io.pilotlight.spi.status.ProblemSource;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.util.tracker.ServiceTracker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells the service manager of the framework's start and stop, and runs the status line and the watchdog in between.
 * Each of those has a thread, since the verdict calls other bundles, whose delay is no reason for a restart.
 */
final class ServiceNotifications implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ServiceNotifications.class);

    private static final Duration GRACE = Duration.ofMillis(500);
    private static final long RETRY_NANOS = Duration.ofSeconds(1).toNanos();
    private static final String WATCHDOG_OFF = "WATCHDOG_USEC=0";

    private final NotifySocket socket;
    private final Bundle framework;
    private final long watchdogMicros;
    private final Worker statusWorker = new Worker("systemd-status", this::reportStatus);
    private final Worker watchdogWorker = new Worker("systemd-watchdog", this::reportLiveness);
    private final GatewayTracker gateway;
    private final ServiceTracker<LivenessProbe, LivenessProbe> probes;
    private final StatusLine status;
    private final WatchdogFeeder feeder;
    private volatile boolean started;
    private boolean announced;

    private ServiceNotifications(BundleContext context, NotifySocket socket, long watchdogMicros) {
        this.socket = socket;
        this.watchdogMicros = watchdogMicros;
        framework = context.getBundle(Constants.SYSTEM_BUNDLE_ID);
        gateway = GatewayTracker.openWithChanges(context);
        probes = new ProbeTracker(context);
        status = new StatusLine(() -> Verdict.of(gateway.services()).summary(), socket::send, statusWorker::wake);
        feeder = new WatchdogFeeder(
                Duration.ofNanos(TimeUnit.MICROSECONDS.toNanos(watchdogMicros)),
                () -> List.copyOf(probes.getTracked().values()),
                () -> socket.send("WATCHDOG=1"),
                watchdogWorker::wake);
    }

    /** {@code WATCHDOG_PID} is not compared: under a wrapper script it names the script, and we are still meant. */
    static AutoCloseable open(BundleContext context, String address, @Nullable String watchdogMicros) {
        NotifySocket socket;
        try {
            socket = UnpackDirectories.of(context).loadingJna(() -> new NotifySocket(address));
        } catch (IOException | LinkageError e) {
            LOG.warn("systemd gets neither the status nor the watchdog, since JNA cannot be loaded: {}", e.toString());
            announceByCommand();
            return () -> {};
        }
        boolean watched = watchdogMicros != null && watchdogMicros.matches("\\d{1,15}");
        ServiceNotifications notifications =
                new ServiceNotifications(context, socket, watched ? Long.parseLong(watchdogMicros) : 0);
        notifications.start(context);
        return notifications;
    }

    /** Without this, systemd would restart for ever a service whose LEDs may need no native library at all. */
    private static void announceByCommand() {
        try {
            new ProcessBuilder("systemd-notify", "--ready", WATCHDOG_OFF, "STATUS=Unknown, since JNA cannot be loaded")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            LOG.error("Cannot tell systemd that the service has started: {}", e.toString());
        }
    }

    /** The framework removes the listeners and the service when the bundle stops. */
    private void start(BundleContext context) {
        gateway.services().onChange(status::changed);
        if (watchdogMicros > 0) {
            probes.open();
            context.registerService(ProblemSource.class, feeder, null);
        }
        context.addBundleListener((SynchronousBundleListener) event -> {
            if (event.getBundle().equals(framework) && event.getType() == BundleEvent.STOPPING) {
                frameworkStopping();
            }
        });
        context.addFrameworkListener(event -> {
            if (event.getType() == FrameworkEvent.STARTED) {
                frameworkStarted();
            }
        });
        statusWorker.start();
        watchdogWorker.start();
        if (framework.getState() == Bundle.ACTIVE) {
            frameworkStarted();
        }
    }

    private void frameworkStarted() {
        started = true;
        statusWorker.wake();
        watchdogWorker.wake();
    }

    private void frameworkStopping() {
        statusWorker.requestStop();
        watchdogWorker.requestStop();
        socket.send("STOPPING=1\nSTATUS=");
    }

    private long reportStatus() {
        return started ? status.runDue(System.nanoTime()) : Worker.NEVER;
    }

    private long reportLiveness() {
        if (!started) {
            return Worker.NEVER;
        }
        // The timeout is sent too, since an earlier run of this bundle has turned the watchdog off.
        announced =
                announced || socket.send(watchdogMicros > 0 ? "READY=1\nWATCHDOG_USEC=" + watchdogMicros : "READY=1");
        if (!announced) {
            return System.nanoTime() + RETRY_NANOS;
        }
        return watchdogMicros > 0 ? feeder.runDue(System.nanoTime()) : Worker.NEVER;
    }

    /** A stop of this bundle alone is somebody's wish, and no hang. */
    @Override
    public void close() {
        watchdogWorker.stop(GRACE);
        statusWorker.stop(GRACE);
        if (framework.getState() != Bundle.STOPPING) {
            socket.send(WATCHDOG_OFF + "\nSTATUS=Unknown, since the bundle io.pilotlight.systemd is not running");
        }
        probes.close();
        gateway.close();
    }

    private final class ProbeTracker extends ServiceTracker<LivenessProbe, LivenessProbe> {
        ProbeTracker(BundleContext context) {
            super(context, LivenessProbe.class, null);
        }

        @Override
        public void removedService(ServiceReference<LivenessProbe> reference, LivenessProbe probe) {
            super.removedService(reference, probe);
            watchdogWorker.wake();
        }
    }
}
