package io.pilotlight.spi.survey;

import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A survey that also holds signals against each other, and against all lights. The one that {@code check} and
 * {@code import} pass is such. Each further check may throw a {@link io.pilotlight.spi.settings.SettingsException}.
 */
@ProviderType
public interface SignalSurvey extends LightSurvey {

    /** Describes a signal that it has offered, by the names of the signals that its condition uses. */
    void describeSignal(String name, Set<String> uses);

    /** Runs a further check on all the descriptions of signals, once they are complete. */
    void withSignals(Consumer<Map<String, Set<String>>> check);

    /** Runs a further check for each light, by its name, once all are described. */
    void withEachLight(BiConsumer<String, Abilities> check);
}
