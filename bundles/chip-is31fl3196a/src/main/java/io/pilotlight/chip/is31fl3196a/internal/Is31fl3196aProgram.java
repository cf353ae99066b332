package io.pilotlight.chip.is31fl3196a.internal;

import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.AE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.ALL_ENABLED;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.BME;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.BREATHING_MARK;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CONFIGURATION_1;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CONFIGURATION_2;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CSS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CURRENTS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_PWM;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_T0;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_T1_T3;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_T4;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.GROUP_SIZE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.HT;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.LED_CONTROL;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.ONE_SHOT;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.OUTPUTS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.RAMPING_MODE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.RESET;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.RM;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.SHUTDOWN;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.SSD;

import io.pilotlight.chip.is31fl3196a.internal.breath.BreathEnding;
import io.pilotlight.chip.is31fl3196a.internal.breath.BreathPlayback;
import io.pilotlight.chip.is31fl3196a.internal.breath.BreathPlayback.Restart;
import io.pilotlight.chip.is31fl3196a.internal.breath.BreathPlayer;
import io.pilotlight.chip.is31fl3196a.internal.breath.OutputBreath;
import io.pilotlight.chip.support.CascadeRole;
import io.pilotlight.chip.support.ChipProgram;
import io.pilotlight.chip.support.RegisterImage;
import io.pilotlight.chip.support.Update;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import java.util.List;
import java.util.Optional;

/** Each group of three outputs is under PWM control, or breathes in one-shot mode. */
record Is31fl3196aProgram(Is31fl3196aSettings settings, int current, long refresh) implements ChipProgram {

    Is31fl3196aProgram(Is31fl3196aSettings settings) {
        this(settings, CS.decode(settings.configuration2()), FrameSource.NEVER);
    }

    @Override
    public Layout layout() {
        // Audio modulates the current itself, so other levels would not make up for another step.
        return Layout.outputs(OUTPUTS)
                .withLowerCurrents(AE.decode(settings.audio()) == 1 ? List.of() : CURRENTS.sharesBelow(current));
    }

    @Override
    public ChipProgram atCurrent(double share) {
        return new Is31fl3196aProgram(settings, CURRENTS.atMost(share * milliamps()), refresh);
    }

    @Override
    public ChipProgram withRefresh(long nanos) {
        return new Is31fl3196aProgram(settings, current, nanos);
    }

    @Override
    public ChipProgram withoutMark() {
        return new Is31fl3196aProgram(settings.withoutMark(), current, refresh);
    }

    @Override
    public Optional<CascadeRole> cascade() {
        return Optional.of(settings.cascade());
    }

    @Override
    public double milliamps() {
        return CURRENTS.value(current);
    }

    @Override
    public boolean bursts() {
        return settings.burst();
    }

    @Override
    public Optional<PatternPlayer> player() {
        return Optional.of(new BreathPlayer(settings.rate(), refresh));
    }

    @Override
    public Optional<String> markLine() {
        return settings.mark();
    }

    @Override
    public void draw(int[] levels, Playback playback, int outputs, RegisterImage image) {
        BreathPlayback breathing = BreathPlayback.of(playback);
        boolean later = breathing.restart() == Restart.EARLY || breathing.restart() == Restart.NEVER;
        int oneShot = 0;
        int ramping = 0;
        int firstBreathing = -1;
        for (int output = 0; output < OUTPUTS; output++) {
            OutputBreath breath = breathing.at(output);
            image.set(FIRST_PWM + output, breath == null ? levels[output] : breath.peak());
            if (breath != null) {
                int group = 1 << (output / GROUP_SIZE);
                oneShot |= group;
                ramping |= rampingBits(breath.ending(), group);
                firstBreathing = firstBreathing < 0 ? output : firstBreathing;
                image.set(FIRST_T0 + output, later ? breathing.laterT0(breath) : breath.t0());
                image.set(FIRST_T1_T3 + output / GROUP_SIZE, breath.envelope().register());
                image.set(FIRST_T4 + output, breath.t4());
            }
        }
        int marked = settings.markedOutput().orElse(Math.max(0, firstBreathing));
        image.set(SHUTDOWN, SSD.flag(true));
        image.set(LED_CONTROL, ALL_ENABLED);
        image.set(CONFIGURATION_1, ONE_SHOT.encode(oneShot) | settings.audio());
        image.set(CONFIGURATION_2, (settings.configuration2() & ~CS.mask()) | CS.encode(current));
        image.set(RAMPING_MODE, ramping);
        image.set(BREATHING_MARK, settings.mark().isPresent() ? BME.flag(true) | CSS.encode(marked) : 0);
    }

    private static int rampingBits(BreathEnding ending, int group) {
        return switch (ending) {
            case NONE -> 0;
            case LIT -> RM.encode(group);
            case DARK -> RM.encode(group) | HT.encode(group);
        };
    }

    @Override
    public void shutDown(RegisterImage image) {
        image.set(SHUTDOWN, SSD.flag(false));
    }

    @Override
    public void write(Update update, Playback playback) {
        boolean resets = settings.reset() && update.held(SHUTDOWN) == Update.UNKNOWN;
        if (resets) {
            update.reset(RESET);
        }

        Is31fl3196aWriteOrder.write(update, BreathPlayback.of(playback), resets);
    }
}
