package io.pilotlight.signals.internal;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.signal.SignalControl;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.common.internal.state.StateDirectory;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.signals.internal.component.SignalsService;
import io.pilotlight.signals.internal.registry.SignalRegistry;
import io.pilotlight.signals.internal.timer.VirtualTime;
import io.pilotlight.spi.signal.SignalSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The signals bundle over a real store, in virtual time. It can be stopped, killed and started again. */
public final class RestartFixture implements AutoCloseable {

    /** The columns of the table of what outlasts what. */
    public enum Restart {
        UPDATE,
        CRASH,
        REBOOT
    }

    public final VirtualTime time = new VirtualTime();
    public final Map<String, Map<String, String>> files = new LinkedHashMap<>();
    public final List<SignalSource> sources = new ArrayList<>();
    public FakeLights lights = new FakeLights();
    public SignalRegistry registry;
    public SignalControl operator;
    public SignalControl application;

    private final Path folder;
    private final List<StateStore> stores = new ArrayList<>();
    private final Optional<Path> scriptFolder;
    private Path root;
    private int run;
    private int boot;

    public RestartFixture(Path folder) {
        this(folder, Optional.empty());
    }

    public RestartFixture(Path folder, Optional<Path> scriptFolder) {
        this.scriptFolder = scriptFolder;
        this.folder = folder;
        root = folder.resolve("0");
        start();
    }

    /** Writes a file while the bundle is stopped, and returns its PID. */
    public String write(String name, String... lines) {
        String pid = "pilotlight.signal~" + name;
        Map<String, String> properties = SignalFixture.properties(lines);
        properties.put("service.pid", pid);
        files.put(pid, properties);
        return pid;
    }

    public void configure(String name, String... lines) {
        String pid = write(name, lines);
        registry.configurator().configure(pid, files.get(pid));
    }

    /** Configures a signal with no lights and no effect but those that are given. */
    public void define(String name, String... lines) {
        configure(
                name,
                Stream.concat(Stream.of("lights=", "effect="), Stream.of(lines)).toArray(String[]::new));
    }

    /** Configures a signal on the light {@code status}. */
    public void show(String name, String... lines) {
        configure(name, Stream.concat(Stream.of("effect="), Stream.of(lines)).toArray(String[]::new));
    }

    public void delete(String name) {
        files.remove("pilotlight.signal~" + name);
        registry.configurator().remove("pilotlight.signal~" + name);
    }

    public void restart(Restart how) {
        stop(how);
        start();
    }

    public void stop(Restart how) {
        Map<Path, String> atKill = storedFiles();
        registry.configurator().stop();
        registry.close();
        if (how != Restart.UPDATE) {
            lights = new FakeLights();
            run++;
        }
        if (how == Restart.CRASH) {
            // The next run finds the files as they were before anything was closed.
            root = folder.resolve(Integer.toString(run));
            atKill.forEach(this::restoreFile);
        } else if (how == Restart.REBOOT) {
            boot++;
            time.reboot();
        }
    }

    /** Starts in the distribution's order: the engine comes last. */
    public void start() {
        startEmpty();
        files.forEach(registry.configurator()::configure);
        sources.forEach(registry.configurator()::addSource);
        registry.configurator().addEngine(lights);
    }

    /** Starts the bundle, but passes it neither its configurations nor the engine. */
    public void startEmpty() {
        StateStore store = new StateStore(new StateDirectory(root, "run" + run, "boot" + boot), true);
        stores.add(store);
        registry =
                new SignalRegistry(name -> time, folder, scriptFolder, store, new LastGoodSettings(store, "settings"));
        operator = new SignalsService(registry, Retention.BOOT);
        application = new SignalsService(registry, Retention.RUN);
        registry.configurator().expect(files.keySet());
    }

    public SignalInfo info(String name) {
        return registry.find(name).orElseThrow();
    }

    public boolean isLit() {
        return !lights.requests.isEmpty();
    }

    /** The bytes of the files that hold the signals' state. */
    public Map<Path, String> storedFiles() {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
            for (Path path : paths.filter(each -> each.getFileName().toString().startsWith("signals-"))
                    .toList()) {
                contents.put(root.relativize(path), HexFormat.of().formatHex(Files.readAllBytes(path)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return contents;
    }

    @Override
    public void close() {
        stores.forEach(StateStore::close);
    }

    private void restoreFile(Path path, String content) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), HexFormat.of().parseHex(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
