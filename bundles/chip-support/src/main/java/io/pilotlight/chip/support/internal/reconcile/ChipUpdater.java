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
import org.jspecify.annotations.Nullable;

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

    private final CascadePhase cascade;
    private final RestartTimer restarts;
    private DesiredState desired;
    private boolean changed = true;
    private boolean refreshNeeded = true;
    private int refreshCost;
    private long outputsAtShutdown;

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
        this.cascade = new CascadePhase(slot);
        this.restarts = new RestartTimer(slot, desired.settings());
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
        restarts.forget();
        forgetRegisters();
    }

    /** The same after a failure, through which the chip may well have played on. */
    void failed() {
        if (failureTracker.isPersistent()) {
            restarts.wasAway();
        }
        heal();
        forgetRegisters();
    }

    /** Has the chip's effect restarted once. An update of a bundle does not, as that may take a fade. */
    void heal() {
        restarts.heal();
    }

    private void forgetRegisters() {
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
        return desired.isFinal() ? NEVER : Math.min(Math.min(refresh.due(), showDue()), inputMonitor.inputsDue(now));
    }

    private long showDue() {
        return Math.min(restarts.due(), inputMonitor.markDeadline());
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
        GpioLine sdb = desired.lines().sdb().orElse(null);
        try {
            return update(sdb, now);
        } catch (I2cException e) {
            boolean stuck = e.reason() == I2cException.Reason.NO_ACKNOWLEDGE && failureTracker.isPersistent();
            if (sdb == null || !stuck || desired.isFinal() || !sdbControl.beginReset(sdb, failureTracker.failures())) {
                throw e;
            }
            return enable(sdb);
        }
    }

    private long update(@Nullable GpioLine sdb, long now) throws IOException {
        boolean refreshing = refreshNeeded || (now >= refresh.due() && !desired.isFinal());
        if (changed || refreshing || now >= showDue()) {
            frames.render(desired, now);
            if (isLeftDark()) {
                shutDownForGood();
                return NEVER;
            }
            if (sdb != null && sdbControl.isDisabled(sdb)) {
                return enable(sdb);
            }
            show(now, refreshing);
        }
        if (inputMonitor.hasInputs()
                && (refreshing
                        || now >= inputMonitor.inputsDue(now)
                        || slot.report().inputs() == ChipReport.NO_INPUTS)) {
            readInputs(now);
        }
        succeed();
        return NEVER;
    }

    private boolean isLeftDark() {
        return desired.isFinal() && frames.isDark(desired) && (desired.isRemoval() || !cascade.isClockNeeded());
    }

    /** A chip that has lost power has no inputs, so a change counts only once its ports have been set up again. */
    private void readInputs(long now) throws I2cException {
        int levels = inputMonitor.readInputs(connection, now);
        if (inputMonitor.isChange(levels) && writer.markPortsStale()) {
            send(plan(restarts.drawn(), false, now), now);
            levels = inputMonitor.readInputs(connection, now);
        }
        slot.report().setInputs(levels);
    }

    private void show(long now, boolean refreshing) throws I2cException {
        Playback playback = FramePuller.playback(desired);
        RetainedState retained = writer.retained();
        if (refreshing) {
            if (writer.check()) {
                failureTracker.registersLost(desired);
            }
        }
        if (restarts.isUnsureOf(playback)
                && !writer.planFrame(frames.levels(), FramePuller.currentShare(desired), playback, false, Mark.NOW)
                        .restarts()) {
            restarts.adopt(playback);
        }
        Playback drawn = restarts.advance(playback, desired.isFinal(), now);
        boolean atCycleStart =
                refreshing && !restarts.isSynced() && RefreshTimer.isCycleStart(now, playback, retained.origin());
        WritePlan plan = plan(drawn, atCycleStart, now);
        slot.report().setShutDown(false);
        send(plan, now);
        restarts.sent(now);
        long sent = plan.restarts() && !restarts.isSynced() ? retained.origin() : now;
        if (refreshing) {
            refresh.refreshed(sent, atCycleStart || plan.restarts() || !RefreshTimer.hasCycle(playback));
            refreshCost = writer.refreshCost();
        }
        if (restarts.isSynced()) {
            refresh.scheduleBefore(
                    restarts.restartAt(),
                    RefreshTimer.cycle(playback),
                    desired.settings().refresh());
        } else {
            refresh.schedule(sent, desired.settings().refresh(), playback, retained.origin());
        }
        changed = false;
        refreshNeeded = false;
    }

    /** Sends the frame that is due if the budget has room, and else says when it may. */
    long animate(long now, int reserve) throws I2cException {
        frames.catchUp(desired, now);
        WritePlan plan = plan(restarts.drawn(), false, now);
        long admitted = plan.transfers() == 0 ? now : bus.admitsAt(now, plan.cost(), reserve);
        if (admitted <= now) {
            send(plan, now);
        }
        return admitted;
    }

    private WritePlan plan(Playback playback, boolean mayRestart, long now) throws I2cException {
        frames.requestAt(restarts.animate(frames.levels(), now));
        Mark mark = desired.isFinal() || restarts.isFading() ? Mark.NOW : inputMonitor.mark(now);
        return writer.planFrame(frames.levels(), FramePuller.currentShare(desired), playback, mayRestart, mark);
    }

    private void send(WritePlan plan, long now) throws I2cException {
        writer.send();
        if (plan.restarts() && !restarts.isRestarting()) {
            writer.retained().setOrigin(bus.now());
        }
        frames.sent();
        inputMonitor.awaitMark(now, plan.markWait());
    }

    private long enable(GpioLine sdb) throws IOException {
        frames.stop();
        refreshNeeded = true;
        restarts.forget();
        if (desired.settings().driver().listensWhileDisabled()
                && !slot.report().isShutDown()
                && !sdbControl.isResetting()) {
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
        } else if (!slot.report().isShutDown() || refreshNeeded || outputsAtShutdown != outputs()) {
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
        outputsAtShutdown = outputs();
        writer.retained().shadow().markStale();
        writer.planShutdown();
        writer.send();
        slot.report().setShutDown(true);
    }

    /** The levels of the GPIO outputs, for either initial level. */
    private long outputs() {
        return ((long) writer.retained().outputs(0) << Integer.SIZE)
                | writer.retained().outputs(-1);
    }

    private void succeed() {
        failureTracker.succeeded(desired);
        sdbControl.answered();
        CompletableFuture<Void> parked = desired.parked();
        if (parked != null) {
            cascade.wakeMaster();
            parked.complete(null);
        }
        if (desired.isRemoval()) {
            slot.inbox().finishRemoval(desired);
        }
    }
}
