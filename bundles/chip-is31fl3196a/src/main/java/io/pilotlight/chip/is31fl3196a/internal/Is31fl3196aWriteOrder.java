package io.pilotlight.chip.is31fl3196a.internal;

import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.BREATHING_MARK;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CONFIGURATION_1;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CONFIGURATION_2;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CSS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CURRENTS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.DATA_UPDATE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_PWM;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_T0;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_T1_T3;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.GROUPS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.GROUP_SIZE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.HT;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.LAST_PWM;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.LAST_T4;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.LED_CONTROL;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.ONE_SHOT;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.OUTPUTS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.RAMPING_MODE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.RM;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.SHUTDOWN;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.SSD;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.TIME_UPDATE;
import static io.pilotlight.chip.support.Update.UNKNOWN;

import io.pilotlight.chip.is31fl3196a.internal.breath.BreathPlayback;
import io.pilotlight.chip.is31fl3196a.internal.breath.BreathPlayback.Restart;
import io.pilotlight.chip.is31fl3196a.internal.breath.OutputBreath;
import io.pilotlight.chip.support.Update;
import io.pilotlight.chip.support.Update.Mark;

/**
 * The order of writes: current limit, data, latch, wake-up, and the start of breathing. A group enters one-shot mode
 * before its new colour is latched and leaves it afterwards, so that the peak of a breath never shows as a steady
 * colour.
 */
final class Is31fl3196aWriteOrder {

    /** 12% of the full level. */
    private static final int FADE_STEP = 30;

    private Is31fl3196aWriteOrder() {}

    static void write(Update update, BreathPlayback breathing, boolean afterReset) {
        boolean restart =
                switch (afterReset ? Restart.IF_NEEDED : breathing.restart()) {
                    case IF_NEEDED -> mustRestart(update, breathing);
                    case NEVER -> false;
                    case NOW, EARLY -> true;
                };
        // Levels that were chosen for another current cannot wait for the mark.
        boolean urgent = restart || update.changes(CONFIGURATION_2);
        // The dip between a falling limit and the latch lasts one transfer if the levels are waiting already.
        if (update.changes(CONFIGURATION_2) && update.held(CONFIGURATION_2) != UNKNOWN) {
            update.send(FIRST_PWM, LAST_PWM);
        }
        // A limit that rises waits for the levels that were chosen for it.
        if (!limitRises(update)) {
            update.send(CONFIGURATION_2);
        }

        if (SSD.decode(update.wanted(SHUTDOWN)) == 0) {
            update.send(SHUTDOWN);
        }
        boolean wakes = update.isDue(SHUTDOWN);
        if (urgent || !holdBackForMark(update, breathing)) {
            update.send(FIRST_PWM, LAST_PWM);
            update.send(LED_CONTROL);
            update.send(FIRST_T0, LAST_T4);
            if (restart) {
                enterOneShot(update);
            }
            if (restart && !wakes) {
                restart(update);
            }
            update.latch(DATA_UPDATE);
        }
        update.send(CONFIGURATION_1, BREATHING_MARK);
        update.send(SHUTDOWN);
        // After a shutdown, breathing starts only when 26h is written to a running chip.
        if (restart && wakes) {
            restart(update);
        }
    }

    private static boolean limitRises(Update update) {
        int held = update.held(CONFIGURATION_2);
        return held != UNKNOWN
                && CURRENTS.value(CS.decode(update.wanted(CONFIGURATION_2))) > CURRENTS.value(CS.decode(held));
    }

    private static boolean mustRestart(Update update, BreathPlayback breathing) {
        int groups = ONE_SHOT.decode(update.wanted(CONFIGURATION_1));
        if (groups == 0) {
            return false;
        }
        if (update.changes(SHUTDOWN) || changesTimes(update, breathing)) {
            return true;
        }
        int ramping = update.wanted(RAMPING_MODE);
        boolean newRamp = false;
        for (int group = 0; group < GROUPS; group++) {
            newRamp |= (RM.decode(ramping) & (1 << group)) != 0
                    && changesColour(update, group)
                    && !onlyRescales(update, group);
        }
        return newRamp
                || (groups & ~ONE_SHOT.decode(update.held(CONFIGURATION_1))) != 0
                || ((ramping ^ update.held(RAMPING_MODE)) & (RM.encode(groups) | HT.encode(groups))) != 0;
    }

    private static boolean changesTimes(Update update, BreathPlayback breathing) {
        boolean changes = update.changes(FIRST_T1_T3, LAST_T4);
        for (int output = 0; output < OUTPUTS; output++) {
            OutputBreath breath = breathing.at(output);
            changes |= breath != null
                    && update.changes(FIRST_T0 + output)
                    && update.held(FIRST_T0 + output) != breathing.laterT0(breath);
        }
        return changes;
    }

    /** Whether a group's new levels give the old colour at a new current, but for rounding. */
    private static boolean onlyRescales(Update update, int group) {
        double before = CURRENTS.value(CS.decode(update.held(CONFIGURATION_2)));
        double after = CURRENTS.value(CS.decode(update.wanted(CONFIGURATION_2)));
        boolean same = before != after;
        for (int pwm = FIRST_PWM + group * GROUP_SIZE; pwm < FIRST_PWM + (group + 1) * GROUP_SIZE; pwm++) {
            same &= Math.abs(update.held(pwm) * before - update.wanted(pwm) * after) <= before + after;
        }
        return same;
    }

    /** Starts the groups that are to breathe, and leaves one that is to stop until its steady colour is latched. */
    private static void enterOneShot(Update update) {
        int held = update.held(CONFIGURATION_1);
        int wanted = update.wanted(CONFIGURATION_1);
        update.send(RAMPING_MODE);
        int both = held == UNKNOWN ? wanted : wanted | (held & ONE_SHOT.mask());
        if (both == wanted) {
            update.send(CONFIGURATION_1);
        } else if (both != held) {
            update.write(CONFIGURATION_1, both);
        }
    }

    private static void restart(Update update) {
        update.write(TIME_UPDATE, 0);
        update.restarted();
    }

    /** Keeps a new colour of the marked group from showing before its breath has faded out, if there is one. */
    private static boolean holdBackForMark(Update update, BreathPlayback breathing) {
        int output = CSS.decode(update.wanted(BREATHING_MARK));
        int group = output / GROUP_SIZE;
        OutputBreath marked = breathing.at(output);
        if (update.mark() == Mark.NOW
                || marked == null
                || isFadeStep(update, group)
                || !(changesColour(update, group) || update.held(DATA_UPDATE) == UNKNOWN)) {
            return false;
        }
        int other = GROUPS - 1 - group;
        if (changesColour(update, other)) {
            sendColour(update, other);
            update.latch(DATA_UPDATE);
        }
        // The groups share the latch, so beside software animation the colour cannot be sent ahead.
        if (update.mark() == Mark.LOW && !breathing.besideSoftware()) {
            sendColour(update, group);
        }
        update.awaitMark(breathing.realPeriod(marked) * 5 / 4);
        return true;
    }

    /** Whether an output dims a little and none brightens. Such a step is part of a fade, which cannot wait. */
    private static boolean isFadeStep(Update update, int group) {
        boolean dims = false;
        boolean brightens = false;
        for (int pwm = FIRST_PWM + group * GROUP_SIZE; pwm < FIRST_PWM + (group + 1) * GROUP_SIZE; pwm++) {
            int drop = update.held(pwm) - update.wanted(pwm);
            dims |= drop > 0 && drop <= FADE_STEP;
            brightens |= drop < 0;
        }
        return dims && !brightens;
    }

    private static boolean changesColour(Update update, int group) {
        return update.changes(FIRST_PWM + group * GROUP_SIZE, FIRST_PWM + (group + 1) * GROUP_SIZE - 1);
    }

    private static void sendColour(Update update, int group) {
        update.send(FIRST_PWM + group * GROUP_SIZE, FIRST_PWM + (group + 1) * GROUP_SIZE - 1);
    }
}
