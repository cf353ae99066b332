package io.pilotlight.chip.is31fl3216a.internal.frame;

import io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters;
import io.pilotlight.chip.support.TimedPlayback;
import io.pilotlight.common.internal.gateway.Verdict;
import java.util.List;
import java.util.Map;

/**
 * Timelines in auto frame play.
 *
 * @param periods the real period of each channel's timeline, which fits into the eight frames a whole number of times
 */
public record FramePlayback(List<Verdict> verdicts, FrameSequence sequence, Map<Integer, Long> periods, long frameNanos)
        implements TimedPlayback {

    public FramePlayback {
        verdicts = List.copyOf(verdicts);
        periods = Map.copyOf(periods);
    }

    @Override
    public long cycle() {
        return Is31fl3216aRegisters.FRAMES * frameNanos;
    }

    /** The frames are never restarted, as that takes a write of every register. So the chip may be at any of them. */
    @Override
    public boolean isPredictable(int channel, long elapsed) {
        return !periods.containsKey(channel);
    }

    @Override
    public long position(int channel, long elapsed) {
        Long period = periods.get(channel);
        return period == null ? 0 : elapsed % period;
    }
}
