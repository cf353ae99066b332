package io.pilotlight.itests.boardtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_BUNDLE_STOPPED;

import io.pilotlight.api.boardtest.BoardFinding;
import io.pilotlight.api.boardtest.BoardReport;
import io.pilotlight.api.boardtest.BoardTest;
import io.pilotlight.api.simulation.SimulatedChip.LedFault;
import io.pilotlight.bus.sim.internal.chip.Is31fl3216aModel;
import io.pilotlight.spi.bus.I2cException;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a board test may do to a chip, and how it gives the chip back. */
class BoardTestSafetyTest {

    private enum Ending {
        CLOSED(run -> run.test.close(), "cancelled"),
        CALLER_STOPPED(run -> run.board.tester.close(), "cancelled"),
        NO_ANSWER(run -> run.board.pass(120_000), "no answer"),
        DRIVER_STOPPED(run -> run.board.hosted.deactivate(DEACTIVATION_REASON_BUNDLE_STOPPED), "stopped"),
        HOST_STOPPED(run -> run.board.host.close(), "bus has gone"),
        RECONFIGURED(run -> run.board.hosted.reconfigure(SimulatedBoard.properties("current=10mA")), "changed"),
        PARKED(run -> run.board.service.park(run.board.picture(2)), "stopped"),
        BUS_ERROR(run -> run.board.bus.failAtByte(4, I2cException.Reason.NO_ACKNOWLEDGE), "no acknowledge");

        @SuppressWarnings("ImmutableEnumChecker")
        final Consumer<Run> cause;

        final String reason;

        Ending(Consumer<Run> cause, String reason) {
            this.cause = cause;
            this.reason = reason;
        }
    }

    private record Run(SimulatedBoard board, BoardTest test) {}

    @ParameterizedTest
    @EnumSource
    void showsTheNewestPictureHoweverItEnds(Ending ending) {
        for (String part : List.of("is31fl3196a", "is31fl3216a")) {
            SimulatedBoard board = new SimulatedBoard(part, "");
            BoardTest test = board.tester.start("panel");
            new BoardObserver(board).answerUntil(test, "rewrite");
            board.show(2);

            ending.cause.accept(new Run(board, test));
            board.pass(1000);

            assertThat(test.report()
                            .toCompletableFuture()
                            .getNow(null)
                            .stopped()
                            .orElseThrow())
                    .contains(ending.reason);
            assertThat(test.question().toCompletableFuture().getNow(null)).isEmpty();
            Map<String, Double> restored = board.chip.milliamps();
            for (int glance = 0; glance < 10; glance++) {
                board.pass(170);
                assertThat(board.lit()).containsExactly("3");
                assertThat(board.chip.milliamps()).isEqualTo(restored);
            }
            assertThat(board.chip.violations()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"is31fl3196a,520", "is31fl3216a,608"})
    void hasTheChipPlayItsEffectAgain(String part, long millis) {
        SimulatedBoard board = new SimulatedBoard(part, "");
        board.blink(millis);
        BoardTest test = board.tester.start("panel");
        new BoardObserver(board).answerUntil(test, "clock");

        test.close();

        board.pass(millis / 2);
        for (int half = 0; half < 8; half++) {
            assertThat(board.lit()).isEqualTo(half % 2 == 0 ? List.of("1") : List.of());
            board.pass(millis);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 150, 1650})
    void restoresAMatrixInTheMiddleOfItsSelfTest(long millis) {
        SimulatedBoard board = new SimulatedBoard("is31fl3716", "");
        Map<String, Double> before = board.chip.milliamps();
        BoardTest test = board.tester.start("panel");
        board.pass(millis);

        test.close();
        board.pass(0);

        assertThat(board.chip.milliamps()).isEqualTo(before);
        assertThat(board.chip.register(0x0d)).isZero();
        assertThat(board.chip.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "is31fl3196a,10,12,1",
        "is31fl3216a,8.4,20,1",
        "is31fl3716,20,5,7",
        "is31fl3716,20,3,7",
        "is31fl3716,2,50,7"
    })
    void keepsToTheCurrentAndItsBudget(String part, double current, double budget, int rows) {
        SimulatedBoard board = new SimulatedBoard(part, "current=" + current + "mA current.budget=" + budget + "mA");
        DoubleSummaryStatistics limits = new DoubleSummaryStatistics();
        DoubleSummaryStatistics totals = new DoubleSummaryStatistics();
        board.bus.observe(chip -> {
            limits.accept(chip.limitMilliamps());
            totals.accept(chip.milliamps().values().stream()
                    .mapToDouble(each -> each / rows)
                    .sum());
        });

        assertThat(new BoardObserver(board).runToTheEnd().stopped()).isEmpty();

        assertThat(limits.getMax()).isLessThanOrEqualTo(current + 1e-9);
        assertThat(totals.getMax()).isPositive().isLessThanOrEqualTo(budget);
    }

    @Test
    void lightsNoDotAtThePowerUpCurrentAfterABrownOut() {
        SimulatedBoard board = new SimulatedBoard("is31fl3716", "current=10mA");
        board.tester.start("panel");
        board.pass(250);
        board.chip.brownOut();
        DoubleSummaryStatistics currents = new DoubleSummaryStatistics();
        board.bus.observe(chip -> chip.milliamps().values().forEach(currents::accept));

        board.pass(5000);

        assertThat(currents.getMax()).isPositive().isLessThanOrEqualTo(10);
    }

    @Test
    void leavesGpioOutputsAlone() {
        SimulatedBoard board = new SimulatedBoard("is31fl3216a", "gpio.outputs=15-16 gpio.high=16 sdb=enable");
        Is31fl3216aModel model = (Is31fl3216aModel) board.chip;
        Set<List<Optional<Boolean>>> levels = new HashSet<>();
        board.bus.observe(chip -> levels.add(List.of(model.outputLevel(15), model.outputLevel(16))));

        new BoardObserver(board).runToTheEnd();

        assertThat(levels).containsExactly(List.of(Optional.of(false), Optional.of(true)));
    }

    @Test
    void theChipIsNotOnlineMeanwhileAndTakesNoOtherTest() {
        SimulatedBoard board = new SimulatedBoard("is31fl3196a", "");
        BoardTest test = board.tester.start("Panel");
        board.pass(119_000);

        assertThat(board.service.status().toString()).startsWith("waiting: a board test is running");
        assertThatThrownBy(() -> board.tester.start("panel")).hasMessageContaining("a board test is running");
        CompletionStage<?> registers = board.hardware.registers("panel");
        board.pass(0);
        assertThat(registers).isDone();

        test.close();
        board.pass(0);
        assertThat(board.service.status().isOnline()).isTrue();
    }

    @Test
    void stopsIfNoLedCanBeSeen() {
        SimulatedBoard board = new SimulatedBoard("is31fl3196a", "");
        board.chip.milliamps().keySet().forEach(channel -> board.chip.setLedFault(channel, LedFault.OPEN));

        BoardReport report = new BoardObserver(board).runToTheEnd();

        assertThat(report.stopped().orElseThrow()).startsWith("no LED is lit");
        assertThat(report.findings())
                .extracting(BoardFinding::detail)
                .startsWith("the test ended here", "it was not reached");
        assertThat(report.findings()).allMatch(finding -> finding.result() == BoardFinding.Result.OPEN);
    }

    @Test
    void refusesAChipThatIsOfflineOrHasNoTest() {
        SimulatedBoard board = new SimulatedBoard("is31fl3196a", "");
        board.chip.setPlugged(false);
        board.show(1);

        assertThatThrownBy(() -> board.tester.start("panel"))
                .hasMessage("a board test needs chip panel online, but it is offline: no acknowledge from 0x64");
        assertThatThrownBy(() -> board.tester.start("other")).hasMessage("chip other has no board test");
    }
}
