package io.pilotlight.bus.sim.internal.circuit;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.bus.sim.internal.chip.Is31fl3196aModel;
import io.pilotlight.bus.sim.internal.chip.Is31fl3216aModel;
import io.pilotlight.bus.sim.internal.chip.ModelContext;
import io.pilotlight.bus.sim.internal.circuit.ChipPin.Role;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.spi.bus.GpioLine;
import java.util.List;
import java.util.Optional;

/** A line of the host that is wired to pins of the models. An output starts low. */
public final class SimulatedLine implements GpioLine {

    private static final long NEVER = Long.MAX_VALUE;

    private final String name;
    private final ChipPin pin;
    private final List<ChipModel> chips;
    private final ModelContext context;
    private final TransferSimulator transfers;
    private final Runnable afterChange;
    private final Listeners<Listener> listeners = new Listeners<>();
    private boolean connected = true;
    private boolean high;
    private long sampledAt;
    private long nanosToEdge = NEVER;
    private int pendingEdges;
    private boolean notifying;

    /** Wires the same pin of each chip. The caller holds the context's monitor. */
    SimulatedLine(
            String name,
            ChipPin pin,
            List<ChipModel> chips,
            ModelContext context,
            TransferSimulator transfers,
            Runnable afterChange) {
        this.name = name;
        this.pin = pin;
        this.chips = chips;
        this.context = context;
        this.transfers = transfers;
        this.afterChange = afterChange;
        if (pin.role() == Role.SDB) {
            chips.forEach(chip -> chip.tieSdb(false));
        }
        sample();
        pendingEdges = 0;
    }

    @Override
    public LineInfo info() {
        synchronized (context) {
            sample();
            return connected
                    ? new LineInfo(name, Status.ONLINE, isOutput(), Optional.of(high))
                    : new LineInfo(name, Status.offline("it is no longer wired"), isOutput(), Optional.empty());
        }
    }

    @Override
    public void write(boolean level) {
        if (!isOutput()) {
            throw new UnsupportedOperationException("line " + name + " is an input");
        }
        synchronized (context) {
            if (connected) {
                chips.forEach(chip -> drive(chip, level));
                take(level);
            }
        }
        afterChange.run();
    }

    @Override
    public Subscription watch(Listener listener) {
        return listeners.add(listener);
    }

    public boolean isMark() {
        return pin.role() == Role.MARK;
    }

    /** Leaves the pins as they are with no line: SDB high, a port low. The caller holds the context's monitor. */
    public void disconnect() {
        connected = false;
        if (pin.role() == Role.SDB) {
            chips.forEach(chip -> chip.tieSdb(true));
        } else if (pin.role() == Role.PORT) {
            drive(chips.get(0), false);
        }
    }

    /** Notes the level of an input. The caller holds the context's monitor. */
    void sample() {
        if (pin.role() == Role.INTB && chips.get(0) instanceof Is31fl3216aModel chip) {
            take(chip.isIntbHigh());
        } else if (isMark() && chips.get(0) instanceof Is31fl3196aModel chip) {
            // An edge that fell due counts, even if the pulse is over by now.
            if (context.now() - sampledAt >= nanosToEdge) {
                take(!high);
            }
            take(chip.isMarkHigh());
            nanosToEdge = chip.nanosToMarkEdge();
            sampledAt = context.now();
        }
    }

    /** The time from the last sample until the level changes by itself. */
    long nanosToEdge() {
        return nanosToEdge;
    }

    /** Tells the listeners of the edges so far, in order, outside the monitor so that they may take locks. */
    public void notifyEdges() {
        while (true) {
            boolean level;
            synchronized (context) {
                if (notifying || pendingEdges == 0) {
                    return;
                }
                notifying = true;
                pendingEdges--;
                level = high == (pendingEdges % 2 == 0);
            }
            try {
                listeners.tell(listener -> listener.edge(level));
            } finally {
                synchronized (context) {
                    notifying = false;
                }
            }
        }
    }

    private boolean isOutput() {
        return !pin.isInput();
    }

    private void drive(ChipModel chip, boolean level) {
        if (pin.role() == Role.SDB) {
            chip.driveSdb(level, transfers.quiet());
        } else if (chip instanceof Is31fl3216aModel ports) {
            ports.driveInput(pin.out(), level);
        }
    }

    private void take(boolean level) {
        if (level != high) {
            high = level;
            pendingEdges++;
        }
    }
}
