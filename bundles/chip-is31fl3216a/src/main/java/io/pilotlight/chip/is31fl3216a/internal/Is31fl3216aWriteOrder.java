package io.pilotlight.chip.is31fl3216a.internal;

import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CHANNEL_CONFIGURATION;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CONFIGURATION;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CURRENT_FACTORS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FIRST_FRAME;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FIRST_PWM;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FRAME_DELAY;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FRAME_START;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.GPIO_CONFIGURATION;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.INTERRUPT_CONTROL;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.LAST_FRAME;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.LAST_PWM;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.LED_CONTROL_HIGH;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.LED_CONTROL_LOW;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.LIGHTING_EFFECT;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.MODE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.OUTPUT_PORT;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.PWM_MODE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.SAMPLE_RATE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.SSD;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.UPDATE;
import static io.pilotlight.chip.support.Update.UNKNOWN;

import io.pilotlight.chip.is31fl3216a.internal.frame.FrameSequence;
import io.pilotlight.chip.support.Update;
import org.jspecify.annotations.Nullable;

/** The order of writes: current limit, data, latch, ports, and last the mode with the wake-up. */
final class Is31fl3216aWriteOrder {

    private Is31fl3216aWriteOrder() {}

    static void write(Update update, @Nullable FrameSequence sequence) {
        boolean retimes = sequence != null && update.changes(FRAME_DELAY, FRAME_START);
        // The mode shares 00h with the shutdown bit, so writing it would uncover whatever a brown-out left.
        if (retimes || update.changes(CONFIGURATION)) {
            update.rewriteAll();
        }
        boolean newLimit = update.changes(LIGHTING_EFFECT);
        // A limit that rises waits until the levels that were chosen for it show, which may take a change of mode.
        boolean risesLast = limitRises(update) && SSD.decode(update.held(CONFIGURATION)) == 0;
        if (!limitRises(update)) {
            update.send(LIGHTING_EFFECT);
        } else if (risesLast && update.isDue(CONFIGURATION)) {
            update.write(LIGHTING_EFFECT, update.held(LIGHTING_EFFECT));
        }

        boolean shutsDown = SSD.decode(update.wanted(CONFIGURATION)) == 1;
        if (shutsDown) {
            update.send(CONFIGURATION);
        }
        if (sequence == null || shutsDown) {
            sendLevels(update);
        } else {
            sendFrames(update, retimes, newLimit);
        }
        sendPorts(update);
        if (!risesLast) {
            update.send(LIGHTING_EFFECT);
        }
        if (sequence != null && modeChanges(update)) {
            update.restarted();
        }
        update.send(CONFIGURATION);
        update.send(LIGHTING_EFFECT);
    }

    private static boolean limitRises(Update update) {
        int held = update.held(LIGHTING_EFFECT);
        return held != UNKNOWN
                && CURRENT_FACTORS.value(CS.decode(update.wanted(LIGHTING_EFFECT)))
                        > CURRENT_FACTORS.value(CS.decode(held));
    }

    private static boolean modeChanges(Update update) {
        int held = update.held(CONFIGURATION);
        return held == UNKNOWN || ((held ^ update.wanted(CONFIGURATION)) & (SSD.mask() | MODE.mask())) != 0;
    }

    private static void sendLevels(Update update) {
        update.send(FIRST_PWM, LAST_PWM);
        // The enables may act at once, and must not uncover the old levels.
        if (update.changes(LED_CONTROL_HIGH, LED_CONTROL_LOW)) {
            update.latch(UPDATE);
        }
        sendEnables(update);
    }

    private static void sendEnables(Update update) {
        update.send(LED_CONTROL_HIGH, LED_CONTROL_LOW);
        update.latch(UPDATE);
    }

    private static void sendFrames(Update update, boolean retimes, boolean newLimit) {
        int held = update.held(CONFIGURATION);
        boolean playing = held != UNKNOWN && SSD.decode(held) == 0 && MODE.decode(held) != PWM_MODE;
        if (playing && (retimes || modeChanges(update))) {
            // The new sequence's first frame is shown in PWM mode, and then the sequence starts from it.
            sendLevels(update);
            update.write(CONFIGURATION, update.wanted(CONFIGURATION) & ~MODE.mask());
        } else if (update.held(FIRST_PWM) == UNKNOWN || (newLimit && !playing)) {
            sendLevels(update);
        } else {
            sendEnables(update);
        }
        update.send(FIRST_FRAME, LAST_FRAME);
        update.send(SAMPLE_RATE);
        update.send(FRAME_DELAY, FRAME_START);
    }

    /** A pin has its level before it becomes an output, and its direction before it becomes a port. */
    private static void sendPorts(Update update) {
        if (update.changes(GPIO_CONFIGURATION)) {
            update.send(OUTPUT_PORT, INTERRUPT_CONTROL);
        }
        update.send(GPIO_CONFIGURATION, INTERRUPT_CONTROL);
        update.send(CHANNEL_CONFIGURATION);
    }
}
