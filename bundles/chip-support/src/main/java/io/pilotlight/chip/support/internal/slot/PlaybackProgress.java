package io.pilotlight.chip.support.internal.slot;

import java.util.Collections;
import java.util.Set;

/** What other threads need to know of the effect that a chip plays, besides its origin. Its bus's thread writes it. */
public final class PlaybackProgress {

    /** Long enough for the fastest breath to come in mid-cycle without a step. */
    private static final long FADE_IN = 600_000_000;

    private record Joining(Set<Integer> channels, long since) {}

    private volatile long cycle;
    private volatile double gain = 1;
    private volatile long animatedAt;
    private volatile Joining joining = new Joining(Set.of(), 0);

    /** The cycle at which the host restarts the effect, or 0. */
    public long cycle() {
        return cycle;
    }

    public void setCycle(long nanos) {
        cycle = nanos;
    }

    /** The share of their levels to which the channels are faded ahead of a restart. */
    public double gain() {
        return gain;
    }

    /** The share of its level that one channel shows. */
    public double gain(int channel, long now) {
        Joining present = joining;
        return present.channels().contains(channel)
                ? gain * Math.max(0, Math.min(1, (double) (now - present.since()) / FADE_IN))
                : gain;
    }

    public void setGain(double share) {
        gain = share;
    }

    /** The channels that the host animates until the chip's next restart. */
    public Set<Integer> joining() {
        return joining.channels();
    }

    /** The instant that a channel shows: for one that the host animates, that of its last frame. */
    public long timeOf(int channel, long now) {
        return joining().contains(channel) ? animatedAt : now;
    }

    public void setAnimatedAt(long time) {
        animatedAt = time;
    }

    public void setJoining(Set<Integer> channels, long now) {
        Joining before = joining;
        joining = new Joining(channels, Collections.disjoint(channels, before.channels()) ? now : before.since());
    }
}
