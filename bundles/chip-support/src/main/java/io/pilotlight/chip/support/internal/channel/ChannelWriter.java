package io.pilotlight.chip.support.internal.channel;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.Status;
import io.pilotlight.chip.support.channel.ChannelContext;
import io.pilotlight.chip.support.channel.Channels;
import io.pilotlight.chip.support.internal.slot.ChipReport;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Playback;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Brings the channels of one chip in line with a source. Only the chip's thread calls it, but for the status. */
final class ChannelWriter {

    private final Channels channels;
    private final ChannelContext context;
    private final long refresh;
    private final BooleanSupplier stopped;
    private final ChannelState[] states;
    private final int[] levels;

    /** The channels that this step has inspected, and those of them that cannot be written. */
    private final BitSet inspected = new BitSet();

    private final BitSet unusable = new BitSet();
    private @Nullable FrameSource shown;
    private long frameDue = NEVER;
    private long refreshDue = NEVER;

    ChannelWriter(ChannelSettings settings, Channels channels, ChannelContext context, BooleanSupplier stopped) {
        this.channels = channels;
        this.context = context;
        this.refresh = settings.refresh();
        this.stopped = stopped;
        this.levels = new int[settings.targets().size()];
        this.states = new ChannelState[levels.length];
        Arrays.setAll(states, channel -> new ChannelState(settings.name()));
    }

    Status status(int channel) {
        return states[channel].status();
    }

    /** Begins a step: inspects all channels if that is asked for or the refresh is due, and else those to retry. */
    void inspect(boolean all, long now) {
        boolean refreshing = all || now >= refreshDue;
        if (refreshing) {
            refreshDue = refresh == NEVER ? NEVER : now + refresh;
        }
        inspected.clear();
        unusable.clear();
        for (int channel = 0; channel < states.length && !stopped.getAsBoolean(); channel++) {
            if (refreshing || (states[channel].hasFailed() && now >= states[channel].due())) {
                inspected.set(channel);
                try {
                    channels.inspect(channel, context);
                } catch (IOException | RuntimeException e) {
                    unusable.set(channel);
                    states[channel].fail(e, now);
                }
            }
        }
    }

    /** Ends a step in which there is nothing to show. The LEDs stay as they are. */
    void idle() {
        shown = null;
        frameDue = NEVER;
        for (int channel = 0; channel < states.length; channel++) {
            if (!states[channel].hasFailed() || (inspected.get(channel) && !unusable.get(channel))) {
                states[channel].settle(ChipReport.NOTHING_TO_SHOW);
            }
        }
    }

    /**
     * Ends a step by writing what has changed.
     *
     * @param still whether the source's first frame stays for good
     */
    void show(FrameSource source, boolean still, long now) {
        boolean fresh = !source.equals(shown);
        shown = source;
        if (fresh || now >= frameDue) {
            frameDue = source.render(now, levels);
        }
        if (still) {
            frameDue = NEVER;
        }
        // Dark first, so that a pair which turns from green to red is never amber.
        writeAll(false, source.playback(), fresh, now);
        writeAll(true, source.playback(), fresh, now);
    }

    /** Whether no channel has a retry or a write ahead. */
    boolean isSettled() {
        return channelsDue() == NEVER;
    }

    boolean hasFailed() {
        return Arrays.stream(states).anyMatch(ChannelState::hasFailed);
    }

    long due() {
        return Math.min(Math.min(frameDue, refreshDue), channelsDue());
    }

    private long channelsDue() {
        long due = NEVER;
        for (ChannelState state : states) {
            due = Math.min(due, state.due());
        }
        return due;
    }

    private void writeAll(boolean lit, Playback playback, boolean fresh, long now) {
        for (int channel = 0; channel < states.length && !stopped.getAsBoolean(); channel++) {
            if ((levels[channel] > 0) == lit) {
                boolean changed = states[channel].changesTo(levels[channel]);
                if (!unusable.get(channel)
                        && (changed || fresh || inspected.get(channel) || now >= states[channel].due())) {
                    write(channel, playback, now);
                }
            }
        }
    }

    private void write(int channel, Playback playback, long now) {
        ChannelState state = states[channel];
        try {
            if (state.hasFailed() && !inspected.get(channel)) {
                channels.inspect(channel, context);
            }
            if (channels.write(channel, levels[channel], playback, context)) {
                state.settle(Status.ONLINE);
            } else {
                state.continueLater(now);
            }
        } catch (IOException | RuntimeException e) {
            state.fail(e, now);
        }
    }
}
