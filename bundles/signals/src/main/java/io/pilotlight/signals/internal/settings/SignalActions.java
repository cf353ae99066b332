package io.pilotlight.signals.internal.settings;

import io.pilotlight.spi.settings.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a signal does when it is raised, as a button does.
 *
 * @param acknowledged the signals whose latches it acknowledges
 * @param acknowledgesAll whether it acknowledges those of all others
 */
public record SignalActions(Set<String> acknowledged, boolean acknowledgesAll, Optional<Duration> lampTest) {

    private static final Duration LONGEST_LAMP_TEST = Duration.ofHours(1);

    static SignalActions read(Settings settings) {
        List<String> names = settings.find("acknowledges", SignalParser.namesOrAll("signals"))
                .orElse(List.of());
        boolean all = names.contains(SignalParser.ALL);
        Optional<Duration> lampTest = settings.find("lamp.test", SignalParser.atLeast(Duration.ofMillis(1)));
        if (lampTest.filter(time -> time.compareTo(LONGEST_LAMP_TEST) > 0).isPresent()) {
            throw settings.refuse("lamp.test", "expected a time of at most 1h");
        }
        return new SignalActions(all ? Set.of() : Set.copyOf(names), all, lampTest);
    }
}
