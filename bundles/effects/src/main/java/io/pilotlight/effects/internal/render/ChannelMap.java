package io.pilotlight.effects.internal.render;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where a light's LEDs are on one chip.
 *
 * @param channels LED by LED, one for each die; {@link #NONE} for a die that this chip is not to light
 */
public record ChannelMap(Leds leds, List<Integer> channels) {
    /** The channel of a die that is on another chip, or whose LED must stay dark. */
    public static final int NONE = -1;

    public ChannelMap {
        channels = List.copyOf(channels);
    }

    /** Whether this chip shows all of the light. */
    public boolean isWhole() {
        return !channels.contains(NONE);
    }

    /** The chip's channels that the light has. */
    public List<Integer> used() {
        return isWhole()
                ? channels
                : channels.stream().filter(channel -> channel != NONE).toList();
    }

    /** This map without some LEDs, given by their numbers. */
    public ChannelMap without(Set<Integer> darkLeds) {
        return darkLeds.isEmpty()
                ? this
                : new ChannelMap(
                        leds,
                        IntStream.range(0, channels.size())
                                .mapToObj(index ->
                                        darkLeds.contains(index / leds.dies().count())
                                                ? Integer.valueOf(NONE)
                                                : channels.get(index))
                                .toList());
    }

    /** Copies the light's levels out of those of its whole chip. */
    public void pick(int[] chipLevels, int[] lightLevels) {
        for (int index = 0; index < channels.size(); index++) {
            if (channels.get(index) != NONE) {
                lightLevels[index] = chipLevels[channels.get(index)];
            }
        }
    }
}
