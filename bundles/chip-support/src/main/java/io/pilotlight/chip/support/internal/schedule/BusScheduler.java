package io.pilotlight.chip.support.internal.schedule;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.BusInfo;
import io.pilotlight.chip.support.internal.bus.BusEnvironment;
import io.pilotlight.chip.support.internal.bus.MeteredBus;
import io.pilotlight.chip.support.internal.reconcile.ChipReconciler;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.spi.bus.I2cBus;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Shares one bus among its chips: changes first, then refreshes and retries, then animation frames, the oldest
 * first and within the budget. It has no thread of its own, and one thread at a time calls {@link #runDue}.
 */
public final class BusScheduler implements ChipSlot.Scheduler {

    private final MeteredBus bus;
    private final Collection<ChipSlot> allSlots;
    private final AtomicBoolean slotsChanged = new AtomicBoolean();

    private volatile List<ChipSlot> slots = List.of();
    private volatile List<ChipReconciler> reconcilers = List.of();
    private volatile Runnable waker = () -> {};
    private volatile boolean hung;
    private volatile boolean stopping;
    private long framesHeldUntil = Long.MIN_VALUE;

    /** Takes a live view of the slots of all buses, since chips on different buses may share an SDB line. */
    BusScheduler(I2cBus bus, BusEnvironment environment, Collection<ChipSlot> allSlots) {
        this.bus = new MeteredBus(bus, environment);
        this.allSlots = allSlots;
    }

    public I2cBus.Profile profile() {
        return bus.profile();
    }

    public MeteredBus meteredBus() {
        return bus;
    }

    public Status status() {
        return hung
                ? Status.offline("a call to the adapter has hung")
                : profile().status();
    }

    public BusInfo info(Status status) {
        return bus.info(status);
    }

    public void onWake(Runnable newWaker) {
        waker = newWaker;
    }

    @Override
    public void wake() {
        waker.run();
    }

    public void serve(List<ChipSlot> newSlots) {
        if (!newSlots.equals(slots)) {
            slots = List.copyOf(newSlots);
            slotsChanged.set(true);
            wake();
        }
    }

    public List<ChipSlot> slots() {
        return slots;
    }

    /** Does all that is due, and says when more will be. */
    public long runDue() {
        while (!stopping) {
            if (slotsChanged.get() && slotsChanged.getAndSet(false)) {
                updateReconcilers();
            }
            long now = bus.now();
            long due = now < bus.quietUntil() ? bus.quietUntil() : runOne(now);
            if (due > now) {
                return due;
            }
        }
        return NEVER;
    }

    private long runOne(long now) {
        List<ChipReconciler> all = reconcilers;
        ChipReconciler task = null;
        ChipReconciler frame = null;
        long taskDue = NEVER;
        int reserve = 0;
        int nextReserve = 0;
        // By index, since an iterator would be garbage at every frame.
        for (int i = 0; i < all.size(); i++) {
            ChipReconciler each = all.get(i);
            long due = each.taskDue(now);
            if (due < taskDue) {
                taskDue = due;
                task = each;
            }
            if (frame == null || each.animatesBefore(frame)) {
                frame = each;
            }
            reserve += each.reserve(now);
            // This thread may sleep until then, while the other buses of the wire animate.
            nextReserve += due == NEVER ? 0 : each.reserve(Math.max(now, due));
        }
        bus.setReserve(nextReserve);
        long frameDue = Math.max(frame == null ? NEVER : frame.frameDue(), framesHeldUntil);
        if (task != null && taskDue <= now) {
            task.runTask(now);
        } else if (frame != null && frameDue <= now) {
            framesHeldUntil = frame.runFrame(now, reserve);
            if (framesHeldUntil <= now) {
                bus.endFrame();
            }
        }
        return Math.min(taskDue, frameDue);
    }

    private void updateReconcilers() {
        List<ChipSlot> wanted = slots;
        reconcilers.stream().filter(old -> !wanted.contains(old.slot())).forEach(ChipReconciler::close);
        List<ChipReconciler> next = new ArrayList<>();
        for (ChipSlot slot : wanted) {
            ChipReconciler known = find(slot);
            next.add(known != null ? known : new ChipReconciler(slot, bus, allSlots));
        }
        reconcilers = List.copyOf(next);
    }

    private @Nullable ChipReconciler find(ChipSlot slot) {
        return reconcilers.stream()
                .filter(each -> each.slot().equals(slot))
                .findFirst()
                .orElse(null);
    }

    /** When the call that is in progress began, or {@code NEVER}. */
    long callBegan() {
        return bus.callBegan();
    }

    @Override
    public boolean isHung() {
        return hung;
    }

    void setHung(boolean isHung) {
        hung = isHung;
    }

    /** Lets the update in progress finish, and begins no other. */
    public void stop() {
        stopping = true;
    }

    @Override
    public boolean isStopping() {
        return stopping;
    }

    /** Frees every address, on the thread that ran this scheduler. */
    public void close() {
        reconcilers.forEach(ChipReconciler::close);
    }

    /** Frees every address, while the thread that ran this scheduler hangs. */
    void abandon() {
        reconcilers.forEach(ChipReconciler::abandon);
    }
}
