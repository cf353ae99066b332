package io.pilotlight.effects.internal.output;

import io.pilotlight.effects.internal.light.Light;
import io.pilotlight.effects.internal.render.ChannelMap;
import io.pilotlight.effects.internal.render.FadeOut;
import io.pilotlight.effects.internal.render.LightLayer;
import io.pilotlight.effects.internal.render.Pixels;
import io.pilotlight.effects.internal.render.Scene;
import io.pilotlight.effects.internal.render.Scene.Succession;
import io.pilotlight.effects.internal.render.TimedAnimation;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.PatternPlayer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one chip's next scene from its last: which animations carry on, and which fade in. Not thread-safe. */
final class SceneComposer {

    private final String name;
    private final LedChip chip;
    private final Layout layout;
    private final Optional<PatternPlayer> player;

    /** By the light's PID. A map that is set here is never changed. */
    private Map<String, LightLayer> layers;

    private Scene scene;
    private Optional<FadeOut> fadeOut;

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
        // Another current gives another layout, but the chip plays on.
        Optional<SceneComposer> sameChannels =
                earlier.filter(composer -> composer.layout.channels().equals(layout.channels()));
        this.scene =
                sameChannels.map(composer -> composer.scene).orElseGet(() -> new Scene(layout, player, List.of(), now));
        this.fadeOut = sameChannels.flatMap(composer -> composer.fadeOut);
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
        fadeOut = fadeOut.flatMap(fade -> fade.at(now));
        Scene proposed = next(join(lights, others), now);
        Map<String, LightLayer> leaving = new HashMap<>(layers);
        leaving.entrySet()
                .removeIf(old -> !scene.playsUnaided(old.getValue())
                        || playsOn(old.getValue(), lights.get(old.getKey()), proposed));
        List<String> takenOver = lights.keySet().stream()
                .filter(pid -> carriesOn(leaving.get(pid), lights.get(pid), proposed, now))
                .toList();
        boolean fadesOut = fadeOut.isEmpty()
                && takenOver.stream()
                        .flatMap(pid -> channelsOf(leaving.get(pid)))
                        .anyMatch(channel -> !chip.isPredictable(channel, now));
        if (fadesOut) {
            fadeOut = Optional.of(FadeOut.begin(
                    scene,
                    leaving.values().stream().flatMap(SceneComposer::channelsOf).collect(Collectors.toSet()),
                    now));
        }
        Map<String, LightLayer> eased = new LinkedHashMap<>(lights);
        leaving.keySet().retainAll(takenOver);
        leaving.forEach((pid, old) ->
                eased.computeIfPresent(pid, (same, layer) -> takeOver(old, layer, proposed, fadesOut, now)));
        scene = takenOver.isEmpty() ? proposed : next(join(eased, others), now);
        layers = eased;
    }

    private static boolean playsOn(LightLayer old, @Nullable LightLayer layer, Scene proposed) {
        return layer != null
                && proposed.playsUnaided(layer)
                && (old.timed().isContinuedBy(layer.timed())
                        || layer.timed().fade().isEmpty());
    }

    /** Whether a light goes on from the picture that the chip gave it: with the same effect, or with a fade. */
    private static boolean carriesOn(@Nullable LightLayer old, @Nullable LightLayer layer, Scene proposed, long now) {
        if (old == null || layer == null || !old.channelMap().equals(layer.channelMap())) {
            return false;
        }
        return old.timed().isContinuedBy(layer.timed())
                ? !proposed.needsNoFrames(layer, now)
                : layer.timed().fade().isPresent();
    }

    private LightLayer takeOver(LightLayer old, LightLayer layer, Scene proposed, boolean fadesOut, long now) {
        Pixels from = fadesOut ? layer.newPixels() : scene.picture(old, chip, now);
        long start = fadesOut ? now + FadeOut.NANOS : now;
        return old.timed().isContinuedBy(layer.timed())
                ? proposed.gliding(layer, from, start)
                : layer.with(layer.timed().after(from, start));
    }

    private static Stream<Integer> channelsOf(@Nullable LightLayer layer) {
        return layer == null ? Stream.empty() : layer.channelMap().used().stream();
    }

    private Scene next(List<LightLayer> all, long now) {
        return new Scene(layout, player, all, new Succession(Optional.of(scene), fadeOut, false), now);
    }

    /** A scene that stays when the process has ended. */
    Scene compose(List<LightLayer> all, long now) {
        return new Scene(layout, player, all, new Succession(Optional.of(scene), Optional.empty(), true), now);
    }

    private static List<LightLayer> join(Map<String, LightLayer> lights, List<LightLayer> others) {
        List<LightLayer> all = new ArrayList<>(lights.values());
        all.addAll(others);
        return all;
    }
}
