package io.pilotlight.chip.support.internal.reconcile;

import io.pilotlight.api.Status;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts a chip's consecutive failures, sets the back-off, and logs when it goes offline and comes back. */
final class FailureTracker {

    private static final Logger LOG = LoggerFactory.getLogger(FailureTracker.class);
    private static final long FIRST_RETRY = 10_000_000;
    private static final long LONGEST_RETRY = 1_000_000_000;
    private static final int MOST_DOUBLINGS = 7;
    private static final int GLITCH_FAILURES = 2;

    private final ChipSlot slot;
    private long failures;

    FailureTracker(ChipSlot slot) {
        this.slot = slot;
    }

    long failures() {
        return failures;
    }

    /** Whether the chip has failed too often in a row for a glitch on the wire. */
    boolean isPersistent() {
        return failures >= GLITCH_FAILURES;
    }

    /** Reports a failure, and says how long to wait before the next try. */
    long failed(DesiredState desired, Throwable cause, Status bus) {
        boolean expected = cause instanceof IOException;
        String reason = expected ? String.valueOf(cause.getMessage()) : cause.toString();
        if (failures == 0 && !desired.isRemoval()) {
            String name = desired.settings().name();
            LOG.warn("Chip {} ({}) is offline: {}", name, slot.busAddress(), reason, expected ? null : cause);
        }
        boolean busUnusable = bus.state() == Status.State.INVALID || bus.state() == Status.State.WAITING;
        slot.report()
                .setStatus(Status.offline(
                        busUnusable
                                ? reason + " (bus " + slot.busAddress().bus() + " is " + bus.state() + ")"
                                : reason));
        return Math.min(FIRST_RETRY << Math.min(failures++, MOST_DOUBLINGS), LONGEST_RETRY);
    }

    void succeeded(DesiredState desired) {
        if (failures > 0 && !desired.isRemoval()) {
            slot.report().recoveries().incrementAndGet();
            LOG.info("Chip {} is online", desired.settings().name());
        }
        failures = 0;
        slot.report().setStatus(Status.ONLINE);
    }

    void registersLost(DesiredState desired) {
        slot.report().recoveries().incrementAndGet();
        LOG.warn(
                "Chip {} has lost its registers, and is written again",
                desired.settings().name());
    }
}
