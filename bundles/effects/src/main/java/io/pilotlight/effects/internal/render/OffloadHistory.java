package io.pilotlight.effects.internal.render;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.effect.Rhythm;
import java.time.Duration;
import java.util.Optional;

/**
 * Who has played a layer so far. A chip starts an effect from its beginning, so one that shows already may go to the
 * chip only at the start of a cycle. One that software has taken over stays there.
 *
 * @param time for a new or declined layer, when it came; for one in software, the earliest at which it may go to the chip
 */
record OffloadHistory(State state, long time) {

    enum State {
        NEW,
        PLAYED,
        /** The chip would not play it beside its neighbours. */
        DECLINED,
        IN_SOFTWARE,
        HANDED_OVER
    }

    /** Within one frame of its beginning, an effect can still begin anew unseen. */
    private static final long JUST_BEGUN = Scene.FRAME_NANOS;

    /** How long the neighbours must have left room, so that one which blips does not hand an effect straight back. */
    private static final long QUIET_NANOS = Duration.ofSeconds(10).toNanos();

    static OffloadHistory begun(long now) {
        return new OffloadHistory(State.NEW, now);
    }

    boolean isPlayed() {
        return state == State.PLAYED;
    }

    /** When a chip that is willing from now on may start the layer. */
    long startAt(TimedAnimation timed, long now) {
        if (state == State.PLAYED || isNew(now)) {
            return now;
        }
        Optional<Rhythm> rhythm = timed.animation().rhythm();
        if (state == State.HANDED_OVER || timed.animation().isFinite() || rhythm.isEmpty()) {
            return NEVER;
        }
        long earliest = Math.max(earliest(now), now - JUST_BEGUN);
        return Math.max(
                now,
                earliest + Math.floorMod(timed.origin() - earliest, rhythm.get().period()));
    }

    /**
     * The history after one more scene.
     *
     * @param declined whether the chip was asked, and would not play it
     */
    OffloadHistory after(boolean played, boolean declined, long now) {
        if (played || state == State.PLAYED || state == State.HANDED_OVER) {
            return new OffloadHistory(played ? State.PLAYED : State.HANDED_OVER, now);
        }
        if (declined) {
            return new OffloadHistory(State.DECLINED, state == State.DECLINED || isNew(now) ? time : Long.MIN_VALUE);
        }
        return state == State.NEW ? this : new OffloadHistory(State.IN_SOFTWARE, earliest(now));
    }

    private boolean isNew(long now) {
        return (state == State.NEW || state == State.DECLINED) && now - JUST_BEGUN <= time;
    }

    private long earliest(long now) {
        return state == State.DECLINED ? now + QUIET_NANOS : time;
    }
}
