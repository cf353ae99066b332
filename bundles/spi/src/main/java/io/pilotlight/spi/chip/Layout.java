package io.pilotlight.spi.chip;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A chip's channels. Everywhere else, a channel is its index in {@code channels}.
 *
 * @param channels the datasheet's pin names in lower case, row by row if the chip drives a matrix
 * @param columns the width of that matrix, or 0
 * @param reserved channels that no light may use, each with the reason
 * @param levelBudget the most that the levels of a frame may add up to, at the configured current
 * @param lowerCurrents the currents below the configured one that a {@link FrameSource} may ask for, as shares of it
 * @param steps for each channel that has fewer than {@link #FULL} levels above dark, how many; 1 if it is on or off
 */
public record Layout(
        List<String> channels,
        int columns,
        Dimming dimming,
        Map<Integer, String> reserved,
        int levelBudget,
        List<Double> lowerCurrents,
        Map<Integer, Integer> steps) {

    /** The budget of a chip that has none. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** The highest level of a channel. */
    public static final int FULL = 255;

    /** How a chip dims. */
    public enum Dimming {
        /** Each channel has a level of its own. */
        PER_CHANNEL,
        /** Channels are on or off, so all levels above 0 in one frame are equal. */
        SHARED
    }

    /** Copies the collections. */
    public Layout {
        channels = List.copyOf(channels);
        reserved = Map.copyOf(reserved);
        lowerCurrents = List.copyOf(lowerCurrents);
        steps = Map.copyOf(steps);
    }

    /** A chip with one current, whose channels have all levels. */
    public Layout(List<String> channels, int columns, Dimming dimming, Map<Integer, String> reserved, int levelBudget) {
        this(channels, columns, dimming, reserved, levelBudget, List.of(), Map.of());
    }

    /** Channels named 1 to {@code count}, each dimmed on its own, with no budget. */
    public static Layout outputs(int count) {
        List<String> names =
                IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
        return new Layout(names, 0, Dimming.PER_CHANNEL, Map.of(), UNLIMITED);
    }

    public Layout withReserved(Map<Integer, String> newReserved) {
        return new Layout(channels, columns, dimming, newReserved, levelBudget, lowerCurrents, steps);
    }

    public Layout withLevelBudget(int newBudget) {
        return new Layout(channels, columns, dimming, reserved, newBudget, lowerCurrents, steps);
    }

    public Layout withLowerCurrents(List<Double> shares) {
        return new Layout(channels, columns, dimming, reserved, levelBudget, shares, steps);
    }

    public Layout withSteps(Map<Integer, Integer> newSteps) {
        return new Layout(channels, columns, dimming, reserved, levelBudget, lowerCurrents, newSteps);
    }

    /** How many levels above dark a channel has. */
    public int stepsOf(int channel) {
        return steps.getOrDefault(channel, FULL);
    }

    public int size() {
        return channels.size();
    }
}
