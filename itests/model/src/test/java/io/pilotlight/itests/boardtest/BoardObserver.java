package io.pilotlight.itests.boardtest;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.boardtest.BoardQuestion;
import io.pilotlight.api.boardtest.BoardReport;
import io.pilotlight.api.boardtest.BoardTest;
import io.pilotlight.api.boardtest.BoardTest.Answer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** A person who answers a board test from the LEDs' currents alone, and is slow and uneven with the Enter key. */
final class BoardObserver {

    private static final int GLANCE_MILLIS = 20;
    private static final int GLANCES = 450;

    private final SimulatedBoard board;
    private final Random random = new Random(7);
    private int presses;

    BoardObserver(SimulatedBoard board) {
        this.board = board;
    }

    BoardReport runToTheEnd() {
        BoardTest test = board.tester.start("panel");
        answerUntil(test, "");
        return test.report().toCompletableFuture().getNow(null);
    }

    /** Leaves the first question of that id open. */
    void answerUntil(BoardTest test, String id) {
        for (Optional<BoardQuestion> question = next(test);
                question.isPresent() && !question.get().id().equals(id);
                question = next(test)) {
            test.answer(answer(question.get().id()) ? Answer.YES : Answer.NO);
        }
    }

    private Optional<BoardQuestion> next(BoardTest test) {
        CompletableFuture<Optional<BoardQuestion>> question = test.question().toCompletableFuture();
        for (int waited = 0; !question.isDone(); waited++) {
            assertThat(waited).as("the wait for a question").isLessThan(1000);
            board.pass(10);
        }
        return question.join();
    }

    private boolean answer(String id) {
        return switch (id) {
            case "visible" -> !board.lit().isEmpty();
            case "restart" ->
                flashes(watch("1")).size() >= 8 && flashes(watch("6")).size() >= 8;
            case "rewrite" ->
                board.chip.part().equals("IS31FL3196A")
                        ? isSmooth(watch("2"))
                        : flashes(watch("2")).size() >= 4;
            case "rescale" -> swells(flashes(watch("2")));
            case "ramp" -> looksAlike(watch("2"));
            case "dark" -> Arrays.stream(watch("2")).allMatch(current -> current == 0);
            case "times", "burst", "enables", "frames", "part", "start" ->
                flashes(watch("2")).size() >= 5;
            case "inputs" -> holdButton();
            case "clock" -> awaitFlash();
            default -> throw new AssertionError("an unexpected question: " + id);
        };
    }

    private double[] watch(String channel) {
        double[] currents = new double[GLANCES];
        for (int i = 0; i < GLANCES; i++) {
            currents[i] = board.chip.milliamps(channel);
            board.pass(GLANCE_MILLIS);
        }
        return currents;
    }

    /** Each stretch of light with dark on both sides. A faint glow beside it counts as dark. */
    private static List<DoubleSummaryStatistics> flashes(double[] currents) {
        List<DoubleSummaryStatistics> flashes = new ArrayList<>();
        double dark = Arrays.stream(currents).max().orElseThrow() / 100;
        int start = -1;
        for (int i = 1; i < currents.length; i++) {
            if (currents[i - 1] <= dark && currents[i] > dark) {
                start = i;
            } else if (start >= 0 && currents[i - 1] > dark && currents[i] <= dark) {
                flashes.add(Arrays.stream(currents, start, i).summaryStatistics());
            }
        }
        return flashes;
    }

    private static boolean swells(List<DoubleSummaryStatistics> blinks) {
        DoubleSummaryStatistics peaks =
                blinks.stream().mapToDouble(DoubleSummaryStatistics::getMax).summaryStatistics();
        return peaks.getCount() >= 10 && peaks.getMax() > 3 * peaks.getMin();
    }

    private static boolean isSmooth(double[] currents) {
        double peak = Arrays.stream(currents).max().orElseThrow();
        return peak > 0
                && IntStream.range(1, currents.length)
                        .allMatch(i -> Math.abs(currents[i] - currents[i - 1]) < 0.12 * peak);
    }

    /** A straight ramp is at half of its peak on average, and one with a gamma of 2.2 at under a third. */
    private static boolean looksAlike(double[] currents) {
        DoubleSummaryStatistics fullness = flashes(currents).stream()
                .mapToDouble(breath -> breath.getAverage() / breath.getMax())
                .summaryStatistics();
        return fullness.getCount() >= 2 && fullness.getMax() - fullness.getMin() < 0.08;
    }

    private boolean holdButton() {
        board.lines.get("button").write(true);
        board.pass(500);
        return true;
    }

    /** Presses too early the first time, misses one flash, and presses twice at another. */
    private boolean awaitFlash() {
        presses++;
        for (int flashes = presses == 1 || presses == 9 ? 0 : presses == 5 ? 2 : 1; flashes > 0; flashes--) {
            waitWhile(true);
            waitWhile(false);
        }
        board.pass(Math.round(250 + 40 * random.nextGaussian()));
        return true;
    }

    private void waitWhile(boolean lit) {
        for (int waited = 0; (board.chip.milliamps("2") > 0) == lit; waited++) {
            assertThat(waited).as("the wait for a flash").isLessThan(2000);
            board.pass(5);
        }
    }
}
