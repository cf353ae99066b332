package io.pilotlight.chip.support.internal.slot;

import io.pilotlight.api.Status;
import io.pilotlight.chip.support.internal.settings.BusAddress;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One address on a named bus. It connects the chip's service, which fills the inbox, to the bus's thread, which fills
 * the report. Either of the two may be replaced while the slot stays. Thread-safe.
 */
public final class ChipSlot {

    /** What a slot needs of its bus's scheduler. */
    public interface Scheduler {

        public void wake();

        public boolean isHung();

        boolean isStopping();
    }

    private final BusAddress busAddress;
    private final ChipInbox inbox = new ChipInbox(this::wake);
    private final ChipReport report = new ChipReport(this::notifyWatchers);
    private final PlaybackProgress progress = new PlaybackProgress();
    private volatile RetainedState retained;
    private volatile List<ChipSlot> cascade = List.of();
    private volatile @Nullable Scheduler scheduler;

    public ChipSlot(BusAddress busAddress, RetainedState retained) {
        this.busAddress = busAddress;
        this.retained = retained;
    }

    public BusAddress busAddress() {
        return busAddress;
    }

    public ChipInbox inbox() {
        return inbox;
    }

    public ChipReport report() {
        return report;
    }

    public RetainedState retained() {
        return retained;
    }

    public PlaybackProgress progress() {
        return progress;
    }

    /** The chips that share this one's clock, the master first and this one included; or none. */
    public List<ChipSlot> cascade() {
        return cascade;
    }

    public void setCascade(List<ChipSlot> chips) {
        if (!chips.equals(cascade)) {
            cascade = chips;
            inbox.markChanged();
        }
    }

    /** Replaces the desired state. With none, the LEDs are left as they are. Calls no other bundle. */
    public void submit(@Nullable DesiredState next) {
        if (next != null && !retained.part().equals(next.settings().part())) {
            retained = new RetainedState(next.settings().part());
        }
        DesiredState before = inbox.desired();
        if (before == null || next == null || !Objects.equals(before.owner(), next.owner())) {
            report.resetStatus(ChipReport.NOTHING_TO_SHOW);
        }
        inbox.setDesired(next);
    }

    public void ask(DiagnosticQuery query) {
        inbox.addQuery(query);
        if (!isServed()) {
            failWaiters();
        }
    }

    public void setScheduler(@Nullable Scheduler next) {
        if (!Objects.equals(scheduler, next)) {
            report.resetStatus(Status.waiting("bus " + busAddress.bus() + " has only just come"));
            scheduler = next;
        }
    }

    public void wake() {
        Scheduler current = scheduler;
        if (current != null) {
            current.wake();
        }
    }

    /** Whether a bus's thread will look at the inbox soon. */
    public boolean isServed() {
        Scheduler current = scheduler;
        return current != null && !current.isHung() && !current.isStopping();
    }

    /** The reported status, unless the bus is missing or hangs. */
    public Status status() {
        Scheduler current = scheduler;
        if (current == null) {
            return Status.waiting("there is no bus " + busAddress.bus());
        }
        return current.isHung() ? Status.offline("a call on bus " + busAddress.bus() + " has hung") : report.status();
    }

    public void notifyWatchers() {
        DesiredState current = inbox.desired();
        DesiredState.Owner owner = current == null ? null : current.owner();
        if (owner != null) {
            owner.notifyWatchers();
        }
    }

    /** Declines every query and fails a pending park, because the chip cannot be reached. */
    public void failWaiters() {
        declineQueries();
        DiagnosticQuery stuck = inbox.queryInProgress();
        if (stuck != null) {
            decline(stuck);
        }
        DesiredState current = inbox.desired();
        CompletableFuture<Void> parked = current == null ? null : current.parked();
        if (parked != null) {
            parked.completeExceptionally(unreachable());
        }
    }

    /** Declines the queries that have not been begun. */
    public void declineQueries() {
        inbox.drainQueries(this::decline);
    }

    private void decline(DiagnosticQuery query) {
        query.decline(retained.shadow(), unreachable());
    }

    private IOException unreachable() {
        return new IOException("the chip is " + status());
    }
}
