package io.pilotlight.shell.internal.command;

import com.google.gson.JsonObject;
import io.pilotlight.api.boardtest.BoardFinding;
import io.pilotlight.api.boardtest.BoardQuestion;
import io.pilotlight.api.boardtest.BoardReport;
import io.pilotlight.api.boardtest.BoardTest;
import io.pilotlight.api.boardtest.BoardTest.Answer;
import io.pilotlight.api.boardtest.BoardTester;
import io.pilotlight.json.internal.Json;
import io.pilotlight.shell.internal.cli.CommandException;
import io.pilotlight.shell.internal.cli.Console;
import io.pilotlight.shell.internal.cli.Output;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.shell.internal.cli.Table;
import io.pilotlight.spi.settings.Words;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** {@code boardtest}. Questions go to standard error, so that standard output holds only the report. */
public final class BoardTestCommand implements Command {

    public static final String SUMMARY = "Checks a driver's assumptions on a board, and names the keys to set";

    /** How soon it is noticed that a test has ended while the user is silent. */
    private static final Duration POLL = Duration.ofMillis(250);

    @Override
    public Syntax syntax() {
        return new Syntax("boardtest", "CHIP", SUMMARY, """
                It shows patterns in place of the chip's lights, and asks what you see.
                Answer y or n, s to skip a question, or q to quit. It takes a few minutes.
                The lights come back however it ends, and after two minutes without an answer.
                """);
    }

    @Override
    public void run(CommandContext context) throws IOException {
        String chip = context.chip(context.arguments().operand(0)).name();
        BoardTester tester = context.services()
                .boardTesters()
                .find()
                .orElseThrow(() -> CommandException.failed("the bundle io.pilotlight.chip.support is not running"));
        BoardTest test = tester.start(chip);
        try (test) {
            context.output().note("Testing chip " + chip + ". Its LEDs do not show its lights until the test ends.");
            Optional<BoardQuestion> question = context.result(test.question());
            while (question.isPresent() && ask(context, test, question.get())) {
                question = context.result(test.question());
            }
        }
        BoardReport report = context.result(test.report());
        context.output().json(json(report));
        print(report, context.output());
        if (report.stopped().isPresent()) {
            throw CommandException.failed(
                    "the board test ended early: " + report.stopped().get());
        }
    }

    /** Asks until the answer is understood, and tells whether to go on. */
    private static boolean ask(CommandContext context, BoardTest test, BoardQuestion question) throws IOException {
        String choices = question.yesOrNo() ? "[y, n, s to skip, q to quit]" : "[Enter, s to skip, q to quit]";
        context.output().prompt(question.text() + " " + choices);
        while (true) {
            String word = readLine(context.console(), test).map(Words::fold).orElse("q");
            if (word.equals("q") || word.equals("quit")) {
                context.output().note("");
                return false;
            }
            Optional<Answer> answer = answerOf(word, question.yesOrNo());
            if (answer.isPresent()) {
                test.answer(answer.get());
                return true;
            }
            context.output().prompt("Please answer " + choices);
        }
    }

    /** Empty if the input or the test has ended. */
    private static Optional<String> readLine(Console console, BoardTest test) throws IOException {
        CompletableFuture<BoardReport> report = test.report().toCompletableFuture();
        Optional<String> line = Optional.empty();
        try {
            while (line.isEmpty() && !report.isDone()) {
                line = console.readLine(POLL);
            }
            return line;
        } catch (EOFException end) {
            return Optional.empty();
        }
    }

    /** Enter alone answers no question, so that one press too many while timing flashes confirms nothing. */
    private static Optional<Answer> answerOf(String word, boolean yesOrNo) {
        return switch (word) {
            case "s", "skip" -> Optional.of(Answer.SKIP);
            case "y", "yes" -> Optional.of(Answer.YES);
            case "n", "no" -> Optional.of(yesOrNo ? Answer.NO : Answer.SKIP);
            case "" -> yesOrNo ? Optional.empty() : Optional.of(Answer.YES);
            default -> Optional.empty();
        };
    }

    private static void print(BoardReport report, Output output) throws IOException {
        Table table = new Table();
        for (BoardFinding finding : report.findings()) {
            table.row(finding.result(), finding.assumption());
            if (!finding.detail().isEmpty()) {
                table.row("", "  " + finding.detail());
            }
        }
        output.line("");
        output.line("Board test of chip " + report.chip()
                + report.stopped()
                        .map(reason -> ", which ended early: " + reason)
                        .orElse(""));
        output.table(table);
        printKeys(output, "Set for chip " + report.chip() + ":", report.chipKeys());
        printKeys(output, "Set for each of its lights:", report.lightKeys());
        if (report.chipKeys().isEmpty() && report.lightKeys().isEmpty()) {
            output.line("");
            output.line(report.stopped().isEmpty() ? "There is no key to set." : "No key was found so far.");
        }
    }

    private static void printKeys(Output output, String heading, Map<String, String> keys) throws IOException {
        if (!keys.isEmpty()) {
            output.line("");
            output.line(heading);
        }
        for (Map.Entry<String, String> key : keys.entrySet()) {
            output.line(("  " + key.getKey() + " = " + key.getValue()).stripTrailing());
        }
    }

    private static JsonObject json(BoardReport report) {
        JsonObject json = new JsonObject();
        json.addProperty("chip", report.chip());
        json.addProperty("complete", report.stopped().isEmpty());
        report.stopped().ifPresent(reason -> json.addProperty("reason", reason));
        json.add("findings", Json.array(report.findings(), BoardTestCommand::json));
        report.clock().ifPresent(clock -> {
            json.addProperty("clockError", clock.error());
            json.addProperty("clockPrecision", clock.precision());
        });
        json.add("chipKeys", json(report.chipKeys()));
        json.add("lightKeys", json(report.lightKeys()));
        return json;
    }

    private static JsonObject json(BoardFinding finding) {
        JsonObject json = new JsonObject();
        json.addProperty("id", finding.id());
        json.addProperty("assumption", finding.assumption());
        json.addProperty("result", finding.result().toString());
        json.addProperty("detail", finding.detail());
        return json;
    }

    private static JsonObject json(Map<String, String> keys) {
        JsonObject json = new JsonObject();
        keys.forEach(json::addProperty);
        return json;
    }
}
