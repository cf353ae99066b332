package io.pilotlight.chip.support;

import io.pilotlight.spi.chip.Playback;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A playback that one write restarts as a whole. Unless its {@link #cycle} is 0, the host restarts it at the end of each
 * cycle, so that the error of the chip's clock does not add up, and at no other time while any of it is lit. Elapsed
 * times count from the beginning of a cycle.
 */
@ConsumerType
public interface SyncedPlayback extends TimedPlayback {

    /** How long before the end of a cycle it is restarted. The chip waits that time out, in the dark. */
    long lead();

    /** Whether it lights a channel at some time. */
    boolean lights(int channel);

    /**
     * How far a restart between two times might drop an LED, as a share of its peak, on a chip whose clock is a few
     * percent off.
     */
    double dropAtRestart(long from, long to);

    /** The part of this playback that can show without a restart on a chip that is playing another. */
    SyncedPlayback keptFrom(Playback running);

    /** This playback with its levels scaled, to be written without a restart whatever the chip is believed to hold. */
    Playback continued(double gain);

    /**
     * This playback, to be written with a restart.
     *
     * @param early whether the cycle begins {@link #lead} later, and not at once
     */
    Playback restarted(boolean early);
}
