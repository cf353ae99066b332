package io.pilotlight.itests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Subscription;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.bus.sim.internal.circuit.SimulatedLine;
import io.pilotlight.chip.is31fl3196a.internal.Is31fl3196aDriver;
import io.pilotlight.chip.is31fl3216a.internal.Is31fl3216aDriver;
import io.pilotlight.chip.support.internal.host.ChipHostImpl;
import io.pilotlight.chip.support.internal.service.ServiceRegistrar;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.state.StateDirectory;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.config.internal.file.ConfDirectory;
import io.pilotlight.config.internal.file.ConfigContent;
import io.pilotlight.config.internal.file.ConfigId;
import io.pilotlight.config.internal.file.DirectoryScan;
import io.pilotlight.config.internal.file.EnvironmentReferences;
import io.pilotlight.effects.internal.engine.Engine;
import io.pilotlight.effects.internal.request.Owner;
import io.pilotlight.signals.internal.registry.SignalConfigurator;
import io.pilotlight.signals.internal.registry.SignalRegistry;
import io.pilotlight.signals.internal.source.GpioSource;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.settings.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/**
 * One boot of a shipped example in virtual time: its files, the real sources, signals, the engine, the drivers and the
 * chip models. The kernel's LEDs and D-Bus need real time, and are left out.
 */
final class ExamplePanel implements ServiceRegistrar, AutoCloseable {

    static final int STEP_MILLIS = 5;

    private static final Path EXAMPLES = Path.of("../../launcher/src/main/distribution/examples");

    final VirtualTimers timers = new VirtualTimers();
    final SimulatedBus bus = new SimulatedBus("main", timers::nanoTime, 1);
    final SignalRegistry signals;

    private final Path sysfs;
    private final Map<ConfigId, ConfigContent> files;
    private final Map<String, SimulatedLine> inputs = new HashMap<>();
    private final GpioSource gpio = new GpioSource(timers, timers);
    private final ChipHostImpl host = ChipHostImpl.stepped(timers::nanoTime, this);
    private final Engine engine = new Engine(
            timers::nanoTime,
            () -> {},
            (kind, name) -> {},
            () -> {},
            StateStore.inMemory(),
            LastGoodSettings.inMemory());
    private final List<Duration> tcpPolls = new ArrayList<>();

    /** Builds the board, but starts nothing. A second one on the same scratch folder is the next boot. */
    ExamplePanel(String example, Path scratch, Map<String, String> variables) throws IOException {
        sysfs = scratch.resolve("sys");
        Files.createDirectories(sysfs.resolve("class/net"));
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("PANEL_SYSFS", sysfs.toString());
        DirectoryScan scan =
                new ConfDirectory(EXAMPLES.resolve(example), new EnvironmentReferences(environment)).scan();
        assertThat(scan.problems()).isEmpty();
        files = scan.contents();
        String boot = UUID.randomUUID().toString();
        signals = new SignalRegistry(
                name -> timers,
                sysfs,
                new StateStore(new StateDirectory(scratch.resolve("state"), boot, boot), true),
                LastGoodSettings.inMemory());
        configurations(SimulatedBus.PID).values().forEach(this::buildBoard);
    }

    /** Starts the parts in the distribution's order. */
    void start() {
        host.addBus(bus);
        configurations("pilotlight.chip.is31fl3196a")
                .values()
                .forEach(chip -> host.host(new Is31fl3196aDriver(), chip));
        configurations("pilotlight.chip.is31fl3216a")
                .values()
                .forEach(chip -> host.host(new Is31fl3216aDriver(), chip));
        SignalConfigurator configurator = signals.configurator();
        Map<String, Map<String, Object>> signalFiles = configurations("pilotlight.signal");
        configurator.expect(signalFiles.keySet());
        configurator.addSource(gpio);
        signalFiles.forEach(configurator::configure);
        signalFiles.values().stream()
                .filter(keys -> keys.containsKey("tcp.address"))
                .forEach(keys -> tcpPolls.add(Values.duration(keys.get("poll").toString())));
        Map<String, Map<String, Object>> lights = configurations("pilotlight.light");
        engine.start(lights.keySet(), true);
        lights.values().forEach(engine::declare);
        configurator.addEngine(engine.lightsFor(new Owner(1, "signals")));
    }

    void pass(int millis) {
        for (int passed = 0; passed < millis; passed += STEP_MILLIS) {
            timers.advance(Duration.ofMillis(STEP_MILLIS));
            bus.settle();
            timers.runDue();
            tcpPolls.forEach(timers::awaitTaskWith);
            engine.runDue();
            host.runDue();
        }
    }

    /** Drives one of the board's inputs. */
    void drive(String line, boolean high) {
        inputs.get(line).write(high);
    }

    void writeSysfs(String file, Object line) throws IOException {
        Files.createDirectories(sysfs.resolve(file).getParent());
        Files.writeString(sysfs.resolve(file), line + "\n");
    }

    void setLink(String networkInterface, boolean up) throws IOException {
        writeSysfs("class/net/" + networkInterface + "/operstate", up ? "up" : "down");
    }

    /** What a stop of the process, or {@code park} after a crash, does. */
    void park() {
        engine.park();
        pass(100);
    }

    @Override
    public <T> Subscription register(Class<T> type, T service, Map<String, String> properties) {
        if (service instanceof LedChip chip) {
            engine.attach(chip);
        } else if (service instanceof GpioLine line) {
            gpio.put(line, properties.get(GpioLine.NAME));
        }
        return () -> {};
    }

    @Override
    public void close() {
        signals.configurator().stop();
        signals.close();
        engine.stop();
        host.close();
        assertThat(bus.chips()).allSatisfy(chip -> assertThat(chip.violations()).isEmpty());
    }

    private void buildBoard(Map<String, Object> keys) {
        for (String chip : keys.get("chips").toString().split(", ", -1)) {
            String[] partAndAddress = chip.split("@", 2);
            bus.add(partAndAddress[0], Integer.decode(partAndAddress[1]));
        }
        if (keys.containsKey("lines")) {
            for (String line : keys.get("lines").toString().split(", ", -1)) {
                String[] nameAndPin = line.split(": ", 2);
                host.addLine(inputs.computeIfAbsent(nameAndPin[0], name -> bus.wire(name, nameAndPin[1])));
            }
        }
    }

    private Map<String, Map<String, Object>> configurations(String pid) {
        Map<String, Map<String, Object>> found = new TreeMap<>();
        files.forEach((id, content) -> {
            if (id.pid().equals(pid)) {
                found.put(id.servicePid(), content.asDelivered(id));
            }
        });
        return found;
    }
}
