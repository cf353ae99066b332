package io.pilotlight.effects.internal.light;

import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.effects.internal.render.ChannelMap;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.settings.LightPins;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.spi.settings.Configured;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Words;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One light: the settings that are wanted, those that run, and why the two differ. Not thread-safe. */
public final class Light {
    private static final Logger LOG = LoggerFactory.getLogger(Light.class);

    private final EffectSelector selector = new EffectSelector();
    private final LastGoodSettings lastGood;
    private Map<String, ?> properties;
    private Configured<LightSettings> configured;

    /** The settings that ran before this engine started. They count until the light is first placed. */
    private Optional<LightSettings> stored = Optional.empty();

    private boolean remembered;
    private Optional<String> nameTakenBy = Optional.empty();
    private Optional<Placement> placement = Optional.empty();
    private Optional<String> refusal = Optional.empty();
    private Set<Integer> darkLeds = Set.of();
    private Map<Integer, Integer> coarseDies = Map.of();
    private Optional<String> logged = Optional.empty();
    private boolean shown;

    /** Kept, since every allocation asks every light. */
    private Set<String> chips = Set.of();

    Light(Map<String, ?> properties, EffectParser parser, LastGoodSettings lastGood) {
        this.lastGood = lastGood;
        this.properties = properties;
        this.configured = readOverStored(parser);
        findChips();
    }

    public String name() {
        return configured.name();
    }

    public String pid() {
        return configured.pid();
    }

    /** The latest settings that are valid in themselves, unless another light has the name. */
    public Optional<LightSettings> wanted() {
        return configured.settings().filter(settings -> nameTakenBy.isEmpty());
    }

    /** The settings that run, else those that wait to. */
    public Optional<LightSettings> settings() {
        return placement.map(Placement::settings).or(this::wanted);
    }

    public Optional<Placement> placement() {
        return placement;
    }

    public EffectSelector selector() {
        return selector;
    }

    public boolean isOn(String chip) {
        return placement.isPresent() && placement.get().parts().containsKey(chip);
    }

    public Optional<Leds> leds() {
        return placement.map(Placement::leds).or(() -> wanted().flatMap(
                        settings -> settings.channels().leds()));
    }

    /** The chips that its wanted or its earlier settings name. */
    public Set<String> chips() {
        return chips;
    }

    /** The channels that it has on one of its chips. */
    public ChannelMap placedOn(String chip) {
        return Objects.requireNonNull(placement.orElseThrow().parts().get(chip));
    }

    /** Those of them that the chip is to light. */
    public ChannelMap channelsOn(String chip) {
        return placedOn(chip).without(darkLeds).withCoarseDies(coarseDies);
    }

    /** Takes the numbers of the LEDs that have lost a die, and would show a wrong colour. */
    public void setDarkLeds(Set<Integer> leds) {
        darkLeds = leds;
    }

    /** Takes what each chip must know of the dies on the others; see {@link ChannelMap#coarseDies}. */
    public void setCoarseDies(Map<Integer, Integer> steps) {
        coarseDies = steps;
    }

    /** Whether a chip has been given this light before, and so may still be lit by it. */
    public boolean hasShown() {
        return shown;
    }

    public void markShown() {
        shown = true;
    }

    /**
     * Brings what it shows up to date, and logs a new problem.
     *
     * @param isVisible says whether its chips answer
     */
    public void refresh(EffectParser parser, BooleanSupplier isVisible, long now, Runnable onFailure) {
        Optional<LightSettings> settings = settings();
        selector.prepare(settings, leds(), parser, onFailure);
        selector.advance(settings.isPresent() && settings.get().rotates(), isVisible, now);
        Optional<String> problem = problem();
        if (!problem.equals(logged)) {
            problem.ifPresent(reason -> LOG.warn("Light {} is invalid: {}", name(), reason));
            logged = problem;
        }
    }

    /** Why it is invalid, if it is. */
    public Optional<String> problem() {
        return configured.problem().or(() -> nameTakenBy
                .map(pid -> "name = " + name() + ": " + Words.excerpt(pid) + " has that name already")
                .or(() -> refusal)
                .or(selector::problem)
                .map(cause -> Words.excerpt(pid()) + ": " + cause));
    }

    void reconfigure(Map<String, ?> newProperties, EffectParser parser) {
        properties = newProperties;
        remembered = false;
        configured = hasSettings()
                ? configured.updated(properties, given -> LightSettings.read(given, parser))
                : readOverStored(parser);
        findChips();
    }

    Map<String, ?> properties() {
        return properties;
    }

    boolean hasSettings() {
        return configured.settings().isPresent();
    }

    boolean runsAsWanted() {
        return wanted().isPresent()
                && earlierSettings().equals(wanted())
                && placement.map(Placement::isAcceptedByAll).orElse(true);
    }

    /** The settings that run, or else those that ran before this engine started. */
    Optional<LightSettings> earlierSettings() {
        return placement.map(Placement::settings).or(() -> stored);
    }

    void setNameTakenBy(Optional<String> pid) {
        nameTakenBy = pid;
        if (pid.isPresent()) {
            unplace();
        }
        findChips();
    }

    /** Settings are good only once all their chips have accepted them, so only then are they stored. */
    void place(LightSettings settings, LightPins pins, Map<String, ChannelMap> parts) {
        Set<String> acceptedBy = new HashSet<>(parts.keySet());
        if (earlierSettings()
                .filter(earlier -> earlier.channels().equals(settings.channels()))
                .isPresent()) {
            acceptedBy.addAll(placement
                    .<Collection<String>>map(Placement::acceptedBy)
                    .orElse(settings.channels().chips()));
        }
        placement = Optional.of(new Placement(settings, pins, parts, acceptedBy));
        stored = Optional.empty();
        findChips();
        if (!remembered && configured.problem().isEmpty() && runsAsWanted()) {
            lastGood.remember(properties);
            remembered = true;
        }
    }

    void unplace() {
        placement = Optional.empty();
        findChips();
    }

    /** None of the chips that it is to be on is there. It keeps its channels on those, and leaves any other. */
    void awaitChips(List<String> missing) {
        if (placement
                .filter(placed -> missing.containsAll(placed.parts().keySet()))
                .isEmpty()) {
            unplace();
        }
    }

    private void findChips() {
        chips = wanted().isEmpty()
                ? Set.of()
                : Stream.concat(wanted().stream(), earlierSettings().stream())
                        .flatMap(settings -> settings.channels().chips().stream())
                        .collect(Collectors.toSet());
    }

    /** Notes whether the wanted settings were refused, by a chip or because another light has a channel. */
    void setRefusal(Optional<SettingsException> cause) {
        refusal = cause.map(Throwable::getMessage);
    }

    private Configured<LightSettings> readOverStored(EffectParser parser) {
        Function<Map<String, ?>, LightSettings> reader = given -> LightSettings.read(given, parser);
        Optional<Configured<LightSettings>> last = lastGood.find(properties).map(good -> Configured.of(good, reader));
        stored = last.flatMap(Configured::settings);
        return last.map(good -> good.updated(properties, reader)).orElseGet(() -> Configured.of(properties, reader));
    }
}
