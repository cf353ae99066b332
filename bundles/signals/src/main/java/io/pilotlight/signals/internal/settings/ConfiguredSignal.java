package io.pilotlight.signals.internal.settings;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.spi.settings.Configured;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Words;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One signal's configuration. It keeps the properties, to parse them again when sources, effects or lights change.
 *
 * @param good the last properties that were valid
 * @param fit what the lights say of the latest properties; empty if those were refused before a light was asked
 */
public record ConfiguredSignal(
        Map<String, ?> latest,
        Optional<Map<String, ?>> good,
        Configured<SignalSettings> configured,
        Optional<EffectFit> fit) {

    /** Reads a configuration that may have been valid in an earlier run. */
    public static ConfiguredSignal of(Map<String, ?> properties, Optional<Map<String, ?>> good, SignalParser parser) {
        return parse(properties, good, parser, false);
    }

    public ConfiguredSignal updated(Map<String, ?> properties, SignalParser parser) {
        return parse(properties, good, parser, !properties.equals(latest));
    }

    public ConfiguredSignal parsedAgain(SignalParser parser) {
        return parse(latest, good, parser, false);
    }

    /** For one that the other signals do not allow. Those properties run that they last did, if there are any. */
    ConfiguredSignal refused(String why, Optional<Map<String, ?>> linked, SignalParser parser) {
        Configured<SignalSettings> refused = new Configured<>(
                name(), pid(), Optional.empty(), problem().or(() -> Optional.of(Words.excerpt(pid()) + ": " + why)));
        Optional<SignalSettings> running = lastGood(refused, linked, parser).settings();
        return new ConfiguredSignal(
                latest, linked, new Configured<>(name(), pid(), running, refused.problem()), Optional.empty());
    }

    /** Whether a change of these lights may bear on it. */
    public boolean concerns(Set<String> lights) {
        return settings().filter(SignalSettings::followsLights).isPresent()
                || fit.filter(last -> !Collections.disjoint(last.lights(), lights))
                        .isPresent();
    }

    /** Whether the lights now say something else of its effects, or {@code *} stands for other lights. */
    public boolean isFitOutdated(SignalParser parser) {
        return fit.filter(last -> !last.equals(parser.fit(last.lights(), last.appearance())))
                        .isPresent()
                || settings()
                        .filter(running -> running.followsLights()
                                && !running.lights().equals(parser.allLights().get()))
                        .isPresent();
    }

    /** Whether a light that is not known yet may refuse the latest effect, so that the last good one would show. */
    public boolean awaitsLights() {
        return problem().isEmpty() && fit.filter(last -> !last.isCertain()).isPresent() && !looksLike(latest, good);
    }

    public String name() {
        return configured.name();
    }

    public String pid() {
        return configured.pid();
    }

    public boolean isUsable() {
        return configured.settings().isPresent();
    }

    /** The last good settings. */
    public Optional<SignalSettings> settings() {
        return configured.settings();
    }

    /** The lights that the latest properties name, or those of the last good ones if the latest cannot be read. */
    public List<String> namedLights() {
        return fit.map(EffectFit::lights)
                .or(() -> settings().filter(running -> !running.allLights()).map(SignalSettings::lights))
                .orElse(List.of());
    }

    /** Why the latest properties were refused. */
    public Optional<String> problem() {
        return configured.problem();
    }

    public SignalInfo describeAsDuplicateOf(ConfiguredSignal holder) {
        String reason = pid() + ": name = " + name() + ": " + holder.pid() + " already has that name";
        Optional<SignalSettings> settings = settings();
        return new SignalInfo(
                name(),
                pid(),
                configured.statusOr(Status.invalid(reason)),
                settings.map(SignalSettings::givenLights).orElse(List.of()),
                settings.map(SignalSettings::appearance)
                        .filter(appearance -> !appearance.needsValue())
                        .map(appearance ->
                                appearance.rows().rows().get(0).effect().text())
                        .orElse(""),
                settings.map(SignalSettings::priority).orElse(0),
                settings.map(SignalSettings::source).orElse(""),
                false,
                false,
                false);
    }

    private static ConfiguredSignal parse(
            Map<String, ?> properties, Optional<Map<String, ?>> good, SignalParser parser, boolean edited) {
        Configured<SignalSettings> next = Configured.of(properties, parser::parse);
        if (next.settings().isEmpty()) {
            return new ConfiguredSignal(properties, good, lastGood(next, good, parser), Optional.empty());
        }
        SignalSettings settings = next.settings().get();
        EffectFit fit = parser.fit(settings.lights(), settings.appearance());
        if (fit.refusal().isPresent()) {
            // With nothing better to go back to, it still shows on those of its lights that can show it.
            Configured<SignalSettings> refused = new Configured<>(
                    next.name(),
                    next.pid(),
                    next.settings(),
                    fit.refusal().map(why -> Words.excerpt(next.pid()) + ": " + why));
            return new ConfiguredSignal(
                    properties,
                    good,
                    looksLike(properties, good) ? refused : lastGood(refused, good, parser),
                    Optional.of(fit));
        }
        if (!fit.missing().isEmpty() && changesLights(settings, good, parser)) {
            // The name may be mistyped, and an alarm must not leave its lights for one that never comes.
            return new ConfiguredSignal(properties, good, lastGood(next, good, parser), Optional.of(fit));
        }
        // At a start the engine and the lights come later, and may yet refuse it. An edit finds all that will come.
        boolean checked = fit.isCertain()
                || looksLike(properties, good)
                || (edited && parser.engine().isPresent());
        return new ConfiguredSignal(
                properties,
                checked && !settings.lacksSource() ? Optional.of(properties) : good,
                next,
                Optional.of(fit));
    }

    /** Parses the last good properties again, since their watch may belong to a source that has gone. */
    private static Configured<SignalSettings> lastGood(
            Configured<SignalSettings> refused, Optional<Map<String, ?>> good, SignalParser parser) {
        return good.map(last -> Configured.of(last, parser.withAnyEffect()::parse))
                .filter(last -> last.settings().isPresent())
                .map(last -> new Configured<>(last.name(), refused.pid(), last.settings(), refused.problem()))
                .orElse(refused);
    }

    private static boolean changesLights(SignalSettings next, Optional<Map<String, ?>> good, SignalParser parser) {
        return good.flatMap(last ->
                        Configured.of(last, parser.withAnyEffect()::parse).settings())
                .filter(last -> !Set.copyOf(last.lights()).equals(Set.copyOf(next.lights())))
                .isPresent();
    }

    /** Whether the last good properties, if there are any, ask the same of the lights. */
    private static boolean looksLike(Map<String, ?> properties, Optional<Map<String, ?>> good) {
        return good.stream().allMatch(last -> Stream.concat(Stream.of("lights", "scale"), Appearance.KEYS.stream())
                .allMatch(key -> Settings.peek(last, key).equals(Settings.peek(properties, key))));
    }
}
