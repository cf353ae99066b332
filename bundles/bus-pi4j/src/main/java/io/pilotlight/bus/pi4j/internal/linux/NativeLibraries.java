package io.pilotlight.bus.pi4j.internal.linux;

import com.pi4j.library.linuxfs.LinuxFile;
import com.sun.jna.Platform;
import io.pilotlight.common.internal.unpack.UnpackDirectories;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads JNA's and Pi4J's native libraries when they are first needed. Left alone, both would unpack them into a
 * temp directory, which gateways often mount noexec, and Pi4J would leave a file there at each bundle update.
 */
public final class NativeLibraries {

    private static final String PI4J_LIBRARY = "libpi4j-linuxfs.so";
    private static final Map<String, String> PI4J_FOLDERS = Map.of("aarch64", "aarch64", "arm", "armhf");

    private final UnpackDirectories directories;
    private @Nullable Kernel kernel;
    private @Nullable LinkageError jnaFailure;
    private boolean pi4jTried;
    private Optional<String> pi4jProblem = Optional.empty();

    /** Unpacks into the first of the directories that allows it. */
    public NativeLibraries(List<Path> directories) {
        this.directories = new UnpackDirectories(List.copyOf(directories));
    }

    /** The real kernel, or why it is out of reach. */
    public synchronized Kernel kernel() throws IOException {
        if (kernel == null && jnaFailure == null) {
            if (!Platform.isLinux()) {
                throw new IOException("real buses and lines need Linux");
            }
            try {
                kernel = directories.loadingJna(JnaKernel::new);
            } catch (LinkageError e) {
                // Only the first error gives the cause: a class is never initialised twice.
                jnaFailure = e;
            }
        }
        if (kernel == null) {
            throw new IOException("JNA cannot be loaded: " + jnaFailure, jnaFailure);
        }
        return kernel;
    }

    /** Loads the library of Pi4J's linuxfs provider, or tells why it cannot be. */
    public synchronized Optional<String> loadPi4j() {
        if (!pi4jTried) {
            pi4jTried = true;
            try {
                unpackAndLoadPi4j();
            } catch (IOException | LinkageError e) {
                pi4jProblem = Optional.of(String.valueOf(e.getMessage()));
            }
        }
        return pi4jProblem;
    }

    private void unpackAndLoadPi4j() throws IOException {
        String folder = PI4J_FOLDERS.get(System.getProperty("os.arch"));
        if (folder == null) {
            throw new IOException("Pi4J has a native library for ARM only");
        }
        // A new path each time, since the JVM lends one file to one class loader.
        Path directory = Files.createTempDirectory(directories.executable(), "pi4j");
        Path library = directory.resolve(PI4J_LIBRARY);
        try (InputStream packed =
                LinuxFile.class.getResourceAsStream("/lib/" + folder + "/pi4j-linuxfs/" + PI4J_LIBRARY)) {
            Files.copy(packed, library);
            // This exception reads errno natively. Linking it now keeps a later, real errno from being overwritten.
            UnpackDirectories.withDefault("pi4j.library.path", directory, LinuxFile.LinuxFileException::new);
        } finally {
            Files.deleteIfExists(library);
            Files.delete(directory);
        }
    }
}
