package io.pilotlight.signals.internal.source;

import io.pilotlight.spi.settings.Values;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The network interfaces that some names and globs select, as sysfs shows them.
 *
 * @param root the directory {@code class/net}
 */
record NetworkInterfaces(Path root, List<String> names, List<Glob> globs) {
    /** The kernel's rule, in dev_valid_name(). */
    private static final Pattern NAME = Pattern.compile("(?!\\.\\.?$)[^/:\\s\\p{Cc}]{1,15}");

    private static final Pattern GLOB = Pattern.compile("(?=.*[*?\\[])(?!.*\\*\\*)[^/:{}\\s\\p{Cc}]{1,32}");
    private static final Pattern BRACES = Pattern.compile("([^\\s,;{}]*+)\\{([^{}]++)}([^\\s,;{}]*+)");
    private static final Pattern RANGE = Pattern.compile("(.*\\D)(\\d{1,2})\\.\\.\\1?(\\d{1,2})");

    private static final String EXPECTED =
            "expected an interface's name of up to 15 characters, or several, such as eth0 or lan1, lan2 or lan*";

    /** A compiled glob that equals another with the same text. */
    record Glob(String text, PathMatcher matcher) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Glob glob && glob.text.equals(text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    static NetworkInterfaces parse(Path root, String text) {
        List<String> names = new ArrayList<>();
        List<Glob> globs = new ArrayList<>();
        for (String item : items(text)) {
            if (GLOB.matcher(item).matches()) {
                globs.add(compile(item));
            } else if (NAME.matcher(item).matches() && !item.contains("*")) {
                names.add(item);
            } else {
                throw new IllegalArgumentException(EXPECTED);
            }
        }
        if (names.isEmpty() && globs.isEmpty()) {
            throw new IllegalArgumentException(EXPECTED);
        }
        return new NetworkInterfaces(root, List.copyOf(names), List.copyOf(globs));
    }

    /** Whether a file is one such as {@code speed}, which the kernel refuses to read while its link is down. */
    static boolean isAttributeOfDownLink(Path file) {
        Path directory = file.getParent();
        return directory != null && Files.exists(file) && isKnownDown(directory);
    }

    /** False for an interface whose state cannot be read. */
    static boolean isKnownDown(Path directory) {
        try {
            return !readLink(directory);
        } catch (IOException e) {
            return false;
        }
    }

    /** The directories of the named interfaces, there or not, and of those that a glob finds now. */
    Set<Path> directories() throws IOException {
        Set<Path> found = new LinkedHashSet<>();
        names.forEach(name -> found.add(root.resolve(name)));
        if (!globs.isEmpty()) {
            // The directory also holds the file bonding_masters.
            try (DirectoryStream<Path> entries =
                    Files.newDirectoryStream(root, entry -> matches(entry) && Files.isDirectory(entry))) {
                entries.forEach(found::add);
            }
        }
        return found;
    }

    /** One that is absent, like an unplugged modem, has none. */
    boolean hasLink(Path directory) throws IOException {
        try {
            return readLink(directory);
        } catch (IOException e) {
            throwUnlessAbsent(directory, e);
            return false;
        }
    }

    private boolean matches(Path entry) {
        return globs.stream().anyMatch(glob -> glob.matcher().matches(entry.getFileName()));
    }

    void throwUnlessAbsent(Path directory, IOException failure) throws IOException {
        if (!Files.isDirectory(root) || !Files.notExists(directory)) {
            throw failure;
        }
    }

    /** Drivers that keep no state, such as ppp and tun, say "unknown" while they work. Then the carrier decides. */
    private static boolean readLink(Path directory) throws IOException {
        String state = attribute(directory, "operstate");
        return state.equals("up") || (state.equals("unknown") && mayHaveCarrier(directory));
    }

    private static boolean mayHaveCarrier(Path directory) {
        try {
            return !attribute(directory, "carrier").equals("0");
        } catch (NoSuchFileException e) {
            return true;
        } catch (IOException e) {
            // The kernel answers EINVAL for an interface that is not running.
            return false;
        }
    }

    private static String attribute(Path directory, String name) throws IOException {
        return Files.readString(directory.resolve(name)).strip();
    }

    /** Takes <code>lan{1,2}</code> and {@code lan1..lan4} as they are meant, since as names they would never match. */
    private static List<String> items(String text) {
        String listed = BRACES.matcher(text)
                .replaceAll(braces ->
                        Matcher.quoteReplacement(Stream.of(braces.group(2).split(","))
                                .map(part -> braces.group(1) + part.strip() + braces.group(3))
                                .collect(Collectors.joining(", "))));
        return Values.list(Function.<String>identity()).apply(listed).stream()
                .flatMap(NetworkInterfaces::range)
                .toList();
    }

    private static Stream<String> range(String item) {
        Matcher range = RANGE.matcher(item);
        if (!range.matches()) {
            return Stream.of(item);
        }
        int from = Integer.parseInt(range.group(2));
        int to = Integer.parseInt(range.group(3));
        return IntStream.rangeClosed(Math.min(from, to), Math.max(from, to)).mapToObj(n -> range.group(1) + n);
    }

    private static Glob compile(String text) {
        try {
            return new Glob(text, FileSystems.getDefault().getPathMatcher("glob:" + text));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("expected a glob such as lan*, lan? or lan[1-4]", e);
        }
    }
}
