package io.pilotlight.spi.settings;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names, and users' words in messages. */
public final class Words {

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}._-]{0,63}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final int LONGEST_EXCERPT = 80;
    private static final int MOST_SLIPS = 3;

    private Words() {}

    /** The form in which a name is kept and compared. */
    public static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /**
     * Checks and folds a name. What passes is safe in a filter, a topic, a path and a label.
     *
     * @throws IllegalArgumentException if it is no name
     */
    public static String name(String text) {
        String name = fold(text);
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "a name is up to 64 letters, digits, '_', '-' and '.', and starts with none of the last two");
        }
        return name;
    }

    /** A user's text, made short and kept to one line, for a message or a log. */
    public static String excerpt(String text) {
        String start = text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
        return UNPRINTABLE.matcher(start).replaceAll("?");
    }

    /** The known word that takes the fewest edits to reach. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String folded = fold(excerpt(word));
        return known.stream().sorted().min(Comparator.comparingInt(candidate -> distance(folded, candidate)));
    }

    /** The known word that was probably meant: one that is a slip or two away, or that starts with the word. */
    public static Optional<String> near(String word, Collection<String> known) {
        String folded = fold(excerpt(word));
        int mostSlips = Math.min(MOST_SLIPS, Math.max(1, folded.length() / 3));
        return nearest(word, known)
                .filter(nearest -> distance(folded, nearest) <= mostSlips)
                .or(() -> known.stream()
                        .filter(longer -> folded.length() >= 3 && longer.startsWith(folded))
                        .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())));
    }

    /** The end of a message that suggests the {@link #near} word, such as {@code ; did you mean list?}; or nothing. */
    public static String hint(String word, Collection<String> known) {
        return near(word, known).map(near -> "; did you mean " + near + "?").orElse("");
    }

    /** Two letters in the wrong order count as one edit. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        Arrays.setAll(edits[0], column -> column);
        for (int i = 1; i <= from.length(); i++) {
            edits[i][0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
