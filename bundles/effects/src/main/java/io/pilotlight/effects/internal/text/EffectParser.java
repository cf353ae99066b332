package io.pilotlight.effects.internal.text;

import io.pilotlight.api.EffectInfo;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.EffectException;
import io.pilotlight.api.effect.EffectType;
import io.pilotlight.effects.internal.library.BuiltInEffects;
import io.pilotlight.effects.internal.library.Dim;
import io.pilotlight.effects.internal.library.EffectDefinition;
import io.pilotlight.effects.internal.library.Sequence;
import io.pilotlight.effects.internal.library.syntax.Colours;
import io.pilotlight.effects.internal.library.syntax.Lexer;
import io.pilotlight.effects.internal.library.syntax.Phrase;
import io.pilotlight.effects.internal.library.syntax.Quantities;
import io.pilotlight.effects.internal.library.syntax.Shorthand;
import io.pilotlight.effects.internal.library.syntax.Word;
import io.pilotlight.spi.settings.Words;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Reads effect text. Its effects never change, and any thread may use it. */
public final class EffectParser {

    private static final int MOST_BYTES = 16 * 1024;

    /** A gateway asks for the same few effects again and again, and parsing is much of a request's way to the wire. */
    private static final int MOST_REMEMBERED = 256;

    private static final int LONGEST_REMEMBERED = 200;

    private final Map<String, EffectText> remembered = new ConcurrentHashMap<>();
    private final Map<String, EffectDefinition> definitions = new LinkedHashMap<>();
    private final List<EffectType> added;
    private final Shorthand shorthand;

    /** Knows the built-in effects and the added ones. Of two with one name, the earlier counts. */
    public EffectParser(Collection<EffectType> added) {
        this.added = List.copyOf(added);
        BuiltInEffects.effects().forEach(this::define);
        define(Sequence.definition(this::effect));
        Set<String> builtIn = Set.copyOf(definitions.keySet());
        added.forEach(type -> AddedEffect.definition(type).ifPresent(this::define));
        // Last, since a bundle for release 1.0 may have added an effect of this name.
        define(Dim.DIM);
        shorthand = new Shorthand(builtIn, definitions.keySet());
    }

    public EffectParser with(EffectType type) {
        return new EffectParser(Stream.concat(added.stream(), Stream.of(type)).toList());
    }

    public EffectParser without(EffectType type) {
        List<EffectType> rest = new ArrayList<>(added);
        rest.remove(type);
        return new EffectParser(rest);
    }

    /**
     * Parses a line.
     *
     * @throws EffectException if it is no effect
     */
    public EffectText parse(String text) {
        EffectText parsed = remembered.get(text);
        if (parsed == null) {
            parsed = read(text);
            if (text.length() <= LONGEST_REMEMBERED) {
                if (remembered.size() >= MOST_REMEMBERED) {
                    remembered.clear();
                }
                remembered.put(text, parsed);
            }
        }
        return parsed;
    }

    private EffectText read(String text) {
        if (tooLong(text)) {
            throw new EffectException("effect text is at most 16 KiB", 0, text.length());
        }
        List<Word> words = Lexer.words(text);
        if (words.isEmpty()) {
            throw new EffectException("expected an effect, such as 'blink red'", 0, text.length());
        }
        Phrase phrase = new Phrase(shorthand.expand(words));
        Duration fade = phrase.option("fade", Quantities::time).orElse(Duration.ZERO);
        EffectText parsed = new EffectText(effect(phrase), fade);
        if (parsed.dim().isPresent() && !fade.isZero()) {
            throw phrase.refuse("dim acts at once, and takes no fade", "fade");
        }
        if (tooLong(parsed.text())) {
            throw new EffectException("effect text is at most 16 KiB, also as it prints back", 0, text.length());
        }
        return parsed;
    }

    /** Help for every effect. */
    public List<EffectInfo> effects() {
        return definitions.values().stream().map(EffectDefinition::info).toList();
    }

    private void define(EffectDefinition definition) {
        definitions.putIfAbsent(definition.info().name(), definition);
    }

    private Effect effect(Phrase phrase) {
        EffectDefinition definition = definitions.get(phrase.name());
        if (definition == null) {
            List<String> names = new ArrayList<>(definitions.keySet());
            names.addAll(Colours.names());
            throw phrase.refuse("unknown effect; "
                    + Words.near(phrase.name(), names)
                            .map(near -> "the nearest is '" + near + "'")
                            .orElse("expected one such as solid, blink or breathe, or a colour"));
        }
        Effect effect = definition.parser().apply(phrase);
        phrase.finish();
        return effect;
    }

    private static boolean tooLong(String text) {
        return text.length() > MOST_BYTES || text.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES;
    }
}
