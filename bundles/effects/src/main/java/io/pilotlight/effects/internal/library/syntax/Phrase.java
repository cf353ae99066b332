package io.pilotlight.effects.internal.library.syntax;

import io.pilotlight.api.effect.Arguments;
import io.pilotlight.api.effect.Colour;
import io.pilotlight.api.effect.EffectException;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An effect's name and the words after it. Its parser takes them one by one, and none may be left. */
public final class Phrase implements Arguments {

    private final Word name;
    private final Deque<Word> plain = new ArrayDeque<>();
    private final List<Word> options = new ArrayList<>();
    private final Map<String, Word> taken = new HashMap<>();
    private final Set<String> knownKeys = new TreeSet<>();
    private @Nullable EffectException refusal;

    /** The first of the words is the name. */
    public Phrase(List<Word> words) {
        name = words.get(0);
        if (name.hasKey()) {
            throw name.refuse("expected the effect's name first");
        }
        words.stream().skip(1).forEach(word -> (word.hasKey() ? options : plain).add(word));
    }

    /** The name, in lower case. */
    public String name() {
        return Words.fold(name.value());
    }

    @Override
    public <T> Optional<T> next(Function<String, T> parser) {
        return Optional.ofNullable(plain.poll()).map(word -> read(word, parser));
    }

    /** Takes the next word without a key, which must be there. */
    public <T> T required(String what, Function<String, T> parser) {
        return next(parser).orElseThrow(() -> refuse("expected " + what + " after it"));
    }

    /** Whether there is another word without a key, and it passes the test. */
    public boolean nextIs(Predicate<String> test) {
        return !plain.isEmpty() && test.test(plain.getFirst().value());
    }

    /** Takes words without a key for as long as they pass the test. */
    public <T> List<T> many(int most, Predicate<String> test, Function<String, T> parser) {
        List<T> values = new ArrayList<>();
        while (nextIs(test)) {
            if (values.size() == most) {
                throw refuse(plain.getFirst(), "too many steps: " + name() + " takes at most " + most);
            }
            values.add(read(plain.removeFirst(), parser));
        }
        return List.copyOf(values);
    }

    /** Reads the next word, if it is in quotes, as the words that it holds. */
    public void unquoteNext() {
        if (!plain.isEmpty() && plain.getFirst().quoted()) {
            Word whole = plain.removeFirst();
            String[] pieces = whole.value().strip().split("\\s+", -1);
            for (int i = pieces.length - 1; i >= 0; i--) {
                plain.addFirst(new Word("", pieces[i], false, whole.start(), whole.end()));
            }
        }
    }

    /**
     * Takes everything from the first word without a key on, as the phrases between separators. Only the options
     * before that word stay with this phrase.
     */
    public List<Phrase> split(String separator) {
        if (plain.isEmpty()) {
            return List.of();
        }
        int from = plain.getFirst().start();
        List<Word> words = new ArrayList<>(plain);
        options.stream().filter(word -> word.start() > from).forEach(words::add);
        words.sort((one, other) -> Integer.compare(one.start(), other.start()));
        options.removeIf(word -> word.start() > from);
        plain.clear();

        List<Phrase> parts = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).is(separator)) {
                if (i == first || i == words.size() - 1) {
                    throw refuse(words.get(i), "expected an effect on each side");
                }
                parts.add(new Phrase(words.subList(first, i)));
                first = i + 1;
            }
        }
        parts.add(new Phrase(words.subList(first, words.size())));
        return parts;
    }

    @Override
    public Optional<Colour> colour() {
        return next(Colours::parse);
    }

    @Override
    public <T> Optional<T> option(String key, Function<String, T> parser) {
        String folded = Words.fold(key);
        knownKeys.add(folded);
        List<Word> found =
                options.stream().filter(word -> word.key().equals(folded)).toList();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        if (found.size() > 1) {
            throw refuse(found.get(1), folded + "= is given twice");
        }
        Word word = found.get(0);
        options.remove(word);
        taken.put(folded, word);
        return Optional.ofNullable(read(word, parser));
    }

    @Override
    public Optional<Duration> time(String key) {
        return option(key, Values::duration);
    }

    @Override
    public Optional<Double> fraction(String key) {
        return option(key, Quantities::fraction);
    }

    /** Takes {@code period=} or {@code rate=}, as a time, a frequency, or half or twice the usual period. */
    public Optional<Duration> period(Duration usual) {
        Function<String, Duration> parser = text -> switch (Words.fold(text)) {
            case "fast" -> usual.dividedBy(2);
            case "slow" -> usual.multipliedBy(2);
            default -> Quantities.period(text);
        };
        Optional<Duration> period = option("period", parser);
        Optional<Duration> rate = option("rate", parser);
        if (period.isPresent() && rate.isPresent()) {
            throw refuse("give period= or rate=, not both", "rate");
        }
        return period.or(() -> rate);
    }

    /** Refuses a period in which a phase would be too short. */
    public Duration period(Duration byDefault, Duration least) {
        Duration period = period(byDefault).orElse(byDefault);
        if (period.compareTo(least) < 0) {
            throw refuse("too fast: the period is at least " + Values.print(least), "period", "rate");
        }
        return period;
    }

    /** A refusal that points at the first of these options that was taken, else at the name. */
    public EffectException refuse(String problem, String... keys) {
        for (String key : keys) {
            Word word = taken.get(key);
            if (word != null) {
                return refuse(word, problem);
            }
        }
        return refuse(name, problem);
    }

    /** Whether that is this phrase's latest refusal. */
    public boolean refused(Exception exception) {
        return exception.equals(refusal);
    }

    /** Refuses the words that nobody took. */
    public void finish() {
        if (!options.isEmpty()) {
            Word word = options.get(0);
            String nearest = Words.near(word.key(), knownKeys)
                    .map(key -> "; the nearest is '" + key + "'")
                    .orElse("");
            String keys = knownKeys.isEmpty() ? "" : " (it takes " + String.join(", ", knownKeys) + ")";
            throw refuse(word, "unknown key for " + name() + nearest + keys);
        }
        if (!plain.isEmpty()) {
            throw refuse(plain.getFirst(), "one word too many for " + name());
        }
    }

    private <T> T read(Word word, Function<String, T> parser) {
        try {
            return parser.apply(word.value());
        } catch (IllegalArgumentException e) {
            throw refuse(word, String.valueOf(e.getMessage()));
        }
    }

    private EffectException refuse(Word word, String problem) {
        EffectException located = word.refuse(problem);
        refusal = located;
        return located;
    }
}
