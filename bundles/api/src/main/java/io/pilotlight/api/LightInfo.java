package io.pilotlight.api;

import java.util.List;

/**
 * A snapshot of a light. Settings that are not known, because they were never valid, are empty.
 *
 * @param pid the PID of its configuration
 * @param chip its chip, or the first of several
 * @param type {@code mono}, {@code rgb}, {@code matrix}, or {@code multi} for any other set of dies, such as a pair
 * @param channels pin names in the order of the light's pixels; {@code CHIP/PIN} for those of another chip
 * @param effect the effect that wins now
 * @param requests best first
 * @param colours of the dies of one LED as {@code 0xRRGGBB}, in the order of its channels; empty for a mono LED
 *     whose colour is not known
 * @param meaning its words for the legend; may be empty
 */
public record LightInfo(
        String name,
        String pid,
        Status status,
        String chip,
        String type,
        List<String> channels,
        String effect,
        List<RequestInfo> requests,
        Explanation explanation,
        List<Integer> colours,
        String meaning) {

    /** Copies the lists. */
    public LightInfo {
        channels = List.copyOf(channels);
        requests = List.copyOf(requests);
        colours = List.copyOf(colours);
    }

    /** A light without colours or a meaning. */
    public LightInfo(
            String name,
            String pid,
            Status status,
            String chip,
            String type,
            List<String> channels,
            String effect,
            List<RequestInfo> requests,
            Explanation explanation) {
        this(name, pid, status, chip, type, channels, effect, requests, explanation, List.of(), "");
    }
}
