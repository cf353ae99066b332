package io.pilotlight.effects.internal.output;

import io.pilotlight.api.Explanation;
import io.pilotlight.api.Status;
import io.pilotlight.effects.internal.render.ChannelMap;
import io.pilotlight.effects.internal.render.LampTestFrame;
import io.pilotlight.effects.internal.render.LightLayer;
import io.pilotlight.effects.internal.render.Scene;
import io.pilotlight.spi.chip.LedChip;
import java.util.Map;
import java.util.Optional;

/**
 * What a chip was last told to show. Immutable, so any thread may ask.
 *
 * @param layers by the light's PID
 */
public record ChipView(LedChip chip, Scene scene, Map<String, LightLayer> layers, Optional<LampTestFrame> lampTest) {
    private static final Explanation COVERED =
            new Explanation(false, "a lamp test or channel walk covers it", Optional.empty());

    /** The present status of some channels, as their light reports it. */
    public Status status(ChannelMap channelMap) {
        Status status = chip.status().isOnline()
                ? Status.ONLINE
                : channelMap.used().stream()
                        .map(chip::status)
                        .filter(channel -> !channel.isOnline())
                        .findFirst()
                        .orElse(Status.ONLINE);
        return new Status(status.state(), status.reason().map(reason -> "chip " + chip.name() + ": " + reason));
    }

    public Optional<Explanation> explain(String lightPid) {
        return lampTest.isPresent()
                ? Optional.of(COVERED)
                : Optional.ofNullable(layers.get(lightPid)).flatMap(layer -> scene.explain(layer.timed()));
    }

    /** The levels that the chip's channels are told to show now. */
    public int[] levels(long now) {
        if (lampTest.isEmpty()) {
            return scene.levels(chip, now);
        }
        int[] levels = new int[lampTest.get().layout().size()];
        lampTest.get().render(now, levels);
        return levels;
    }
}
