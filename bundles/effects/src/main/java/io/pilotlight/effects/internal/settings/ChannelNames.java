package io.pilotlight.effects.internal.settings;

import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a list of pin names, such as {@code 1, 8-5, side/2} or {@code cs1.sw1-cs4.sw2}, without knowing the chips. */
public final class ChannelNames {

    static final int MOST = 1024;

    private static final Pattern ITEM = Pattern.compile("[^\\h,;]+");
    private static final Pattern DASH = Pattern.compile("\\h?[-\u2013]\\h?");
    private static final Pattern OUTPUT = Pattern.compile("(?:out)?0{0,3}(\\d{1,4})");
    private static final Pattern NUMBERED = Pattern.compile("(\\D{0,16})(\\d{1,4})(?:(\\D{1,16})(\\d{1,4}))?");

    private ChannelNames() {}

    /** One name in the form that layouts use, where OUT3 is {@code 3}. */
    public static String single(String text) {
        Matcher output = OUTPUT.matcher(Words.fold(text));
        return output.matches() ? output.group(1) : Words.fold(text);
    }

    /** Reads a list in which pins without a chip's name are on the given one. */
    static List<Pin> parse(String text, Optional<String> usualChip) {
        Set<Pin> pins = new LinkedHashSet<>();
        String spaced = text.replaceAll("\\h+", " ").replaceAll(" ?/ ?", "/");
        Matcher items = ITEM.matcher(DASH.matcher(spaced).replaceAll("-"));
        while (items.find()) {
            String item = Words.fold(items.group());
            int slash = item.indexOf('/');
            String chip = slash >= 0
                    ? Words.name(item.substring(0, slash))
                    : usualChip.orElseThrow(() -> new IllegalArgumentException(
                            "chip is missing: give that key, or write every pin as CHIP/PIN"));
            String range = item.substring(slash + 1).replace("-" + chip + "/", "-");
            if (range.isEmpty() || range.contains("/")) {
                throw new IllegalArgumentException(
                        Words.excerpt(item) + " is no pin or range of one chip, such as side/6 or side/1-4");
            }
            for (String name : expand(range)) {
                if (!pins.add(new Pin(chip, name))) {
                    throw new IllegalArgumentException(
                            "channel " + Words.excerpt(slash < 0 ? name : chip + "/" + name) + " is listed twice");
                }
            }
            requireFew(pins.size());
        }
        if (pins.isEmpty()) {
            throw new IllegalArgumentException("expected pin names, such as 1, 2, 3 or 1-8 or cs3.sw2");
        }
        return List.copyOf(pins);
    }

    /** Names with two numbers span a rectangle, in which the first number runs fastest. */
    private static List<String> expand(String item) {
        int dash = item.indexOf('-');
        if (dash < 0) {
            return List.of(single(item));
        }
        Matcher from = NUMBERED.matcher(single(item.substring(0, dash)));
        Matcher to = NUMBERED.matcher(single(item.substring(dash + 1)));
        if (!from.matches() || !to.matches() || !template(from).equals(template(to))) {
            throw new IllegalArgumentException(
                    Words.excerpt(item) + " is no range; write one as 1-8, 8-1 or cs1.sw1-cs8.sw1");
        }
        List<String> suffixes = from.group(3) == null ? List.of("") : span(from.group(3), from.group(4), to.group(4));
        List<String> heads = span(from.group(1), from.group(2), to.group(2));
        requireFew(heads.size() * suffixes.size());
        List<String> names = new ArrayList<>();
        suffixes.forEach(suffix -> heads.forEach(head -> names.add(head + suffix)));
        return names;
    }

    private static String template(Matcher name) {
        return name.group().replaceAll("\\d+", "0");
    }

    private static List<String> span(String prefix, String first, String last) {
        int from = Integer.parseInt(first);
        int distance = Integer.parseInt(last) - from;
        return IntStream.rangeClosed(0, Math.abs(distance))
                .mapToObj(step -> prefix + (from + step * Integer.signum(distance)))
                .toList();
    }

    private static void requireFew(int count) {
        if (count > MOST) {
            throw new IllegalArgumentException("a light has at most " + MOST + " channels");
        }
    }
}
