package io.pilotlight.spi.chip;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A chip, as the effects engine sees it. There is one service for each chip with usable settings, whether its
 * hardware answers or not. No method blocks.
 *
 * <p>The chip pulls: its bus's thread asks the source for a frame when one is due and the wire has time, so
 * frames are never queued. Until it has a source, and after it loses one, a chip leaves its LEDs as they are.
 */
@ProviderType
public interface LedChip {

    /** Fixed for the life of the service. */
    String name();

    /** Whether the hardware shows what it is told. A refused update of its settings does not count. */
    Status status();

    /** Whether one channel shows what it is told. It differs from the chip's only where channels fail one by one. */
    default Status status(int channel) {
        return status();
    }

    Layout layout();

    /** The chip's own animation engine, if it has one. */
    Optional<PatternPlayer> player();

    /**
     * Runs the listener, which must not block, after each change of status, layout or player. After a change of
     * layout the chip may drop its source, whose channel numbers or current no longer hold.
     */
    Subscription watch(Runnable listener);

    /**
     * Takes frames from this source from now on. Its first frame is never dropped, and goes before the animation
     * frames of other chips. A source for another layout than the present one is ignored.
     */
    void show(FrameSource source);

    /** Drops the source, and leaves the LEDs as they are. */
    void release();

    /**
     * Shows the source's first frame for good, as the process is about to end, and shuts the chip down if that
     * frame is dark. The stage completes when it is written, and fails if the chip cannot be reached.
     */
    CompletionStage<Void> park(FrameSource source);

    /** How far the chip is into the timeline that it plays on a channel, in real nanoseconds; else 0. */
    long position(int channel, long now);

    /** The level that the chip's own animation gives a channel, if its clock is exact; empty if it does not say. */
    default OptionalInt playedLevel(int channel, long now) {
        return OptionalInt.empty();
    }

    /** Whether the chip's own animation is so near to where it should be that software can take a channel over unseen. */
    default boolean isPredictable(int channel, long now) {
        return true;
    }
}
