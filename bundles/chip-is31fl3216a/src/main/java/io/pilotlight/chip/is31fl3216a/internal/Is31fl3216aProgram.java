package io.pilotlight.chip.is31fl3216a.internal;

import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.AE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.AUDIO_FRAME_MODE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CHANNEL_CONFIGURATION;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CONFIGURATION;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CURRENT_FACTORS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FDT;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FRAMES;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FRAME_DELAY;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FRAME_START;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.GPIO_CONFIGURATION;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.INTERRUPT_CONTROL;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.LED_CONTROL_HIGH;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.LED_CONTROL_LOW;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.LIGHTING_EFFECT;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.MODE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.OUTPUTS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.OUTPUT_PORT;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.SAMPLE_RATE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.SSD;

import io.pilotlight.chip.is31fl3216a.internal.frame.FrameDelays;
import io.pilotlight.chip.is31fl3216a.internal.frame.FramePlayback;
import io.pilotlight.chip.is31fl3216a.internal.frame.FramePlayer;
import io.pilotlight.chip.is31fl3216a.internal.frame.FrameSequence;
import io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters;
import io.pilotlight.chip.support.CascadeRole;
import io.pilotlight.chip.support.ChipProgram;
import io.pilotlight.chip.support.Gpio;
import io.pilotlight.chip.support.RegisterImage;
import io.pilotlight.chip.support.Update;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Levels go to the PWM registers or, while the chip plays a frame sequence, into all eight of its frames. */
record Is31fl3216aProgram(Is31fl3216aSettings settings, int current) implements ChipProgram {

    /** A dark output has a PWM of 0, so that any change is one register. */
    private static final int ALL_ENABLED = 0xFF;

    Is31fl3216aProgram(Is31fl3216aSettings settings) {
        this(settings, CS.decode(settings.lightingEffect()));
    }

    @Override
    public Layout layout() {
        Map<Integer, String> reserved = new HashMap<>();
        settings.frames().ifPresent(sequence -> sequence.tracks()
                .keySet()
                .forEach(channel -> reserved.put(channel, "the frames in the chip's configuration use it")));
        for (int channel = 0; channel < OUTPUTS; channel++) {
            if (settings.ports().has(channel)) {
                reserved.put(channel, "it is a GPIO");
            }
        }
        // Audio and the configured frames have no levels that could make up for another current.
        boolean fixed = settings.audio() || settings.frames().isPresent();
        return Layout.outputs(OUTPUTS)
                .withReserved(reserved)
                .withLowerCurrents(fixed ? List.of() : CURRENT_FACTORS.sharesBelow(current));
    }

    @Override
    public ChipProgram atCurrent(double share) {
        return new Is31fl3216aProgram(settings, CURRENT_FACTORS.atMost(share * CURRENT_FACTORS.value(current)));
    }

    @Override
    public Optional<CascadeRole> cascade() {
        return Optional.of(settings.cascade());
    }

    @Override
    public double milliamps() {
        return settings.milliamps();
    }

    @Override
    public int reservedLevels() {
        return settings.frames().map(FrameSequence::peakLoad).orElse(0);
    }

    @Override
    public Optional<PatternPlayer> player() {
        return Optional.of(new FramePlayer(
                new FrameDelays(settings.part().delays(), settings.rate()),
                settings.frames().isPresent()));
    }

    @Override
    public Optional<String> partVariant() {
        return Optional.of(settings.part().name());
    }

    @Override
    public List<Integer> portRegisters() {
        return List.of(CHANNEL_CONFIGURATION, GPIO_CONFIGURATION, OUTPUT_PORT, INTERRUPT_CONTROL);
    }

    @Override
    public Optional<Gpio> gpio() {
        return settings.ports().gpio();
    }

    private @Nullable FrameSequence sequence(Playback playback) {
        return settings.frames().orElse(playback instanceof FramePlayback played ? played.sequence() : null);
    }

    @Override
    public void draw(int[] levels, Playback playback, int outputs, RegisterImage image) {
        GpioSettings ports = settings.ports();
        FrameSequence sequence = sequence(playback);
        image.set(CONFIGURATION, AE.flag(settings.audio()) | (sequence == null ? 0 : MODE.encode(sequence.mode())));
        image.set(LED_CONTROL_HIGH, ALL_ENABLED);
        image.set(LED_CONTROL_LOW, ALL_ENABLED);
        image.set(LIGHTING_EFFECT, (settings.lightingEffect() & ~CS.mask()) | CS.encode(current));
        image.set(CHANNEL_CONFIGURATION, ports.all());
        if (ports.all() != 0) {
            image.set(GPIO_CONFIGURATION, ports.inputs());
            image.set(OUTPUT_PORT, outputs & ports.outputs());
            image.set(INTERRUPT_CONTROL, ~ports.inputs());
        }
        for (int channel = 0; channel < OUTPUTS; channel++) {
            image.set(
                    Is31fl3216aRegisters.pwm(channel),
                    sequence == null ? levels[channel] : sequence.level(sequence.start(), channel, levels));
        }
        if (sequence != null) {
            drawFrames(sequence, levels, image);
        }
    }

    private void drawFrames(FrameSequence sequence, int[] levels, RegisterImage image) {
        for (int frame = 0; frame < FRAMES; frame++) {
            image.set(Is31fl3216aRegisters.frameEnables(frame), ALL_ENABLED);
            image.set(Is31fl3216aRegisters.frameEnables(frame) + 1, ALL_ENABLED);
            for (int channel = 0; channel < OUTPUTS; channel++) {
                image.set(Is31fl3216aRegisters.framePwm(frame, channel), sequence.level(frame, channel, levels));
            }
        }
        if (sequence.mode() == AUDIO_FRAME_MODE) {
            image.set(SAMPLE_RATE, settings.sampleRate());
        } else {
            image.set(FRAME_DELAY, FDT.encode(sequence.delay()));
            image.set(FRAME_START, FS.encode(sequence.start()));
        }
    }

    @Override
    public void shutDown(RegisterImage image) {
        image.set(CONFIGURATION, SSD.mask());
        for (int channel = 0; channel < OUTPUTS; channel++) {
            image.set(Is31fl3216aRegisters.pwm(channel), 0);
        }
    }

    @Override
    public void write(Update update, Playback playback) {
        Is31fl3216aWriteOrder.write(update, sequence(playback));
    }
}
