package io.pilotlight.bus.sim.internal.chip;

import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.spi.settings.Words;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What the three models have in common: power, SDB, LEDs and violations. Any thread may call the methods of
 * {@link SimulatedChip} and those that inspect or break the chip; the bus calls the rest,
 * inside the monitor of the {@link ModelContext}.
 */
public abstract sealed class ChipModel implements SimulatedChip
        permits Is31fl3196aModel, Is31fl3216aModel, Is31fl3716Model {

    /** What {@link #send} gives when the chip does not acknowledge a read. */
    public static final int NO_ANSWER = -1;

    /** The largest clock error, fast or slow. */
    public static final double MOST_CLOCK_ERROR = 0.5;

    private static final int MOST_VIOLATIONS = 100;

    final ModelContext context;

    /** Each register as last written. */
    final int[] registers = new int[256];

    private final PartNumber part;
    private final int address;
    private final List<String> channels;
    private final LedFault[] faults;
    private final Set<String> violations = new LinkedHashSet<>();
    private BoardOptions board = BoardOptions.DEFAULT;
    private boolean plugged = true;
    private boolean missed;
    private boolean acknowledging = true;
    private boolean sdbHigh = true;
    private boolean stuck;
    private double audioLevel;
    private double clockError;

    ChipModel(ModelContext context, PartNumber part, int address, List<String> channels) {
        this.context = context;
        this.part = part;
        this.address = address;
        this.channels = channels;
        this.faults = new LedFault[channels.size()];
        Arrays.fill(faults, LedFault.NONE);
    }

    /** Takes the power-up state; {@code evident} if the host has had a way to know. */
    abstract void powerUp(boolean evident);

    /** Takes byte number {@code index} of a write that began at {@code first}, and tells whether it is acknowledged. */
    abstract boolean take(int first, int index, int value);

    /** The answer to a read of one register, or {@link #NO_ANSWER}. */
    public abstract int send(int register);

    abstract boolean isSoftwareShutdown();

    abstract double fullScale();

    /** The share of the full scale that an output of a running chip drives now. */
    abstract double duty(int channel);

    /** Brings the state into line with the registers, pins and board, and checks what they do together. */
    abstract void review();

    /** The register that byte number {@code index} of a read comes from. */
    public int readAddress(int first, int index) {
        return (first + index) & 0xff;
    }

    boolean listensWhileDisabled() {
        return true;
    }

    /** An edge on SDB, after the bus has been quiet for so long. */
    void sdbEdge(boolean high, Duration quiet) {}

    /** A transaction begins, with this chip or another. */
    public void noticeTraffic() {}

    /** Sees what the other chips on the bus put on the cascade pins. */
    public void followCascade(ChipModel[] chips) {}

    @Override
    public final String part() {
        return part.name();
    }

    @Override
    public final int address() {
        return address;
    }

    @Override
    public final Map<String, Double> milliamps() {
        Map<String, Double> currents = new LinkedHashMap<>();
        context.atOneInstant(() -> {
            for (int channel = 0; channel < faults.length; channel++) {
                currents.put(channels.get(channel), current(channel));
            }
        });
        return Collections.unmodifiableMap(currents);
    }

    /** The current through one LED now. */
    public final double milliamps(String channel) {
        synchronized (context) {
            return current(indexOf(channel));
        }
    }

    /** The current that the registers set for an output at full level, lit or not. */
    public final double limitMilliamps() {
        synchronized (context) {
            return fullScale();
        }
    }

    /** Whether it has power, and is shut down by neither its register nor SDB. */
    public final boolean isAwake() {
        synchronized (context) {
            return plugged && sdbHigh && !isSoftwareShutdown();
        }
    }

    @Override
    public final int register(int register) {
        synchronized (context) {
            return registers[Objects.checkIndex(register, registers.length)];
        }
    }

    @Override
    public final List<String> violations() {
        synchronized (context) {
            return List.copyOf(violations);
        }
    }

    @Override
    public final boolean isPlugged() {
        synchronized (context) {
            return plugged;
        }
    }

    @Override
    public final void setPlugged(boolean nowPlugged) {
        change(() -> {
            if (plugged != nowPlugged) {
                plugged = nowPlugged;
                stuck = false;
                powerUp(missed);
                missed = false;
            }
        });
    }

    @Override
    public final void brownOut() {
        change(() -> {
            stuck = false;
            powerUp(false);
        });
    }

    /** Cuts the chip off the bus, or puts it back. It keeps its power, and shows what it did. */
    public final void setAcknowledging(boolean nowAcknowledging) {
        change(() -> acknowledging = nowAcknowledging);
    }

    /** Hangs the I2C module: the chip refuses its address until SDB rises or power is cut. It shows what it did. */
    public final void refuseUntilSdbRises() {
        change(() -> stuck = true);
    }

    /** Makes the chip's oscillator fast, as by 0.05, or slow. Its timers go on from where they are. */
    public final void setClockError(double error) {
        if (Double.isNaN(error) || Math.abs(error) > MOST_CLOCK_ERROR) {
            throw new IllegalArgumentException("a clock error runs from -0.5 to 0.5");
        }
        change(() -> clockError = error);
    }

    public final void setBoard(BoardOptions newBoard) {
        change(() -> board = newBoard);
    }

    @Override
    public final Map<String, LedFault> ledFaults() {
        Map<String, LedFault> broken = new LinkedHashMap<>();
        synchronized (context) {
            for (int channel = 0; channel < faults.length; channel++) {
                if (faults[channel] != LedFault.NONE) {
                    broken.put(channels.get(channel), faults[channel]);
                }
            }
        }
        return Collections.unmodifiableMap(broken);
    }

    @Override
    public final void setLedFault(String channel, LedFault fault) {
        int index = indexOf(channel);
        Objects.requireNonNull(fault, "fault");
        change(() -> faults[index] = fault);
    }

    @Override
    public final void setAudioLevel(double level) {
        if (Double.isNaN(level) || level < 0 || level > 1) {
            throw new IllegalArgumentException("an audio level runs from 0 to 1");
        }
        change(() -> audioLevel = level);
    }

    /** Whether the chip acknowledges its address on a wire of this speed. */
    public final boolean answers(int speedHz) {
        missed |= !plugged;
        if (plugged && speedHz > part.topSpeedHz()) {
            violate("the bus clock is faster than the chip allows");
        }
        return plugged && acknowledging && !stuck && (sdbHigh || listensWhileDisabled());
    }

    /** Takes one data byte off the wire, and tells whether it is acknowledged. */
    public final boolean receive(int first, int index, int value) {
        boolean acknowledged = take(first, index, value);
        review();
        context.changed(this);
        return acknowledged;
    }

    /** Ties SDB to a level, as when the board is built: this is no edge. */
    public final void tieSdb(boolean high) {
        sdbHigh = high;
        review();
        context.changed(this);
    }

    /** Drives SDB, after the bus has been quiet for so long. */
    public final void driveSdb(boolean high, Duration quiet) {
        if (plugged && high != sdbHigh) {
            sdbEdge(high, quiet);
            stuck &= !high;
        }
        tieSdb(high);
    }

    final void change(Runnable change) {
        context.change(this, () -> {
            change.run();
            review();
        });
    }

    public final BoardOptions board() {
        return board;
    }

    /** The speed of the chip's own oscillator, where 1 is the datasheet's typical value. */
    final double clockRate() {
        return 1 + clockError;
    }

    final boolean isStuck() {
        return stuck;
    }

    final boolean has(Quirk quirk) {
        return board.quirks().contains(quirk);
    }

    final LedFault fault(int channel) {
        return faults[channel];
    }

    /** The audio input after the amplifier, from 0 to 1. Gain comes in steps of 3 dB; the AGC compresses. */
    final double amplifiedAudio(int gainCode, boolean agc) {
        double level = Math.min(1, audioLevel * Math.pow(10, 3.0 * gainCode / 20));
        return agc ? Math.sqrt(level) : level;
    }

    /** Stores a byte, and records a violation for bits outside the mask, which have no function. */
    final void store(int register, int value, int mask) {
        if ((value & ~mask) != 0) {
            violate(register, value, "sets a reserved bit");
        }
        registers[register] = value;
    }

    /** Whether a write to a command register is the zero that it takes. */
    final boolean isCommand(int register, int value) {
        if (value != 0) {
            violate(register, value, "this register takes only 00h");
        }
        registers[register] = value;
        return value == 0;
    }

    final void violate(int register, int value, String problem) {
        violate(String.format(Locale.ROOT, "%02Xh = %02Xh: %s", register, value, problem));
    }

    final void violateByReading(int register) {
        violate(String.format(Locale.ROOT, "%02Xh was read, but cannot be", register));
    }

    final void violate(String problem) {
        if (violations.size() < MOST_VIOLATIONS) {
            violations.add(problem);
        }
    }

    static boolean bit(int value, int position) {
        return ((value >> position) & 1) != 0;
    }

    private double current(int channel) {
        return isAwake() && faults[channel] == LedFault.NONE ? fullScale() * duty(channel) : 0;
    }

    private int indexOf(String channel) {
        int index = channels.indexOf(Words.fold(channel));
        if (index < 0) {
            throw new IllegalArgumentException("an " + part + " has no channel " + Words.excerpt(channel));
        }
        return index;
    }
}
