package io.pilotlight.effects.internal.legend;

import io.pilotlight.effects.internal.settings.LightForm;
import io.pilotlight.effects.internal.settings.LightPins;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.effects.internal.settings.Pin;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.legend.LegendDraft;
import io.pilotlight.spi.legend.LegendSource;
import io.pilotlight.spi.legend.LightLooks;
import io.pilotlight.spi.legend.Look;
import io.pilotlight.spi.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Describes the configured lights for the legend. */
public final class LightLegends {

    private final LegendDraft draft;
    private final EffectParser parser;
    private final Map<String, LightSettings> lights = new TreeMap<>();

    private LightLegends(LegendDraft draft, EffectParser parser) {
        this.draft = draft;
        this.parser = parser;
        draft.configurations(LightForm.PID)
                .forEach(light -> lights.putIfAbsent(Settings.nameOf(light), LightSettings.read(light, parser)));
    }

    /** Takes the PID of the engine's configuration, and the reader of the global brightness in it. */
    public static LegendSource source(
            EffectParser parser, String enginePid, ToDoubleFunction<Map<String, ?>> brightness) {
        return draft -> {
            if (draft.configurations(enginePid).stream().anyMatch(engine -> brightness.applyAsDouble(engine) == 0)) {
                draft.warn("all lights: the global brightness is 0%, so no meaning can be seen");
            }
            LightLegends legends = new LightLegends(draft, parser);
            legends.lights.forEach(legends::add);
        };
    }

    private void add(String name, LightSettings light) {
        if (light.channels().chips().stream()
                .anyMatch(chip -> draft.layout(chip).isEmpty())) {
            return;
        }
        if (light.scale().brightness() == 0) {
            draft.warn("light " + name + ": its brightness is 0%, so its meanings can never be seen");
        }
        LightPins pins = light.arrange(layout(light.channels().chip()), parser);
        LookMaker maker = LookMaker.of(pins.leds(), light.scale().balance(), ownLayout(pins.pins()), parser);
        LedLook resting = maker.look(light.effect())
                .or(() -> maker.look(LightSettings.OFF))
                .orElseThrow();
        Optional<LedLook> opening = Optional.of(resting).filter(look -> look.nature() == Look.Nature.BRIEF);
        draft.addLight(new LightLooks(
                name,
                light.meaning(),
                light.rotates(),
                light.onStart().flatMap(maker::look),
                opening.map(Look.class::cast),
                opening.map(maker::lastPicture).orElse(resting),
                light.onStop().flatMap(maker::look),
                effect -> maker.look(effect).map(Look.class::cast)));
    }

    /** A chip with just these channels, which dim as they do on their own chips. */
    private Layout ownLayout(List<Pin> pins) {
        Map<Integer, Integer> steps = new HashMap<>();
        boolean oneDimmer = true;
        for (int index = 0; index < pins.size(); index++) {
            Pin pin = pins.get(index);
            Layout layout = layout(pin.chip());
            boolean shared = layout.dimming() == Layout.Dimming.SHARED;
            boolean fixed = shared && lightsOn(pin.chip()) > 1;
            steps.put(index, fixed ? 1 : layout.stepsOf(layout.channels().indexOf(pin.name())));
            oneDimmer &= shared && !fixed;
        }
        return new Layout(
                        Layout.outputs(pins.size()).channels(),
                        0,
                        oneDimmer ? Layout.Dimming.SHARED : Layout.Dimming.PER_CHANNEL,
                        Map.of(),
                        Layout.UNLIMITED)
                .withSteps(steps);
    }

    private long lightsOn(String chip) {
        return lights.values().stream()
                .filter(light -> light.channels().chips().contains(chip))
                .count();
    }

    private Layout layout(String chip) {
        return draft.layout(chip).orElseThrow();
    }
}
