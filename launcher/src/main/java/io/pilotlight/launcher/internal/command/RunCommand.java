package io.pilotlight.launcher.internal.command;

import io.pilotlight.launcher.internal.framework.DataLock;
import io.pilotlight.launcher.internal.framework.DeployFolder;
import io.pilotlight.launcher.internal.framework.FelixContainer;
import io.pilotlight.launcher.internal.framework.FrameworkCache;
import io.pilotlight.launcher.internal.framework.StartLevel;
import io.pilotlight.launcher.internal.framework.StateFolder;
import io.pilotlight.launcher.internal.framework.WebServerSettings;
import io.pilotlight.launcher.internal.log.Logs;
import io.pilotlight.launcher.internal.recovery.BundleSupervisor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@code run} command. */
public final class RunCommand {

    private static final Logger LOG = LoggerFactory.getLogger(RunCommand.class);

    /** EX_TEMPFAIL. A supervisor starts the process again, which is cleaner than a framework restarting in place. */
    private static final int RESTART = 75;

    private final Directories directories;
    private final boolean headless;
    private final WebServerSettings web;
    private final StateFolder state;

    private final ParkRecord parkRecord;
    private volatile Optional<List<String>> parkReport = Optional.empty();
    private volatile int exitCode;
    private volatile boolean exiting;
    private volatile boolean stoppedFromWithin;

    public RunCommand(Directories directories, CommandLine line) {
        line.operands(0, 0);
        this.directories = directories;
        this.headless = line.isHeadless();
        this.web = new WebServerSettings(directories.existingConf(), line.port());
        this.state = new StateFolder(directories.data());
        this.parkRecord = new ParkRecord(directories);
    }

    /** Returns when the framework has stopped, or must. The process then ends through {@link #shutDown}. */
    public void run() throws IOException, BundleException, InterruptedException {
        DataLock lock = DataLock.acquire(directories.data());
        if (!headless) {
            web.requireFreePort();
        }
        Logs.keepIn(directories.data().resolve("log"));
        state.clearResume();
        parkRecord.take();
        FelixContainer container = new FelixContainer(
                FrameworkCache.in(directories.data()), headless ? StartLevel.SERVICES : StartLevel.WEB, properties());
        List<Bundle> bundles = new ArrayList<>(container.install(directories.home()));
        DeployFolder deployFolder = new DeployFolder(directories.deploy(), container.context());
        bundles.addAll(deployFolder.install());
        for (Bundle bundle : bundles) {
            FelixContainer.start(bundle);
        }
        WebServerSettings.announce(container.context());
        BundleSupervisor supervisor = new BundleSupervisor(container.context(), deployFolder);
        supervisor.open(() -> beforeFrameworkStops(container, supervisor));
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> shutDown(container, supervisor, lock), "pilotlight-stop"));
        container.start();
        LOG.info("Pilotlight {} is running, with its data in {}", version(), directories.data());
        Optional<String> failure = supervisor.supervise();
        if (failure.isPresent()) {
            LOG.error("Exiting, for the service manager to start a new process, because {}", failure.get());
            state.markResume();
            exitCode = RESTART;
        } else if (container.awaitStop()) {
            LOG.info("A restart was asked for; leaving it to the service manager");
            exitCode = RESTART;
        } else if (stoppedFromWithin) {
            state.clearResume();
        }
    }

    /** Whether a stop from the console or the shell is a restart shows only once it is over, so assume that it is. */
    private void beforeFrameworkStops(FelixContainer container, BundleSupervisor supervisor) {
        if (!exiting) {
            stoppedFromWithin = true;
            state.markResume();
        }
        if (supervisor.engineCouldPark()) {
            parkReport = TaskRunner.parkIn(container.context());
        }
    }

    public static String version() {
        return Objects.requireNonNullElse(RunCommand.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>(web.properties());
        properties.put("pilotlight.conf", directories.conf().toString());
        properties.put("pilotlight.conf.save", "all");
        properties.put("pilotlight.data", directories.data().toString());
        Directories.variable(System.getenv(), "PILOTLIGHT_SIGNALS")
                .ifPresent(folder -> properties.put(
                        "pilotlight.signals", folder.toAbsolutePath().toString()));
        properties.put("org.apache.felix.eventadmin.ThreadPoolSize", "2");
        properties.put("gosh.args", ownsTerminal() ? "--noshutdown --quiet" : "--nointeractive");
        return properties;
    }

    /** A background job that read the terminal would be suspended, lights and all. */
    @SuppressWarnings("SystemConsoleNull") // Where it is never null, the kernel's answer below decides.
    private static boolean ownsTerminal() {
        if (System.console() == null) {
            return false;
        }
        try {
            // After the command's name come state, ppid, pgrp, session, tty_nr and tpgid; see proc(5).
            String stat = Files.readString(Path.of("/proc/self/stat"), StandardCharsets.ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            return fields[2].equals(fields[5]);
        } catch (IOException notLinux) {
            return true;
        }
    }

    /** Halts, because the JVM would report a stop by SIGTERM as a failure. */
    private void shutDown(FelixContainer container, BundleSupervisor supervisor, DataLock lock) {
        exiting = true;
        Logs.prepareForStop();
        try {
            if (container.stop()) {
                state.endUnlessResuming();
                parkReport.ifPresent(parkRecord::write);
                lock.release();
                if (!supervisor.engineCouldPark()) {
                    park();
                }
                LOG.info("Pilotlight has stopped");
            } else {
                LOG.error("A bundle did not stop in time");
                exitCode = 1;
            }
        } catch (BundleException | InterruptedException | IOException | RuntimeException e) {
            LOG.error("Cannot stop cleanly", e);
            exitCode = 1;
        }
        Runtime.getRuntime().halt(exitCode);
    }

    private void park() throws IOException, BundleException, InterruptedException {
        LOG.info("Parking the lights in a new framework, since not all the bundles that drive them were running");
        CommandLine line = CommandLine.parse(List.of(LauncherTask.PARK.toString()));
        if (new TaskRunner(LauncherTask.PARK, directories, line).run() != 0) {
            LOG.error("Not every light is in its on.stop state");
            exitCode = 1;
        }
    }
}
