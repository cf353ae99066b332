package io.pilotlight.itests.i2cdev;

import io.pilotlight.itests.distribution.Outcome;
import io.pilotlight.itests.distribution.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** The scripts in {@code src/test/scripts}. */
final class Scripts {

    private Scripts() {}

    static Path path(String name) {
        return Path.of("src/test/scripts", name).toAbsolutePath();
    }

    /** The root of an architecture's Debian packages, which are fetched at first use. */
    static Path debian(String arch) throws IOException, InterruptedException {
        Tools.require("apt-get");
        Path cache = Path.of(System.getProperty("debian.cache"));
        run(path("fetch-debian"), cache, arch);
        return cache.resolve(arch);
    }

    /** Runs a command that must succeed, and returns all that it printed. */
    static String run(Object... command) throws IOException, InterruptedException {
        return runWithin(Duration.ofMinutes(5), command);
    }

    static String runWithin(Duration limit, Object... command) throws IOException, InterruptedException {
        List<String> words = Arrays.stream(command).map(String::valueOf).toList();
        return Outcome.of(new ProcessBuilder(words).redirectErrorStream(true), limit)
                .succeeded();
    }
}
