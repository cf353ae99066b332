package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.Status;
import io.pilotlight.chip.support.internal.bus.DeviceConnection;
import io.pilotlight.chip.support.internal.bus.MeteredBus;
import io.pilotlight.chip.support.internal.settings.ChipSettings;
import io.pilotlight.chip.support.internal.slot.ChipReport;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.spi.bus.I2cBus;
import io.pilotlight.spi.bus.I2cException;
import java.io.IOException;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Brings one chip to its desired state on the bus's thread, and turns each failure into a retry. */
public final class ChipReconciler {

    /** A change goes ahead of everything but a task that has waited this long. */
    private static final long HEAD_START = 100_000_000;

    private static final int TRIES_TO_PARK = 3;
    private static final int TRIES_TO_DARKEN = 10;

    private final ChipSlot slot;
    private final MeteredBus bus;
    private final DeviceConnection connection;
    private final FailureTracker failureTracker;
    private final SdbControl sdbControl;
    private final DiagnosticsRunner diagnostics;
    private final MasterMonitor masterMonitor;

    private @Nullable ChipUpdater updater;
    private I2cBus.Profile profile;

    /** Whether the chip is in its desired state, so that frames, refreshes and queries may go to it. */
    private boolean running;

    private long resumeAt = NEVER;
    private long changeDue = NEVER;

    /** How many transactions the bus had made when this chip's last frame went. */
    private long lastFrame;

    public ChipReconciler(ChipSlot slot, MeteredBus bus, Collection<ChipSlot> slots) {
        this.slot = slot;
        this.bus = bus;
        this.connection = new DeviceConnection(bus, slot.busAddress().address());
        this.failureTracker = new FailureTracker(slot);
        this.sdbControl = new SdbControl(slot, bus, slots);
        this.diagnostics = new DiagnosticsRunner(slot, connection);
        this.masterMonitor = new MasterMonitor(slot);
        this.profile = bus.profile();
        slot.inbox().markChanged();
    }

    public ChipSlot slot() {
        return slot;
    }

    /** When something other than an animation frame is due. */
    public long taskDue(long now) {
        if (diagnostics.isTesting()) {
            return diagnostics.nextStep();
        }
        long due = running && updater != null ? Math.min(updater.taskDue(now), masterMonitor.due()) : resumeAt;
        if (slot.inbox().isChanged() || slot.inbox().hasQueries()) {
            changeDue = Math.min(changeDue, now - HEAD_START);
        }
        return Math.min(due, changeDue);
    }

    public long frameDue() {
        return running && updater != null && !diagnostics.isTesting() ? updater.frameDue() : NEVER;
    }

    /** The frame that has waited longer goes first. In a tie, the chip whose previous frame is older does. */
    public boolean animatesBefore(ChipReconciler other) {
        return frameDue() == other.frameDue() ? lastFrame < other.lastFrame : frameDue() < other.frameDue();
    }

    public int reserve(long now) {
        return updater == null ? 0 : updater.reserve(now);
    }

    public void runTask(long now) {
        changeDue = NEVER;
        try {
            if (diagnostics.isTesting()) {
                continueTest();
            } else {
                followDesiredState(now);
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
    }

    /** Sends a frame, or says when the budget may let it go. */
    public long runFrame(long now, int reserve) {
        try {
            long admitted = updater == null ? now : updater.animate(now, reserve);
            lastFrame = admitted > now ? lastFrame : bus.transactions();
            return admitted;
        } catch (I2cException | RuntimeException | Error e) {
            fail(e);
            return now;
        }
    }

    private void followDesiredState(long now) throws IOException {
        // If making the updater failed, the change was taken but is still to be adopted.
        if (slot.inbox().takeChange() || updater == null) {
            adopt(slot.inbox().desired());
        }
        ChipUpdater current = updater;
        if (current == null) {
            halt(NEVER);
            connection.close();
            return;
        }
        if (!profile.equals(bus.profile())) {
            profile = bus.profile();
            current.markStale();
        }
        Optional<Status> obstacle = obstacle(current.desired());
        if (obstacle.isPresent()) {
            slot.report().setStatus(obstacle.get());
            halt(NEVER);
            slot.failWaiters();
            if (obstacle.get().equals(ChipReport.NOTHING_TO_SHOW)) {
                connection.prepare();
            }
        } else if (failureTracker.failures() > 0 && resumeAt != NEVER && now < resumeAt) {
            slot.declineQueries();
        } else {
            resumeAt = current.reconcile(now);
            running = resumeAt == NEVER;
            masterMonitor.check(current.desired().settings(), now);
            answerQueries(current, now);
        }
    }

    private void answerQueries(ChipUpdater current, long now) throws I2cException {
        if (running && !current.desired().isFinal()) {
            diagnostics.takeNext(now);
        } else {
            slot.declineQueries();
        }
    }

    private void adopt(@Nullable DesiredState desired) {
        ChipUpdater old = updater;
        if (desired != null && desired.isFinal()) {
            // The process may be about to end, so the back-off cannot be waited for.
            resumeAt = NEVER;
        }
        if (old != null && desired != null && old.accepts(desired)) {
            return;
        }
        updater = null;
        running = false;
        resumeAt = NEVER;
        if (old != null) {
            old.close();
        }
        if (desired != null) {
            updater = new ChipUpdater(slot, desired, bus, connection, failureTracker, sdbControl);
            if (failureTracker.failures() > 0 || (old != null && isReconfigured(old.desired(), desired))) {
                updater.heal();
            }
        } else {
            slot.report().setStatus(ChipReport.NOTHING_TO_SHOW);
        }
    }

    private static boolean isReconfigured(DesiredState before, DesiredState after) {
        return Objects.equals(before.owner(), after.owner())
                && !before.settings().equals(after.settings());
    }

    private Optional<Status> obstacle(DesiredState desired) {
        ChipSettings settings = desired.settings();
        if (profile.speedHz() > settings.driver().topClockHz()) {
            return Optional.of(Status.invalid("bus " + profile.name() + " runs at " + profile.speedHz() / 1000
                    + "kHz, and the " + settings.driver().part() + " allows "
                    + settings.driver().topClockHz() / 1000 + "kHz"));
        }
        if (!desired.isFinal()
                && settings.sdb().isPresent()
                && desired.lines().sdb().isEmpty()) {
            return Optional.of(
                    Status.waiting("there is no line " + settings.sdb().get() + " for its SDB pin"));
        }
        return desired.source() == null && !desired.isRemoval()
                ? Optional.of(ChipReport.NOTHING_TO_SHOW)
                : Optional.empty();
    }

    private void continueTest() throws IOException {
        if (diagnostics.step(bus)) {
            restore();
            diagnostics.completeTest();
        }
    }

    private void restore() throws IOException {
        if (updater != null) {
            diagnostics.takeLatestScene().ifPresent(updater::accepts);
            updater.forget();
            resumeAt = updater.reconcile(bus.now());
            running = resumeAt == NEVER;
        }
    }

    private void halt(long until) {
        running = false;
        resumeAt = until;
        masterMonitor.pause();
        if (updater != null) {
            updater.pause();
        }
        slot.declineQueries();
    }

    private void fail(Throwable cause) {
        diagnostics.abort(cause instanceof Exception exception ? exception : new IllegalStateException(cause));
        DesiredState desired = updater == null ? slot.inbox().desired() : updater.desired();
        if (connection.isClosedForGood() || desired == null) {
            running = false;
            resumeAt = NEVER;
            return;
        }
        I2cException.Reason reason = cause instanceof I2cException i2c ? i2c.reason() : null;
        if (reason != I2cException.Reason.NO_ACKNOWLEDGE) {
            connection.close();
        }
        if (updater != null && running && reason == I2cException.Reason.ADAPTER_GONE) {
            // A bus that was only reconfigured opens again at once, and its chips have not failed.
            updater.markStale();
            running = false;
            resumeAt = bus.now();
            return;
        }
        retryLater(desired, cause, reason == I2cException.Reason.ADAPTER_GONE);
    }

    private void retryLater(DesiredState desired, Throwable cause, boolean adapterGone) {
        if (updater != null) {
            updater.failed();
        }
        halt(bus.now() + failureTracker.failed(desired, cause, bus.profile().status()));
        if (desired.parked() != null && failureTracker.failures() >= TRIES_TO_PARK) {
            slot.failWaiters();
        }
        // An address that is no longer configured is not retried for ever.
        if (desired.isRemoval() && failureTracker.failures() >= TRIES_TO_DARKEN && !adapterGone) {
            slot.inbox().finishRemoval(desired);
        }
    }

    /** Stops serving this chip, on the bus's thread. Nothing is written, unless a self-test is cut short. */
    public void close() {
        if (diagnostics.isTesting()) {
            diagnostics.abort(new IOException("the bus has gone"));
            try {
                restore();
            } catch (IOException | RuntimeException e) {
                fail(e);
            }
        }
        if (updater != null) {
            updater.close();
        }
        connection.closeForGood();
    }

    /** Frees the address from another thread, because the bus's thread hangs. */
    public void abandon() {
        connection.closeForGood();
        slot.retained().shadow().forget();
    }
}
