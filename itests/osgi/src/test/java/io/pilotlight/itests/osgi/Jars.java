package io.pilotlight.itests.osgi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;

/**
 * The bundles that Maven has provided, by artifact id, and some that are made on the spot. In the run on Kura's
 * libraries, those take the place of the ones on the class path.
 */
final class Jars {

    /** The system property with the folder of Kura's libraries. It is set only in the run on them. */
    static final String KURA = "kura.libraries";

    static final boolean ON_KURA = System.getProperty(KURA) != null;

    static final String CONFIG = "io.pilotlight.config";
    static final String SIMULATOR = "io.pilotlight.bus.sim";
    static final String ENGINE = "io.pilotlight.effects";
    static final String SIGNALS = "io.pilotlight.signals";
    static final String CHIP_SUPPORT = "io.pilotlight.chip.support";

    static final List<String> API = List.of("io.pilotlight.api", "io.pilotlight.spi");
    static final List<String> DRIVERS = List.of(
            "io.pilotlight.chip.is31fl3196a", "io.pilotlight.chip.is31fl3216a", "io.pilotlight.chip.is31fl3716");

    /** Pilotlight's bundles that have components, the one that keeps the conf directory apart. */
    static final List<String> CORE =
            join(List.of(SIMULATOR, "io.pilotlight.bus.pi4j", CHIP_SUPPORT, ENGINE, SIGNALS), DRIVERS);

    /** The drivers that need no bus. */
    static final List<String> DIRECT_DRIVERS = List.of("io.pilotlight.chip.linux", "io.pilotlight.chip.gpio");

    static final List<String> FELIX_SERVICES = List.of(
            "org.osgi.util.function",
            "org.osgi.util.promise",
            "org.osgi.service.component",
            "org.apache.felix.configadmin",
            "org.apache.felix.scr");
    static final List<String> KURA_SERVICES = List.of(
            "org.eclipse.osgi.util",
            "org.eclipse.osgi.services",
            "org.eclipse.equinox.cm",
            "org.eclipse.equinox.metatype",
            "org.apache.felix.scr");
    static final List<String> RUNTIME = join(ON_KURA ? KURA_SERVICES : FELIX_SERVICES, List.of("jna"));

    static final String EVENT_ADMIN = ON_KURA ? "org.eclipse.equinox.event" : "org.apache.felix.eventadmin";
    static final List<String> OPTIONAL =
            List.of(EVENT_ADMIN, "org.apache.felix.healthcheck.api", "org.apache.felix.healthcheck.core");

    /** What the class path gives every framework. The health checks import the second for servlets that never run. */
    static final List<String> SYSTEM_PACKAGES =
            List.of("org.slf4j;org.slf4j.helpers;version=1.7.36", "org.osgi.service.servlet.context;version=2.0");

    private Jars() {}

    @SafeVarargs
    static List<String> join(List<String>... lists) {
        return Arrays.stream(lists).flatMap(List::stream).toList();
    }

    static Path path(String artifact) {
        Path kuras = Path.of(System.getProperty(KURA, ""), artifact + ".jar");
        return ON_KURA && Files.exists(kuras) ? kuras : onClassPath(artifact);
    }

    static Path onClassPath(String artifact) {
        Pattern name = Pattern.compile(Pattern.quote(artifact) + "-\\d[\\d.]*(-SNAPSHOT)?\\.jar");
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(jar -> name.matcher(jar.getFileName().toString()).matches())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the class path has no jar of " + artifact));
    }

    static String url(String artifact) {
        return path(artifact).toUri().toString();
    }

    static String header(String artifact, String name) {
        try (JarFile jar = new JarFile(path(artifact).toFile())) {
            return jar.getManifest().getMainAttributes().getValue(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A copy of the simulator as a plain library, for chips that outlive every bundle under test, as real ones do. */
    static InputStream bench() throws IOException {
        Manifest manifest = manifest("bench", header(SIMULATOR, Constants.IMPORT_PACKAGE));
        manifest.getMainAttributes()
                .putValue(
                        Constants.EXPORT_PACKAGE,
                        String.join(
                                ",",
                                SIMULATOR + ".internal",
                                SIMULATOR + ".internal.chip",
                                SIMULATOR + ".internal.circuit"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarInputStream in = new JarInputStream(Files.newInputStream(path(SIMULATOR)));
                JarOutputStream out = new JarOutputStream(bytes, manifest)) {
            for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
                if (entry.getName().endsWith(".class")) {
                    out.putNextEntry(new JarEntry(entry.getName()));
                    in.transferTo(out);
                }
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    /** A bundle with no code, in whose name a test acts. */
    static InputStream application(String name) throws IOException {
        return importing(name, "io.pilotlight.api");
    }

    /** A bundle with no code, but with this {@code Import-Package}. */
    static InputStream importing(String name, String imports) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new JarOutputStream(bytes, manifest(name, imports)).close();
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    private static Manifest manifest(String name, String imports) {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, name);
        headers.putValue(Constants.IMPORT_PACKAGE, imports);
        return manifest;
    }
}
