package io.pilotlight.effects.internal.library.syntax;

import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites what people type into the strict form, wherever it has one meaning. Words keep their places in the text, for
 * errors. The words of an added effect are left alone, since only its bundle knows what they mean.
 *
 * @param builtIn the names of the built-in effects
 * @param known those, and the names of the added ones
 */
public record Shorthand(Set<String> builtIn, Set<String> known) {
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "blinking",
            "blink",
            "breathing",
            "breathe",
            "steady",
            "solid",
            "alternating",
            "alternate",
            "flickering",
            "flicker");

    /** Effects with one time that a bare time can stand for. */
    private static final Set<String> WITH_PERIOD =
            Set.of("blink", "breathe", "alternate", "heartbeat", "rainbow", "chase", "scan");

    /** Effects in which a bare percentage is not, or need not be, the level. */
    private static final Set<String> WITH_OWN_PERCENTAGE = Set.of("blink", "level", "dim");

    private static final Set<String> KEYS =
            Set.of("period", "rate", "duty", "count", "repeat", "level", "fade", "for", "pause", "step", "delay");

    private static final Pattern NUMBER = Pattern.compile("[\\d.,]{1,40}");
    private static final Pattern UNIT =
            Pattern.compile("(?:millisecond|msec|second|sec|minute|min|hour|day|time)s?|hertz|percent");
    private static final Pattern PERIOD =
            Pattern.compile("fast|slow|[\\d.,]{1,40} ?(?:m?s|k?hz|min|(?:(?:milli)?second|m?sec|minute)s?|hertz)");
    private static final Pattern PERCENTAGE = Pattern.compile("[\\d.,]{1,40} ?(?:%|percent)");
    private static final Pattern TIMES = Pattern.compile("x(\\d{1,9})|(\\d{1,9})(?:x| times?)");

    /** The most words that {@code rgb( 1 , 2 , 3 )} falls into. */
    private static final int LONGEST_RGB = 8;

    /** Takes the words of a whole line, of which there is at least one. */
    public List<Word> expand(List<Word> words) {
        if (!words.get(0).is("sequence")) {
            return expandEffect(words);
        }
        List<Word> expanded = new ArrayList<>();
        List<Word> part = new ArrayList<>();
        for (Word word : words) {
            if (expanded.isEmpty() || word.is("then") || (part.isEmpty() && word.hasKey())) {
                expanded.addAll(expandEffect(part));
                expanded.add(word);
                part.clear();
            } else {
                part.add(word);
            }
        }
        expanded.addAll(expandEffect(part));
        return expanded;
    }

    private List<Word> expandEffect(List<Word> typed) {
        if (typed.isEmpty() || !isPlain(typed.get(0)) || isAdded(fold(typed.get(0)))) {
            return typed;
        }
        if (typed.get(0).is("text")) {
            return joinMessage(typed);
        }
        List<Word> words = withNameFirst(joinPieces(typed));
        String name = fold(words.get(0));
        List<Word> expanded = new ArrayList<>(words.subList(0, 1));
        for (int at = 1; at < words.size(); at++) {
            Word word = words.get(at);
            if (isPlain(word) && KEYS.contains(fold(word)) && at + 1 < words.size() && isPlain(words.get(at + 1))) {
                Word value = words.get(++at);
                expanded.add(new Word(fold(word), value.value(), false, word.start(), value.end()));
            } else if (word.key().matches("colou?r")) {
                expanded.add(with(word, "", word.value()));
            } else {
                expanded.add(isPlain(word) ? withKey(word, name) : word);
            }
        }
        return name.equals("level") ? withLevelFlags(expanded) : expanded;
    }

    /** {@code whole} and {@code blink} alone are true, and a period after {@code blink} is its own. */
    private static List<Word> withLevelFlags(List<Word> typed) {
        List<Word> words = new ArrayList<>();
        for (int at = 0; at < typed.size(); at++) {
            Word word = typed.get(at);
            if (isPlain(word) && fold(word).matches("whole|blink(ing)?")) {
                boolean timed = !word.is("whole") && at + 1 < typed.size() && isPeriod(typed.get(at + 1));
                Word last = timed ? typed.get(++at) : word;
                String key = Words.fold(nameOf(word));
                words.add(new Word(key, timed ? last.value() : "true", false, word.start(), last.end()));
            } else {
                words.add(word);
            }
        }
        return words;
    }

    /** Joins {@code 2 seconds}, {@code sky blue} and {@code rgb(1, 2, 3)} into one word each. */
    private static List<Word> joinPieces(List<Word> typed) {
        List<Word> words = new ArrayList<>();
        for (int at = 0; at < typed.size(); at++) {
            Word word = typed.get(at);
            int last = at;
            String value = word.value();
            String next = at + 1 < typed.size() && isPlain(typed.get(at + 1)) ? fold(typed.get(at + 1)) : "";
            if (fold(word).startsWith("rgb")) {
                while (!value.endsWith(")") && last + 1 < Math.min(typed.size(), at + LONGEST_RGB)) {
                    value = String.join(" ", value, typed.get(++last).value());
                }
            } else if (NUMBER.matcher(value).matches() && UNIT.matcher(next).matches()) {
                value = value + " " + next;
                last++;
            } else if (isColourInTwoWords(value, next)) {
                value += next;
                last++;
            }
            words.add(new Word(
                    word.key(),
                    value,
                    word.quoted(),
                    word.start(),
                    typed.get(last).end()));
            at = last;
        }
        return words;
    }

    private static boolean isColourInTwoWords(String first, String second) {
        return second.matches("[a-z]{3,20}")
                && first.matches("\\p{Alpha}{3,20}")
                && Colours.find(first).isEmpty()
                && Colours.find(first + second).isPresent();
    }

    /** {@code red} is {@code solid red}, and {@code red blinking} is {@code blink red}. */
    private List<Word> withNameFirst(List<Word> typed) {
        List<Word> words = new ArrayList<>(typed);
        Word first = words.get(0);
        if (Colours.find(first.value()).isEmpty()) {
            words.set(0, with(first, "", nameOf(first)));
        } else if (words.size() > 1
                && isPlain(words.get(1))
                && builtIn.contains(Words.fold(nameOf(words.get(1))))
                && !KEYS.contains(fold(words.get(1)))) {
            words.set(0, with(words.get(1), "", nameOf(words.get(1))));
            words.set(1, first);
        } else {
            words.add(0, with(first, "", "solid"));
        }
        return words;
    }

    /** Gives a bare value the one key that it can have. */
    private static Word withKey(Word word, String name) {
        String value = fold(word);
        Matcher times = TIMES.matcher(value);
        if (times.matches() && !name.equals("code")) {
            return with(
                    word,
                    name.equals("flash") ? "count" : "repeat",
                    Objects.requireNonNullElse(times.group(1), times.group(2)));
        }
        if (name.equals("flash") && value.matches("\\d{1,5}")) {
            return with(word, "count", value);
        }
        if (WITH_PERIOD.contains(name) && isPeriod(word)) {
            return with(word, "period", value);
        }
        return !WITH_OWN_PERCENTAGE.contains(name) && PERCENTAGE.matcher(value).matches()
                ? with(word, "level", value)
                : word;
    }

    /** The words after {@code text} are its message, but for a last one that is a colour. */
    private static List<Word> joinMessage(List<Word> typed) {
        List<Word> plain = typed.stream().skip(1).filter(word -> !word.hasKey()).toList();
        if (plain.size() < 2 || plain.stream().anyMatch(Word::quoted)) {
            return typed;
        }
        String last = fold(plain.get(plain.size() - 1));
        boolean endsInColour = Colours.find(last).isPresent() && !last.matches("(0x)?\\p{XDigit}+");
        List<Word> message = plain.subList(0, plain.size() - (endsInColour ? 1 : 0));
        List<Word> words = new ArrayList<>(typed);
        words.removeAll(Set.copyOf(message));
        words.add(
                1,
                new Word(
                        "",
                        message.stream().map(Word::value).collect(Collectors.joining(" ")),
                        true,
                        message.get(0).start(),
                        message.get(message.size() - 1).end()));
        return words;
    }

    private boolean isAdded(String name) {
        return known.contains(name) && !builtIn.contains(name);
    }

    private static String nameOf(Word word) {
        return OTHER_NAMES.getOrDefault(fold(word), word.value());
    }

    private static boolean isPeriod(Word word) {
        return isPlain(word) && PERIOD.matcher(fold(word)).matches();
    }

    private static boolean isPlain(Word word) {
        return !word.hasKey() && !word.quoted();
    }

    private static String fold(Word word) {
        return Words.fold(word.value());
    }

    private static Word with(Word word, String key, String value) {
        return new Word(key, value, false, word.start(), word.end());
    }
}
