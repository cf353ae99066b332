package io.pilotlight.launcher.internal.command;

import io.pilotlight.launcher.internal.error.LauncherException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The options of {@code legend}. They are its alone, so other commands go on refusing them. */
final class LegendFormat {

    private static final String FORMAT = "--format";
    private static final List<String> FORMATS = List.of("markdown", "html");

    private LegendFormat() {}

    /** {@code markdown} or {@code html}. */
    static String of(CommandLine line) {
        Set<String> asked = new HashSet<>();
        List<String> others = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(line.words());
        while (!rest.isEmpty()) {
            String word = rest.removeFirst();
            if (word.equals("--html")) {
                asked.add("html");
            } else if (word.equals(FORMAT)) {
                asked.add(checked(rest.isEmpty() ? "" : rest.removeFirst()));
            } else if (word.startsWith(FORMAT + "=")) {
                asked.add(checked(word.substring(FORMAT.length() + 1)));
            } else {
                others.add(word);
            }
        }
        new CommandLine(others, line.options()).operands(0, 0);
        if (asked.size() > 1) {
            throw LauncherException.usage("legend writes markdown or html, not both");
        }
        return asked.stream().findFirst().orElse(FORMATS.get(0));
    }

    private static String checked(String value) {
        String format = value.toLowerCase(Locale.ROOT);
        if (!FORMATS.contains(format)) {
            throw LauncherException.usage((FORMAT + " " + value).strip() + ": expected markdown or html");
        }
        return format;
    }
}
