package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.chip.support.TimedPlayback;
import io.pilotlight.spi.chip.Playback;

/**
 * Times a chip's refreshes. While the chip plays an effect, a refresh is brought forward to the start of one of the
 * effect's cycles, when restarting the effect cannot be seen.
 */
final class RefreshTimer {

    /** How late after the start of a cycle a restart is still invisible. */
    private static final long RESTART_WINDOW = 20_000_000;

    /** How long before a restart the registers are written again, so that the restart itself is on time. */
    private static final long AHEAD_OF_RESTART = 20_000_000;

    private long last;
    private long due = NEVER;
    private boolean restartNeeded;

    long due() {
        return due;
    }

    static boolean hasCycle(Playback playback) {
        return cycle(playback) > 0;
    }

    static boolean isCycleStart(long now, Playback playback, long origin) {
        long cycle = cycle(playback);
        return cycle > 0 && now - origin >= cycle && (now - origin) % cycle <= RESTART_WINDOW;
    }

    /** Notes a refresh. If it could not restart the effect, another is due at the start of the next cycle. */
    void refreshed(long now, boolean complete) {
        last = now;
        restartNeeded = !complete;
    }

    void schedule(long now, long interval, Playback playback, long origin) {
        long deadline = interval == NEVER ? NEVER : last + interval;
        long cycle = cycle(playback);
        due = deadline;
        if (cycle == 0) {
            return;
        }
        long nextCycleStart = now - Math.floorMod(now - origin, cycle) + cycle;
        if (restartNeeded) {
            due = Math.min(deadline, nextCycleStart);
        } else if (deadline != NEVER && nextCycleStart <= deadline) {
            due = deadline - Math.floorMod(deadline - origin, cycle);
        }
    }

    /** For an effect that is restarted at every cycle: before the last restart that heals it within the interval. */
    void scheduleBefore(long restartAt, long cycle, long interval) {
        due = interval == NEVER ? NEVER : last + interval;
        long ahead = restartAt - AHEAD_OF_RESTART;
        if (due != NEVER && restartAt > due - cycle && last < ahead) {
            due = Math.min(due, ahead);
        }
    }

    static long cycle(Playback playback) {
        return playback instanceof TimedPlayback timed ? timed.cycle() : 0;
    }
}
