package io.pilotlight.chip.is31fl3716.internal;

import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.CONFIGURATION;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.FIRST_COLUMN;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.GLOBAL_CURRENT;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.LAST_COLUMN;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.SCAN;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.TEST_ENABLE;

import io.pilotlight.api.hardware.SelfTestResult;
import io.pilotlight.chip.support.ChipProgram;
import io.pilotlight.chip.support.SelfTest;
import io.pilotlight.chip.support.boardtest.BoardAction;
import io.pilotlight.chip.support.boardtest.BoardCheck;
import io.pilotlight.chip.support.boardtest.BoardPort;
import io.pilotlight.chip.support.boardtest.BoardStep;
import io.pilotlight.chip.support.boardtest.BoardStep.Outcome;
import io.pilotlight.chip.support.boardtest.BoardStep.Pause;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.chip.Layout;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One run of the board test. It asks nothing: it reads the chip, and compares runs of the driver's own self-test. */
final class Is31fl3716Checks {

    /** Over three scans even if the slowest scan frequency is that of a single row. */
    private static final long AMPLE_WAIT = Duration.ofMillis(100).toNanos();

    private static final int SELF_TEST_CURRENT = 0x0F;

    /** The self-test lights one column, which draws this on average whatever the number of rows. */
    private static final double SELF_TEST_MILLIAMPS = GlobalCurrent.milliamps(SELF_TEST_CURRENT);

    private static final Outcome UNREADABLE = Outcome.open("that needs registers that can be read");

    private final ChipProgram program;
    private boolean readable;

    /** What the self-test finds when it has ample time. */
    private Optional<SelfTestResult> reference = Optional.empty();

    Is31fl3716Checks(ChipProgram program) {
        this.program = program;
    }

    List<BoardCheck> all() {
        return List.of(
                new BoardCheck("read", "Registers can be read", this::read),
                new BoardCheck("read-run", "A read advances the address", this::readRun),
                new BoardCheck(
                        "divisor",
                        "Currents divide by 127",
                        Outcome.open("the 0.8% that is at stake is within the chip's own tolerance of 6%")),
                new BoardCheck("polarity", "A set bit in 0Eh is a bad LED", this::polarity),
                new BoardCheck(
                        "settling",
                        "A test result is ready after three scans and 1 ms",
                        port -> compare(true, Outcome.HOLDS, Outcome.wrong("selftest misses faults"))),
                new BoardCheck(
                        "lit",
                        "A dot has to be lit to be tested",
                        port -> compare(
                                false,
                                Outcome.wrong("selftest flashes the columns needlessly, which does no harm"),
                                Outcome.HOLDS)));
    }

    static void darken(BoardPort port) throws IOException {
        port.writeRun(FIRST_COLUMN, new int[LAST_COLUMN - FIRST_COLUMN + 1]);
        port.write(TEST_ENABLE, 0);
        for (int register : List.of(GLOBAL_CURRENT, SCAN, CONFIGURATION)) {
            port.write(register, port.configured(register));
        }
    }

    private BoardStep read(BoardPort port) throws IOException {
        readable = true;
        for (int value : List.of(0, GlobalCurrent.LOWEST)) {
            port.write(GLOBAL_CURRENT, value);
            readable &= port.read(GLOBAL_CURRENT) == value;
        }
        return readable
                ? Outcome.HOLDS
                : Outcome.wrong(
                        "each refresh warns of lost registers, unless refresh = off, and selftest means nothing");
    }

    private BoardStep readRun(BoardPort port) throws IOException {
        int[] held = {0, port.configured(GLOBAL_CURRENT), port.configured(SCAN)};
        if (!readable || port.blockLimit() < held.length) {
            return readable ? Outcome.open("the adapter cannot read three bytes at once") : UNREADABLE;
        }
        return Arrays.equals(port.readRun(LAST_COLUMN, held.length), held)
                ? Outcome.HOLDS
                : Outcome.wrong(
                        "each refresh reads again singly, which costs 654 clock periods; a longer refresh saves some");
    }

    /** No LED is both open and shorted, so a dot with both bits set must be a good one. */
    private BoardStep polarity(BoardPort port) throws IOException {
        int rows = program.layout().size() / program.layout().columns();
        if (!readable) {
            return UNREADABLE;
        }
        if (program.milliamps() * port.level(rows) / Layout.FULL < SELF_TEST_MILLIAMPS) {
            return Outcome.open("the self-test needs more than current or current.budget allows");
        }
        return selfTest(program.selfTest().orElseThrow(), true, AMPLE_WAIT, found -> {
                    reference = Optional.of(found);
                    return Collections.disjoint(found.open(), found.shorted())
                            ? Outcome.HOLDS
                            : Outcome.wrong("selftest names the good LEDs");
                })
                .run(port);
    }

    /** Runs the self-test as the driver does if {@code lit}, and else with dark dots and ample time. */
    private BoardStep compare(boolean lit, Outcome ifSame, Outcome ifDifferent) {
        if (reference.isEmpty()) {
            return Outcome.open("that needs the self-test");
        }
        SelfTestResult expected = reference.get();
        if (expected.open().isEmpty() && expected.shorted().isEmpty()) {
            return Outcome.open("that needs a bad or missing LED, and the self-test finds none");
        }
        return new Pause(
                Duration.ZERO,
                selfTest(
                        program.selfTest().orElseThrow(),
                        lit,
                        lit ? 0 : AMPLE_WAIT,
                        found -> found.equals(expected) ? ifSame : ifDifferent));
    }

    private static BoardAction selfTest(
            SelfTest test, boolean lit, long leastWait, Function<SelfTestResult, Outcome> judge) {
        return port -> {
            long wait = test.step(new SelfTestPort(port, lit));
            return wait == SelfTest.DONE
                    ? judge.apply(test.result())
                    : new Pause(Duration.ofNanos(Math.max(wait, leastWait)), selfTest(test, lit, leastWait, judge));
        };
    }

    /** Keeps the dots dark, or repeats the current before it lights any: a brown-out leaves the chip at 40 mA. */
    private record SelfTestPort(BoardPort chip, boolean lit) implements SelfTest.Port {

        @Override
        public void write(int register, int value) throws I2cException {
            boolean lights = register >= FIRST_COLUMN && register <= LAST_COLUMN && value != 0;
            if (lights && lit) {
                chip.write(GLOBAL_CURRENT, SELF_TEST_CURRENT);
            }
            chip.write(register, lights && !lit ? 0 : value);
        }

        @Override
        public int read(int register) throws I2cException {
            return chip.read(register);
        }
    }
}
