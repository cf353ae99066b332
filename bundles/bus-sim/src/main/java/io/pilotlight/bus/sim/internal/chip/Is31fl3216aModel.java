package io.pilotlight.bus.sim.internal.chip;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sixteen-channel IS31FL3216A, after Rev. A of its datasheet, and the IS31FL3216, whose frames are slower. */
public final class Is31fl3216aModel extends ChipModel {

    private static final int CONFIGURATION = 0x00;
    private static final int LED_CONTROL = 0x01;
    private static final int LIGHTING_EFFECT = 0x03;
    private static final int PORT_IS_GPIO = 0x04;
    private static final int PORT_IS_INPUT = 0x05;
    private static final int PORT_OUTPUT = 0x06;
    private static final int PORT_MASKED = 0x07;
    private static final int PORT_STATE = 0x08;
    private static final int SAMPLE_RATE = 0x09;
    private static final int PWM = 0x10;
    private static final int FRAME_RAM = 0x20;
    private static final int UPDATE = 0xb0;
    private static final int FRAME_DELAY = 0xb6;
    private static final int FRAME_START = 0xb7;

    private static final int PWM_MODE = 0;
    private static final int AUTO_PLAY_MODE = 1;
    private static final int AUDIO_FRAME_MODE = 2;
    private static final int FORBIDDEN_MODE = 3;

    private static final int OUTPUTS = 16;
    private static final int FIRST_PORT = 9;
    private static final int FRAME_SIZE = 2 + OUTPUTS;
    private static final double[] CURRENT_FACTORS = {1, 0.75, 0.5, 0.25, 2, 1.75, 1.5, 1.25};

    private final boolean[] undefined = new boolean[UPDATE];

    /** The registers as they were when B0h was last written. */
    private final int[] latched = new int[UPDATE];

    private final boolean[] latchedUndefined = new boolean[OUTPUTS];
    private final FrameCounter player;
    private final Oscillator oscillator;
    private int drivenPorts;
    private boolean interrupting;

    Is31fl3216aModel(ModelContext context, PartNumber part, int address) {
        super(
                context,
                part,
                address,
                IntStream.rangeClosed(1, OUTPUTS).mapToObj(Integer::toString).toList());
        oscillator = new Oscillator(context);
        player = new FrameCounter(part);
    }

    /** The level on OUT9 to OUT16, if that pin is a GPIO output. */
    public Optional<Boolean> outputLevel(int out) {
        synchronized (context) {
            return bit(registers[PORT_IS_GPIO] & ~registers[PORT_IS_INPUT], port(out))
                    ? Optional.of(bit(registers[PORT_OUTPUT], port(out)))
                    : Optional.empty();
        }
    }

    public boolean isIntbHigh() {
        synchronized (context) {
            return !interrupting || has(Quirk.NO_INTERRUPT);
        }
    }

    /** Drives one of OUT9 to OUT16 from outside. The caller holds the context's monitor. */
    public void driveInput(int out, boolean high) {
        int mask = 1 << port(out);
        int levels = high ? drivenPorts | mask : drivenPorts & ~mask;
        interrupting |= ((levels ^ drivenPorts) & inputs() & ~registers[PORT_MASKED]) != 0;
        drivenPorts = levels;
        context.changed(this);
    }

    @Override
    void powerUp(boolean evident) {
        Arrays.fill(registers, 0);
        registers[CONFIGURATION] = 0x80;
        registers[LED_CONTROL] = 0xff;
        registers[LED_CONTROL + 1] = 0xff;
        for (int register = PWM; register < UPDATE; register++) {
            registers[register] = context.garbage();
            undefined[register] = true;
        }
        latch();
        interrupting = false;
    }

    @Override
    boolean take(int first, int index, int value) {
        int register = (first + index) & 0xff;
        if (register == CONFIGURATION) {
            store(register, value, 0xf0);
            if (has(Quirk.REWRITE_RESTARTS)) {
                player.stop();
            }
            if (mode() == FORBIDDEN_MODE) {
                violate(register, value, "MODE 11 is not available");
            }
        } else if (register == FRAME_DELAY || register == FRAME_START) {
            store(register, value, 0xe0);
        } else if (register < PORT_STATE || register == SAMPLE_RATE || (register >= PWM && register < UPDATE)) {
            store(register, value, 0xff);
            undefined[register] = false;
        } else if (register != UPDATE) {
            violate(register, value, "there is no such register to write");
        } else if (isCommand(register, value)) {
            latch();
        }
        return true;
    }

    @Override
    public int send(int register) {
        if (register != PORT_STATE) {
            violateByReading(register);
            return context.garbage();
        }
        interrupting = false;
        return has(Quirk.WRITE_ONLY) ? 0xff : drivenPorts & inputs();
    }

    @Override
    boolean isSoftwareShutdown() {
        return bit(registers[CONFIGURATION], 7);
    }

    @Override
    boolean listensWhileDisabled() {
        return !has(Quirk.DEAF_WHILE_DISABLED);
    }

    @Override
    double fullScale() {
        return 1_680_000 / board().rextOhms() * CURRENT_FACTORS[(registers[LIGHTING_EFFECT] >> 4) & 7];
    }

    @Override
    double duty(int output) {
        int pwm =
                switch (mode()) {
                    case PWM_MODE -> isLit(LED_CONTROL, output) ? latched[PWM + OUTPUTS - 1 - output] : 0;
                    case AUTO_PLAY_MODE -> framePwm(player.frame(oscillator.now()), output);
                    case AUDIO_FRAME_MODE ->
                        framePwm(Math.min(FrameCounter.FRAMES - 1, (int) (audio() * FrameCounter.FRAMES)), output);
                    default -> 0;
                };
        return pwm / 256.0 * (bit(registers[CONFIGURATION], 4) ? audio() : 1);
    }

    @Override
    void review() {
        boolean awake = isAwake();
        player.review(
                oscillator.now(),
                awake && mode() == AUTO_PLAY_MODE,
                registers[FRAME_DELAY] >> 5,
                has(Quirk.NO_START_FRAME) ? 0 : registers[FRAME_START] >> 5);
        if (!awake) {
            return;
        }
        if (mode() == PWM_MODE && showsUndefinedPwm()) {
            violate("undefined PWM RAM is shown");
        }
        if ((mode() == AUTO_PLAY_MODE || mode() == AUDIO_FRAME_MODE) && showsUndefinedFrame()) {
            violate("undefined frame RAM is shown");
        }
        if (mode() == AUDIO_FRAME_MODE && registers[SAMPLE_RATE] == 0) {
            violate("Audio Frame Mode runs with 09h = 0, which gives no sample rate");
        }
        if (board().rextOhms() < 100_000) {
            violate("the chip runs with an R_EXT below 100k");
        }
    }

    @Override
    public void followCascade(ChipModel[] chips) {
        double rate = isSlave() ? 0 : clockRate();
        for (int i = 0; i < chips.length && rate == 0; i++) {
            if (chips[i] instanceof Is31fl3216aModel other && other.isAwake() && !other.isSlave()) {
                rate = other.clockRate();
            }
        }
        oscillator.setRate(rate);
    }

    private void latch() {
        System.arraycopy(registers, 0, latched, 0, UPDATE);
        System.arraycopy(undefined, PWM, latchedUndefined, 0, OUTPUTS);
    }

    private boolean showsUndefinedPwm() {
        for (int output = 0; output < OUTPUTS; output++) {
            if (latchedUndefined[OUTPUTS - 1 - output] && isLit(LED_CONTROL, output)) {
                return true;
            }
        }
        return false;
    }

    private boolean showsUndefinedFrame() {
        for (int frame = FRAME_RAM; frame < UPDATE; frame += FRAME_SIZE) {
            for (int output = 0; output < OUTPUTS; output++) {
                int pwm = pwmRegister(frame, output);
                boolean mayBeOn = undefined[enableRegister(frame, output)];
                boolean shown = undefined[pwm] ? mayBeOn || isLit(frame, output) : mayBeOn && registers[pwm] != 0;
                if (shown && isLed(output)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int framePwm(int frame, int output) {
        int start = FRAME_RAM + frame * FRAME_SIZE;
        return isLit(start, output) ? shown(pwmRegister(start, output)) : 0;
    }

    private boolean isLit(int enables, int output) {
        return isLed(output) && bit(shown(enableRegister(enables, output)), output % 8);
    }

    /** The value in effect of 01h, 02h or a byte of frame RAM. */
    private int shown(int register) {
        return has(register < FRAME_RAM ? Quirk.LATCHED_ENABLES : Quirk.LATCHED_FRAMES)
                ? latched[register]
                : registers[register];
    }

    private boolean isLed(int output) {
        return output < 8 || !bit(registers[PORT_IS_GPIO], output - 8);
    }

    private int inputs() {
        return registers[PORT_IS_GPIO] & registers[PORT_IS_INPUT];
    }

    private int mode() {
        return (registers[CONFIGURATION] >> 5) & 3;
    }

    private boolean isSlave() {
        return bit(registers[LIGHTING_EFFECT], 7);
    }

    private double audio() {
        return amplifiedAudio(registers[LIGHTING_EFFECT] & 7, !bit(registers[LIGHTING_EFFECT], 3));
    }

    /** Of a pair of enable registers, the first is for OUT9 to OUT16. */
    private static int enableRegister(int pair, int output) {
        return output < 8 ? pair + 1 : pair;
    }

    private static int pwmRegister(int frame, int output) {
        return frame + FRAME_SIZE - 1 - output;
    }

    private static int port(int out) {
        return Objects.checkIndex(out - FIRST_PORT, 8);
    }
}
