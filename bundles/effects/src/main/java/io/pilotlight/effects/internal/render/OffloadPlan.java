package io.pilotlight.effects.internal.render;

import io.pilotlight.api.Explanation;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.PatternPlayer.Demand;
import io.pilotlight.spi.chip.Playback;
import java.util.List;
import java.util.Optional;

/**
 * Which of a chip's layers it plays unaided, and which are left to software.
 *
 * @param demand what the chip was asked; empty if it was not
 * @param entries one for each layer, in order
 * @param reviewAt when a layer that waits for the start of its cycle may go to the chip
 */
record OffloadPlan(Optional<Demand> demand, Playback playback, List<Entry> entries, long reviewAt) {

    /** What has become of a layer, whose scale is that of the chosen current. */
    record Entry(LightLayer layer, OffloadCandidate candidate, Explanation explanation, OffloadHistory history) {}

    static final OffloadPlan NONE = new OffloadPlan(Optional.empty(), Playback.NONE, List.of(), FrameSource.NEVER);

    /** The entry that a layer carries on from: the same effect in the same phase, on the same channels. */
    Optional<Entry> continuedBy(LightLayer layer) {
        return entries.stream()
                .filter(entry -> entry.layer().channelMap().equals(layer.channelMap())
                        && entry.layer().timed().isContinuedBy(layer.timed()))
                .findFirst();
    }
}
