package io.pilotlight.effects.internal.output;

import io.pilotlight.effects.internal.light.Light;
import io.pilotlight.effects.internal.render.ChannelMap;
import io.pilotlight.effects.internal.render.LightLayer;
import io.pilotlight.effects.internal.render.Pixels;
import io.pilotlight.effects.internal.render.Scene;
import io.pilotlight.effects.internal.render.TimedAnimation;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.PatternPlayer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes one chip's next scene from its last: which animations carry on, and which fade in. Not thread-safe. */
final class SceneComposer {
    /** An effect that software takes over from the chip jumps to the shared phase. This fade hides the jump. */
    private static final long TAKEOVER_NANOS = Duration.ofMillis(200).toNanos();

    private final String name;
    private final LedChip chip;
    private final Layout layout;
    private final Optional<PatternPlayer> player;

    /** By the light's PID. A map that is set here is never changed. */
    private Map<String, LightLayer> layers;

    private Scene scene;

    /**
     * Starts on a chip as it is now.
     *
     * @param earlier the composer before the chip changed, whose lights carry on
     */
    SceneComposer(String name, LedChip chip, Optional<SceneComposer> earlier, long now) {
        this.name = name;
        this.chip = chip;
        this.layout = chip.layout();
        this.player = chip.player();
        this.layers = earlier.map(composer -> composer.layers).orElse(Map.of());
        this.scene = earlier.filter(composer -> composer.layout.equals(layout))
                .map(composer -> composer.scene)
                .orElseGet(() -> new Scene(layout, player, List.of(), layer -> false, now));
    }

    String name() {
        return name;
    }

    LedChip chip() {
        return chip;
    }

    Layout layout() {
        return layout;
    }

    Optional<PatternPlayer> player() {
        return player;
    }

    Scene scene() {
        return scene;
    }

    Map<String, LightLayer> layers() {
        return layers;
    }

    Optional<LightLayer> layerOf(Light light) {
        return Optional.ofNullable(layers.get(light.pid()));
    }

    /**
     * The layer with which a light goes from what it shows now to the wanted animation.
     *
     * @param mayBeLit whether LEDs that this engine has not driven yet may still show its last run's picture
     */
    LightLayer nextLayer(Light light, TimedAnimation wanted, double brightness, boolean mayBeLit, long now) {
        LightSettings settings = light.placement().orElseThrow().settings();
        ChannelMap channelMap = light.channelsOn(name);
        Optional<LightLayer> earlier =
                layerOf(light).filter(layer -> layer.channelMap().leds().equals(channelMap.leds()));
        TimedAnimation timed;
        if (earlier.isEmpty()) {
            boolean dark = !mayBeLit && !light.hasShown() && settings.onStop().equals(Optional.of(LightSettings.OFF));
            timed = dark ? wanted.after(new Pixels(channelMap.leds()), now) : wanted;
        } else if (earlier.get().timed().isContinuedBy(wanted)) {
            timed = new TimedAnimation(
                    wanted.animation(), wanted.origin(), earlier.get().timed().fade());
        } else {
            timed = wanted.after(scene.picture(earlier.get(), chip, now), now);
        }
        return new LightLayer(
                channelMap,
                settings.scale().dimmedBy(light.selector().brightness(brightness)),
                settings.offload(),
                timed);
    }

    /** Whether the present scene is made of just these. */
    boolean shows(Map<String, LightLayer> lights, List<LightLayer> others) {
        return lights.equals(layers) && join(lights, others).equals(scene.layers());
    }

    /** Moves on to a scene of the lights' layers and some others. */
    void advance(Map<String, LightLayer> lights, List<LightLayer> others, long now) {
        Scene proposed = compose(join(lights, others), now);
        Map<String, LightLayer> eased = new LinkedHashMap<>(lights);
        eased.replaceAll((pid, layer) -> scene.playsUnaided(layer) && !proposed.needsNoFrames(layer, now)
                ? layer.with(layer.timed().fadingFrom(scene.picture(layer, chip, now), now, TAKEOVER_NANOS))
                : layer);
        scene = eased.equals(lights) ? proposed : compose(join(eased, others), now);
        layers = eased;
    }

    Scene compose(List<LightLayer> all, long now) {
        return new Scene(layout, player, all, scene::playsUnaided, now);
    }

    private static List<LightLayer> join(Map<String, LightLayer> lights, List<LightLayer> others) {
        List<LightLayer> all = new ArrayList<>(lights.values());
        all.addAll(others);
        return all;
    }
}
