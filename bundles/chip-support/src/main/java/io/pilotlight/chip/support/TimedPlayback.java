package io.pilotlight.chip.support;

import io.pilotlight.spi.chip.Playback;
import org.osgi.annotation.versioning.ConsumerType;

/** A playback whose timing the host can follow, from the last {@link Update#restarted}. Times are in nanoseconds. */
@ConsumerType
public interface TimedPlayback extends Playback {

    /** The time between the moments when all that plays is at its beginning; 0 if there are none. */
    long cycle();

    /** How far a channel is into its timeline; 0 if it plays none. */
    long position(int channel, long elapsed);

    /** What {@link #level} gives for a channel that is left to software, or if the playback does not say. */
    int NO_LEVEL = -1;

    /** The level of a channel, if the chip's clock is exact. */
    default int level(int channel, long elapsed) {
        return NO_LEVEL;
    }

    /** Whether a channel is near that level, even if the chip's clock is a few percent off. */
    default boolean isPredictable(int channel, long elapsed) {
        return true;
    }
}
