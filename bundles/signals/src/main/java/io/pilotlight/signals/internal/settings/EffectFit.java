package io.pilotlight.signals.internal.settings;

import io.pilotlight.spi.engine.SignalLights;
import io.pilotlight.spi.settings.SettingsException;
import java.util.List;
import java.util.Optional;

/**
 * Whether some lights can show every effect of a signal.
 *
 * @param refusal why one of them cannot
 * @param isCertain whether the shapes of all are known
 * @param missing those that do not exist, or not yet
 */
public record EffectFit(
        List<String> lights, Appearance appearance, Optional<String> refusal, boolean isCertain, List<String> missing) {

    static EffectFit ask(SignalLights engine, List<String> lights, Appearance appearance) {
        return new EffectFit(
                lights,
                appearance,
                refusal(engine, lights, appearance),
                // A matrix has no channels until its chip is there.
                lights.stream().allMatch(light -> engine.find(light)
                        .filter(info -> !info.channels().isEmpty())
                        .isPresent()),
                lights.stream().filter(light -> engine.find(light).isEmpty()).toList());
    }

    private static Optional<String> refusal(SignalLights engine, List<String> lights, Appearance appearance) {
        try {
            lights.forEach(light -> appearance.checkLight(light, effect -> engine.refusal(light, effect)));
            return Optional.empty();
        } catch (SettingsException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }
}
