package io.pilotlight.chip.support.internal.boardtest;

import io.pilotlight.api.boardtest.BoardQuestion;
import io.pilotlight.api.boardtest.BoardReport;
import io.pilotlight.api.boardtest.BoardTest;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.LongSupplier;

/** Passes questions from the bus's thread to the person, and answers back. Its monitor guards its fields. */
final class BoardTestSession implements BoardTest {

    /** An answer, and when it was given. */
    record Reply(Answer answer, long nanos) {}

    private final LongSupplier clock;
    private final Runnable wakeBus;
    private final CompletableFuture<BoardReport> report = new CompletableFuture<>();
    private CompletableFuture<Optional<BoardQuestion>> question = new CompletableFuture<>();
    private boolean asking;
    private boolean ended;
    private Optional<Reply> reply = Optional.empty();
    private Optional<String> stopped = Optional.empty();

    BoardTestSession(LongSupplier clock, Runnable wakeBus) {
        this.clock = clock;
        this.wakeBus = wakeBus;
    }

    @Override
    public synchronized CompletionStage<Optional<BoardQuestion>> question() {
        return ended ? CompletableFuture.completedStage(Optional.empty()) : question.minimalCompletionStage();
    }

    @Override
    public void answer(Answer answer) {
        Reply given = new Reply(Objects.requireNonNull(answer, "answer"), clock.getAsLong());
        synchronized (this) {
            if (!asking || ended) {
                return;
            }
            asking = false;
            question = new CompletableFuture<>();
            reply = Optional.of(given);
        }
        wakeBus.run();
    }

    @Override
    public CompletionStage<BoardReport> report() {
        return report.minimalCompletionStage();
    }

    @Override
    public void close() {
        stop("it was cancelled");
        wakeBus.run();
    }

    /** Notes why the test must end early. The first reason counts. */
    synchronized void stop(String reason) {
        stopped = stopped.or(() -> Optional.of(reason));
    }

    synchronized Optional<String> stopped() {
        return stopped;
    }

    synchronized boolean hasNews() {
        return reply.isPresent() || stopped.isPresent();
    }

    synchronized Optional<Reply> takeReply() {
        Optional<Reply> taken = reply;
        reply = Optional.empty();
        return taken;
    }

    void ask(BoardQuestion next) {
        CompletableFuture<Optional<BoardQuestion>> awaited;
        synchronized (this) {
            asking = true;
            awaited = question;
        }
        awaited.complete(Optional.of(next));
    }

    void end(BoardReport outcome) {
        CompletableFuture<Optional<BoardQuestion>> awaited;
        synchronized (this) {
            ended = true;
            awaited = question;
        }
        report.complete(outcome);
        awaited.complete(Optional.empty());
    }
}
