package io.pilotlight.spi.legend;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One thing that a signal can ask of its lights: its effect, or one row of its states.
 *
 * @param row the row's number, from 1; 0 for a signal without states
 * @param lights their names, or {@code *}
 * @param when the row's values and the signal's further conditions, in words; empty if there are none
 * @param subject equal for cases that tell a person the same, and so may well look the same
 * @param stopsIfUnknown whether its lights may take their {@code on.stop} while the signal cannot tell
 * @param samples one, or several if the effect follows the value
 */
public record SignalCase(
        String signal,
        int row,
        List<String> lights,
        int priority,
        String meaning,
        String when,
        String subject,
        boolean stopsIfUnknown,
        List<Sample> samples) {

    /**
     * The effect for one value.
     *
     * @param value empty if the effect is the same for all
     */
    public record Sample(String value, String effect) {}

    /** How the conditions of signals bear on each other. */
    @ProviderType
    @FunctionalInterface
    public interface Logic {

        /** Whether some cases can all hold while none of some others does. In doubt it says yes. */
        boolean canHold(List<SignalCase> holding, List<SignalCase> notHolding);
    }

    /** Such as {@code signal cloud, row 2}. */
    public String place() {
        return "signal " + signal + (row == 0 ? "" : ", row " + row);
    }
}
