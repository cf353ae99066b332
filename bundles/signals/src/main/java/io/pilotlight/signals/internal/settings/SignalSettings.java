package io.pilotlight.signals.internal.settings;

import io.pilotlight.signals.internal.grammar.Formula;
import io.pilotlight.spi.engine.SignalLights;
import io.pilotlight.spi.signal.Watch;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One signal's configuration.
 *
 * @param lights where it makes requests. For {@code *} these are the lights that exist, unless it only dims
 * @param allLights whether its lights were given as {@code *}
 * @param guard its {@code while}
 * @param source empty if it has none
 * @param watch empty if it has no source, that source is away, or it is {@code logic}
 * @param fingerprint equal for signals with the same lights, look, priority and condition, whatever their names
 */
public record SignalSettings(
        List<String> lights,
        boolean allLights,
        Appearance appearance,
        int priority,
        Timing timing,
        boolean showUnknown,
        Optional<Formula> guard,
        SignalActions actions,
        String meaning,
        String source,
        Optional<Watch> watch,
        String fingerprint) {

    /** The source whose condition is the signal's {@code while}. */
    public static final String LOGIC = "logic";

    /** How long a signal shows, apart from its condition. */
    public record Timing(Optional<Duration> ttl, Duration delay, Duration minimum, boolean latch, boolean keep) {

        public static final Timing PLAIN = new Timing(Optional.empty(), Duration.ZERO, Duration.ZERO, false, false);
    }

    public boolean lacksSource() {
        return !source.isEmpty() && watch.isEmpty() && !isLogic();
    }

    public boolean isLogic() {
        return source.equals(LOGIC) && watch.isEmpty();
    }

    /** The signals that its {@code while} uses. */
    public Set<String> uses() {
        return guard.map(Formula::names).orElse(Set.of());
    }

    /** Whether it can only be judged beside the other signals. */
    public boolean namesSignals() {
        return guard.isPresent() || !actions.acknowledged().isEmpty();
    }

    /** Whether its list of lights is out of date when a light comes or goes. */
    public boolean followsLights() {
        return allLights && !appearance.onlyDims();
    }

    /** As they were given. */
    public List<String> givenLights() {
        return allLights ? List.of(SignalLights.ALL_LIGHTS) : lights;
    }
}
