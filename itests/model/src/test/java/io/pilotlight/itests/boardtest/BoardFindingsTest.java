package io.pilotlight.itests.boardtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilotlight.api.Status;
import io.pilotlight.api.boardtest.BoardFinding;
import io.pilotlight.api.boardtest.BoardReport;
import io.pilotlight.api.boardtest.BoardTest;
import io.pilotlight.api.simulation.SimulatedChip.LedFault;
import io.pilotlight.bus.sim.internal.chip.BoardOptions;
import io.pilotlight.bus.sim.internal.chip.Quirk;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The board test finds what the simulated silicon was told to do. */
class BoardFindingsTest {

    /** The last column lists every finding that does not hold. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            is31fl3196a |                        |                     |       |
            is31fl3196a |                        | CURVED_RAMPS        | never | ramp wrong
            is31fl3196a |                        | LATCH_RESTARTS      | never | rewrite wrong, rescale wrong
            is31fl3196a |                        | UNLATCHED_TIMES     | never | times wrong
            is31fl3196a |                        | NO_RESTART          | never | restart wrong
            is31fl3196a |                        | REWRITE_RESTARTS    | never | rewrite wrong
            is31fl3196a |                        | ZERO_GLOWS          | never | dark wrong
            is31fl3216a | sdb=enable             | DEAF_WHILE_DISABLED |       | inputs open
            is31fl3216a | sdb=enable             |                     |       | inputs open, sdb wrong
            is31fl3216a | gpio.inputs=9 intb=irq |                     |       | sdb open
            is31fl3216a | gpio.inputs=9 intb=irq | NO_INTERRUPT        |       | inputs wrong, sdb open
            is31fl3216a | gpio.inputs=9          | WRITE_ONLY          |       | inputs wrong, sdb open
            is31fl3216a | gpio.inputs=9          | LATCHED_ENABLES     |       | enables wrong, sdb open
            is31fl3216a | gpio.inputs=9          | LATCHED_FRAMES      | never | frames wrong, sdb open
            is31fl3216a | gpio.inputs=9          | NO_START_FRAME      | never | start wrong, sdb open
            is31fl3216a | gpio.inputs=9          | REWRITE_RESTARTS    | never | rewrite wrong, sdb open
            is31fl3216  | gpio.inputs=9          |                     |       | part wrong, sdb open
            is31fl3216  | gpio.inputs=9          | REWRITE_RESTARTS    | never | part wrong, rewrite wrong, sdb open
            is31fl3716  |                        | TESTS_LIT_ONLY      |       | divisor open
            is31fl3716  | scan=250Hz             |                     |       | divisor open, lit wrong
            is31fl3716  |                        | DIVIDES_BY_128      |       | divisor open, lit wrong
            is31fl3716  |                        | NO_READ_INCREMENT   |       | read-run wrong, divisor open, lit wrong
            is31fl3716  |                        | INVERTED_TEST       |       | divisor open, polarity wrong, lit wrong
            is31fl3716  | size=10x5              | SLOW_TEST           |       | divisor open, settling wrong, lit wrong
            is31fl3716  |                        | WRITE_ONLY          |       | read wrong, read-run open, divisor open, polarity open, settling open, lit open
            """)
    void findsEachAssumptionTrueOrFalse(String part, String keys, Quirk quirk, String offload, String expected) {
        SimulatedBoard board = new SimulatedBoard(
                part,
                Objects.requireNonNullElse(keys, ""),
                Stream.ofNullable(quirk).toArray(Quirk[]::new));
        if (part.equals("is31fl3716")) {
            board.chip.setLedFault("cs3.sw2", LedFault.OPEN);
        }
        Map<String, Double> before = board.chip.milliamps();

        BoardReport report = new BoardObserver(board).runToTheEnd();

        assertThat(report.stopped()).isEmpty();
        assertThat(doubts(report)).isEqualTo(Objects.requireNonNullElse(expected, ""));
        assertThat(report.lightKeys().get("offload")).isEqualTo(offload);
        assertThat(report.chipKeys().get("part")).isEqualTo(part.startsWith("is31fl3216") ? part : null);
        assertThat(report.chipKeys().get("intb")).isEqualTo(quirk == Quirk.NO_INTERRUPT ? "" : null);
        assertThat(board.chip.milliamps()).isEqualTo(before);
        assertThat(board.chip.violations()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void saysWhetherToSetBurst(boolean works) {
        SimulatedBoard board = new SimulatedBoard("is31fl3196a", "");
        board.chip.setBoard(BoardOptions.DEFAULT.withBurst(works));

        assertThat(new BoardObserver(board).runToTheEnd().chipKeys()).containsEntry("burst", Boolean.toString(works));
    }

    @Test
    void leavesOpenWhatOnlyABadLedCouldShow() {
        BoardReport report = new BoardObserver(new SimulatedBoard("is31fl3716", "", Quirk.SLOW_TEST)).runToTheEnd();

        assertThat(doubts(report)).isEqualTo("divisor open, settling open, lit open");
    }

    @ParameterizedTest
    @CsvSource({
        "is31fl3196a,0",
        "is31fl3196a,0.2",
        "is31fl3196a,-0.2",
        "is31fl3196a,0.031",
        "is31fl3216a,0.2",
        "is31fl3216a,-0.2",
        "is31fl3216a,-0.047",
        "is31fl3216,0.2",
        "is31fl3216,-0.2"
    })
    void measuresTheClockErrorThatIsSetAndIsNotMisledByIt(String part, double error) {
        SimulatedBoard board = new SimulatedBoard(part, "");
        board.chip.setClockError(error);

        BoardReport report = new BoardObserver(board).runToTheEnd();

        BoardReport.Clock clock = report.clock().orElseThrow();
        assertThat(clock.precision()).isLessThanOrEqualTo(0.004);
        assertThat(clock.error()).isCloseTo(error, within(clock.precision()));
        assertThat(report.chipKeys().get("clock.error"))
                .isEqualTo(String.format(Locale.ROOT, "%.1f%%", 100 * clock.error()));
        assertThat(doubts(report).contains("clock wrong")).isEqualTo(error != 0);
        assertThat(doubts(report).replaceAll("(clock|part) wrong", "")).doesNotContain("wrong");

        board.hosted.reconfigure(SimulatedBoard.properties(
                report.chipKeys().entrySet().stream().map(Object::toString).collect(Collectors.joining(" "))));
        board.pass(10);
        assertThat(board.hardware.chips().get(0).status())
                .as("with the report's keys")
                .isEqualTo(Status.ONLINE);
    }

    /** All at once, as from a pipe; at every other flash; and with no rhythm. */
    @ParameterizedTest
    @CsvSource({"0,1", "8320,1", "3000,3000"})
    void givesNoClockErrorForPressesThatIgnoreTheFlashes(int millis, int scatter) {
        SimulatedBoard board = new SimulatedBoard("is31fl3196a", "");
        BoardTest test = board.tester.start("panel");
        new BoardObserver(board).answerUntil(test, "clock");
        Random random = new Random(1);
        while (test.question().toCompletableFuture().join().orElseThrow().id().equals("clock")) {
            test.answer(BoardTest.Answer.YES);
            board.pass(millis + random.nextInt(scatter));
        }
        test.close();
        board.pass(0);

        BoardReport report = test.report().toCompletableFuture().join();
        assertThat(report.clock()).isEmpty();
        assertThat(report.chipKeys()).isEmpty();
    }

    private static String doubts(BoardReport report) {
        return report.findings().stream()
                .filter(finding -> finding.result() != BoardFinding.Result.HOLDS)
                .map(finding -> finding.id() + " " + finding.result())
                .collect(Collectors.joining(", "));
    }
}
