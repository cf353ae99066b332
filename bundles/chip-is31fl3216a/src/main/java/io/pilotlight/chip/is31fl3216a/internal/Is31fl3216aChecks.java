package io.pilotlight.chip.is31fl3216a.internal;

import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.AUTO_FRAME_MODE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CHANNEL_CONFIGURATION;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.CONFIGURATION;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FDT;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FIRST_FRAME;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FIRST_GPIO;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FIRST_PWM;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FRAMES;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FRAME_DELAY;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.GPIO_CONFIGURATION;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.LED_CONTROL_HIGH;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.LIGHTING_EFFECT;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.MODE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.OUTPUTS;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.PWM_MODE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.STATE;
import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.UPDATE;

import io.pilotlight.chip.support.boardtest.BoardAction;
import io.pilotlight.chip.support.boardtest.BoardCheck;
import io.pilotlight.chip.support.boardtest.BoardPort;
import io.pilotlight.chip.support.boardtest.BoardStep;
import io.pilotlight.chip.support.boardtest.BoardStep.Ask;
import io.pilotlight.chip.support.boardtest.BoardStep.MeasureClock;
import io.pilotlight.chip.support.boardtest.BoardStep.Outcome;
import io.pilotlight.chip.support.boardtest.BoardStep.Pause;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.bus.I2cException;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One run of the board test. It never writes 04h to 07h, so the GPIO ports stay as they are. */
final class Is31fl3216aChecks {

    private static final int ALL_ENABLED = 0xFF;
    private static final int ALL_FRAMES = 0xFF;
    private static final Duration BLINK = Duration.ofMillis(400);

    /** Long enough for a line that is another chip's pin to follow. */
    private static final Duration SDB_SETTLING = Duration.ofMillis(50);

    /** The delay codes that the checks use, by their time on the IS31FL3216A and on the IS31FL3216. */
    private static final int DELAY_19_OR_128_MS = 2;

    private static final int DELAY_76_OR_512_MS = 4;
    private static final int DELAY_152_OR_1024_MS = 5;
    private static final int DELAY_608_OR_4096_MS = 7;

    private boolean withoutA;

    List<BoardCheck> all() {
        return List.of(
                BoardCheck.visible((port, number) -> setLevels(port, level(port))),
                new BoardCheck("part", "The chip has the frame delays of the IS31FL3216A", this::part),
                new BoardCheck("inputs", "08h can be read, and INTB falls on a change", Is31fl3216aChecks::inputs),
                new BoardCheck("enables", "01h and 02h act at once", Is31fl3216aChecks::enables),
                new BoardCheck("frames", "Frame RAM acts at once, with no latch", Is31fl3216aChecks::frames),
                new BoardCheck("start", "Play begins at the start frame", Is31fl3216aChecks::start),
                new BoardCheck("rewrite", "Writing the same mode again does not restart play", this::rewrite),
                new BoardCheck("clock", "The frame delays have their typical values", this::clock),
                new BoardCheck("sdb", "The chip does not answer while SDB is low", Is31fl3216aChecks::sdb));
    }

    /** The levels fall before the current is set, since the lights may have had a lower one. Audio is off. */
    static void darken(BoardPort port) throws IOException {
        setLevels(port, 0);
        port.write(CONFIGURATION, MODE.encode(PWM_MODE));
        port.write(LIGHTING_EFFECT, port.configured(LIGHTING_EFFECT));
    }

    private BoardStep part(BoardPort port) throws IOException {
        play(port, 0b1, DELAY_152_OR_1024_MS, 0);
        BoardAction slow = chip -> {
            withoutA = true;
            return Outcome.wrong("it is an IS31FL3216").withChipKey("part", "is31fl3216");
        };
        return Ask.whether(
                "Do the LEDs flash about once a second, and not just every eight seconds?",
                Outcome.HOLDS.withChipKey("part", "is31fl3216a"),
                slow);
    }

    private static BoardStep inputs(BoardPort port) throws IOException {
        int inputs = ports(port) & port.configured(GPIO_CONFIGURATION);
        if (inputs == 0) {
            return Outcome.open("the chip has no gpio.inputs");
        }
        int before = port.read(STATE);
        return Ask.toDo(
                "Change one of the chip's inputs, as by holding a button down, and press Enter meanwhile.", chip -> {
                    Optional<Boolean> intbHigh =
                            chip.interrupt().flatMap(line -> line.info().high());
                    if (((chip.read(STATE) ^ before) & inputs) == 0) {
                        return Outcome.wrong("08h did not show the change, so the inputs do not work");
                    }
                    if (intbHigh.isEmpty()) {
                        return Outcome.holds("08h can be read; there is no intb line to check");
                    }
                    return intbHigh.get()
                            ? Outcome.wrong("INTB did not fall, so the inputs must be polled")
                                    .withChipKey("intb", "")
                            : Outcome.HOLDS;
                });
    }

    private static BoardStep enables(BoardPort port) throws IOException {
        setLevels(port, level(port));
        int[] off = {ports(port), 0};
        int[] on = {ALL_ENABLED, ALL_ENABLED};
        return Ask.whether(
                        "Do the LEDs blink?",
                        Outcome.HOLDS,
                        Outcome.wrong("this does no harm, since B0h is written after them"))
                .playing(BLINK, (chip, number) -> chip.writeRun(LED_CONTROL_HIGH, number % 2 == 0 ? on : off));
    }

    private static BoardStep frames(BoardPort port) throws IOException {
        play(port, ALL_FRAMES, DELAY_19_OR_128_MS, 0);
        return Ask.whether(
                        "Do the LEDs blink now?",
                        Outcome.HOLDS,
                        Outcome.needsSoftware("a change to a playing chip does not show until a refresh"))
                .playing(BLINK, (chip, number) -> setFrames(chip, number % 2 == 0 ? ALL_FRAMES : 0));
    }

    /** Only the start frame is lit, and play ends each time before the next frame is due. */
    private static BoardStep start(BoardPort port) {
        int first = FRAMES / 2;
        return Ask.whether(
                        "Do the LEDs blink evenly, with no blink left out?",
                        Outcome.HOLDS,
                        Outcome.needsSoftware("an effect that the chip plays may start in its middle"))
                .playing(BLINK, (chip, number) -> {
                    if (number % 2 == 0) {
                        play(chip, 1 << first, DELAY_608_OR_4096_MS, first);
                    } else {
                        darken(chip);
                    }
                });
    }

    /** A chip that starts again at each write never gets past the four dark frames, which take over 500 ms. */
    private BoardStep rewrite(BoardPort port) {
        int delay = withoutA ? DELAY_19_OR_128_MS : DELAY_152_OR_1024_MS;
        return Ask.whether(
                        "Do the LEDs blink, and not stay dark?",
                        Outcome.HOLDS,
                        Outcome.needsSoftware(
                                "a refresh cuts a cycle short; refresh = off avoids that too, but heals no brown-out"))
                .playing(Duration.ofMillis(350), (chip, number) -> play(chip, 0b1111_0000, delay, 0));
    }

    private BoardStep clock(BoardPort port) throws IOException {
        play(port, 0b1000, withoutA ? DELAY_76_OR_512_MS : DELAY_608_OR_4096_MS, 0);
        return new MeasureClock(Duration.ofMillis(withoutA ? 512 : 608).multipliedBy(FRAMES));
    }

    /** If the test ends in between, the host raises the line as it does after any fault. */
    private static BoardStep sdb(BoardPort port) throws IOException {
        if (port.sdb().isEmpty() || ports(port) != 0) {
            return Outcome.open("that needs an sdb line of the chip's own, and no GPIO; either way does no harm");
        }
        GpioLine line = port.sdb().get();
        line.write(false);
        return new Pause(SDB_SETTLING, chip -> {
            Outcome outcome = answers(chip) ? Outcome.wrong("it answers, which does no harm") : Outcome.HOLDS;
            line.write(true);
            return new Pause(SDB_SETTLING, outcome);
        });
    }

    private static boolean answers(BoardPort port) throws IOException {
        try {
            port.write(UPDATE, 0);
            return true;
        } catch (I2cException e) {
            if (e.reason() != I2cException.Reason.NO_ACKNOWLEDGE) {
                throw e;
            }
            return false;
        }
    }

    /** Writes all that shows before the mode, which would uncover whatever a brown-out left. */
    private static void play(BoardPort port, int litFrames, int delay, int first) throws IOException {
        setFrames(port, litFrames);
        port.write(UPDATE, 0);
        port.write(LIGHTING_EFFECT, port.configured(LIGHTING_EFFECT));
        port.writeRun(FRAME_DELAY, FDT.encode(delay), FS.encode(first));
        port.write(CONFIGURATION, MODE.encode(AUTO_FRAME_MODE));
    }

    /** Takes a bit for each frame that lights the LEDs. */
    private static void setFrames(BoardPort port, int litFrames) throws IOException {
        IntStream.Builder ram = IntStream.builder();
        for (int frame = 0; frame < FRAMES; frame++) {
            ram.add(ALL_ENABLED).add(ALL_ENABLED);
            Arrays.stream(levels(port, (litFrames & (1 << frame)) == 0 ? 0 : level(port)))
                    .forEach(ram);
        }
        port.writeRun(FIRST_FRAME, ram.build().toArray());
    }

    private static void setLevels(BoardPort port, int level) throws IOException {
        port.writeRun(FIRST_PWM, levels(port, level));
        port.write(UPDATE, 0);
        port.writeRun(LED_CONTROL_HIGH, ALL_ENABLED, ALL_ENABLED);
        port.write(UPDATE, 0);
    }

    /** From OUT16 down to OUT1, with 0 for each GPIO. */
    private static int[] levels(BoardPort port, int level) {
        int gpio = ports(port) << (FIRST_GPIO - 1);
        return IntStream.rangeClosed(1, OUTPUTS)
                .map(i -> (gpio & (1 << (OUTPUTS - i))) == 0 ? level : 0)
                .toArray();
    }

    private static int level(BoardPort port) {
        return port.level(OUTPUTS - Integer.bitCount(ports(port)));
    }

    private static int ports(BoardPort port) {
        return port.configured(CHANNEL_CONFIGURATION);
    }
}
