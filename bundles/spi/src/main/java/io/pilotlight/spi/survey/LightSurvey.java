package io.pilotlight.spi.survey;

import io.pilotlight.spi.settings.Survey;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** A survey that also holds effects against lights. The one that {@code check} and {@code import} pass is such. */
@ProviderType
public interface LightSurvey extends Survey {

    /** What others need to know of a light. */
    @ConsumerType
    @FunctionalInterface
    interface Abilities {

        /** Why the light cannot show an effect; empty if it can. */
        Optional<String> refusal(String effect);

        /** What the author of an effect that it can show probably did not mean, if anything. */
        default Optional<String> advice(String effect) {
            return Optional.empty();
        }
    }

    /** Describes a light that it has offered. A check that was passed to {@link #withChip} may do so too. */
    void describeLight(String name, Abilities light);

    /**
     * Runs a further check once the light is described, if it ever is. That check may throw a
     * {@link io.pilotlight.spi.settings.SettingsException}.
     */
    void withLight(String name, Consumer<Abilities> check);
}
