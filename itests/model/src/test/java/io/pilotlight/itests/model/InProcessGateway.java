package io.pilotlight.itests.model;

import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_BUNDLE_STOPPED;

import io.pilotlight.api.Lights;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.chip.is31fl3196a.internal.Is31fl3196aDriver;
import io.pilotlight.chip.is31fl3216a.internal.Is31fl3216aDriver;
import io.pilotlight.chip.is31fl3716.internal.Is31fl3716Driver;
import io.pilotlight.chip.support.ChipDriver;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.internal.host.ChipHostImpl;
import io.pilotlight.chip.support.internal.host.HardwareView;
import io.pilotlight.chip.support.internal.host.RetainedStateFile;
import io.pilotlight.chip.support.internal.service.ServiceRegistrar;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.effects.internal.engine.Engine;
import io.pilotlight.effects.internal.request.Handover;
import io.pilotlight.effects.internal.request.Owner;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.bus.I2cBus;
import io.pilotlight.spi.chip.LedChip;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The engine, the chip host and the drivers in this JVM, wired as Declarative Services would, for the model tests and
 * the benchmarks. In virtual time, each part can be swapped for a new instance.
 */
public final class InProcessGateway implements ServiceRegistrar, AutoCloseable {

    static final long MS = 1_000_000;

    private static final Map<String, ChipDriver> DRIVERS = Map.of(
            "is31fl3196a",
            new Is31fl3196aDriver(),
            "is31fl3216a",
            new Is31fl3216aDriver(),
            "is31fl3716",
            new Is31fl3716Driver());

    private record ChipConfiguration(ChipDriver driver, Map<String, String> properties) {}

    private final boolean virtualTime;
    private final List<SimulatedBus> buses = new ArrayList<>();
    private final List<LedChip> published = new CopyOnWriteArrayList<>();
    private final Map<String, ChipConfiguration> chipSettings = new TreeMap<>();
    private final Map<String, HostedChip> hosted = new TreeMap<>();
    private final Map<String, Map<String, String>> lightSettings = new TreeMap<>();
    private long now;
    private boolean alarmed;
    private Runnable probe = () -> {};
    private ChipHostImpl host;
    private Engine engine;

    private InProcessGateway(boolean virtualTime, long now) {
        this.virtualTime = virtualTime;
        this.now = now;
        engine = newEngine();
        host = newHost();
    }

    /** With a thread for each bus. The engine has none, so requests do not expire. */
    public static InProcessGateway inRealTime() {
        return new InProcessGateway(false, 0);
    }

    /** Without threads: nothing happens until {@link #pass} moves the clock. */
    public static InProcessGateway inVirtualTime(long startNanos) {
        return new InProcessGateway(true, startNanos);
    }

    public void start() {
        engine.start(Set.of(), false);
    }

    public long now() {
        return virtualTime ? now : System.nanoTime();
    }

    public Lights lights() {
        return engine.lightsFor(new Owner(1, "test"));
    }

    public Hardware hardware() {
        return new HardwareView(host);
    }

    public void addBus(I2cBus bus) {
        host.addBus(bus);
    }

    void addLine(GpioLine line) {
        host.addLine(line);
    }

    public SimulatedBus addSimulatedBus(String name, long seed) {
        SimulatedBus bus = new SimulatedBus(name, this::now, seed);
        buses.add(bus);
        addBus(bus);
        return bus;
    }

    public void configureChip(String part, String name, Map<String, String> keys) {
        Map<String, String> properties = withPid("pilotlight.chip." + part + "~" + name, keys);
        chipSettings.put(name, new ChipConfiguration(DRIVERS.get(part), properties));
        if (hosted.containsKey(name)) {
            hosted.get(name).reconfigure(properties);
        } else {
            startDriver(name);
        }
    }

    public void configureLight(String name, Map<String, String> keys) {
        Map<String, String> properties = withPid(lightPid(name), keys);
        lightSettings.put(lightPid(name), properties);
        engine.declare(properties);
    }

    /** Runs the probe just before and just after the writes of each instant. */
    void probeWrites(Runnable newProbe) {
        probe = newProbe;
    }

    void deleteLight(String name) {
        lightSettings.remove(lightPid(name));
        engine.delete(lightPid(name));
    }

    /** Shows each light's {@code on.stop}, as at the end of the process. */
    void park() {
        CompletableFuture<?> parked = engine.park();
        pass(0);
        parked.join();
    }

    void swapEngine(long downMillis) {
        Handover handover = engine.stop();
        pass(downMillis);
        engine = newEngine();
        published.forEach(engine::attach);
        engine.resume(handover);
        engine.start(lightSettings.keySet(), false);
        for (Map<String, String> light : lightSettings.values()) {
            engine.declare(light);
            pass(0);
        }
    }

    void swapDriver(String chip, long downMillis) {
        hosted.get(chip).deactivate(DEACTIVATION_REASON_BUNDLE_STOPPED);
        pass(downMillis);
        startDriver(chip);
    }

    void swapBus(SimulatedBus bus, long downMillis) {
        host.removeBus(bus);
        pass(downMillis);
        host.addBus(bus);
    }

    /** Without a handover file, as in a new process. */
    void swapChipSupport(long downMillis) {
        swapChipSupport(downMillis, Optional.empty());
    }

    void swapChipSupport(long downMillis, Optional<RetainedStateFile> handover) {
        hosted.values().forEach(chip -> chip.deactivate(DEACTIVATION_REASON_BUNDLE_STOPPED));
        host.close();
        handover.ifPresent(file -> file.save(host));
        pass(downMillis);
        host = newHost();
        handover.ifPresent(file -> file.load(host));
        buses.forEach(host::addBus);
        chipSettings.keySet().forEach(this::startDriver);
    }

    /** Moves virtual time on, and runs the engine and the host only at the times that they ask for. */
    public void pass(long millis) {
        long end = now + millis * MS;
        while (true) {
            long next = Math.min(runDue(), end);
            if (now == end) {
                return;
            }
            for (SimulatedBus bus : buses) {
                next = now + Math.min(next - now, bus.nanosToNextEdge());
            }
            now = Math.max(now + 1, next);
            buses.forEach(SimulatedBus::settle);
        }
    }

    /** Moves virtual time on in one step, and runs only the host, which renders and writes the frames that are due. */
    public void renderAfter(long millis) {
        now += millis * MS;
        host.runDue();
    }

    @Override
    public void close() {
        engine.stop();
        host.close();
    }

    @Override
    public <T> Subscription register(Class<T> type, T service, Map<String, String> properties) {
        if (!(service instanceof LedChip chip)) {
            return () -> {};
        }
        published.add(chip);
        engine.attach(chip);
        return () -> {
            published.remove(chip);
            engine.detach(chip);
        };
    }

    private long runDue() {
        long due;
        probe.run();
        do {
            alarmed = false;
            due = Math.min(engine.runDue(), host.runDue());
        } while (alarmed);
        probe.run();
        return due;
    }

    private void startDriver(String chip) {
        ChipConfiguration configuration = chipSettings.get(chip);
        hosted.put(chip, host.host(configuration.driver(), configuration.properties()));
    }

    private ChipHostImpl newHost() {
        return virtualTime ? ChipHostImpl.stepped(this::now, this) : ChipHostImpl.threaded(this);
    }

    private Engine newEngine() {
        return new Engine(
                this::now,
                () -> alarmed = true,
                (kind, name) -> {},
                () -> {},
                StateStore.inMemory(),
                LastGoodSettings.inMemory());
    }

    private static String lightPid(String name) {
        return "pilotlight.light~" + name;
    }

    private static Map<String, String> withPid(String pid, Map<String, String> keys) {
        Map<String, String> properties = new HashMap<>(keys);
        properties.put("service.pid", pid);
        return properties;
    }
}
