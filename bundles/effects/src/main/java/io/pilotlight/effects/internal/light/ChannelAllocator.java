package io.pilotlight.effects.internal.light;

import io.pilotlight.effects.internal.render.ChannelMap;
import io.pilotlight.effects.internal.settings.LightPins;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.effects.internal.settings.Pin;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Survey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One round of giving channels to lights. Lights that run as wanted go first, then the others, and last the earlier
 * settings of those that were refused. So a newcomer never displaces a running light, and two lights can still swap
 * channels, one update after the other.
 */
public final class ChannelAllocator {
    private final Function<String, Optional<Survey.Chip>> chips;
    private final EffectParser parser;
    private final Map<Pin, Light> taken = new HashMap<>();

    /** Makes a round for the chips that are there, by name. */
    public ChannelAllocator(Function<String, Optional<Survey.Chip>> chips, EffectParser parser) {
        this.chips = chips;
        this.parser = parser;
    }

    /** Places some lights, which must be all that concern their chips. */
    public void allocate(Collection<Light> lights) {
        List<Light> inOrder = new ArrayList<>(lights);
        inOrder.sort(Comparator.<Light, Boolean>comparing(light -> !light.runsAsWanted())
                .thenComparing(Light::name));
        List<Light> refused = new ArrayList<>();
        for (Light light : inOrder) {
            Optional<SettingsException> refusal = light.wanted().flatMap(settings -> tryPlace(light, settings));
            light.setRefusal(refusal);
            refusal.ifPresent(cause -> refused.add(light));
        }
        for (Light light : refused) {
            if (light.earlierSettings()
                    .flatMap(settings -> tryPlace(light, settings))
                    .isPresent()) {
                light.unplace();
            }
        }
    }

    /** Returns the refusal, if there is one. */
    private Optional<SettingsException> tryPlace(Light light, LightSettings settings) {
        Map<String, Survey.Chip> present = new LinkedHashMap<>();
        settings.channels().chips().forEach(name -> chips.apply(name).ifPresent(chip -> present.put(name, chip)));
        if (present.isEmpty()) {
            light.awaitChips(settings.channels().chips());
            return Optional.empty();
        }
        try {
            LightPins pins = settings.arrange(present.values().iterator().next().layout(), parser);
            Map<String, ChannelMap> parts = new LinkedHashMap<>();
            present.forEach((name, chip) -> parts.put(name, settings.mapChannels(pins, name, chip, parser)));
            for (Pin pin : pins.pins()) {
                Light holder = taken.get(pin);
                if (holder != null) {
                    throw settings.channels().refuse("conflict: " + pin + " belongs to light " + holder.name());
                }
            }
            pins.pins().forEach(pin -> taken.put(pin, light));
            light.place(settings, pins, parts);
            return Optional.empty();
        } catch (SettingsException refusal) {
            return Optional.of(refusal);
        }
    }
}
