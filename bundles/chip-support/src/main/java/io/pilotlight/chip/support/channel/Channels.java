package io.pilotlight.chip.support.channel;

import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The channels of one chip, and what they are known to show. Only the chip's thread inspects and writes, and both may
 * block. A failure of either makes that channel offline, with the exception's message as the cause.
 */
@ConsumerType
public interface Channels {

    /** One for each channel, in order. */
    List<String> targets();

    /** As far as it is known. Until a target has been inspected, it is assumed to do all that its kind can. */
    Layout layout();

    /** Likewise. An equal player is returned for as long as it would give the same answers. */
    default Optional<PatternPlayer> player() {
        return Optional.empty();
    }

    /** Finds out what a channel can do and what it shows: at the start, at each refresh, and after a failure. */
    void inspect(int channel, ChannelContext context) throws IOException;

    /**
     * Has a channel show its part of the playback, or else the level. It writes nothing if that shows already. Any level
     * above 0 lights the LED.
     *
     * @return false if it is not done yet, and must be called again shortly
     */
    boolean write(int channel, int level, Playback playback, ChannelContext context) throws IOException;

    /** How far a channel is into the timeline that it plays, in nanoseconds; else 0. Any thread may ask. */
    default long position(int channel, long now) {
        return 0;
    }
}
