package io.pilotlight.common.internal.unpack;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;

/** The places for a native library, best first. Left alone, JNA takes a temp directory, which may be noexec. */
public record UnpackDirectories(List<Path> candidates) {
    private static final String JNA_DIRECTORY = "jna.tmpdir";

    /** The bundle's data area, and then the temp directory. */
    public static UnpackDirectories of(BundleContext context) {
        return new UnpackDirectories(Stream.of(context.getDataFile(""), new File(System.getProperty("java.io.tmpdir")))
                .filter(Objects::nonNull)
                .map(directory -> directory.toPath().toAbsolutePath())
                .toList());
    }

    /** The first that allows a library to be written and run. */
    public Path executable() throws IOException {
        return candidates.stream()
                .filter(UnpackDirectories::allowsExecution)
                .findFirst()
                .orElseThrow(() -> new IOException("a native library cannot be unpacked: none of " + candidates
                        + " is writable and mounted without noexec; set jna.tmpdir to a directory that is"));
    }

    /** Runs code that may be the first to use JNA. */
    public <T> T loadingJna(Supplier<T> load) throws IOException {
        String chosen = System.getProperty(JNA_DIRECTORY);
        return withDefault(JNA_DIRECTORY, chosen == null ? executable() : Path.of(chosen), load);
    }

    /** Libraries take the place from a system property only. One that the user has set is respected. */
    public static <T> T withDefault(String property, Path value, Supplier<T> load) {
        boolean ours = System.getProperties().putIfAbsent(property, value.toString()) == null;
        try {
            return load.get();
        } finally {
            if (ours) {
                System.clearProperty(property);
            }
        }
    }

    private static boolean allowsExecution(Path directory) {
        try {
            Path trial = Files.createFile(directory.resolve("pilotlight-trial-" + System.nanoTime()));
            try {
                return trial.toFile().setExecutable(true) && Files.isExecutable(trial);
            } finally {
                Files.delete(trial);
            }
        } catch (IOException e) {
            return false;
        }
    }
}
