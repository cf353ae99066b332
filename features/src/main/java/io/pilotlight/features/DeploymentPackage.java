package io.pilotlight.features;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A build step, run from source: packs a directory of bundles as an OSGi deployment package.
 *
 * <p>A library does not become a bundle of the package. It goes inside each bundle that imports it, so that the
 * container's bundles cannot wire to it, and ours do not depend on the container's version.
 */
public final class DeploymentPackage {

    private static final String OURS = "io.pilotlight";
    private static final String SYMBOLIC_NAME = "Bundle-SymbolicName";
    private static final String VERSION = "Bundle-Version";
    private static final String IMPORTS = "Import-Package";
    private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private DeploymentPackage() {}

    /** Takes the directory, and the file to write. */
    public static void main(String[] arguments) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue("DeploymentPackage-SymbolicName", OURS);
        headers.putValue("DeploymentPackage-Name", "Pilotlight");

        List<Path> files = list(Path.of(arguments[0]));
        List<Path> libraries = files.stream().filter(file -> !isOurs(file)).toList();
        Map<String, byte[]> bundles = new TreeMap<>();
        for (Path file : files.stream().filter(DeploymentPackage::isOurs).toList()) {
            Attributes bundle = manifestOf(file).getMainAttributes();
            String name = bundle.getValue(SYMBOLIC_NAME);
            String path = "bundles/" + name + ".jar";
            bundles.put(path, withLibraries(file, libraries));

            Attributes section = new Attributes();
            section.putValue(SYMBOLIC_NAME, name);
            section.putValue(VERSION, bundle.getValue(VERSION));
            manifest.getEntries().put(path, section);
            if (name.equals(OURS + ".api")) {
                headers.putValue("DeploymentPackage-Version", bundle.getValue(VERSION));
            }
        }
        Files.write(Path.of(arguments[1]), archive(manifest, bundles));
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        }
    }

    private static boolean isOurs(Path file) {
        return file.getFileName().toString().startsWith(OURS);
    }

    /** The bundle, with each library that it imports on its own class path instead. */
    private static byte[] withLibraries(Path bundle, List<Path> libraries) throws IOException {
        Manifest manifest = manifestOf(bundle);
        List<String> imports = new ArrayList<>(clauses(manifest, IMPORTS));
        Map<String, byte[]> entries = new TreeMap<>();
        for (Path library : libraries) {
            List<String> exported = clauses(manifestOf(library), "Export-Package").stream()
                    .map(DeploymentPackage::packageOf)
                    .toList();
            if (imports.removeIf(clause -> exported.contains(packageOf(clause)))) {
                entries.put("lib/" + library.getFileName(), Files.readAllBytes(library));
            }
        }
        if (entries.isEmpty()) {
            return Files.readAllBytes(bundle);
        }
        manifest.getMainAttributes().putValue(IMPORTS, String.join(",", imports));
        manifest.getMainAttributes().putValue("Bundle-ClassPath", ".," + String.join(",", entries.keySet()));
        try (JarFile jar = new JarFile(bundle.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                try (InputStream content = jar.getInputStream(entry)) {
                    entries.put(entry.getName(), content.readAllBytes());
                }
            }
        }
        entries.remove(JarFile.MANIFEST_NAME);
        return archive(manifest, entries);
    }

    private static Manifest manifestOf(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            return jar.getManifest();
        }
    }

    /** Splits a header at the commas that are not in quotes. */
    private static List<String> clauses(Manifest manifest, String header) {
        String value = manifest.getMainAttributes().getValue(header);
        return value == null
                ? List.of()
                : CLAUSE.matcher(value).results().map(MatchResult::group).toList();
    }

    private static String packageOf(String clause) {
        return clause.split(";", 2)[0].strip();
    }

    /** A jar with its manifest first, as Deployment Admin demands, and with the same bytes at every build. */
    private static byte[] archive(Manifest manifest, Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(entry(JarFile.MANIFEST_NAME));
            manifest.write(zip);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(entry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        return entry;
    }
}
