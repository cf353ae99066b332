package io.pilotlight.common.internal.thread;

import io.pilotlight.api.Subscription;
import org.osgi.framework.Bundle;

/**
 * Work for a JVM that exits while its framework runs. Equinox's launcher stops no bundle at SIGTERM, whereas Felix's
 * launchers do. The hook does not stop the framework, which belongs to the host and whose bundles may not expect it.
 */
public final class ExitHook {
    private static final String EQUINOX = "org.eclipse.osgi";

    private ExitHook() {}

    /**
     * On Equinox, runs the work when the JVM exits; elsewhere does nothing. The work must be bounded in time, and must
     * allow for a launcher that stops the framework meanwhile. Close the result, or the JVM keeps the bundle's classes.
     */
    public static Subscription add(Bundle framework, String name, Runnable work) {
        if (!EQUINOX.equals(framework.getSymbolicName())) {
            return () -> {};
        }
        Thread hook = Threads.daemon("exit-" + name, work);
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            return () -> {};
        }
        return () -> remove(hook);
    }

    private static boolean remove(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            return false;
        }
    }
}
