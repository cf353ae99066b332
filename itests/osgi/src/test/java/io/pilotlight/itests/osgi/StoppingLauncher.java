package io.pilotlight.itests.osgi;

/** Starts Equinox, and stops it from a shutdown hook of its own, as some launchers do. */
public final class StoppingLauncher {

    private StoppingLauncher() {}

    public static void main(String[] arguments) throws Exception {
        // Equinox is not on the class path that the tests are compiled with.
        Class<?> starter = Class.forName("org.eclipse.core.runtime.adaptor.EclipseStarter");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                starter.getMethod("shutdown").invoke(null);
                System.out.println("The launcher has stopped the framework");
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }));
        starter.getMethod("main", String[].class).invoke(null, (Object) arguments);
    }
}
