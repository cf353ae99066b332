package io.pilotlight.launcher.internal.command;

import io.pilotlight.launcher.internal.error.LauncherException;
import io.pilotlight.launcher.internal.framework.DataLock;
import io.pilotlight.launcher.internal.framework.DeployFolder;
import io.pilotlight.launcher.internal.framework.FelixContainer;
import io.pilotlight.launcher.internal.framework.FrameworkCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Filter;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.util.tracker.ServiceTracker;

/** Runs a {@link LauncherTask}: boots a framework, calls the task's service, and prints what it returns. */
public final class TaskRunner {

    private static final Duration LONGEST_WAIT_FOR_SERVICE = Duration.ofSeconds(5);

    private final LauncherTask task;
    private final Directories directories;
    private final Map<String, String> properties = new HashMap<>();

    public TaskRunner(LauncherTask task, Directories directories, CommandLine line) {
        this.task = task;
        this.directories = directories;
        properties.put("pilotlight.task", task.toString());
        if (task == LauncherTask.LEGEND) {
            properties.put("pilotlight.task.format", LegendFormat.of(line));
        } else {
            line.operands(
                            task == LauncherTask.IMPORT ? 1 : 0,
                            task == LauncherTask.IMPORT || task == LauncherTask.EXPORT ? 1 : 0)
                    .forEach(file -> properties.put(
                            "pilotlight.task.file",
                            Path.of(file).toAbsolutePath().toString()));
        }
        if (task == LauncherTask.PARK) {
            properties.put("pilotlight.conf", directories.existingConf().toString());
            properties.put("pilotlight.conf.save", "none");
            properties.put("pilotlight.data", directories.data().toString());
            properties.put("pilotlight.park", "true");
        } else if (task != LauncherTask.DOCTOR
                || Files.exists(directories.conf())
                || line.option(CommandLine.CONF).isPresent()) {
            properties.put("pilotlight.task.conf", directories.existingConf().toString());
        }
    }

    /** Returns the exit code. */
    public int run() throws IOException, BundleException, InterruptedException {
        if (task != LauncherTask.PARK) {
            return runIn(
                    task == LauncherTask.DOCTOR
                            ? FrameworkCache.beside(directories.data())
                            : FrameworkCache.temporary());
        }
        DataLock lock = DataLock.acquire(directories.data());
        try {
            Optional<List<String>> done = new ParkRecord(directories).take();
            done.ifPresent(report -> report.forEach(System.out::println));
            return done.isPresent() ? 0 : runIn(FrameworkCache.in(directories.data()));
        } finally {
            lock.release();
        }
    }

    /** Parks the lights of a running instance, and returns the report if that has left nothing to do. */
    static Optional<List<String>> parkIn(BundleContext context) {
        return Optional.ofNullable(
                        track(context, "pilotlight.task", LauncherTask.PARK).getService())
                .map(service -> call(service, LauncherTask.PARK))
                .filter(outcome -> outcome.getOrDefault("problems", List.of()).isEmpty())
                .map(outcome -> outcome.getOrDefault("report", List.of()));
    }

    private int runIn(FrameworkCache cache) throws IOException, BundleException, InterruptedException {
        FelixContainer container = new FelixContainer(cache, task.topLevel(), properties);
        try {
            boolean deployed = !FelixContainer.jarsIn(directories.deploy()).isEmpty();
            List<Bundle> bundles = new ArrayList<>(container.install(directories.home(), task.levels(deployed)));
            bundles.addAll(new DeployFolder(directories.deploy(), container.context()).install());
            for (Bundle bundle : bundles) {
                if (task.needs(bundle)) {
                    FelixContainer.start(bundle);
                }
            }
            container.start();
            List<String> problems = new ArrayList<>();
            for (Callable<Map<String, List<String>>> step : steps(container.context())) {
                Map<String, List<String>> outcome = call(step, task);
                problems.addAll(outcome.getOrDefault("problems", List.of()));
                outcome.getOrDefault("report", List.of()).forEach(System.out::println);
                outcome.getOrDefault("warnings", List.of())
                        .forEach(warning -> System.err.println("warning: " + warning));
            }
            problems.forEach(System.err::println);
            if (System.out.checkError()) {
                throw LauncherException.because("cannot write to standard output");
            }
            return problems.isEmpty() ? 0 : 1;
        } finally {
            container.stop();
        }
    }

    /** The task's own service, and then those that other bundles add to it. */
    private List<Callable<Map<String, List<String>>>> steps(BundleContext context) throws InterruptedException {
        Callable<Map<String, List<String>>> service =
                track(context, "pilotlight.task", task).waitForService(LONGEST_WAIT_FOR_SERVICE.toMillis());
        if (service == null) {
            throw LauncherException.because("no bundle in " + directories.home() + " carries out " + task);
        }
        List<Callable<Map<String, List<String>>>> steps = new ArrayList<>(List.of(service));
        steps.addAll(track(context, "pilotlight.after.task", task).getTracked().values());
        return steps;
    }

    private static Map<String, List<String>> call(Callable<Map<String, List<String>>> service, LauncherTask task) {
        try {
            return service.call();
        } catch (Exception e) {
            throw LauncherException.because(task + " failed: " + e);
        }
    }

    private static ServiceTracker<Object, Callable<Map<String, List<String>>>> track(
            BundleContext context, String key, LauncherTask task) {
        try {
            Filter filter =
                    context.createFilter("(&(objectClass=" + Callable.class.getName() + ")(" + key + "=" + task + "))");
            ServiceTracker<Object, Callable<Map<String, List<String>>>> tracker =
                    new ServiceTracker<>(context, filter, null);
            tracker.open();
            return tracker;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
