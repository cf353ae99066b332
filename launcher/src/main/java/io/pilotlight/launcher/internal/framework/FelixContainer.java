package io.pilotlight.launcher.internal.framework;

import io.pilotlight.launcher.internal.error.LauncherException;
import io.pilotlight.launcher.internal.log.LogBridge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;

/** A Felix framework with the installation's bundles. */
public final class FelixContainer {

    /** The launcher's own logging, shared. slf4j 2 also serves clients of 1.7, as its own manifest says. */
    private static final String SHARED_PACKAGES = String.join(
            ",",
            "org.slf4j;org.slf4j.helpers;org.slf4j.event;org.slf4j.spi;version=2.0.17",
            "org.slf4j;org.slf4j.helpers;version=1.7.36",
            "org.osgi.service.log;version=1.5.0");

    private static final String SHIPPED = "reference:file:";
    private static final Duration LONGEST_STOP = Duration.ofSeconds(8);

    private final Framework framework;
    private final FrameworkCache cache;

    /** A system property overrides one of the given properties. */
    public FelixContainer(FrameworkCache cache, StartLevel topLevel, Map<String, String> properties)
            throws BundleException {
        Map<String, String> all = new HashMap<>();
        all.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, SHARED_PACKAGES);
        properties.forEach((key, value) -> all.put(key, System.getProperty(key, value)));
        all.put(Constants.FRAMEWORK_STORAGE, cache.path().toString());
        all.put(Constants.FRAMEWORK_BEGINNING_STARTLEVEL, Integer.toString(topLevel.number()));
        // Felix would print its errors to standard output, and LogBridge gets them too.
        all.put("felix.log.level", "0");
        this.cache = cache;
        framework = new FrameworkFactory().newFramework(all);
        framework.init();
        LogBridge.attach(context());
    }

    public BundleContext context() {
        return framework.getBundleContext();
    }

    /** Installs all levels, since even one that is not started may export what another imports. Nothing is copied. */
    public List<Bundle> install(Path home) throws IOException {
        return install(home, List.of(StartLevel.values()));
    }

    public List<Bundle> install(Path home, List<StartLevel> levels) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (StartLevel level : levels) {
            for (Path jar : jarsIn(home.resolve("bundles").resolve(level.folder()))) {
                try {
                    Bundle bundle =
                            context().installBundle(SHIPPED + jar.toUri().getRawPath());
                    bundle.adapt(BundleStartLevel.class).setStartLevel(level.number());
                    bundles.add(bundle);
                } catch (BundleException e) {
                    throw LauncherException.because("cannot install " + jar + ": " + e.getMessage());
                }
            }
        }
        if (bundles.isEmpty()) {
            throw LauncherException.because("there are no bundles in " + home.resolve("bundles"));
        }
        return bundles;
    }

    /** The bundles of a folder, without hidden ones. Ours come last, so that they stop before what they use. */
    public static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> {
                        String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
                        return name.endsWith(".jar") && !name.startsWith(".") && Files.isRegularFile(entry);
                    })
                    .sorted(Comparator.comparing(
                                    (Path jar) -> jar.getFileName().toString().startsWith("io.pilotlight."))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }

    /** Whether a bundle came with the installation, even if it has been updated since. */
    public static boolean isShipped(Bundle bundle) {
        return bundle.getLocation().startsWith(SHIPPED);
    }

    public static int levelOf(Bundle bundle) {
        return bundle.adapt(BundleStartLevel.class).getStartLevel();
    }

    /** Starts a bundle now, or when the framework reaches its level. */
    public static void start(Bundle bundle) throws BundleException {
        if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
            bundle.start();
        }
    }

    /** Returns when every level has started. */
    public void start() throws BundleException {
        framework.start();
    }

    /** Waits for the framework to stop, and tells whether that was to restart it. */
    public boolean awaitStop() throws InterruptedException {
        return framework.waitForStop(0).getType() == FrameworkEvent.STOPPED_UPDATE;
    }

    /** Stops the framework, and tells whether it stopped in time. A bundle that hangs cannot keep the process alive. */
    public boolean stop() throws BundleException, InterruptedException {
        framework.stop();
        boolean stopped = framework.waitForStop(LONGEST_STOP.toMillis()).getType() != FrameworkEvent.WAIT_TIMEDOUT;
        cache.discard();
        return stopped;
    }
}
