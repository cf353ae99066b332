package io.pilotlight.effects.internal.settings;

import io.pilotlight.api.Explanation;
import io.pilotlight.effects.internal.render.ChannelMap;
import io.pilotlight.effects.internal.render.Dies;
import io.pilotlight.effects.internal.render.Gamma;
import io.pilotlight.effects.internal.render.GuardedAnimation;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.render.LightLayer;
import io.pilotlight.effects.internal.render.OffloadMode;
import io.pilotlight.effects.internal.render.PwmScale;
import io.pilotlight.effects.internal.render.Scene;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A light's configuration. Effects are kept as text, since the bundle that added one may go.
 *
 * @param rotates whether requests of equal priority take turns
 * @param onStop empty for {@code hold}
 */
public record LightSettings(
        LightChannels channels,
        String effect,
        PwmScale scale,
        OffloadMode offload,
        boolean rotates,
        Optional<String> onStart,
        Optional<String> onStop,
        String meaning) {
    /** The effect of a light that has nothing to show. */
    public static final String OFF = "off";

    private static final String EFFECT = "effect";
    private static final String ON_START = "on.start";
    private static final String ON_STOP = "on.stop";
    private static final String BALANCE = "balance";

    /** No alarm shows while {@code on.start} does. */
    private static final Duration LONGEST_START = Duration.ofSeconds(10);

    /** The sign ends a percentage, so a comma before it is a decimal one. */
    private static final Pattern PERCENTAGE = Pattern.compile("[^%,;\\h][^%]{0,40}%?");

    private enum Ties {
        NEWEST,
        ROTATE
    }

    /** Keys that are taken, but are not in the console's form. */
    private @interface OtherSpellings {
        @SuppressWarnings("UnusedMethod") // Settings finds it by reflection.
        String colors() default "";
    }

    /** Reads what can be checked without the chips. */
    public static LightSettings read(Map<String, ?> properties, EffectParser parser) {
        Settings settings = Settings.read(properties, List.of(LightForm.class, OtherSpellings.class));
        LightChannels channels = LightChannels.read(settings);
        Function<String, String> canonical = text -> parser.parse(text).text();
        boolean holds = settings.get(ON_STOP, Words::fold).equals("hold");
        LightSettings light = new LightSettings(
                channels,
                settings.get(EFFECT, canonical),
                readScale(settings, channels.dies()),
                settings.get("offload", Values.choice(OffloadMode.class)),
                settings.get("ties", Values.choice(Ties.class)) == Ties.ROTATE,
                settings.find(ON_START, canonical),
                holds ? Optional.empty() : settings.find(ON_STOP, canonical),
                settings.find("meaning", Function.identity()).orElse(""));
        channels.leds().ifPresent(leds -> light.checkEffects(leds, parser));
        return light;
    }

    /** Puts the pins in the order of the pixels, and checks the effects if that tells the LEDs. */
    public LightPins arrange(Layout ofAnyChip, EffectParser parser) {
        LightPins arranged = channels.arrange(ofAnyChip);
        if (channels.leds().isEmpty()) {
            checkEffects(arranged.leds(), parser);
        }
        return arranged;
    }

    /** Finds the light's channels on one of its chips, and checks what depends on that chip. */
    public ChannelMap mapChannels(LightPins arranged, String name, Survey.Chip chip, EffectParser parser) {
        ChannelMap channelMap = channels.mapChannels(arranged, name, chip.layout());
        onStop.filter(text -> !text.equals(OFF)).ifPresent(text -> {
            LightLayer layer = LightLayer.unaided(channelMap, scale, layOut(ON_STOP, text, arranged.leds(), parser), 0);
            Scene alone = new Scene(chip.layout(), chip.player(), List.of(layer), 0);
            if (!alone.needsNoFrames(layer, 0)) {
                String reason =
                        alone.explain(layer.timed()).map(Explanation::reason).orElseThrow();
                throw SettingsException.refusing(ON_STOP, text, "chip " + name + " cannot show it unaided: " + reason);
            }
        });
        return channelMap;
    }

    /** Its effects, by their keys. */
    public Map<String, String> effects() {
        Map<String, String> effects = new TreeMap<>(Map.of(EFFECT, effect));
        onStart.ifPresent(text -> effects.put(ON_START, text));
        onStop.ifPresent(text -> effects.put(ON_STOP, text));
        return effects;
    }

    private void checkEffects(Leds leds, EffectParser parser) {
        effects().forEach((key, text) -> {
            long end = layOut(key, text, leds, parser).end();
            if (key.equals(ON_START) && end > LONGEST_START.toNanos()) {
                throw SettingsException.refusing(
                        key, text, "it must end within " + Values.print(LONGEST_START) + "; see repeat=");
            }
        });
    }

    private static GuardedAnimation layOut(String key, String text, Leds leds, EffectParser parser) {
        try {
            return GuardedAnimation.of(parser.parse(text), leds, () -> {});
        } catch (IllegalArgumentException e) {
            throw SettingsException.refusing(key, text, String.valueOf(e.getMessage()));
        }
    }

    private static PwmScale readScale(Settings settings, Dies dies) {
        List<Double> balance = settings.find(BALANCE, text -> PERCENTAGE
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .map(Values::fraction)
                        .toList())
                .orElse(Collections.nCopies(dies.count(), 1.0));
        if (balance.size() != dies.count()) {
            throw settings.refuse(
                    BALANCE, "expected one percentage for each die of an LED, and this light's have " + dies.count());
        }
        return new PwmScale(settings.get("gamma", Gamma::parse), settings.get("brightness", Values::fraction), balance);
    }
}
