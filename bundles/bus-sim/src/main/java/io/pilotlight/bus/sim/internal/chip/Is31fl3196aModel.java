package io.pilotlight.bus.sim.internal.chip;

import io.pilotlight.bus.sim.internal.chip.OneShotTimer.Hold;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The six-channel IS31FL3196A, after Rev. D of its datasheet. */
public final class Is31fl3196aModel extends ChipModel {

    private static final int SHUTDOWN = 0x00;
    private static final int LED_CONTROL = 0x01;
    private static final int CONFIGURATION_1 = 0x03;
    private static final int CONFIGURATION_2 = 0x04;
    private static final int RAMPING = 0x05;
    private static final int MARK = 0x06;
    private static final int PWM = 0x07;
    private static final int DATA_UPDATE = 0x10;
    private static final int T0 = 0x11;
    private static final int T1_TO_T3 = 0x1a;
    private static final int T4 = 0x1d;
    private static final int TIME_UPDATE = 0x26;
    private static final int RESET = 0xff;

    private static final int OUTPUTS = 6;
    private static final int GROUP = 3;
    private static final int[] MILLIAMPS = {20, 15, 10, 5, 40, 35, 30, 25};
    private static final Duration QUIET_AT_SDB = Duration.ofNanos(10_000);
    private static final String NOT_QUIET = "the bus was not quiet for 10 us each side of SDB's rise";

    private final int[] latchedPwm = new int[OUTPUTS];
    private final OneShotTimer[] breaths = new OneShotTimer[OUTPUTS];
    private final Oscillator oscillator;
    private int latchedEnables;
    private boolean resetAcknowledged = true;
    private boolean sdbJustRose;
    private long sdbRoseAt;
    private @Nullable Is31fl3196aModel master;

    Is31fl3196aModel(ModelContext context, int address) {
        super(context, PartNumber.IS31FL3196A, address, List.of("1", "2", "3", "4", "5", "6"));
        oscillator = new Oscillator(context);
        Arrays.setAll(breaths, output -> new OneShotTimer());
    }

    /** Makes the chip reset before it has acknowledged the command, so that the host sees a failure. */
    public void setResetAcknowledged(boolean acknowledged) {
        change(() -> resetAcknowledged = acknowledged);
    }

    /** The level of V_BM; high while the pin is not the mark. */
    public boolean isMarkHigh() {
        synchronized (context) {
            return !isMarking() || breaths[markedOutput()].isMarkHigh(oscillator.now());
        }
    }

    /** The time until V_BM changes by itself, or {@link Long#MAX_VALUE}. */
    public long nanosToMarkEdge() {
        synchronized (context) {
            return isMarking()
                    ? oscillator.toRealNanos(breaths[markedOutput()].nanosToMarkEdge(oscillator.now()))
                    : OneShotTimer.NEVER;
        }
    }

    @Override
    void powerUp(boolean evident) {
        Arrays.fill(registers, 0);
        registers[LED_CONTROL] = 0x77;
        latchData();
        latchTimes();
    }

    @Override
    boolean take(int first, int index, int value) {
        if (index > 0 && !board().burst()) {
            violate("a multi-byte write, which the datasheet does not promise");
            return true;
        }
        int register = (first + index) & 0xff;
        switch (register) {
            case SHUTDOWN -> store(register, value, 0x01);
            case LED_CONTROL -> store(register, value, 0x77);
            case CONFIGURATION_1 -> setModes(value);
            case CONFIGURATION_2 -> store(register, value, 0xf7);
            case RAMPING -> setRamping(value);
            case MARK -> setMark(value);
            case DATA_UPDATE, TIME_UPDATE, RESET -> command(register, value);
            default -> storeData(register, value);
        }
        return register != RESET || resetAcknowledged;
    }

    @Override
    public int send(int register) {
        violateByReading(register);
        return NO_ANSWER;
    }

    @Override
    boolean isSoftwareShutdown() {
        return !bit(registers[SHUTDOWN], 0);
    }

    @Override
    double fullScale() {
        return MILLIAMPS[(registers[CONFIGURATION_2] >> 4) & 7];
    }

    @Override
    double duty(int output) {
        // OUT1-3 are D0-D2, and OUT4-6 are D4-D6.
        if (!bit(latchedEnables, output + output / GROUP)) {
            return 0;
        }
        double pwm = isOneShot(output) ? breathingPwm(output) : latchedPwm[output];
        return pwm / 256 * (bit(registers[CONFIGURATION_1], 2) ? audio() : 1);
    }

    @Override
    void review() {
        if (!isAwake()) {
            for (OneShotTimer breath : breaths) {
                breath.stop();
            }
        }
    }

    @Override
    void sdbEdge(boolean high, Duration quiet) {
        if (!high) {
            return;
        }
        // Rev. D only recommends this, and a chip that refuses its address cannot be shut down first.
        if (!isSoftwareShutdown() && !isStuck()) {
            violate("SDB rose before 00h was set to 0");
        }
        if (quiet.compareTo(QUIET_AT_SDB) < 0) {
            violate(NOT_QUIET);
        }
        sdbJustRose = true;
        sdbRoseAt = context.now();
    }

    @Override
    public void noticeTraffic() {
        if (sdbJustRose && context.now() - sdbRoseAt < QUIET_AT_SDB.toNanos()) {
            violate(NOT_QUIET);
        }
        sdbJustRose = false;
    }

    @Override
    public void followCascade(ChipModel[] chips) {
        master = null;
        if (isSlave()) {
            for (ChipModel chip : chips) {
                if (chip instanceof Is31fl3196aModel other && other.isAwake() && !other.isSlave()) {
                    master = other;
                    break;
                }
            }
        }
        // A master that shows the mark has no pin left for the clock.
        double fromMaster = master == null || master.isMarking() ? 0 : master.clockRate();
        oscillator.setRate(isSlave() ? fromMaster : clockRate());
    }

    private void storeData(int register, int value) {
        if (register >= PWM && register < PWM + OUTPUTS) {
            store(register, value, 0xff);
        } else if ((register >= T0 && register < T0 + OUTPUTS) || (register >= T4 && register < T4 + OUTPUTS)) {
            store(register, value, 0x3f);
        } else if (register == T1_TO_T3 || register == T1_TO_T3 + 1) {
            store(register, value, 0xf7);
        } else {
            violate(register, value, "there is no such register");
        }
        if (has(Quirk.UNLATCHED_TIMES)) {
            loadTimes();
        }
    }

    private void command(int register, int value) {
        if (!isCommand(register, value)) {
            return;
        }
        switch (register) {
            case DATA_UPDATE -> {
                latchData();
                if (has(Quirk.LATCH_RESTARTS)) {
                    latchTimes();
                }
            }
            case TIME_UPDATE -> latchTimes();
            default -> powerUp(true);
        }
    }

    private void latchData() {
        latchedEnables = registers[LED_CONTROL];
        System.arraycopy(registers, PWM, latchedPwm, 0, OUTPUTS);
    }

    private void loadTimes() {
        for (int output = 0; output < OUTPUTS; output++) {
            breaths[output].latch(registers[T0 + output], registers[T1_TO_T3 + output / GROUP], registers[T4 + output]);
        }
    }

    private void latchTimes() {
        loadTimes();
        long now = oscillator.now();
        for (int output = 0; output < OUTPUTS; output++) {
            if (!has(Quirk.NO_RESTART) || !breaths[output].isRunning()) {
                breaths[output].start(now, hold(output));
            }
        }
    }

    private void setModes(int value) {
        int entering = has(Quirk.REWRITE_RESTARTS) ? value : value & ~registers[CONFIGURATION_1];
        store(CONFIGURATION_1, value, 0x37);
        long now = oscillator.now();
        for (int output = 0; output < OUTPUTS; output++) {
            if (bit(entering, 4 + output / GROUP)) {
                breaths[output].start(now, hold(output));
            }
        }
    }

    private void setRamping(int value) {
        store(RAMPING, value, 0x33);
        long now = oscillator.now();
        for (int output = 0; output < OUTPUTS; output++) {
            breaths[output].hold(now, hold(output));
        }
    }

    private void setMark(int value) {
        store(MARK, value, 0x17);
        if (markedOutput() >= OUTPUTS) {
            violate(MARK, value, "CSS names no output");
        }
        if (bit(value, 4) && isSlave()) {
            violate(MARK, value, "a slave has no breathing mark");
        }
    }

    private double breathingPwm(int output) {
        double ramp = breaths[output].level(oscillator.now());
        return Math.max(latchedPwm[output], has(Quirk.ZERO_GLOWS) ? 1 : 0)
                * (has(Quirk.CURVED_RAMPS) ? Math.pow(ramp, 2.2) : ramp);
    }

    private Hold hold(int output) {
        if (!bit(registers[RAMPING], 4 + output / GROUP)) {
            return Hold.NOWHERE;
        }
        return bit(registers[RAMPING], output / GROUP) ? Hold.ON_T4 : Hold.ON_T2;
    }

    private double audio() {
        if (isSlave()) {
            return master == null ? 0 : master.ownAudio();
        }
        return ownAudio();
    }

    private double ownAudio() {
        return amplifiedAudio(registers[CONFIGURATION_2] & 7, !bit(registers[CONFIGURATION_1], 1));
    }

    private boolean isOneShot(int output) {
        return bit(registers[CONFIGURATION_1], 4 + output / GROUP);
    }

    private boolean isSlave() {
        return bit(registers[CONFIGURATION_2], 7);
    }

    private int markedOutput() {
        return registers[MARK] & 7;
    }

    private boolean isMarking() {
        return bit(registers[MARK], 4) && !isSlave() && markedOutput() < OUTPUTS && isOneShot(markedOutput());
    }
}
