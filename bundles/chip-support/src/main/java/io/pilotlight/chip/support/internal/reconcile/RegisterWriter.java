package io.pilotlight.chip.support.internal.reconcile;

import io.pilotlight.chip.support.ChipProgram;
import io.pilotlight.chip.support.Gpio;
import io.pilotlight.chip.support.Update.Mark;
import io.pilotlight.chip.support.internal.bus.DeviceConnection;
import io.pilotlight.chip.support.internal.register.RegisterMap;
import io.pilotlight.chip.support.internal.register.WantedRegisters;
import io.pilotlight.chip.support.internal.register.WritePlan;
import io.pilotlight.chip.support.internal.settings.ChipSettings;
import io.pilotlight.chip.support.internal.slot.RetainedState;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.chip.Playback;
import java.util.Arrays;

/** Turns frames into transfers for one chip with one set of settings, and keeps track of what the chip holds. */
final class RegisterWriter {

    private final ChipProgram program;
    private final RetainedState retained;
    private final DeviceConnection connection;
    private final WantedRegisters image = new WantedRegisters();
    private final WritePlan plan;
    private final int initialOutputs;
    private final int[] dark;
    private final RegisterVerifier verifier;
    private final double[] lowerShares;
    private final ChipProgram[] lowerPrograms;
    private final int[] portRegisters;
    private double plannedShare = 1;

    RegisterWriter(ChipSettings settings, RetainedState retained, DeviceConnection connection) {
        this.program = settings.program();
        this.retained = retained;
        this.connection = connection;
        RegisterMap map = new RegisterMap(settings.driver().registers());
        this.verifier = new RegisterVerifier(map, connection, program.bursts());
        this.plan = new WritePlan(map, image);
        this.initialOutputs =
                program.gpio().map(gpio -> gpio.bits(Gpio.Role.OUTPUT_HIGH)).orElse(0);
        this.dark = new int[settings.layout().size()];
        this.portRegisters =
                program.portRegisters().stream().mapToInt(Integer::intValue).toArray();
        this.lowerShares = settings.layout().lowerCurrents().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        this.lowerPrograms =
                Arrays.stream(lowerShares).mapToObj(program::atCurrent).toArray(ChipProgram[]::new);
    }

    RetainedState retained() {
        return retained;
    }

    /**
     * Begins a refresh: reads the readable registers, and has the next plan write the rest.
     *
     * @return whether a register held another value than was written to it
     */
    boolean check() throws I2cException {
        return verifier.check(retained.shadow());
    }

    /** Has the next plan write the registers that make pins GPIO, and says whether there are any. */
    boolean markPortsStale() {
        Arrays.stream(portRegisters).forEach(retained.shadow()::markStale);
        return portRegisters.length > 0;
    }

    /** The clock periods of the last check and the last plan together. */
    int refreshCost() {
        return verifier.cost() + plan.cost();
    }

    WritePlan planFrame(int[] levels, double share, Playback playback, boolean mayRestart, Mark mark)
            throws I2cException {
        int step = Arrays.binarySearch(lowerShares, share);
        plannedShare = step >= 0 ? share : 1;
        begin(mayRestart, mark);
        // The chip may hold high levels that were meant for a lower current, and any but the lowest would flash them.
        if (step != 0
                && lowerPrograms.length > 0
                && retained.mayBeBelow(plannedShare)
                && retained.shadow().isBlank()) {
            add(lowerPrograms[0], levels, playback);
        }
        add(step >= 0 ? lowerPrograms[step] : program, levels, playback);
        return plan;
    }

    WritePlan planShutdown() throws I2cException {
        plannedShare = 1;
        begin(false, Mark.NOW);
        program.draw(dark, Playback.NONE, retained.outputs(initialOutputs), image);
        program.shutDown(image);
        program.write(plan, Playback.NONE);
        return plan;
    }

    private void begin(boolean mayRestart, Mark mark) throws I2cException {
        image.nextFrame();
        plan.begin(retained.shadow(), program.bursts() ? connection.blockLimit() : 1, mayRestart, mark);
    }

    private void add(ChipProgram drawer, int[] levels, Playback playback) {
        drawer.draw(levels, playback, retained.outputs(initialOutputs), image);
        drawer.write(plan, playback);
    }

    /** Sends the last plan. */
    void send() throws I2cException {
        retained.sendingCurrent(plannedShare);
        connection.send(plan);
        retained.sentCurrent(plannedShare);
        retained.shadow().copyFrom(plan.outcome());
    }
}
