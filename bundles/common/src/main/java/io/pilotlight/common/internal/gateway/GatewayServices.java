package io.pilotlight.common.internal.gateway;

import io.pilotlight.api.Lights;
import io.pilotlight.api.Signals;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.boardtest.BoardTester;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.api.simulation.Simulation;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.spi.status.ProblemSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The API's services, any of which may be missing. A {@link GatewayTracker} keeps them up to date. Thread-safe. */
public final class GatewayServices {
    private final Listeners<Runnable> listeners = new Listeners<>();
    private final BoundServices<Lights> lights = new BoundServices<>(this::changed);
    private final BoundServices<Signals> signals = new BoundServices<>(this::changed);
    private final BoundServices<Hardware> hardware = new BoundServices<>(this::changed);
    private final BoundServices<Simulation> simulations = new BoundServices<>(this::changed);
    private final BoundServices<ProblemSource> problemSources = new BoundServices<>(this::changed);
    private final BoundServices<BoardTester> boardTesters = new BoundServices<>(() -> {});
    private final Supplier<Deployment> deployment;

    /** For services that are wired by hand, with no container and no Config Admin. */
    public GatewayServices() {
        this(() -> new Deployment(List.of(), Set.of(), List.of()));
    }

    GatewayServices(Supplier<Deployment> deployment) {
        this.deployment = deployment;
    }

    public BoundServices<Lights> lights() {
        return lights;
    }

    public BoundServices<Signals> signals() {
        return signals;
    }

    public BoundServices<Hardware> hardware() {
        return hardware;
    }

    public BoundServices<Simulation> simulations() {
        return simulations;
    }

    public BoundServices<ProblemSource> problemSources() {
        return problemSources;
    }

    public BoundServices<BoardTester> boardTesters() {
        return boardTesters;
    }

    Deployment deployment() {
        return deployment.get();
    }

    public Optional<Simulation> simulation(String bus) {
        return simulations.stream()
                .filter(simulation -> simulation.name().equals(bus))
                .findFirst();
    }

    /** The model that answers at a chip's address, if its bus is simulated. */
    public Optional<SimulatedChip> model(ChipInfo chip) {
        return simulation(chip.bus()).flatMap(simulation -> simulation.chip(chip.address()));
    }

    /** Runs a listener whenever a new snapshot or verdict may differ. It runs on other bundles' threads, and must not block. */
    public Subscription onChange(Runnable listener) {
        return listeners.add(listener);
    }

    /** Tells the listeners. */
    public void changed() {
        listeners.tell(Runnable::run);
    }
}
