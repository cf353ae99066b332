package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.Status;
import io.pilotlight.chip.support.internal.bus.MeteredBus;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.spi.bus.GpioLine;
import java.io.IOException;
import java.util.Collection;
import java.util.stream.Stream;

/** Drives a chip's SDB line, which other chips may share. */
final class SdbControl {

    /** The IS31FL3196A wants the bus quiet for 10 us each side of a rising edge. */
    private static final long QUIET = 20_000;

    /** How long to wait for the other chips on the line to be shut down. */
    private static final long LONGEST_WAIT = 250_000_000;

    private static final long CHECK_INTERVAL = 10_000_000;

    private final ChipSlot slot;
    private final MeteredBus bus;
    private final Collection<ChipSlot> slots;
    private long waitingSince = NEVER;
    private boolean justRaised;
    private boolean resetting;
    /** How many times in a row the chip had failed at the last reset; 0 if there was none since it answered. */
    private long resetAtFailure;

    SdbControl(ChipSlot slot, MeteredBus bus, Collection<ChipSlot> slots) {
        this.slot = slot;
        this.bus = bus;
        this.slots = slots;
    }

    /** Whether the line has yet to be raised. A line whose level is unknown is driven high at once. */
    boolean isDisabled(GpioLine line) throws IOException {
        if (justRaised) {
            justRaised = false;
            return false;
        }
        if (line.info().high().isEmpty()) {
            line.write(true);
        }
        boolean low = InputMonitor.isLow(line);
        if (!low) {
            resetting = false;
            waitingSince = NEVER;
        }
        return low;
    }

    /** Takes a step towards raising the line, and says when to go on. */
    long raise(GpioLine line) throws IOException {
        long now = bus.now();
        waitingSince = Math.min(waitingSince, now);
        if (now - waitingSince < LONGEST_WAIT && sharers().anyMatch(SdbControl::needsShuttingDown)) {
            return now + CHECK_INTERVAL;
        }
        if (bus.lastCallEnded() > now - QUIET) {
            bus.keepQuietUntil(bus.lastCallEnded() + QUIET);
            // A time in the past makes this chip go first when the quiet period ends.
            return waitingSince - LONGEST_WAIT;
        }
        line.write(true);
        justRaised = true;
        resetting = false;
        waitingSince = NEVER;
        bus.keepQuietUntil(bus.now() + QUIET);
        return now;
    }

    /**
     * Lowers the line of a chip that keeps refusing its address, since a rising edge resets its I2C module. That is done
     * once for each retry. If it would blank a chip that works, it is done once until this one has answered.
     *
     * @return whether the line is to be raised next
     */
    boolean beginReset(GpioLine line, long failures) throws IOException {
        boolean disturbs = sharers().anyMatch(other -> other.report().status().isOnline());
        if (resetAtFailure == failures || (resetAtFailure > 0 && disturbs)) {
            return false;
        }
        resetAtFailure = failures;
        resetting = true;
        line.write(false);
        return true;
    }

    /** Whether the line is raised for a chip that does not answer, and so cannot be shut down first. */
    boolean isResetting() {
        return resetting;
    }

    void answered() {
        resetAtFailure = 0;
    }

    void lowerIfUnused(GpioLine line) throws IOException {
        if (sharers().allMatch(SdbControl::isFinished)) {
            line.write(false);
        }
    }

    private Stream<ChipSlot> sharers() {
        return slots.stream()
                .filter(other -> other.inbox().sdb().equals(slot.inbox().sdb()));
    }

    private static boolean needsShuttingDown(ChipSlot other) {
        DesiredState desired = other.inbox().desired();
        return desired != null
                && desired.settings().driver().listensWhileDisabled()
                && !other.report().isShutDown()
                && other.report().status().state() != Status.State.OFFLINE;
    }

    private static boolean isFinished(ChipSlot other) {
        DesiredState desired = other.inbox().desired();
        return other.report().isShutDown() && (desired == null || desired.isFinal());
    }
}
