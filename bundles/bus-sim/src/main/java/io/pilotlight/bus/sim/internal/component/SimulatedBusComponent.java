package io.pilotlight.bus.sim.internal.component;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.Kind;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.Transfer;
import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.api.simulation.Simulation;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.bus.sim.internal.chip.PartNumber;
import io.pilotlight.bus.sim.internal.circuit.SimulatedCircuit;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.thread.ChangeNotifier;
import io.pilotlight.spi.adapter.SharedWireBus;
import io.pilotlight.spi.bus.I2cBus;
import io.pilotlight.spi.bus.I2cDevice;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.settings.Configured;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One configured simulated bus. Its models keep their state through a change of configuration. */
@Component(
        configurationPid = SimulatedBus.PID,
        service = {I2cBus.class, Simulation.class},
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        immediate = true)
@Designate(ocd = SimulatedBusForm.class, factory = true)
public final class SimulatedBusComponent implements SharedWireBus, Simulation {

    private static final Logger LOG = LoggerFactory.getLogger(SimulatedBusComponent.class);

    private final ChangeNotifier notifier = new ChangeNotifier("sim-changes");

    private final LastGoodSettings lastGood;
    private final SimulatedBus bus;
    private final SimulatedLineServices lines;
    private volatile Configured<SimulatedBusSettings> configured;

    @Activate
    public SimulatedBusComponent(
            @Reference StoredBusSettings stored, BundleContext context, Map<String, Object> properties) {
        this(stored.lastGood(), context, properties);
    }

    SimulatedBusComponent(LastGoodSettings lastGood, BundleContext context, Map<String, Object> properties) {
        this.lastGood = lastGood;
        configured = lastGood.read(properties, SimulatedBusSettings::parse);
        bus = new SimulatedBus(configured.name(), System::nanoTime, System.nanoTime());
        lines = new SimulatedLineServices(context, bus, line -> notifier.changed(Kind.LINE, line));
        apply(true);
        bus.watch(() -> notifier.changed(Kind.BUS, name()));
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addListener(ChangeListener listener) {
        notifier.add(listener);
    }

    void removeListener(ChangeListener listener) {
        notifier.remove(listener);
    }

    @Modified
    void modified(Map<String, Object> properties) {
        configured = lastGood.update(configured, properties, SimulatedBusSettings::parse);
        apply(false);
    }

    @Deactivate
    void deactivate(int reason) {
        lastGood.deactivated(configured.pid(), reason);
        bus.setAdapterPlugged(false);
        lines.update(Map.of());
        notifier.close();
    }

    @Override
    public Profile profile() {
        return bus.profile();
    }

    @Override
    public Optional<String> wire() {
        return bus.wire();
    }

    @Override
    public Subscription watch(Runnable listener) {
        return bus.watch(listener);
    }

    @Override
    public I2cDevice open(int address) throws I2cException {
        if (configured.settings().isEmpty()) {
            throw new I2cException(I2cException.Reason.ADAPTER_GONE, "bus " + name() + " has no valid configuration");
        }
        return bus.open(address);
    }

    @Override
    public String name() {
        return bus.name();
    }

    @Override
    public List<SimulatedChip> chips() {
        return bus.chips();
    }

    @Override
    public List<Transfer> trace() {
        return bus.trace();
    }

    @Override
    public void setAdapterPlugged(boolean plugged) {
        bus.setAdapterPlugged(plugged);
    }

    private void apply(boolean first) {
        Configured<SimulatedBusSettings> latest = configured;
        latest.problem().ifPresent(problem -> LOG.warn("{}", problem));
        if (latest.problem().isEmpty() || first) {
            latest.settings().ifPresent(this::build);
        }
        bus.identify(latest.name(), latest.pid(), latest.problem());
    }

    private void build(SimulatedBusSettings settings) {
        SimulatedCircuit circuit = bus.circuit();
        settings.seed().ifPresent(circuit.context::reseed);
        for (ChipModel chip : circuit.chips()) {
            if (settings.chips().get(chip.address()) != PartNumber.valueOf(chip.part())) {
                lines.disconnect(chip.address());
                circuit.remove(chip.address());
            }
        }
        settings.chips().forEach((address, part) -> {
            if (bus.chip(address).isEmpty()) {
                circuit.add(part, address);
            }
        });
        circuit.chips().forEach(chip -> chip.setBoard(settings.board()));
        circuit.chips()
                .forEach(chip -> chip.setClockError(settings.clockErrors().getOrDefault(chip.address(), 0.0)));
        lines.update(settings.lines());
        bus.setSharedWire(settings.wire());
        bus.setRealTime(settings.realTime());
        bus.setBlockLimit(settings.blockLimit());
        bus.setSpeed(settings.speedHz(), settings.budget());
    }
}
