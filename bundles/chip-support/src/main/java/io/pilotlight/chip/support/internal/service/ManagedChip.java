package io.pilotlight.chip.support.internal.service;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.chip.support.TimedPlayback;
import io.pilotlight.chip.support.internal.settings.ChipSettings;
import io.pilotlight.chip.support.internal.slot.ChipReport;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import java.io.IOException;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * The service of a chip with usable settings. It passes what the engine gives it to its slot. It loses the slot before
 * it is unregistered, so a late call reaches no hardware.
 *
 * <p>Its monitor guards the source, the pending park and their hand-off to the slot. A second lock keeps two
 * bus threads from rendering at once; no other thread takes that one.
 */
public final class ManagedChip implements LedChip, DesiredState.Owner {

    /** A chip's settings, slot and lines. If it has no slot, {@code reason} says why. */
    public record Assignment(
            ChipSettings settings, @Nullable ChipSlot slot, DesiredState.Lines lines, Status reason) {

        public static Assignment none(ChipSettings settings, Status why) {
            return new Assignment(settings, null, DesiredState.Lines.NONE, why);
        }
    }

    private record Notified(Status status, ChipSettings settings, boolean withoutClock) {}

    private static final Playback.Verdict NO_CLOCK =
            new Playback.Declined("the chip is a cascade slave, and no master is online to give it a clock");

    private final Object renderLock = new Object();
    private final Listeners<Runnable> watchers = new Listeners<>();
    private final Listeners<Runnable> pinWatchers = new Listeners<>();

    private volatile Assignment assignment;
    private volatile @Nullable FrameSource source;
    private double sourceShare = 1;
    private @Nullable CompletableFuture<Void> parked;
    private @Nullable Notified lastNotified;

    public ManagedChip(ChipSettings settings) {
        assignment = Assignment.none(settings, ChipReport.NOTHING_TO_SHOW);
    }

    public Assignment assignment() {
        return assignment;
    }

    /** Takes new settings in the same slot, or a slot after having had none. One thread at a time assigns. */
    public void assign(Assignment next) {
        // Comparing settings runs the driver's equals, so it is done before the lock is taken.
        if (next.equals(assignment)) {
            return;
        }
        synchronized (this) {
            if (!suitsSource(next.settings().layout())) {
                source = null;
            }
            assignment = next;
            submit();
        }
    }

    /** A source for the configured current outlasts a change of that current, which only changes the steps. */
    private boolean suitsSource(Layout next) {
        Layout present = layout();
        return present.equals(
                sourceShare == 1
                        ? next.withLowerCurrents(present.lowerCurrents()).withSteps(present.steps())
                        : next);
    }

    public synchronized void unassign(boolean darken) {
        Assignment old = assignment;
        ChipSlot slot = old.slot();
        if (slot != null) {
            assignment = Assignment.none(old.settings(), Status.waiting("it has left " + slot.busAddress()));
            slot.submit(darken ? DesiredState.removal(old.settings(), old.lines()) : null);
        }
    }

    private void submit() {
        ChipSlot slot = assignment.slot();
        if (slot != null) {
            slot.submit(new DesiredState(assignment.settings(), assignment.lines(), this, source, parked));
        }
    }

    @Override
    public String name() {
        return assignment.settings().name();
    }

    @Override
    public Status status() {
        Assignment current = assignment;
        ChipSlot slot = current.slot();
        return slot == null ? current.reason() : slot.status();
    }

    @Override
    public Layout layout() {
        return assignment.settings().layout();
    }

    @Override
    public Optional<PatternPlayer> player() {
        Optional<PatternPlayer> player = assignment.settings().program().player();
        return isWithoutClock() ? player.map(ManagedChip::decliningUntilLast) : player;
    }

    private boolean isWithoutClock() {
        ChipSlot slot = assignment.slot();
        return slot != null && slot.report().isWithoutClock();
    }

    /** No software can play the last demand, so the chip gets it in case its clock returns. */
    private static PatternPlayer decliningUntilLast(PatternPlayer player) {
        return demand -> demand.last()
                ? player.compile(demand)
                : () -> Collections.nCopies(demand.timelines().size(), NO_CLOCK);
    }

    @Override
    public Subscription watch(Runnable listener) {
        return watchers.add(listener);
    }

    /** Runs the listener whenever the status or a pin's level may have changed. */
    Subscription watchPins(Runnable listener) {
        return pinWatchers.add(listener);
    }

    @Override
    public void show(FrameSource next) {
        replace(next, null);
    }

    @Override
    public void release() {
        replace(null, null);
    }

    @Override
    public CompletionStage<Void> park(FrameSource last) {
        CompletableFuture<Void> written = new CompletableFuture<>();
        if (replace(last, written)) {
            failParkIfUnreachable();
        } else {
            written.completeExceptionally(new IllegalArgumentException("the frame is for another layout"));
        }
        return written;
    }

    private boolean replace(@Nullable FrameSource next, @Nullable CompletableFuture<Void> written) {
        Layout nextLayout = next == null ? null : next.layout();
        double nextShare = next == null ? 1 : next.currentShare();
        CompletableFuture<Void> overtaken;
        synchronized (this) {
            if (nextLayout != null && !nextLayout.equals(layout())) {
                return false;
            }
            overtaken = parked;
            if (next == null && overtaken != null && !overtaken.isDone()) {
                // The last frame still has to go out.
                return true;
            }
            source = next;
            sourceShare = nextShare;
            parked = written;
            submit();
        }
        if (overtaken != null) {
            overtaken.cancel(false);
        }
        return true;
    }

    private void failParkIfUnreachable() {
        CompletableFuture<Void> waiting;
        synchronized (this) {
            ChipSlot slot = assignment.slot();
            waiting = slot == null || !slot.isServed() ? parked : null;
        }
        if (waiting != null) {
            waiting.completeExceptionally(new IOException("the chip is " + status()));
        }
    }

    @Override
    public long position(int channel, long now) {
        FrameSource current = source;
        ChipSlot slot = assignment.slot();
        return current != null && slot != null && current.playback() instanceof TimedPlayback timed
                ? timed.position(channel, Math.max(0, now - slot.retained().origin()))
                : 0;
    }

    @Override
    public OptionalInt playedLevel(int channel, long now) {
        FrameSource current = source;
        ChipSlot slot = assignment.slot();
        if (current == null || slot == null || !(current.playback() instanceof TimedPlayback timed)) {
            return OptionalInt.empty();
        }
        int level = timed.level(
                channel,
                Math.max(
                        0,
                        slot.progress().timeOf(channel, now) - slot.retained().origin()));
        return level == TimedPlayback.NO_LEVEL
                ? OptionalInt.empty()
                : OptionalInt.of((int) Math.round(level * slot.progress().gain(channel, now)));
    }

    @Override
    public boolean isPredictable(int channel, long now) {
        FrameSource current = source;
        ChipSlot slot = assignment.slot();
        return current == null
                || slot == null
                || !(current.playback() instanceof TimedPlayback timed)
                || slot.progress().joining().contains(channel)
                || timed.isPredictable(
                        channel, Math.max(0, now - slot.retained().origin()));
    }

    @Override
    public long render(FrameSource from, long now, int[] levels) {
        synchronized (renderLock) {
            return from.render(now, levels);
        }
    }

    @Override
    public void notifyWatchers() {
        Notified before;
        Notified present;
        synchronized (this) {
            present = new Notified(status(), assignment.settings(), isWithoutClock());
            before = lastNotified;
            lastNotified = present;
        }
        failParkIfUnreachable();
        if (!present.equals(before)) {
            watchers.tell(Runnable::run);
        }
        pinWatchers.tell(Runnable::run);
    }
}
