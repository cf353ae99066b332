package io.pilotlight.chip.is31fl3196a.internal;

import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.ALL_ENABLED;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CONFIGURATION_1;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.CONFIGURATION_2;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.DATA_UPDATE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_PWM;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_T0;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_T1_T3;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.FIRST_T4;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.LED_CONTROL;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.ONE_SHOT;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.OUTPUTS;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.RAMPING_MODE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.SHUTDOWN;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.SSD;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.T1;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.T2;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.TIME_UPDATE;

import io.pilotlight.chip.is31fl3196a.internal.register.BreathTimes;
import io.pilotlight.chip.support.boardtest.BoardCheck;
import io.pilotlight.chip.support.boardtest.BoardPort;
import io.pilotlight.chip.support.boardtest.BoardStep;
import io.pilotlight.chip.support.boardtest.BoardStep.Ask;
import io.pilotlight.chip.support.boardtest.BoardStep.MeasureClock;
import io.pilotlight.chip.support.boardtest.BoardStep.Outcome;
import io.pilotlight.spi.bus.I2cException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** The board test. The chip cannot be read, so every check lights all outputs and asks. */
final class Is31fl3196aChecks {

    /** T1 and T3 of 0.1 ms, around a T2 of 260 ms. */
    private static final int FLASH = T1.encode(BreathTimes.SQUARE) | T2.encode(1);

    /** T1 and T3 of 1040 ms. */
    private static final int BREATH = T1.encode(2);

    /** T1 and T3 of 4160 ms. */
    private static final int SLOW_BREATH = T1.encode(4);

    /** T4 of 260 ms, 3900 ms and 31.2 s. */
    private static final int SHORTEST_REST = 0x01;

    private static final int SHORT_REST = 0x0F;
    private static final int LONG_REST = 0x3F;

    /** Software's ramp takes 26 frames of 40 ms, and each kind of breath has a turn of 3 s. */
    private static final Duration FRAME = Duration.ofMillis(40);

    private static final int RAMP_FRAMES = 26;
    private static final int TURN_FRAMES = 75;

    /** Below this level, a ramp has too few steps to have a shape. */
    private static final int LEAST_RAMP_LEVEL = 32;

    private Is31fl3196aChecks() {}

    static List<BoardCheck> all() {
        return List.of(
                BoardCheck.visible((port, number) -> setLevels(port, 0, port.level(OUTPUTS))),
                new BoardCheck("restart", "Writing 26h restarts every output", Is31fl3196aChecks::restart),
                new BoardCheck(
                        "rewrite", "Writing a register's own value again disturbs nothing", Is31fl3196aChecks::rewrite),
                new BoardCheck(
                        "rescale", "A latched PWM value scales a running breath at once", Is31fl3196aChecks::rescale),
                new BoardCheck("times", "New times wait for 26h", Is31fl3196aChecks::times),
                new BoardCheck("clock", "The time unit is 260 ms", Is31fl3196aChecks::clock),
                new BoardCheck("ramp", "A ramp is straight in PWM value", Is31fl3196aChecks::ramp),
                new BoardCheck("dark", "An output with a PWM of 0 is dark in one-shot mode", Is31fl3196aChecks::dark),
                new BoardCheck("burst", "The address advances after each byte of a write", Is31fl3196aChecks::burst));
    }

    /** The levels fall before the current is set, since the lights may have had a lower one. Audio is off. */
    static void darken(BoardPort port) throws IOException {
        setLevels(port, 0, 0);
        configure(port, false);
    }

    private static BoardStep restart(BoardPort port) throws IOException {
        start(port, FLASH, LONG_REST, port.level(OUTPUTS));
        return Ask.whether(
                        "Does every LED flash once a second?",
                        Outcome.HOLDS,
                        Outcome.needsSoftware("a breath that the chip plays may start in its middle"))
                .playing(Duration.ofSeconds(1), (chip, number) -> chip.write(TIME_UPDATE, 0));
    }

    private static BoardStep rewrite(BoardPort port) throws IOException {
        int level = port.level(OUTPUTS);
        start(port, BREATH, 0, level);
        return Ask.whether(
                        "Do the LEDs fade up and down smoothly, with no jump or stutter?",
                        Outcome.HOLDS,
                        Outcome.needsSoftware(
                                "breathing stutters at a refresh; refresh = off avoids that too, but heals no brown-out"))
                .playing(Duration.ofMillis(700), (chip, number) -> {
                    setTimes(chip, BREATH, 0);
                    setLevels(chip, 0, level);
                    configure(chip, true);
                });
    }

    /** The slowest breath is at 6% after one blink, so a chip that starts again at each latch stays dim. */
    private static BoardStep rescale(BoardPort port) throws IOException {
        int level = port.level(OUTPUTS);
        start(port, SLOW_BREATH, 0, level);
        return Ask.whether(
                        "Do the LEDs blink quickly, and do the blinks slowly grow brighter and dimmer?",
                        Outcome.HOLDS,
                        Outcome.needsSoftware("a change of colour or brightness disturbs a breath"))
                .playing(Duration.ofMillis(250), (chip, number) -> setLevels(chip, 0, number % 2 == 0 ? level : 0));
    }

    private static BoardStep times(BoardPort port) throws IOException {
        start(port, FLASH, SHORTEST_REST, port.level(OUTPUTS));
        setTimes(port, FLASH, LONG_REST);
        return Ask.whether(
                "Do the LEDs keep blinking, about twice a second?",
                Outcome.HOLDS,
                Outcome.needsSoftware("a breath jumps while its next times are written"));
    }

    private static BoardStep clock(BoardPort port) throws IOException {
        start(port, FLASH, SHORT_REST, port.level(OUTPUTS));
        return new MeasureClock(Duration.ofNanos(
                2 * BreathTimes.ramp(BreathTimes.SQUARE) + BreathTimes.hold(1) + BreathTimes.pause(SHORT_REST)));
    }

    private static BoardStep ramp(BoardPort port) {
        int level = port.level(OUTPUTS);
        if (level < LEAST_RAMP_LEVEL) {
            return Outcome.open("current.budget leaves too few levels to judge a ramp");
        }
        return Ask.whether(
                        "The chip and software take turns to breathe. Apart from their speed, do all breaths look alike?",
                        Outcome.HOLDS,
                        Outcome.needsSoftware("a breath jumps when it moves between hardware and software"))
                .playing(FRAME, (chip, number) -> breatheInTurns(chip, number % (2 * TURN_FRAMES), level));
    }

    private static void breatheInTurns(BoardPort port, int frame, int level) throws IOException {
        int bySoftware = frame - TURN_FRAMES;
        if (frame == 0) {
            start(port, BREATH, LONG_REST, level);
        } else if (bySoftware == 0) {
            darken(port);
        } else if (bySoftware > 0 && bySoftware <= 2 * RAMP_FRAMES) {
            double share = 1 - Math.abs((double) bySoftware / RAMP_FRAMES - 1);
            setLevels(port, 0, (int) Math.round(level * share));
        }
    }

    private static BoardStep dark(BoardPort port) throws IOException {
        start(port, BREATH, 0, 0);
        return Ask.whether(
                "Shade the LEDs and watch for a few seconds. Do all stay completely dark?",
                Outcome.HOLDS,
                Outcome.needsSoftware("a dark neighbour of a breathing light glows"));
    }

    /** OUT1 takes the first byte in any case, so it stays dark. The others go dark only if the later bytes reach them. */
    private static BoardStep burst(BoardPort port) throws IOException {
        if (port.blockLimit() < OUTPUTS) {
            return Outcome.open("the adapter cannot write six bytes at once");
        }
        Outcome wrong =
                Outcome.wrong("each register needs a transfer of its own").withChipKey("burst", "false");
        try {
            clearAtOnce(port);
        } catch (I2cException e) {
            if (e.reason() != I2cException.Reason.NO_ACKNOWLEDGE) {
                throw e;
            }
            return wrong;
        }
        return Ask.whether(
                        "OUT1 stays dark now. Do all the other LEDs blink?",
                        Outcome.HOLDS.withChipKey("burst", "true"),
                        wrong)
                .playing(Duration.ofMillis(500), (chip, number) -> {
                    if (number % 2 == 0) {
                        setLevels(chip, 1, chip.level(OUTPUTS));
                    } else {
                        clearAtOnce(chip);
                    }
                });
    }

    private static void clearAtOnce(BoardPort port) throws IOException {
        port.writeRun(FIRST_PWM, new int[OUTPUTS]);
        port.write(DATA_UPDATE, 0);
    }

    /** Has every output of a dark chip play one shape. */
    private static void start(BoardPort port, int shape, int rest, int level) throws IOException {
        setTimes(port, shape, rest);
        // The times are latched before the mode is entered too, in case a later 26h restarts nothing.
        port.write(TIME_UPDATE, 0);
        configure(port, true);
        port.write(TIME_UPDATE, 0);
        setLevels(port, 0, level);
    }

    private static void configure(BoardPort port, boolean oneShot) throws IOException {
        port.write(CONFIGURATION_2, port.configured(CONFIGURATION_2));
        port.write(RAMPING_MODE, 0);
        port.write(CONFIGURATION_1, oneShot ? ONE_SHOT.mask() : 0);
        port.write(SHUTDOWN, SSD.flag(true));
    }

    private static void setTimes(BoardPort port, int shape, int rest) throws IOException {
        for (int output = 0; output < OUTPUTS; output++) {
            port.write(FIRST_T0 + output, 0);
            port.write(FIRST_T4 + output, rest);
        }
        port.write(FIRST_T1_T3, shape);
        port.write(FIRST_T1_T3 + 1, shape);
    }

    private static void setLevels(BoardPort port, int firstOutput, int level) throws IOException {
        for (int output = firstOutput; output < OUTPUTS; output++) {
            port.write(FIRST_PWM + output, level);
        }
        port.write(LED_CONTROL, ALL_ENABLED);
        port.write(DATA_UPDATE, 0);
    }
}
