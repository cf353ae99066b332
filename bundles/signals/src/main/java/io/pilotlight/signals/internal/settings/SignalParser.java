package io.pilotlight.signals.internal.settings;

import io.pilotlight.api.LightInfo;
import io.pilotlight.signals.internal.grammar.Formula;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a signal's configuration against the sources and effects that are there at one moment.
 *
 * @param builtInNames the sources whose keys are in {@link SignalForm}
 * @param engine checks the effects, if it is there
 * @param allLights the names that {@code *} stands for now
 */
public record SignalParser(
        Map<String, SignalSource> sources,
        Set<String> builtInNames,
        Optional<SignalLights> engine,
        Supplier<List<String>> allLights) {

    static final String ALL = "*";

    private static final String SOURCE = "source";
    private static final Settings DEFAULTS = Settings.read(Map.of(), SignalForm.class);
    private static final List<String> KEYS = Arrays.stream(SignalForm.class.getDeclaredMethods())
            .map(element -> Words.fold(element.getName().replace("$", "").replace('_', '.')))
            .sorted()
            .toList();

    public SignalParser(Map<String, SignalSource> sources, Set<String> builtInNames, Optional<SignalLights> engine) {
        this(sources, builtInNames, engine, () -> engine.stream()
                .flatMap(bound -> bound.list().stream())
                .map(LightInfo::name)
                .distinct()
                .toList());
    }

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
        return new SignalParser(sources, builtInNames, Optional.empty(), allLights);
    }

    public SignalSettings parse(Map<String, ?> properties) {
        String sourceName = Words.fold(Settings.peek(properties, SOURCE));
        Optional<SignalSource> source = Optional.ofNullable(sources.get(sourceName));
        boolean sourceIsAway = source.isEmpty() && !sourceName.isEmpty() && !sourceName.equals(SignalSettings.LOGIC);
        Settings settings = source.map(known -> Settings.read(properties, List.of(SignalForm.class, known.form())))
                .orElseGet(() -> Settings.read(sourceIsAway ? ownKeys(properties) : properties, SignalForm.class));
        List<String> lights = settings.find("lights", namesOrAll("lights")).orElse(List.of());
        Appearance appearance = Appearance.read(settings);
        if (appearance.key().isEmpty() && !lights.isEmpty()) {
            throw new SettingsException("effect", "effect is missing; states or dim may take its place");
        }
        appearance.checkEffects(effect -> {
            engine.ifPresent(bound -> bound.canonical(effect));
            return Optional.empty();
        });
        if (!sourceIsAway) {
            refuseKeysOfOtherSources(settings, sourceName);
            refuseLookWithoutValue(settings, sourceName, appearance);
        }
        Optional<Formula> guard = settings.find("while", Formula::parse);
        if (guard.isEmpty() && source.isEmpty() && sourceName.equals(SignalSettings.LOGIC)) {
            throw new SettingsException("while", "while is missing, and source = logic takes it as its condition");
        }
        int priority = settings.get("priority", Values.integer(Integer.MIN_VALUE, Integer.MAX_VALUE));
        List<Object> look = new ArrayList<>(List.of(lights, appearance.text(), priority));
        guard.ifPresent(look::add);
        if (lights.isEmpty() && sourceName.isEmpty()) {
            // Bare facts would all look alike, and be taken for each other's new names.
            look.add(Settings.pidOf(properties));
        }
        boolean all = lights.contains(ALL);
        return new SignalSettings(
                all && !appearance.onlyDims() ? allLights.get() : lights,
                all,
                appearance,
                priority,
                timing(settings, appearance),
                settings.get("on.unknown", Values.choice(OnUnknown.class)) == OnUnknown.SHOW,
                guard,
                SignalActions.read(settings),
                settings.find("meaning", Function.identity()).orElse(""),
                settings.find(SOURCE, Words::name).orElse(""),
                source.map(known -> read(known, settings)),
                fingerprint(look, sourceName, properties));
    }

    EffectFit fit(List<String> lights, Appearance appearance) {
        List<String> named = lights.contains(ALL) ? List.of() : lights;
        return engine.map(bound -> EffectFit.ask(bound, named, appearance))
                .orElseGet(() -> new EffectFit(named, appearance, Optional.empty(), false, named));
    }

    /** Why a source cannot be used, with the ones that can. */
    public String noSuchSource() {
        return "no bundle offers that source; there are "
                + Stream.concat(sources.keySet().stream(), Stream.of(SignalSettings.LOGIC))
                        .sorted()
                        .distinct()
                        .collect(Collectors.joining(", "));
    }

    /** A parser of a list of names, or of {@link #ALL} alone. */
    static Function<String, List<String>> namesOrAll(String what) {
        return text -> {
            List<String> words = Values.list(Function.<String>identity()).apply(text);
            if (words.isEmpty() || (words.contains(ALL) && words.size() > 1)) {
                throw new IllegalArgumentException("expected the names of " + what + ", or * alone");
            }
            return words.contains(ALL)
                    ? words
                    : words.stream().map(Words::name).distinct().toList();
        };
    }

    private static Timing timing(Settings settings, Appearance appearance) {
        return new Timing(
                settings.find("ttl", atLeast(Duration.ofMillis(1))),
                settings.find("delay", Values::duration).orElse(Duration.ZERO),
                settings.get("min.time", Values::duration),
                !appearance.latching().isEmpty(),
                settings.get("keep", Values::flag));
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

    /** Such a signal would stay clear whatever its source says, and leave a resting green lit. */
    private void refuseLookWithoutValue(Settings settings, String source, Appearance appearance) {
        boolean isOwn = builtInNames.contains(source) || source.equals(SignalSettings.LOGIC);
        if (appearance.needsValue() && isOwn && !settings.get("file.read", Values::flag)) {
            throw settings.refuse(
                    appearance.key(),
                    "source = " + source + " gives no value"
                            + (source.equals("file") ? " without file.read = true" : ", only yes or no")
                            + "; give each case a signal of its own with a plain effect, or leave the source out");
        }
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
