package io.pilotlight.api;

import java.util.List;
import java.util.Optional;

/**
 * A snapshot of a signal. Settings that are not known, because they were never valid, are empty.
 *
 * @param pid the PID of its configuration
 * @param effect what it shows or would show now; empty if it has rows and none fits, or has no lights
 * @param source the name of what raises it, or empty
 * @param raised whether its condition holds
 * @param latched whether it waits to be acknowledged
 * @param showing whether it asks for its lights, which a latch or a minimum time can prolong
 * @param value the number or word that it carries
 * @param row the condition of the row that fits the value, such as {@code > -85}
 * @param heldBack why it does not show although it is raised or has a value, such as a {@code while} that is false
 * @param meaning its words for the legend; may be empty
 */
public record SignalInfo(
        String name,
        String pid,
        Status status,
        List<String> lights,
        String effect,
        int priority,
        String source,
        boolean raised,
        boolean latched,
        boolean showing,
        Optional<String> value,
        Optional<String> row,
        Optional<String> heldBack,
        String meaning) {
    /** Copies the list. */
    public SignalInfo {
        lights = List.copyOf(lights);
    }

    /** A signal without a value or a meaning. */
    public SignalInfo(
            String name,
            String pid,
            Status status,
            List<String> lights,
            String effect,
            int priority,
            String source,
            boolean raised,
            boolean latched,
            boolean showing) {
        this(
                name,
                pid,
                status,
                lights,
                effect,
                priority,
                source,
                raised,
                latched,
                showing,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                "");
    }
}
