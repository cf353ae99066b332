package io.pilotlight.chip.linux.internal;

import io.pilotlight.spi.chip.Layout;
import java.util.HashSet;
import java.util.Set;

/**
 * What one LED can do.
 *
 * @param triggers those of {@code timer} and {@code pattern} that it can use
 */
record LedAbilities(String name, int maxBrightness, Set<String> triggers) {

    static final Set<String> PLAYING_TRIGGERS = Set.of(LedFolder.TIMER, LedFolder.PATTERN);

    /** For an LED that has not been seen, so that nothing is refused that it may be able to show. */
    static LedAbilities assumed(String name) {
        return new LedAbilities(name, Layout.FULL, PLAYING_TRIGGERS);
    }

    /** The brightness for a level. Any level above 0 lights the LED. */
    int brightness(int level) {
        return level <= 0 ? 0 : (int) Math.max(1, Math.round((double) level * maxBrightness / Layout.FULL));
    }

    LedAbilities without(String trigger) {
        Set<String> others = new HashSet<>(triggers);
        others.remove(trigger);
        return new LedAbilities(name, maxBrightness, others);
    }
}
