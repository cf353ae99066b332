package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Playback;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/** Pulls frames from the source of a desired state, and counts those that never reach the wire. */
final class FramePuller {

    /** A frame that is later than this may have been overtaken by the next. */
    private static final long LATE = 5_000_000;

    private static final long SHORTEST_FRAME = 100_000;
    private static final int MOST_COUNTED_AT_ONCE = 64;

    private final int[] levels;
    private final AtomicLong dropped;
    private long next = NEVER;
    private long unsentSince = NEVER;

    FramePuller(int channels, AtomicLong dropped) {
        this.levels = new int[channels];
        this.dropped = dropped;
    }

    /** Since when a frame has been waiting, or when the next one comes. */
    long due() {
        return Math.min(next, unsentSince);
    }

    int[] levels() {
        return levels;
    }

    static Playback playback(DesiredState desired) {
        FrameSource source = desired.source();
        return source == null ? Playback.NONE : source.playback();
    }

    static double currentShare(DesiredState desired) {
        FrameSource source = desired.source();
        return source == null ? 1 : source.currentShare();
    }

    /** Renders the frame of this instant, after counting those that it overtakes. */
    void catchUp(DesiredState desired, long now) {
        long since = due();
        if (next <= now && unsentSince != NEVER) {
            dropped.incrementAndGet();
        }
        for (int counted = 0; next < now - LATE && counted < MOST_COUNTED_AT_ONCE; counted++) {
            render(desired, next);
            if (next <= now) {
                dropped.incrementAndGet();
            }
        }
        render(desired, now);
        unsentSince = since;
    }

    void render(DesiredState desired, long now) {
        FrameSource source = desired.source();
        DesiredState.Owner owner = desired.owner();
        if (source == null || owner == null) {
            Arrays.fill(levels, 0);
            next = NEVER;
        } else {
            long following = owner.render(source, now, levels);
            next = desired.isFinal() ? NEVER : Math.max(following, now + SHORTEST_FRAME);
        }
    }

    /** Asks for a frame at this time, whatever the source says. */
    void requestAt(long time) {
        next = Math.min(next, time);
    }

    void sent() {
        unsentSince = NEVER;
    }

    void stop() {
        next = NEVER;
        unsentSince = NEVER;
    }

    boolean isDark(DesiredState desired) {
        return Arrays.stream(levels).allMatch(level -> level == 0) && !playsAnything(desired);
    }

    static boolean playsAnything(DesiredState desired) {
        return playback(desired).verdicts().stream().anyMatch(Playback.Played.class::isInstance);
    }
}
