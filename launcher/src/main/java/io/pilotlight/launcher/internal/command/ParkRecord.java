package io.pilotlight.launcher.internal.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The file in which a stop notes that it has parked every light, so that the supervisor's {@code park} has nothing to
 * do. It serves once, and only just after that stop: later, anything may have written to the chips.
 */
final class ParkRecord {
    private static final Logger LOG = LoggerFactory.getLogger(ParkRecord.class);

    private static final Duration LIFETIME = Duration.ofSeconds(10);

    private final Directories directories;
    private final Path file;

    ParkRecord(Directories directories) {
        this.directories = directories;
        this.file = directories.data().resolve("parked");
    }

    void write(List<String> report) {
        try {
            Files.write(
                    file,
                    Stream.concat(Stream.of(fingerprint()), report.stream()).toList());
        } catch (IOException e) {
            LOG.debug("The next park does its work again", e);
        }
    }

    /** Deletes the record, and returns what parking reported, if that still holds. */
    Optional<List<String>> take() {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            Duration age = Duration.between(Files.getLastModifiedTime(file).toInstant(), Instant.now());
            List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            Files.delete(file);
            boolean holds = age.abs().compareTo(LIFETIME) < 0
                    && !lines.isEmpty()
                    && lines.get(0).equals(fingerprint());
            return holds ? Optional.of(lines.subList(1, lines.size())) : Optional.empty();
        } catch (IOException e) {
            LOG.warn("Cannot use {}: {}", file, e.toString());
            return Optional.empty();
        }
    }

    /** Differs when a conf file is added, removed or edited. */
    private String fingerprint() throws IOException {
        List<String> facts = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directories.conf())) {
            for (Path entry : entries) {
                facts.add(entry + " " + Files.size(entry) + " " + Files.getLastModifiedTime(entry));
            }
        }
        facts.sort(null);
        return Integer.toHexString(facts.hashCode());
    }
}
