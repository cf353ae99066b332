package io.pilotlight.effects.internal.output;

import io.pilotlight.api.Subscription;
import io.pilotlight.effects.internal.light.Light;
import io.pilotlight.effects.internal.render.LampTestFrame;
import io.pilotlight.effects.internal.render.LightLayer;
import io.pilotlight.effects.internal.render.TimedAnimation;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.settings.Survey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** A chip that is present, and the lights on it. Any thread may call {@link #view} and {@link #close}. */
public final class ChipOutput {
    private final String name;
    private final Subscription watch;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** The {@code on.stop} of deleted lights. */
    private final List<LightLayer> deleted = new ArrayList<>();

    private SceneComposer composer;
    private List<Light> lights = List.of();
    private Optional<LampTestFrame> lampTest = Optional.empty();
    private boolean stale = true;
    private volatile ChipView view;

    /**
     * Starts to watch a chip.
     *
     * @param onChange runs on any thread when the chip's status, layout or player has changed
     */
    public ChipOutput(LedChip chip, Runnable onChange, long now) {
        this.name = chip.name();
        this.watch = chip.watch(onChange);
        this.composer = new SceneComposer(name, chip, Optional.empty(), now);
        this.view = newView();
    }

    public String name() {
        return name;
    }

    public LedChip chip() {
        return view.chip();
    }

    public ChipView view() {
        return view;
    }

    public List<Light> lights() {
        return lights;
    }

    /** Reads the chip's layout and player again. */
    public void rereadChip(long now) {
        Layout earlier = composer.layout();
        composer = new SceneComposer(name, chip(), Optional.of(composer), now);
        if (!earlier.channels().equals(composer.layout().channels())) {
            deleted.clear();
            lampTest = Optional.empty();
        }
        setLampTest(lampTest.map(LampTestFrame::lit));
        view = newView();
    }

    /** What lights need to know of the chip. */
    public Survey.Chip describe() {
        return new Survey.Chip(composer.layout(), composer.player());
    }

    /** Takes those of some lights that have been placed on this chip, in place of the earlier ones. */
    public void setLights(Collection<Light> candidates) {
        lights = candidates.stream()
                .filter(light -> light.isOn(name))
                .sorted(Comparator.comparing(Light::name))
                .toList();
        List<Integer> unavailable = new ArrayList<>(composer.layout().reserved().keySet());
        lights.forEach(light -> unavailable.addAll(light.placedOn(name).used()));
        deleted.removeIf(layer -> !Collections.disjoint(layer.channelMap().channels(), unavailable));
    }

    /** Shows a deleted light's {@code on.stop}, until another light takes its channels. */
    public void keepOnStop(Light light, EffectParser parser, double brightness, long now) {
        new OnStop(composer, parser, brightness, now).layerOf(light).ifPresent(deleted::add);
    }

    /** Shows the channels with these names at full level in place of the lights; or, if empty, the lights again. */
    public void setLampTest(Optional<Predicate<String>> lit) {
        lampTest = lit.map(channels -> new LampTestFrame(composer.layout(), channels));
        stale = true;
    }

    /** Makes the next {@link #update} compose a scene, even if no light has changed. */
    public void markStale() {
        stale = true;
    }

    /**
     * Gives the chip a new scene, if it would differ.
     *
     * @param mayBeLit whether LEDs that this engine has not driven yet may still show its last run's picture
     * @return when the scene should be composed again
     */
    public long update(double brightness, boolean mayBeLit, long now) {
        Map<String, LightLayer> layers = new LinkedHashMap<>();
        for (Light light : lights) {
            TimedAnimation wanted = light.selector().animation().orElse(TimedAnimation.DARK);
            layers.put(light.pid(), composer.nextLayer(light, wanted, brightness, mayBeLit, now));
        }
        if (stale || !composer.shows(layers, deleted)) {
            composer.advance(layers, deleted, now);
            // An added effect may have held this thread up until another engine has the chip.
            if (!closed.get()) {
                chip().show(lampTest.isPresent() ? lampTest.get() : composer.scene());
            }

            stale = false;
            view = newView();
        }
        return composer.scene().reviewAt(now);
    }

    public CompletionStage<Void> park(EffectParser parser, double brightness, long now) {
        OnStop onStop = new OnStop(composer, parser, brightness, now);
        return onStop.leavesChipUntouched(lights)
                ? CompletableFuture.completedStage(null)
                : chip().park(onStop.sceneOf(lights, deleted));
    }

    /** Lets go of the chip, whose LEDs stay as they are. */
    public void close() {
        if (!closed.getAndSet(true)) {
            watch.close();
            chip().release();
        }
    }

    private ChipView newView() {
        return new ChipView(composer.chip(), composer.scene(), composer.layers(), lampTest);
    }
}
