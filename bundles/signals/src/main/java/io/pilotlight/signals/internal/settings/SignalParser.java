package io.pilotlight.signals.internal.settings;

import io.pilotlight.signals.internal.settings.SignalSettings.Timing;
import io.pilotlight.spi.engine.SignalLights;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.SignalSource;
import io.pilotlight.spi.signal.Watch;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/**
 * Reads a signal's configuration against the sources and effects that are there at one moment.
 *
 * @param builtInNames the sources whose keys are in {@link SignalForm}
 * @param engine checks the effect, if it is there
 */
public record SignalParser(Map<String, SignalSource> sources, Set<String> builtInNames, Optional<SignalLights> engine) {

    private static final String SOURCE = "source";
    private static final Settings DEFAULTS = Settings.read(Map.of(), SignalForm.class);
    private static final List<String> KEYS = Arrays.stream(SignalForm.class.getDeclaredMethods())
            .map(element -> Words.fold(element.getName().replace("$", "").replace('_', '.')))
            .sorted()
            .toList();

    private enum OnUnknown {
        OFF,
        SHOW
    }

    /** A parser of times that refuses a shorter one. */
    public static Function<String, Duration> atLeast(Duration least) {
        return text -> {
            Duration time = Values.duration(text);
            if (time.compareTo(least) < 0) {
                throw new IllegalArgumentException("expected a time of at least " + Values.print(least));
            }
            return time;
        };
    }

    SignalParser withAnyEffect() {
        return new SignalParser(sources, builtInNames, Optional.empty());
    }

    public SignalSettings parse(Map<String, ?> properties) {
        String sourceName = Words.fold(Settings.peek(properties, SOURCE));
        Optional<SignalSource> source = Optional.ofNullable(sources.get(sourceName));
        Settings settings = source.map(known -> Settings.read(properties, List.of(SignalForm.class, known.form())))
                .orElseGet(
                        () -> Settings.read(sourceName.isEmpty() ? properties : ownKeys(properties), SignalForm.class));
        List<String> lights = settings.get("lights", SignalParser::lights);
        String effect = settings.get("effect", this::effect);
        if (sourceName.isEmpty() || source.isPresent()) {
            refuseKeysOfOtherSources(settings, sourceName);
        }
        int priority = settings.get("priority", Values.integer(Integer.MIN_VALUE, Integer.MAX_VALUE));
        return new SignalSettings(
                lights,
                effect,
                priority,
                new Timing(
                        settings.find("ttl", atLeast(Duration.ofMillis(1))),
                        settings.get("min.time", Values::duration),
                        settings.get("latch", Values::flag),
                        settings.get("keep", Values::flag)),
                settings.get("on.unknown", Values.choice(OnUnknown.class)) == OnUnknown.SHOW,
                settings.find(SOURCE, Words::name).orElse(""),
                source.map(known -> read(known, settings)),
                fingerprint(List.of(lights, effect, priority), sourceName, properties));
    }

    EffectFit fit(List<String> lights, String effect) {
        return engine.map(bound -> EffectFit.ask(bound, lights, effect))
                .orElseGet(() -> new EffectFit(lights, effect, Optional.empty(), false, lights));
    }

    /** Why a source cannot be used, with the ones that can. */
    public String noSuchSource() {
        return "no bundle offers that source; there are "
                + String.join(", ", sources.keySet().stream().sorted().toList());
    }

    private String effect(String text) {
        engine.ifPresent(lights -> lights.canonical(text));
        return text;
    }

    private static List<String> lights(String text) {
        List<String> lights = Values.list(Words::name).apply(text);
        if (lights.isEmpty()) {
            throw new IllegalArgumentException("expected the names of lights");
        }
        return lights.stream().distinct().toList();
    }

    /** A digest, since the keys of a source may hold secrets. */
    private static String fingerprint(List<?> look, String source, Map<String, ?> properties) {
        List<String> sourceKeys = properties.keySet().stream()
                .filter(key -> !source.isEmpty() && Words.fold(key).startsWith(source + "."))
                .map(key -> Words.fold(key) + "=" + Settings.peek(properties, key))
                .sorted()
                .toList();
        return UUID.nameUUIDFromBytes((look + source + sourceKeys).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static Watch read(SignalSource source, Settings settings) {
        try {
            return source.read(settings);
        } catch (SettingsException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw settings.refuse(SOURCE, "the source failed to read its keys: " + Words.excerpt(e.toString()));
        }
    }

    /** The keys of a source that is away cannot be checked until it is back. */
    private static Map<String, ?> ownKeys(Map<String, ?> properties) {
        Map<String, ?> own = new HashMap<>(properties);
        own.keySet().removeIf(key -> !KEYS.contains(Words.fold(key)));
        return own;
    }

    /** A console's form saves every key, so a key of another source is refused only if it differs from its default. */
    private void refuseKeysOfOtherSources(Settings settings, String source) {
        for (String key : KEYS) {
            String owner = key.substring(0, Math.max(0, key.indexOf('.')));
            if (builtInNames.contains(owner)
                    && !owner.equals(source)
                    && !settings.find(key, Function.identity()).equals(DEFAULTS.find(key, Function.identity()))) {
                throw settings.refuse(key, "this key needs source = " + owner);
            }
        }
    }
}
