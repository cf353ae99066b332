package io.pilotlight.launcher.internal.remote;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collection;

/** Suggests a command by the rule that the bundles use. Their classes must stay off the launcher's class path. */
final class CommandHint {

    private static final String JAR = "bundles/1-runtime/io.pilotlight.spi.jar";

    private CommandHint() {}

    /** The end of a message, such as {@code ; did you mean list?}; or nothing. */
    static String of(String word, Collection<String> commands) {
        Path jar = Path.of(System.getProperty("pilotlight.home", "")).resolve(JAR);
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            return String.valueOf(loader.loadClass("io.pilotlight.spi.settings.Words")
                    .getMethod("hint", String.class, Collection.class)
                    .invoke(null, word, commands));
        } catch (IOException | ReflectiveOperationException damagedInstallation) {
            return "";
        }
    }
}
