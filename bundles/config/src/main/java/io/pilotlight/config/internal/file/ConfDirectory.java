package io.pilotlight.config.internal.file;

import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A directory with one file for each configuration. */
public record ConfDirectory(Path path, EnvironmentReferences environment) {

    private static final int MOST_KIBIBYTES = 256;

    /** Editors start their lock and backup files with one of these characters, or give them another ending. */
    private static final Pattern CONFIGURATION = Pattern.compile("(?is)[^.#~].*\\.cfg");

    private static final Pattern MISNAMED =
            Pattern.compile("(?i)pilotlight\\.[^~]*\\.(txt|conf|config|properties|ini)");

    /** With the environment of this process. */
    public ConfDirectory(Path path) {
        this(path, new EnvironmentReferences(System.getenv()));
    }

    /** Reads the configurations as they are applied. A file with an unset variable is a problem. */
    public DirectoryScan scan() throws IOException {
        return scan(environment::expand);
    }

    /** Reads the configurations with their references to the environment. */
    public DirectoryScan scanAsWritten() throws IOException {
        return scan((id, written) -> written);
    }

    private DirectoryScan scan(BiFunction<ConfigId, ConfigContent, ConfigContent> expansion) throws IOException {
        Map<ConfigId, ConfigContent> references = new LinkedHashMap<>();
        Map<ConfigId, ConfigContent> contents = new LinkedHashMap<>();
        Map<ConfigId, String> files = new LinkedHashMap<>();
        Map<String, String> problems = new TreeMap<>();
        Set<ConfigId> unfinished = new HashSet<>();
        List<String> misnamed = new ArrayList<>();
        for (Path file : list()) {
            String name = file.getFileName().toString();
            if (MISNAMED.matcher(name).matches()) {
                misnamed.add(name);
            }
            if (!CONFIGURATION.matcher(name).matches()) {
                continue;
            }
            try {
                ConfigId id = ConfigId.ofFileName(name);
                String twin = files.putIfAbsent(id, name);
                if (twin != null) {
                    contents.remove(id);
                    throw new IllegalArgumentException(
                            Words.excerpt(twin) + " holds " + id.servicePid() + " too; remove one of the two");
                }
                String text = read(file);
                ConfigContent written = CfgDocument.parse(text).content().normalizedFor(id);
                contents.put(id, expansion.apply(id, written));
                references.put(id, EnvironmentReferences.in(written));
                if (!text.endsWith("\n")) {
                    unfinished.add(id);
                }
            } catch (IOException | IllegalArgumentException e) {
                problems.put(name, FailureMessages.of(e));
            }
        }
        return new DirectoryScan(contents, references, files, problems, unfinished, misnamed);
    }

    /** The directories in which a change can change a configuration: this one, and those that its files link into. */
    public List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>(List.of(path.toRealPath()));
        for (Path file : list()) {
            if (CONFIGURATION.matcher(file.getFileName().toString()).matches()
                    && Files.isSymbolicLink(file)
                    && Files.isRegularFile(file)) {
                sources.add(file.toRealPath().resolve("..").normalize());
            }
        }
        return sources;
    }

    /** Prepares a file that holds exactly this content, and the comments that it has now. */
    public StagedFile stage(String name, ConfigContent content) throws IOException {
        return stage(name, CfgDocument::content, content);
    }

    /** Prepares the changes from one content to another. */
    public StagedFile stageChanges(String name, ConfigContent from, ConfigContent to) throws IOException {
        return stage(name, current -> from, to);
    }

    /** A file that is not understood is replaced, and its text is kept beside it. */
    private StagedFile stage(String name, Function<CfgDocument, ConfigContent> from, ConfigContent to)
            throws IOException {
        Path file = path.resolve(name);
        CfgDocument current = CfgDocument.NEW;
        ConfigContent base = ConfigContent.EMPTY;
        if (Files.exists(file)) {
            try {
                current = CfgDocument.parse(read(file));
                base = from.apply(current);
            } catch (IllegalArgumentException notUnderstood) {
                Files.copy(file, backupOf(file), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        CfgDocument next = current.changed(base, to);
        String text = next.text();
        if (text.getBytes(StandardCharsets.UTF_8).length > MOST_KIBIBYTES * 1024) {
            throw new IllegalArgumentException("the file would be longer than " + MOST_KIBIBYTES + " KiB");
        }
        return StagedFile.stage(file, text, next.holdsSecret());
    }

    public void delete(String name) throws IOException {
        Path file = path.resolve(name);
        if (Files.deleteIfExists(file)) {
            StagedFile.syncDirectoryOf(file);
        }
    }

    /** Takes a file out of use, and returns the name under which it is kept. */
    public String moveToBackup(String name) throws IOException {
        Path backup = backupOf(path.resolve(name));
        Files.move(path.resolve(name), backup, StandardCopyOption.ATOMIC_MOVE);
        StagedFile.syncDirectoryOf(backup);
        return backup.getFileName().toString();
    }

    /** Removes what a process that died while saving has left. */
    public void deleteLeftovers() throws IOException {
        try (DirectoryStream<Path> leftovers =
                Files.newDirectoryStream(path, StagedFile.PREFIX + "*" + StagedFile.SUFFIX)) {
            for (Path leftover : leftovers) {
                Files.deleteIfExists(leftover);
            }
        }
    }

    private static Path backupOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".bak");
    }

    private static String read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            // Opening a pipe would block for ever.
            throw Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    ? new IOException("neither a file nor a link to one")
                    : new NoSuchFileException(file.toString());
        }
        return TextDecoder.read(file, MOST_KIBIBYTES);
    }

    private List<Path> list() throws IOException {
        try (Stream<Path> entries = Files.list(path)) {
            return entries.sorted().toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
