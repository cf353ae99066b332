package io.pilotlight.chip.is31fl3196a.internal;

import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.AE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.AGCE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.AGCM;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.AGS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CM;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CURRENTS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.GAINS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.OUTPUTS;

import io.pilotlight.chip.support.CascadeRole;
import io.pilotlight.chip.support.ClockRate;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.util.Optional;

/**
 * The settings of one chip.
 *
 * @param audio register 03h without the mode bits
 * @param configuration2 register 04h
 * @param mark the name of the line on V_BM
 * @param markedOutput counting from 0; empty for the first that breathes
 */
record Is31fl3196aSettings(
        int audio,
        int configuration2,
        boolean burst,
        boolean reset,
        Optional<String> mark,
        Optional<Integer> markedOutput,
        CascadeRole cascade,
        ClockRate rate) {

    private enum AgcMode {
        FAST,
        SLOW
    }

    static Is31fl3196aSettings parse(Settings settings) {
        boolean agc = settings.get("audio.agc", Values::flag);
        boolean slow = settings.get("audio.agc.mode", Values.choice(AgcMode.class)) == AgcMode.SLOW;
        CascadeRole cascade = CascadeRole.parse(settings);
        Optional<String> mark = settings.find("mark", Words::name);
        Optional<Integer> markedOutput =
                settings.find("mark.channel", Values.integer(1, OUTPUTS)).map(output -> output - 1);
        if (cascade.slave() && mark.isPresent()) {
            throw settings.refuse("mark", "a cascade slave has no breathing mark, as the pin is its clock input");
        }
        if (markedOutput.isPresent() && mark.isEmpty()) {
            throw settings.refuse("mark.channel", "the key mark must name the line on V_BM");
        }
        return new Is31fl3196aSettings(
                AE.flag(settings.get("audio", Values::flag)) | AGCE.flag(!agc) | AGCM.flag(slow),
                CM.flag(cascade.slave())
                        | CS.encode(settings.get("current", text -> CURRENTS.atMost(Values.milliamps(text))))
                        | AGS.encode(settings.get("audio.gain", text -> GAINS.exactly(Values.number(text, "dB")))),
                settings.get("burst", Values::flag),
                settings.get("reset", Values::flag),
                mark,
                markedOutput,
                cascade,
                settings.get("clock.error", ClockRate::parse));
    }

    Is31fl3196aSettings withoutMark() {
        return new Is31fl3196aSettings(
                audio, configuration2, burst, reset, Optional.empty(), Optional.empty(), cascade, rate);
    }
}
