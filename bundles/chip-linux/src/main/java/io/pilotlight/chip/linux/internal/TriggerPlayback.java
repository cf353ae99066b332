package io.pilotlight.chip.linux.internal;

import io.pilotlight.spi.chip.Playback;
import java.util.List;
import java.util.Map;

/**
 * What the kernel plays, by channel.
 *
 * @param steady the levels of the other channels of the timelines that it plays
 * @param timedBy for each of those, the channel that moves
 */
record TriggerPlayback(
        List<Playback.Verdict> verdicts,
        Map<Integer, TriggerCycle> cycles,
        Map<Integer, Integer> steady,
        Map<Integer, Integer> timedBy)
        implements Playback {}
