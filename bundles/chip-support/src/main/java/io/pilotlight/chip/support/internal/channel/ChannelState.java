package io.pilotlight.chip.support.internal.channel;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.Status;
import io.pilotlight.chip.support.channel.ChannelWaitingException;
import io.pilotlight.chip.support.internal.slot.ChipReport;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How one channel is doing, and when it needs attention. Any thread may read the status; the rest is the chip's. */
final class ChannelState {

    private static final Logger LOG = LoggerFactory.getLogger(ChannelState.class);
    private static final long FIRST_RETRY = 10_000_000;
    private static final long LONGEST_RETRY = 1_000_000_000;

    private final String chip;
    private volatile Status status = ChipReport.NOTHING_TO_SHOW;
    private boolean failed;
    private long pause = FIRST_RETRY;
    private long due = NEVER;
    private int level;

    ChannelState(String chip) {
        this.chip = chip;
    }

    /** The wait before a retry, given the one before it. */
    static long nextPause(long pause) {
        return Math.min(Math.max(2 * pause, FIRST_RETRY), LONGEST_RETRY);
    }

    Status status() {
        return status;
    }

    boolean hasFailed() {
        return failed;
    }

    /** When to retry, or to go on with a write that is not done. */
    long due() {
        return due;
    }

    /**
     * Takes the next level, and says whether it is worth a write. A channel that has failed follows only changes between
     * lit and dark, which keeps a line's level right for its return without a failure in every frame.
     */
    boolean changesTo(int next) {
        boolean changes = failed ? (next > 0) != (level > 0) : next != level;
        level = next;
        return changes;
    }

    void fail(Exception cause, long now) {
        boolean expected = cause instanceof IOException;
        String reason = expected ? String.valueOf(cause.getMessage()) : cause.toString();
        if (cause instanceof ChannelWaitingException) {
            status = Status.waiting(reason);
        } else {
            if (status.state() != Status.State.OFFLINE) {
                LOG.warn("Chip {} is offline: {}", chip, reason, expected ? null : cause);
            }
            status = Status.offline(reason);
        }
        failed = true;
        continueLater(now);
    }

    void continueLater(long now) {
        due = now + pause;
        pause = nextPause(pause);
    }

    /** Notes that nothing is left to do. */
    void settle(Status outcome) {
        status = outcome;
        failed = false;
        pause = FIRST_RETRY;
        due = NEVER;
    }
}
