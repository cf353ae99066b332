package io.pilotlight.chip.support.internal.slot;

import io.pilotlight.api.Status;
import java.util.concurrent.atomic.AtomicLong;

/** What a bus's thread has found out about one chip. Thread-safe. */
public final class ChipReport {

    public static final int NO_INPUTS = -1;
    public static final Status NOTHING_TO_SHOW = Status.waiting("the effects engine has given it nothing to show yet");

    private final Runnable onChange;
    private final AtomicLong recoveries = new AtomicLong();
    private final AtomicLong droppedFrames = new AtomicLong();
    private volatile Status status = NOTHING_TO_SHOW;
    private volatile int inputs = NO_INPUTS;
    private volatile boolean shutDown;
    private volatile boolean withoutClock;

    ChipReport(Runnable onChange) {
        this.onChange = onChange;
    }

    public Status status() {
        return status;
    }

    public void setStatus(Status newStatus) {
        if (!newStatus.equals(status)) {
            status = newStatus;
            onChange.run();
        }
    }

    /** Replaces a status that no longer applies. It calls no watcher, so the caller may hold a lock. */
    void resetStatus(Status newStatus) {
        status = newStatus;
    }

    /** The levels of the GPIO inputs, or {@link #NO_INPUTS}. */
    public int inputs() {
        return inputs;
    }

    public void setInputs(int levels) {
        if (levels != inputs) {
            inputs = levels;
            onChange.run();
        }
    }

    public boolean isShutDown() {
        return shutDown;
    }

    public void setShutDown(boolean isShutDown) {
        shutDown = isShutDown;
    }

    /** Whether this is a cascade slave whose master has been missing for a while. */
    public boolean isWithoutClock() {
        return withoutClock;
    }

    public void setWithoutClock(boolean isWithoutClock) {
        if (isWithoutClock != withoutClock) {
            withoutClock = isWithoutClock;
            onChange.run();
        }
    }

    public AtomicLong recoveries() {
        return recoveries;
    }

    public AtomicLong droppedFrames() {
        return droppedFrames;
    }
}
