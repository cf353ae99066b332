package io.pilotlight.chip.is31fl3216a.internal.register;

import static io.pilotlight.chip.support.Register.Access.READ_ONLY;
import static io.pilotlight.chip.support.Register.Access.TRIGGER;
import static io.pilotlight.chip.support.Register.Access.WRITE_ONLY;

import io.pilotlight.chip.support.Field;
import io.pilotlight.chip.support.Register;
import io.pilotlight.chip.support.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tables 2 to 16. Outputs run backwards: OUT16 has the lowest address. */
public final class Is31fl3216aRegisters {

    public static final int OUTPUTS = 16;
    public static final int FIRST_GPIO = 9;
    public static final int FRAMES = 8;

    public static final int CONFIGURATION = 0x00;
    public static final int LED_CONTROL_HIGH = 0x01;
    public static final int LED_CONTROL_LOW = 0x02;
    public static final int LIGHTING_EFFECT = 0x03;
    public static final int CHANNEL_CONFIGURATION = 0x04;
    public static final int GPIO_CONFIGURATION = 0x05;
    public static final int OUTPUT_PORT = 0x06;
    public static final int INTERRUPT_CONTROL = 0x07;
    public static final int STATE = 0x08;
    public static final int SAMPLE_RATE = 0x09;
    public static final int FIRST_PWM = 0x10;
    public static final int LAST_PWM = 0x1F;
    public static final int FIRST_FRAME = 0x20;
    public static final int LAST_FRAME = 0xAF;
    public static final int UPDATE = 0xB0;
    public static final int FRAME_DELAY = 0xB6;
    public static final int FRAME_START = 0xB7;

    public static final int PWM_MODE = 0;
    public static final int AUTO_FRAME_MODE = 1;
    public static final int AUDIO_FRAME_MODE = 2;

    /** Formula 1 divides this by register 09h. */
    public static final int SAMPLE_CLOCK_HZ = 100_000;

    public static final Steps CURRENT_FACTORS = new Steps("", 1, 0.75, 0.5, 0.25, 2, 1.75, 1.5, 1.25);
    public static final Steps GAINS = new Steps("dB", 0, 3, 6, 9, 12, 15, 18, 21);
    public static final Steps DELAYS = new Steps("ms", 4.87, 9.5, 19, 38, 76, 152, 304, 608);
    /** The frame delays of the IS31FL3216, which has the same registers otherwise. */
    public static final Steps DELAYS_WITHOUT_A = new Steps("ms", 32, 64, 128, 256, 512, 1024, 2048, 4096);

    public static final Field SSD = Field.bit("SSD", 7, "running", "shut down");
    public static final Field MODE = Field.named("MODE", 6, 5, "PWM control", "auto frame play", "audio frame");
    public static final Field AE = Field.bit("AE", 4, "audio modulation off", "audio modulation on");
    public static final Field CM = Field.bit("CM", 7, "master", "slave");
    public static final Field CS = new Field("CS", 6, 4, code -> "I_LED x " + CURRENT_FACTORS.describe(code));
    public static final Field AGCE = Field.bit("AGCE", 3, "AGC on", "AGC off");
    public static final Field AGS = new Field("AGS", 2, 0, GAINS::describe);
    static final Field SR = new Field("SR", 7, 0, code -> code == 0 ? "none" : (SAMPLE_CLOCK_HZ / code) + "Hz");
    static final Field PWM = new Field("PWM", 7, 0, code -> code + "/256");
    public static final Field FDT = new Field(
            "FDT", 7, 5, code -> DELAYS.describe(code) + " (IS31FL3216: " + DELAYS_WITHOUT_A.describe(code) + ")");
    public static final Field FS = new Field("FS", 7, 5, code -> "frame " + (code + 1));

    private static final int ENABLE_BYTES = 2;

    public static final List<Register> ALL = table();

    private Is31fl3216aRegisters() {}

    /** The PWM register of a channel, counting from 0. */
    public static int pwm(int channel) {
        return LAST_PWM - channel;
    }

    /** The first of a frame's two enable bytes, counting frames from 0. */
    public static int frameEnables(int frame) {
        return FIRST_FRAME + frame * (ENABLE_BYTES + OUTPUTS);
    }

    public static int framePwm(int frame, int channel) {
        return frameEnables(frame + 1) - 1 - channel;
    }

    private static List<Register> table() {
        Field[] highEnables = pins(FIRST_GPIO, "off", "on");
        Field[] lowEnables = pins(1, "off", "on");
        List<Register> all = new ArrayList<>(List.of(
                Register.of(CONFIGURATION, "Configuration", WRITE_ONLY, SSD, MODE, AE),
                Register.of(LED_CONTROL_HIGH, "LED Control OUT9-16", WRITE_ONLY, highEnables)
                        .latchedBy(UPDATE),
                Register.of(LED_CONTROL_LOW, "LED Control OUT1-8", WRITE_ONLY, lowEnables)
                        .latchedBy(UPDATE),
                Register.of(LIGHTING_EFFECT, "Lighting Effect", WRITE_ONLY, CM, CS, AGCE, AGS),
                Register.of(
                        CHANNEL_CONFIGURATION, "Channel Configuration", WRITE_ONLY, pins(FIRST_GPIO, "LED", "GPIO")),
                Register.of(GPIO_CONFIGURATION, "GPIO Configuration", WRITE_ONLY, pins(FIRST_GPIO, "output", "input")),
                Register.of(OUTPUT_PORT, "Output Port", WRITE_ONLY, pins(FIRST_GPIO, "low", "high")),
                Register.of(
                        INTERRUPT_CONTROL, "Interrupt Control", WRITE_ONLY, pins(FIRST_GPIO, "enabled", "disabled")),
                Register.of(STATE, "State", READ_ONLY, pins(FIRST_GPIO, "low", "high")),
                Register.of(SAMPLE_RATE, "ADC Sample Rate", WRITE_ONLY, SR)));
        for (int channel = OUTPUTS - 1; channel >= 0; channel--) {
            all.add(Register.of(pwm(channel), "PWM OUT" + (channel + 1), WRITE_ONLY, PWM)
                    .latchedBy(UPDATE));
        }
        for (int frame = 0; frame < FRAMES; frame++) {
            String name = "Frame " + (frame + 1);
            all.add(Register.of(frameEnables(frame), name + " LED Control OUT9-16", WRITE_ONLY, highEnables));
            all.add(Register.of(frameEnables(frame) + 1, name + " LED Control OUT1-8", WRITE_ONLY, lowEnables));
            for (int channel = OUTPUTS - 1; channel >= 0; channel--) {
                all.add(Register.of(framePwm(frame, channel), name + " PWM OUT" + (channel + 1), WRITE_ONLY, PWM));
            }
        }
        all.add(Register.of(UPDATE, "Update", TRIGGER));
        all.add(Register.of(FRAME_DELAY, "Frame Delay", WRITE_ONLY, FDT));
        all.add(Register.of(FRAME_START, "Frame Start", WRITE_ONLY, FS));
        return List.copyOf(all);
    }

    private static Field[] pins(int firstOutput, String whenClear, String whenSet) {
        return IntStream.iterate(Byte.SIZE - 1, bit -> bit >= 0, bit -> bit - 1)
                .mapToObj(bit -> Field.bit("OUT" + (firstOutput + bit), bit, whenClear, whenSet))
                .toArray(Field[]::new);
    }
}
