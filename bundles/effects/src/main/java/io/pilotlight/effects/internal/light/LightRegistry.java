package io.pilotlight.effects.internal.light;

import io.pilotlight.common.internal.name.Claims;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.spi.settings.Settings;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The configured lights, by PID and by name. Not thread-safe. */
public final class LightRegistry {
    private final Map<String, Light> byPid = new TreeMap<>();
    private final Map<String, Light> byName = new HashMap<>();
    private final LastGoodSettings lastGood;
    private final Consumer<Light> onChange;

    /**
     * Makes an empty registry.
     *
     * @param onChange hears of a light both before and after it changes, as its name and its chip may differ
     */
    public LightRegistry(LastGoodSettings lastGood, Consumer<Light> onChange) {
        this.lastGood = lastGood;
        this.onChange = onChange;
    }

    /** Adds a light, or changes the one with the same {@code service.pid}. */
    public void declare(Map<String, ?> properties, EffectParser parser) {
        Light light = byPid.get(Settings.pidOf(properties));
        if (light == null) {
            light = new Light(properties, parser, lastGood);
            byPid.put(light.pid(), light);
        } else {
            onChange.accept(light);
            String earlierName = light.name();
            light.reconfigure(properties, parser);
            assignName(earlierName);
        }
        assignName(light.name());
    }

    /** Reads every configuration again, as the effects that it may name have changed. */
    public void reread(EffectParser parser) {
        List.copyOf(byPid.values()).forEach(light -> declare(light.properties(), parser));
    }

    public void remove(Light light) {
        onChange.accept(light);
        byPid.remove(light.pid());
        lastGood.forget(light.pid());
        assignName(light.name());
    }

    public Optional<Light> withPid(String pid) {
        return Optional.ofNullable(byPid.get(pid));
    }

    public Optional<Light> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public Set<String> names() {
        return Set.copyOf(byName.keySet());
    }

    public boolean hasAll(Set<String> pids) {
        return byPid.size() >= pids.size() && byPid.keySet().containsAll(pids);
    }

    /**
     * The lights that ask for some chips or are on them, and all others that those could compete with for a channel.
     *
     * @param chips gains the other chips of those lights
     */
    public Set<Light> concerning(Set<String> chips) {
        Set<Light> found = new LinkedHashSet<>();
        boolean grown = true;
        while (grown) {
            grown = false;
            for (Light light : byPid.values()) {
                if (!Collections.disjoint(chips, light.chips()) && found.add(light)) {
                    grown |= chips.addAll(light.chips());
                }
            }
        }
        return found;
    }

    private void assignName(String name) {
        Light earlier = byName.remove(name);
        List<Light> claimants = byPid.values().stream()
                .filter(light -> light.name().equals(name))
                .toList();
        Claims<String, Light> claims =
                new Claims<>(claimants, Light::name, Light::hasSettings, light -> light.equals(earlier));
        byName.putAll(claims.holders());
        for (Light light : claimants) {
            onChange.accept(light);
            light.setNameTakenBy(claims.lostTo(light).map(Light::pid));
            onChange.accept(light);
        }
    }
}
