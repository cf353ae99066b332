package io.pilotlight.chip.support.internal.boardtest;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.boardtest.BoardFinding;
import io.pilotlight.api.boardtest.BoardQuestion;
import io.pilotlight.api.boardtest.BoardReport;
import io.pilotlight.api.boardtest.BoardTest;
import io.pilotlight.api.boardtest.BoardTest.Answer;
import io.pilotlight.chip.support.boardtest.BoardAction;
import io.pilotlight.chip.support.boardtest.BoardCheck;
import io.pilotlight.chip.support.boardtest.BoardPort;
import io.pilotlight.chip.support.boardtest.BoardStep;
import io.pilotlight.chip.support.boardtest.BoardStep.Ask;
import io.pilotlight.chip.support.boardtest.BoardStep.Loop;
import io.pilotlight.chip.support.boardtest.BoardStep.MeasureClock;
import io.pilotlight.chip.support.boardtest.BoardStep.Outcome;
import io.pilotlight.chip.support.boardtest.BoardStep.Pause;
import io.pilotlight.chip.support.boardtest.BoardTestDriver;
import io.pilotlight.chip.support.internal.boardtest.BoardTestSession.Reply;
import io.pilotlight.chip.support.internal.bus.DeviceConnection;
import io.pilotlight.chip.support.internal.register.ShadowRegisters;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.chip.support.internal.slot.DiagnosticQuery;
import io.pilotlight.spi.settings.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a driver's checks step by step on the bus's thread. Only {@link #decline} may come from another thread. */
final class BoardTestRunner implements DiagnosticQuery.Interactive {

    private static final Logger LOG = LoggerFactory.getLogger(BoardTestRunner.class);
    private static final long AT_ONCE = Long.MIN_VALUE;

    private final BoardTestSession session;
    private final ChipSlot slot;
    private final DesiredState started;
    private final boolean sharesSdb;
    private final LongSupplier clock;
    private final BoardTestDriver driver;
    private final List<BoardCheck> checks;
    private final List<Outcome> outcomes = new CopyOnWriteArrayList<>();
    private final List<Long> presses = new ArrayList<>();
    private volatile Optional<BoardReport.Clock> measured = Optional.empty();
    private @Nullable BoardPort knownPort;

    /** Null between two checks. */
    private @Nullable BoardStep step;

    private long due = AT_ONCE;
    private long leaseEnd = NEVER;
    private int frames;

    BoardTestRunner(
            BoardTestSession session, ChipSlot slot, DesiredState started, boolean sharesSdb, LongSupplier clock) {
        this.session = session;
        this.slot = slot;
        this.started = started;
        this.sharesSdb = sharesSdb;
        this.clock = clock;
        this.driver = (BoardTestDriver) started.settings().driver();
        this.checks = List.copyOf(driver.boardChecks(started.settings().program()));
    }

    @Override
    public long due() {
        return session.hasNews() ? AT_ONCE : Math.min(due, leaseEnd);
    }

    @Override
    public boolean step(DeviceConnection connection) throws IOException {
        BoardPort port = port(connection);
        obstacle().ifPresent(session::stop);
        if (session.stopped().isEmpty()) {
            try {
                advance(port);
            } catch (IllegalStateException refusal) {
                session.stop(String.valueOf(refusal.getMessage()));
            }
        }
        boolean over = session.stopped().isPresent() || outcomes.size() == checks.size();
        if (over) {
            driver.darken(port);
        }
        return over;
    }

    private Optional<String> obstacle() {
        DesiredState desired = slot.inbox().desired();
        if (desired == null || desired.isFinal() || !Objects.equals(desired.owner(), started.owner())) {
            return Optional.of("the chip was stopped");
        }
        if (!desired.settings().equals(started.settings()) || !desired.lines().equals(started.lines())) {
            return Optional.of("the chip's configuration or lines changed");
        }
        return clock.getAsLong() >= leaseEnd && !session.hasNews()
                ? Optional.of("there was no answer for " + Values.print(BoardTest.LEASE))
                : Optional.empty();
    }

    private void advance(BoardPort port) throws IOException {
        Optional<Reply> reply = session.takeReply();
        if (reply.isPresent()) {
            enter(actionFor(reply.get()).run(port), port);
        } else if (step == null) {
            driver.darken(port);
            presses.clear();
            enter(check().first().run(port), port);
        } else if (clock.getAsLong() >= due && step instanceof Pause pause) {
            enter(pause.next().run(port), port);
        } else if (clock.getAsLong() >= due && step instanceof Ask ask) {
            play(ask.loop().orElseThrow(), port);
        }
    }

    private BoardAction actionFor(Reply reply) {
        if (reply.answer() != Answer.SKIP && step instanceof Ask ask) {
            return reply.answer() == Answer.NO ? ask.onNo().orElse(ask.onYes()) : ask.onYes();
        }
        if (reply.answer() != Answer.SKIP && step instanceof MeasureClock measuring) {
            presses.add(reply.nanos());
            if (presses.size() < ClockMeasurement.PRESSES) {
                return measuring;
            }
            measured = ClockMeasurement.fit(presses, measuring.period());
            return ClockMeasurement.outcome(measured);
        }
        return Outcome.open("it was skipped");
    }

    private void enter(BoardStep next, BoardPort port) throws IOException {
        step = next;
        due = NEVER;
        leaseEnd = NEVER;
        if (next instanceof Pause pause) {
            due = clock.getAsLong() + pause.time().toNanos();
        } else if (next instanceof Ask ask) {
            if (ask.loop().isPresent()) {
                frames = 0;
                due = clock.getAsLong();
                play(ask.loop().get(), port);
            }
            ask(ask.text(), ask.onNo().isPresent());
        } else if (next instanceof MeasureClock) {
            ask(ClockMeasurement.prompt(presses.size()), false);
        } else if (next instanceof Outcome outcome) {
            outcomes.add(outcome);
            step = null;
            due = clock.getAsLong();
        }
    }

    /** A frame that is late moves the later ones, and leaves the bus time for other chips. */
    private void play(Loop loop, BoardPort port) throws IOException {
        loop.frame().write(port, frames++);
        long interval = loop.interval().toNanos();
        due = Math.max(due + interval, clock.getAsLong() + interval / 2);
    }

    private void ask(String text, boolean yesOrNo) {
        leaseEnd = clock.getAsLong() + BoardTest.LEASE.toNanos();
        session.ask(new BoardQuestion(check().id(), text, yesOrNo));
    }

    private BoardCheck check() {
        return checks.get(outcomes.size());
    }

    private BoardPort port(DeviceConnection connection) {
        if (knownPort == null) {
            knownPort = new ConnectedBoardPort(connection, started, sharesSdb);
        }
        return knownPort;
    }

    @Override
    public void cleanUp(DeviceConnection connection) {
        try {
            driver.darken(port(connection));
        } catch (IOException | RuntimeException | LinkageError e) {
            LOG.debug(
                    "Cannot darken chip {} after its board test",
                    started.settings().name(),
                    e);
        }
    }

    @Override
    public void decline(ShadowRegisters held, Exception cause) {
        session.stop(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        complete();
    }

    @Override
    public void complete() {
        List<BoardFinding> findings = new ArrayList<>();
        for (BoardCheck check : checks) {
            int index = findings.size();
            Outcome outcome = index < outcomes.size()
                    ? outcomes.get(index)
                    : Outcome.open(index == outcomes.size() ? "the test ended here" : "it was not reached");
            findings.add(new BoardFinding(
                    check.id(),
                    check.assumption(),
                    outcome.result(),
                    outcome.detail(),
                    outcome.chipKeys(),
                    outcome.lightKeys()));
        }
        session.end(new BoardReport(started.settings().name(), findings, measured, session.stopped()));
    }
}
