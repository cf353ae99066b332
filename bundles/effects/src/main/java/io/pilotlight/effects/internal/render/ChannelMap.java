package io.pilotlight.effects.internal.render;

import io.pilotlight.spi.chip.Layout;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where a light's LEDs are on one chip.
 *
 * @param channels LED by LED, one for each die; {@link #NONE} for a die that this chip is not to light
 * @param coarseDies the steps of each die that has fewer than all, by its index, if the dies are on several chips
 */
public record ChannelMap(Leds leds, List<Integer> channels, Map<Integer, Integer> coarseDies) {
    /** The channel of a die that is on another chip, or whose LED must stay dark. */
    public static final int NONE = -1;

    public ChannelMap {
        channels = List.copyOf(channels);
        coarseDies = Map.copyOf(coarseDies);
    }

    public ChannelMap(Leds leds, List<Integer> channels) {
        this(leds, channels, Map.of());
    }

    public ChannelMap withCoarseDies(Map<Integer, Integer> steps) {
        return steps.equals(coarseDies) ? this : new ChannelMap(leds, channels, steps);
    }

    /** The steps of the die at this index, whether it is on the chip with this layout or on another. */
    int stepsOf(int index, Layout layout) {
        return coarseDies.getOrDefault(index, layout.stepsOf(channels.get(index)));
    }

    /** Whether a die is only on or off. */
    boolean hasOnOrOffDie(Layout layout) {
        return IntStream.range(0, channels.size()).anyMatch(index -> stepsOf(index, layout) == 1);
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
                                .toList(),
                        coarseDies);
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
