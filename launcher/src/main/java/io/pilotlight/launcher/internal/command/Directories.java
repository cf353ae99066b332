package io.pilotlight.launcher.internal.command;

import io.pilotlight.launcher.internal.error.LauncherException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Where things are, as absolute paths.
 *
 * @param home the installation, which is only read
 */
public record Directories(Path home, Path conf, Path data) {

    /** An option goes before the environment, and that before the defaults. */
    public static Directories choose(Path home, CommandLine line, Map<String, String> environment) {
        Path conf = line.option(CommandLine.CONF)
                .map(Path::of)
                .or(() -> variable(environment, "PILOTLIGHT_CONF"))
                .orElse(home.resolve("conf"));
        Path data = line.option(CommandLine.DATA)
                .map(Path::of)
                .or(() -> variable(environment, "PILOTLIGHT_DATA"))
                .orElseGet(() -> defaultData(home, environment));
        return new Directories(
                home, conf.toAbsolutePath().normalize(), data.toAbsolutePath().normalize());
    }

    private static Path defaultData(Path home, Map<String, String> environment) {
        Path inside = home.resolve("data");
        if (Files.isWritable(Files.exists(inside) ? inside : home)) {
            return inside;
        }
        Path user = variable(environment, "HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        return variable(environment, "XDG_STATE_HOME")
                .orElse(user.resolve(".local/state"))
                .resolve("pilotlight");
    }

    static Optional<Path> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    /** The conf directory, which must be there: a mistyped path would otherwise look like a panel without lights. */
    Path existingConf() {
        if (!Files.isDirectory(conf)) {
            throw LauncherException.because("the conf directory " + conf
                    + (Files.exists(conf) ? " is not a directory" : " does not exist") + "; name another with --conf");
        }
        if (!Files.isReadable(conf) || !Files.isExecutable(conf)) {
            throw LauncherException.because("no permission to read the conf directory " + conf);
        }
        return conf;
    }

    Path deploy() {
        return data.resolve("deploy");
    }
}
