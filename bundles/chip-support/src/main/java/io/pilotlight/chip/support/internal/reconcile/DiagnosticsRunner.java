package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.SelfTestResult;
import io.pilotlight.chip.support.SelfTest;
import io.pilotlight.chip.support.internal.bus.DeviceConnection;
import io.pilotlight.chip.support.internal.bus.MeteredBus;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.chip.support.internal.slot.DiagnosticQuery;
import io.pilotlight.spi.bus.I2cException;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs one chip's register dumps, self-tests and board tests. Nothing else is written to the chip during a test. */
final class DiagnosticsRunner {

    private static final Status BOARD_TEST =
            Status.waiting("a board test is running, so its LEDs do not show its lights");

    private final ChipSlot slot;
    private final DeviceConnection connection;
    private @Nullable DiagnosticQuery current;
    private long nextStep = NEVER;
    private @Nullable DesiredState seen;
    private @Nullable DesiredState latestScene;

    DiagnosticsRunner(ChipSlot slot, DeviceConnection connection) {
        this.slot = slot;
        this.connection = connection;
    }

    boolean isTesting() {
        return current instanceof DiagnosticQuery.Test || current instanceof DiagnosticQuery.Interactive;
    }

    long nextStep() {
        if (current instanceof DiagnosticQuery.Interactive test) {
            boolean news = slot.inbox().hasQueries() || !isSeen(slot.inbox().desired());
            return news ? Long.MIN_VALUE : test.due();
        }
        return nextStep;
    }

    /** The last desired state with something to show that came during a board test. It is given once. */
    Optional<DesiredState> takeLatestScene() {
        Optional<DesiredState> latest = Optional.ofNullable(latestScene);
        latestScene = null;
        return latest;
    }

    /** Answers the next query, or begins to. */
    void takeNext(long now) throws I2cException {
        current = slot.inbox().takeQuery();
        nextStep = now;
        latestScene = null;
        if (current instanceof DiagnosticQuery.Dump dump) {
            dump.read(connection, slot.retained().shadow());
            finish();
        }
    }

    /** Takes a step of the test, and says whether the time has come to restore the chip. */
    boolean step(MeteredBus bus) throws IOException {
        if (current instanceof DiagnosticQuery.Interactive test) {
            return stepInteractive(test);
        }
        if (!(current instanceof DiagnosticQuery.Test running)) {
            return true;
        }
        slot.retained().shadow().forget();
        try {
            long wait = running.test().step(connection);
            nextStep = bus.now() + wait;
            return wait == SelfTest.DONE;
        } catch (IllegalStateException refusal) {
            abort(refusal);
            return true;
        }
    }

    private boolean stepInteractive(DiagnosticQuery.Interactive test) throws IOException {
        slot.retained().shadow().forget();
        slot.report().setStatus(BOARD_TEST);
        slot.declineQueries();
        seen = slot.inbox().desired();
        if (seen != null && seen.source() != null) {
            latestScene = seen;
        }
        return test.step(connection);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing by value would run the engine's and the driver's code.
    private boolean isSeen(@Nullable DesiredState desired) {
        return desired == seen;
    }

    /** Gives the test's result, now that the picture is back. */
    void completeTest() {
        if (current instanceof DiagnosticQuery.Test finished) {
            // The driver is asked first, so that the query can still be aborted if it throws.
            SelfTestResult result = finished.test().result();
            finish();
            finished.answer().complete(result);
        } else if (current instanceof DiagnosticQuery.Interactive finished) {
            finish();
            finished.complete();
        }
    }

    void abort(Exception cause) {
        DiagnosticQuery unanswered = current;
        if (unanswered instanceof DiagnosticQuery.Interactive test) {
            test.cleanUp(connection);
        }
        finish();
        if (unanswered != null) {
            unanswered.decline(slot.retained().shadow(), cause);
        }
    }

    private void finish() {
        current = null;
        seen = null;
        slot.inbox().queryAnswered();
    }
}
