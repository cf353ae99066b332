package io.pilotlight.mqtt.internal.command;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.effect.Colour;
import io.pilotlight.common.internal.describe.LightColours;
import io.pilotlight.json.internal.Members;
import io.pilotlight.json.internal.RequestBody;
import io.pilotlight.mqtt.internal.effect.EffectWords;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The payload for a light. Home Assistant sends only what its user has changed, so a colour or a level that comes
 * without an effect applies to what was asked before.
 */
record LightCommand(Optional<String> effect, Optional<Colour> colour, Optional<Double> level, RequestOptions options) {

    static LightCommand parse(String text) {
        if (!text.startsWith("{")) {
            return new LightCommand(Optional.of(text), Optional.empty(), Optional.empty(), RequestOptions.DEFAULT);
        }
        Members members = Members.parse(text, List.of("effect", "priority", "ttl", "colour", "level"));
        LightCommand command = new LightCommand(
                members.string("effect", Function.identity()),
                members.string("colour", word -> EffectWords.colour(word)
                        .orElseThrow(() -> new IllegalArgumentException("expected a colour such as red or #ff8000"))),
                members.text("level", Values::percentage),
                RequestBody.options(members));
        if (command.effect.isEmpty() && command.colour.isEmpty() && command.level.isEmpty()) {
            throw Members.missing("effect");
        }
        return command;
    }

    /** The effect text to ask for under this request id. */
    String effectFor(LightInfo light, String id, Predicate<String> canShow) {
        Optional<String> named = effect.filter(text -> !is(text, EffectWords.NONE) && !is(text, EffectWords.OTHER));
        if (named.isPresent() && colour.isEmpty() && level.isEmpty()) {
            return named.get();
        }
        EffectWords base = EffectWords.of(named.orElseGet(() -> standing(light, id)));
        // These take no colour, or no level for the whole.
        boolean unfit = List.of("on", "off", "dim", "sequence").contains(base.name());
        boolean changes = colour.isPresent() || level.isPresent();
        if ((unfit && changes && (named.isEmpty() || base.name().equals("on")))
                || effect.filter(text -> is(text, EffectWords.NONE)).isPresent()) {
            base = base.steady();
        }
        // An effect that was named is refused rather than replaced.
        return Stream.concat(variants(base, light), named.isPresent() ? Stream.empty() : variants(base.steady(), light))
                .filter(canShow)
                .findFirst()
                .orElse(variants(base, light).findFirst().orElseThrow());
    }

    private static boolean is(String text, String word) {
        return Words.fold(text).equals(Words.fold(word));
    }

    /** Another's request is never copied: an alarm would then go on showing after it has ended. */
    private static String standing(LightInfo light, String id) {
        return light.requests().stream()
                .filter(request -> request.id().equals(id))
                .map(RequestInfo::effect)
                .findFirst()
                .orElse(light.requests().isEmpty() && !light.effect().isEmpty() ? light.effect() : "on");
    }

    /** The effect as it was asked for, then in the colours that the light has, the nearest first. */
    private Stream<String> variants(EffectWords base, LightInfo light) {
        Stream<EffectWords> coloured = colour.map(wanted -> Stream.concat(
                                Stream.of(wanted.toString()),
                                LightColours.choices(light).stream()
                                        .sorted(Comparator.comparingDouble(choice -> distance(wanted, choice))))
                        .map(base::withColour))
                .orElseGet(() -> Stream.of(level.isPresent() ? atFullBrightness(base) : base));
        return coloured.map(words ->
                        level.map(LightCommand::percent).map(words::withLevel).orElse(words))
                .map(EffectWords::toString);
    }

    /** A dark colour would keep the light below the level that is asked for. */
    private static EffectWords atFullBrightness(EffectWords words) {
        List<Colour> colours = words.colours();
        return colours.size() == 1 && EffectWords.brightness(colours.get(0)) < 1
                ? words.withColour(EffectWords.brightest(colours.get(0)).toString())
                : words;
    }

    private static double distance(Colour wanted, String choice) {
        Colour from = EffectWords.brightest(wanted);
        Colour to = EffectWords.brightest(EffectWords.colour(choice).orElseThrow());
        return Math.hypot(Math.hypot(from.red() - to.red(), from.green() - to.green()), from.blue() - to.blue());
    }

    private static String percent(double fraction) {
        return BigDecimal.valueOf(fraction)
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }
}
