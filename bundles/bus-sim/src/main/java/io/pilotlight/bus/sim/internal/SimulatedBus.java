package io.pilotlight.bus.sim.internal;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.Transfer;
import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.api.simulation.Simulation;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.bus.sim.internal.chip.PartNumber;
import io.pilotlight.bus.sim.internal.circuit.ChipPin;
import io.pilotlight.bus.sim.internal.circuit.HungTransfer;
import io.pilotlight.bus.sim.internal.circuit.SimulatedAdapter;
import io.pilotlight.bus.sim.internal.circuit.SimulatedCircuit;
import io.pilotlight.bus.sim.internal.circuit.SimulatedLine;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.spi.adapter.SharedWireBus;
import io.pilotlight.spi.bus.I2cDevice;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.bus.I2cException.Reason;
import io.pilotlight.spi.settings.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** An I2C bus with chip models on it, and ways to break both. It is thread-safe, and has no thread of its own. */
public final class SimulatedBus implements SharedWireBus, Simulation {

    public static final String PID = "pilotlight.bus.sim";

    private final SimulatedCircuit circuit;
    private final SimulatedAdapter adapter;
    private final Listeners<Runnable> watchers = new Listeners<>();
    private Optional<String> problem = Optional.empty();
    private volatile Profile profile;
    private volatile Optional<String> sharedWire = Optional.empty();

    /**
     * A bus of 400 kHz with no chips.
     *
     * @param clock monotonic nanoseconds, by which the models breathe, play frames and judge waits
     * @param seed decides what undefined RAM holds
     */
    public SimulatedBus(String name, LongSupplier clock, long seed) {
        circuit = new SimulatedCircuit(clock, seed);
        adapter = new SimulatedAdapter(circuit);
        profile = new Profile(name, PID + "~" + name, Status.ONLINE, "simulated bus", true, 400_000, 0.5);
    }

    /** Adds a chip, such as an {@code is31fl3216a}, in its power-up state. */
    public ChipModel add(String part, int address) {
        return circuit.add(Values.choice(PartNumber.class).apply(part), address);
    }

    /** Wires a line to a pin such as {@code 0x74.intb}, or to several SDB pins: {@code 0x74.sdb 0x64.sdb}. */
    public SimulatedLine wire(String name, String pins) {
        return circuit.connect(name, ChipPin.parseAll(pins));
    }

    /**
     * Calls the observer after each register write, transaction, driven pin and fault, while no model can change.
     * It should record what it sees, since what it throws goes to whoever made the change.
     */
    public Subscription observe(Consumer<ChipModel> observer) {
        return circuit.observe(observer);
    }

    /** Reports the edges that time has brought. Call it after moving a virtual clock. */
    public void settle() {
        circuit.settle();
    }

    /** The time until a wired breathing mark changes, or {@link Long#MAX_VALUE}. */
    public long nanosToNextEdge() {
        return circuit.nanosToNextEdge();
    }

    /** Sets the wire's clock, and the share of its time that LEDs may take. */
    public void setSpeed(int hertz, double budget) {
        adapter.setSpeed(hertz);
        synchronized (this) {
            publish(profile.name(), profile.pid(), hertz, budget);
        }
        watchers.tell(Runnable::run);
    }

    /** Makes it share its budget with the simulated buses that name the same wire, as a multiplexer's channels do. */
    public void setSharedWire(Optional<String> name) {
        sharedWire = name.map(wire -> PID + " " + wire);
        watchers.tell(Runnable::run);
    }

    @Override
    public Optional<String> wire() {
        return sharedWire;
    }

    /** Makes each transfer block for as long as it would on a wire, by the system's clock. */
    public void setRealTime(boolean realTime) {
        adapter.setRealTime(realTime);
    }

    /** Sets the most data bytes of a transfer. A new limit is a new adapter, so devices must be opened again. */
    public void setBlockLimit(int bytes) {
        adapter.setBlockLimit(bytes);
    }

    public void setKernelOwned(int address, boolean owned) {
        adapter.setKernelOwned(address, owned);
    }

    /** Loses one byte, counted from 0 across transfers, address bytes included. The ones before it take effect. */
    public void failAtByte(int index, Reason reason) {
        synchronized (circuit.context) {
            circuit.transfers.failAtByte(index, reason);
        }
    }

    /** Whether the byte given to {@link #failAtByte} is yet to come. */
    public boolean isFailurePending() {
        synchronized (circuit.context) {
            return circuit.transfers.isFailurePending();
        }
    }

    public void cancelFailure() {
        synchronized (circuit.context) {
            circuit.transfers.failAtByte(0, null);
        }
    }

    public HungTransfer hangNextTransfer() {
        return adapter.hangNextTransfer();
    }

    /** All transactions so far, failed ones included. */
    public long transactions() {
        synchronized (circuit.context) {
            return circuit.transfers.transactions();
        }
    }

    /** All clock periods so far: nine a byte, and one for each START and STOP. */
    public long clockPeriods() {
        synchronized (circuit.context) {
            return circuit.transfers.clockPeriods();
        }
    }

    public void clearTrace() {
        synchronized (circuit.context) {
            circuit.transfers.clearTrace();
        }
    }

    @Override
    public List<Transfer> trace() {
        synchronized (circuit.context) {
            return circuit.transfers.trace();
        }
    }

    @Override
    public String name() {
        return profile.name();
    }

    @Override
    public List<SimulatedChip> chips() {
        return List.copyOf(circuit.chips());
    }

    @Override
    public void setAdapterPlugged(boolean plugged) {
        synchronized (this) {
            adapter.setPlugged(plugged);
            publish(profile.name(), profile.pid(), profile.speedHz(), profile.budget());
        }
        watchers.tell(Runnable::run);
    }

    @Override
    public Profile profile() {
        return profile;
    }

    @Override
    public Subscription watch(Runnable listener) {
        return watchers.add(listener);
    }

    @Override
    public I2cDevice open(int address) throws I2cException {
        return adapter.open(address);
    }

    public SimulatedCircuit circuit() {
        return circuit;
    }

    /** Says which configuration the bus has, and why the latest was refused. */
    public void identify(String name, String pid, Optional<String> refusal) {
        synchronized (this) {
            problem = refusal;
            publish(name, pid, profile.speedHz(), profile.budget());
        }
        watchers.tell(Runnable::run);
    }

    private void publish(String name, String pid, int speedHz, double budget) {
        Status status = problem.map(Status::invalid)
                .orElse(adapter.isPlugged() ? Status.ONLINE : Status.offline(SimulatedAdapter.UNPLUGGED));
        profile = new Profile(name, pid, status, profile.description(), true, speedHz, budget);
    }
}
