package io.pilotlight.api.boardtest;

import java.util.Locale;
import java.util.Map;

/**
 * What a board test found out about one assumption.
 *
 * @param detail what follows from the result, or why it is open; may be empty
 * @param chipKeys what to set in the chip's configuration; a blank value means that the key is to be removed
 * @param lightKeys what to set in the configuration of each of the chip's lights
 */
public record BoardFinding(
        String id,
        String assumption,
        Result result,
        String detail,
        Map<String, String> chipKeys,
        Map<String, String> lightKeys) {

    /** The results, which print in lower case. */
    public enum Result {
        HOLDS,
        WRONG,
        /** It was skipped, not reached, or cannot be settled on this board. */
        OPEN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Copies the maps. */
    public BoardFinding {
        chipKeys = Map.copyOf(chipKeys);
        lightKeys = Map.copyOf(lightKeys);
    }
}
