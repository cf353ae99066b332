package io.pilotlight.chip.is31fl3216a.internal;

import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.AGCE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.AGS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.AUDIO_FRAME_MODE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.AUTO_FRAME_MODE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CM;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CURRENT_FACTORS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.DELAYS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.DELAYS_WITHOUT_A;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FRAMES;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.GAINS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.SAMPLE_CLOCK_HZ;

import io.pilotlight.chip.is31fl3216a.internal.frame.FrameSequence;
import io.pilotlight.chip.support.CascadeRole;
import io.pilotlight.chip.support.ClockRate;
import io.pilotlight.chip.support.Steps;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import java.util.Optional;

/**
 * The settings of one chip.
 *
 * @param lightingEffect register 03h
 * @param sampleRate register 09h
 * @param frames those given in the configuration
 */
record Is31fl3216aSettings(
        double milliamps,
        int lightingEffect,
        boolean audio,
        int sampleRate,
        GpioSettings ports,
        Optional<FrameSequence> frames,
        Part part,
        CascadeRole cascade,
        ClockRate rate) {

    /** Formula 3: I_LED in mA is this over R_EXT in ohms. */
    private static final double MILLIAMP_OHMS = 1.2 * 1400 * 1000;

    private static final double LEAST_OHMS = 100_000;

    /** The two parts differ only in their frame delays. */
    enum Part {
        IS31FL3216A,
        IS31FL3216;

        Steps delays() {
            return this == IS31FL3216A ? DELAYS : DELAYS_WITHOUT_A;
        }
    }

    private enum Play {
        TIMER,
        AUDIO
    }

    static Is31fl3216aSettings parse(Settings settings) {
        Steps currents = CURRENT_FACTORS.times(MILLIAMP_OHMS / settings.get("rext", Is31fl3216aSettings::ohms), "mA");
        int current = settings.find("current", text -> currents.atMost(Values.milliamps(text)))
                .orElse(0);
        CascadeRole cascade = CascadeRole.parse(settings);
        int lightingEffect = CM.flag(cascade.slave())
                | CS.encode(current)
                | AGCE.flag(!settings.get("audio.agc", Values::flag))
                | AGS.encode(settings.get("audio.gain", text -> GAINS.exactly(Values.number(text, "dB"))));
        GpioSettings ports = GpioSettings.parse(settings);
        Part part = settings.get("part", Values.choice(Part.class));
        return new Is31fl3216aSettings(
                currents.value(current),
                lightingEffect,
                settings.get("audio", Values::flag),
                settings.get("audio.rate", Is31fl3216aSettings::sampleRate),
                ports,
                frames(settings, ports, part),
                part,
                cascade,
                settings.get("clock.error", ClockRate::parse));
    }

    private static double ohms(String text) {
        double ohms = Values.ohms(text);
        if (ohms < LEAST_OHMS) {
            throw new IllegalArgumentException("expected 100k or more; less lets the chip overheat");
        }
        return ohms;
    }

    private static int sampleRate(String text) {
        double hertz = Values.hertz(text);
        long divisor = Math.round(SAMPLE_CLOCK_HZ / hertz);
        if (hertz > SAMPLE_CLOCK_HZ || divisor > 0xFF) {
            throw new IllegalArgumentException("expected 392Hz to 100kHz");
        }
        return (int) divisor;
    }

    private static Optional<FrameSequence> frames(Settings settings, GpioSettings ports, Part part) {
        boolean byAudio = settings.get("frames.play", Values.choice(Play.class)) == Play.AUDIO;
        // The default is no delay of the part without the A, which matters only if there are frames.
        boolean unused =
                settings.find("frames", String::valueOf).isEmpty() && settings.get("frames.delay", "76ms"::equals);
        int delay = unused
                ? 0
                : settings.get("frames.delay", text -> part.delays()
                        .exactly((double) Values.duration(text).toNanos() / 1e6));
        int start = settings.get("frames.start", Values.integer(1, FRAMES)) - 1;
        Optional<FrameSequence> frames = settings.find("frames", FrameSequence::parseTracks)
                .map(tracks -> new FrameSequence(tracks, byAudio ? AUDIO_FRAME_MODE : AUTO_FRAME_MODE, delay, start));
        if (byAudio && frames.isEmpty()) {
            throw settings.refuse("frames.play", "the key frames must give the eight frames");
        }
        Optional<Integer> shared = frames.flatMap(sequence ->
                sequence.tracks().keySet().stream().filter(ports::has).min(Integer::compare));
        if (shared.isPresent()) {
            throw settings.refuse("frames", "OUT" + (shared.get() + 1) + " is a GPIO");
        }
        return frames;
    }
}
