package io.pilotlight.spi.chip;

import org.osgi.annotation.versioning.ConsumerType;

/** What a chip should show from now on. One thread at a time renders. */
@ConsumerType
public interface FrameSource {

    /** A time that does not come. */
    long NEVER = Long.MAX_VALUE;

    /** The layout that the channel numbers refer to. */
    Layout layout();

    /** What the chip plays unaided, from its own {@link PatternPlayer}. It does not change. */
    Playback playback();

    /**
     * The share of the configured current that the levels are meant for, those of the playback too: 1, or one of
     * {@link Layout#lowerCurrents}. It does not change.
     */
    default double currentShare() {
        return 1;
    }

    /**
     * Sets every channel's level, from 0 to 255; 0 for those that the chip plays unaided. Does not throw, block or
     * allocate.
     *
     * @param now on the clock of {@link System#nanoTime}
     * @return when the next frame is due, later than {@code now}; or {@link #NEVER}
     */
    long render(long now, int[] levels);
}
