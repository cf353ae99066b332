package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.chip.support.Update.Mark;
import io.pilotlight.chip.support.internal.bus.BusBudget;
import io.pilotlight.chip.support.internal.bus.DeviceConnection;
import io.pilotlight.chip.support.internal.bus.MeteredBus;
import io.pilotlight.chip.support.internal.register.WritePlan;
import io.pilotlight.chip.support.internal.slot.ChipReport;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.chip.support.internal.slot.RetainedState;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.chip.Playback;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** Writes frames and refreshes to one chip. It is replaced when the owner, the settings or the lines change. */
final class ChipUpdater {

    private final ChipSlot slot;
    private final MeteredBus bus;
    private final DeviceConnection connection;
    private final FailureTracker failureTracker;
    private final SdbControl sdbControl;
    private final RegisterWriter writer;
    private final FramePuller frames;
    private final InputMonitor inputMonitor;
    private final RefreshTimer refresh = new RefreshTimer();

    private DesiredState desired;
    private boolean changed = true;
    private boolean refreshNeeded = true;
    private int refreshCost;

    ChipUpdater(
            ChipSlot slot,
            DesiredState desired,
            MeteredBus bus,
            DeviceConnection connection,
            FailureTracker failureTracker,
            SdbControl sdbControl) {
        this.slot = slot;
        this.desired = desired;
        this.bus = bus;
        this.connection = connection;
        this.failureTracker = failureTracker;
        this.sdbControl = sdbControl;
        this.writer = new RegisterWriter(desired.settings(), slot.retained(), connection);
        this.frames = new FramePuller(
                desired.settings().layout().size(), slot.report().droppedFrames());
        this.inputMonitor = new InputMonitor(slot, desired);
        inputMonitor.subscribe();
        markStale();
    }

    DesiredState desired() {
        return desired;
    }

    /** Takes a new desired state, unless that needs a new updater. */
    boolean accepts(DesiredState next) {
        if (!Objects.equals(next.owner(), desired.owner())
                || !next.settings().equals(desired.settings())
                || !next.lines().equals(desired.lines())) {
            return false;
        }
        desired = next;
        changed = true;
        // No refresh follows a last frame, so it is written in full.
        refreshNeeded |= next.parked() != null && !next.parked().isDone();
        return true;
    }

    /** Has everything written again, without disturbing an effect that the chip plays. */
    void markStale() {
        writer.retained().shadow().markStale();
        refreshNeeded = true;
    }

    /** Has everything written again, to a chip that may hold anything. */
    void forget() {
        writer.retained().shadow().forget();
        slot.report().setShutDown(false);
        refreshNeeded = true;
    }

    void pause() {
        frames.stop();
        changed = true;
        slot.report().setInputs(ChipReport.NO_INPUTS);
    }

    void close() {
        inputMonitor.close();
    }

    /** When something other than an animation frame is due. */
    long taskDue(long now) {
        return desired.isFinal()
                ? NEVER
                : Math.min(Math.min(refresh.due(), inputMonitor.markDeadline()), inputMonitor.inputsDue(now));
    }

    long frameDue() {
        return frames.due();
    }

    /** The clock periods to leave free for a refresh within the next second. */
    int reserve(long now) {
        return refresh.due() <= now + BusBudget.SECOND ? refreshCost : 0;
    }

    /**
     * Does all that is due, whatever the budget.
     *
     * @return {@code NEVER}, or when to go on with raising SDB
     */
    long reconcile(long now) throws IOException {
        boolean refreshing = refreshNeeded || (now >= refresh.due() && !desired.isFinal());
        if (changed || refreshing || now >= inputMonitor.markDeadline()) {
            frames.render(desired, now);
            if (desired.isFinal() && frames.isDark(desired)) {
                shutDownForGood();
                return NEVER;
            }
            GpioLine sdb = desired.lines().sdb().orElse(null);
            if (sdb != null && sdbControl.isDisabled(sdb)) {
                return enable(sdb);
            }
            show(now, refreshing);
        }
        if (refreshing || now >= inputMonitor.inputsDue(now) || slot.report().inputs() == ChipReport.NO_INPUTS) {
            inputMonitor.readInputs(connection, now);
        }
        succeed();
        return NEVER;
    }

    private void show(long now, boolean refreshing) throws I2cException {
        Playback playback = FramePuller.playback(desired);
        RetainedState retained = writer.retained();
        if (refreshing && writer.check()) {
            failureTracker.registersLost(desired);
        }
        boolean atCycleStart = refreshing && RefreshTimer.isCycleStart(now, playback, retained.origin());
        WritePlan plan = writer.planFrame(
                frames.levels(),
                FramePuller.currentShare(desired),
                playback,
                atCycleStart,
                desired.isFinal() ? Mark.NOW : inputMonitor.mark(now));
        slot.report().setShutDown(false);
        send(plan, now);
        long sent = plan.restarts() ? retained.origin() : now;
        if (refreshing) {
            refresh.refreshed(sent, atCycleStart || plan.restarts() || !RefreshTimer.hasCycle(playback));
            refreshCost = writer.refreshCost();
        }
        refresh.schedule(sent, desired.settings().refresh(), playback, retained.origin());
        changed = false;
        refreshNeeded = false;
    }

    /** Sends the frame that is due if the budget has room, and else says when it may. */
    long animate(long now, int reserve) throws I2cException {
        frames.catchUp(desired, now);
        WritePlan plan = writer.planFrame(
                frames.levels(),
                FramePuller.currentShare(desired),
                FramePuller.playback(desired),
                false,
                inputMonitor.mark(now));
        long admitted = plan.transfers() == 0 ? now : bus.admitsAt(now, plan.cost(), reserve);
        if (admitted <= now) {
            send(plan, now);
        }
        return admitted;
    }

    private void send(WritePlan plan, long now) throws I2cException {
        writer.send(bus);
        frames.sent();
        inputMonitor.awaitMark(now, plan.markWait());
    }

    private long enable(GpioLine sdb) throws IOException {
        frames.stop();
        refreshNeeded = true;
        if (desired.settings().driver().listensWhileDisabled() && !slot.report().isShutDown()) {
            forget();
            shutDown();
        }
        return sdbControl.raise(sdb);
    }

    private void shutDownForGood() throws IOException {
        GpioLine sdb = desired.lines().sdb().orElse(null);
        boolean ignoresWrites = sdb != null
                && InputMonitor.isLow(sdb)
                && !desired.settings().driver().listensWhileDisabled();
        if (ignoresWrites) {
            slot.report().setShutDown(true);
        } else if (!slot.report().isShutDown() || refreshNeeded) {
            shutDown();
        }
        if (sdb != null && !InputMonitor.isLow(sdb)) {
            sdbControl.lowerIfUnused(sdb);
        }
        refreshNeeded = false;
        succeed();
    }

    /** Writes every register, since no refresh follows to make up for a silent fault. */
    private void shutDown() throws I2cException {
        writer.retained().shadow().markStale();
        writer.planShutdown();
        writer.send(bus);
        slot.report().setShutDown(true);
    }

    private void succeed() {
        failureTracker.succeeded(desired);
        CompletableFuture<Void> parked = desired.parked();
        if (parked != null) {
            parked.complete(null);
        }
        if (desired.isRemoval()) {
            slot.inbox().finishRemoval(desired);
        }
    }
}
