package io.pilotlight.effects.internal.output;

import io.pilotlight.effects.internal.light.EffectSelector;
import io.pilotlight.effects.internal.light.Light;
import io.pilotlight.effects.internal.light.Placement;
import io.pilotlight.effects.internal.render.LightLayer;
import io.pilotlight.effects.internal.render.Scene;
import io.pilotlight.effects.internal.request.PreparedEffect;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.effects.internal.text.EffectParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Works out what a chip's lights show once they are deleted or the process has ended: their {@code on.stop}. */
record OnStop(SceneComposer composer, EffectParser parser, double brightness, long now) {
    private static final Logger LOG = LoggerFactory.getLogger(OnStop.class);

    /** What one light shows; empty if it is dark. */
    Optional<LightLayer> layerOf(Light light) {
        Placement placement = light.placement().orElseThrow();
        Optional<String> onStop = placement.settings().onStop();
        if (onStop.isEmpty()) {
            // A run that only parks does not know what the light showed, so it holds what it would show now.
            return composer.layerOf(light)
                    .or(() -> light.selector()
                            .animation()
                            .map(wanted -> composer.nextLayer(light, wanted, brightness, true, now)))
                    .map(layer -> composer.scene().held(layer, composer.chip(), now));
        }
        return onStop.filter(text -> !text.equals(LightSettings.OFF))
                .flatMap(text ->
                        PreparedEffect.of(text, parser, light.leds(), () -> {}).animation())
                .map(animation -> LightLayer.unaided(
                        light.channelsOn(composer.name()),
                        placement.settings().scale().dimmedBy(EffectSelector.brightnessOnStop(brightness)),
                        animation,
                        now));
    }

    /** What the whole chip shows. An effect that it cannot play beside the others is left dark. */
    Scene sceneOf(List<Light> lights, List<LightLayer> others) {
        List<LightLayer> layers = new ArrayList<>(others);
        lights.forEach(light -> layerOf(light).ifPresent(layers::add));
        Scene wanted = composer.compose(layers, now);
        for (LightLayer layer : wanted.layers()) {
            if (!wanted.needsNoFrames(layer, now)) {
                layers.remove(layer);
                LOG.warn(
                        "Chip {} cannot keep showing '{}' beside its other lights, so that light is left dark",
                        composer.chip().name(),
                        layer.timed().animation().text());
            }
        }
        return composer.compose(layers, now);
    }

    /** Whether every light has {@code on.stop = hold} and this run never drove it. Any write would change them. */
    boolean leavesChipUntouched(List<Light> lights) {
        return !lights.isEmpty()
                && lights.stream()
                        .allMatch(light -> composer.layerOf(light).isEmpty()
                                && light.settings().orElseThrow().onStop().isEmpty());
    }
}
