package io.pilotlight.itests.architecture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import aQute.bnd.header.Attrs;
import aQute.bnd.header.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The jar of one folder under bundles/.
 *
 * @param files the content of each entry, one character a byte
 */
record BuiltBundle(String folder, Map<String, String> headers, Map<String, String> files) {
    static final Path ROOT = Path.of("../..");

    /** Reads every folder, so that a new bundle is under the rules from its first build. */
    static List<BuiltBundle> all() throws IOException {
        List<BuiltBundle> bundles = new ArrayList<>();
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            for (Path folder : folders.sorted().toList()) {
                if (Files.exists(folder.resolve("pom.xml"))) {
                    bundles.add(read(folder));
                }
            }
        }
        return bundles;
    }

    private static BuiltBundle read(Path folder) throws IOException {
        BuiltBundle bundle = new BuiltBundle(folder.getFileName().toString(), new HashMap<>(), new TreeMap<>());
        String file = bundle.name() + "-" + System.getProperty("pilotlight.version") + ".jar";
        try (JarFile jar = new JarFile(folder.resolve("target").resolve(file).toFile())) {
            jar.getManifest()
                    .getMainAttributes()
                    .forEach((name, value) -> bundle.headers.put(name.toString(), value.toString()));
            for (JarEntry entry : Collections.list(jar.entries())) {
                bundle.files.put(
                        entry.getName(), new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1));
            }
        }
        return bundle;
    }

    /** The symbolic name that goes with its folder. */
    String name() {
        return "io.pilotlight." + folder.replace('-', '.');
    }

    Map<String, Attrs> clauses(String header) {
        Parameters clauses = new Parameters(headers.getOrDefault(header, ""));
        // bnd marks the second clause of a package, which is how one is exported at its released version too.
        if (header.equals("Export-Package")) {
            clauses.keySet().removeIf(name -> name.endsWith("~"));
        }
        return clauses;
    }

    /** The packages of its classes. */
    Stream<String> packages() {
        return files.keySet().stream()
                .filter(path -> path.endsWith(".class"))
                .map(path -> path.replaceAll("/?[^/]*$", "").replace('/', '.'))
                .distinct();
    }

    /** The packages that it imports or contains, and that start with a match. */
    Stream<String> uses(String prefix) {
        return Stream.of(
                        clauses("Import-Package").keySet().stream(),
                        clauses("DynamicImport-Package").keySet().stream(),
                        packages())
                .flatMap(names -> names)
                .filter(name -> name.matches("(" + prefix + ")(\\..*)?"));
    }

    /** The first match in each of the files whose paths match. It finds names in strings and in signatures alike. */
    Stream<String> mentions(String paths, String text) {
        Pattern pattern = Pattern.compile(text);
        return files.entrySet().stream()
                .filter(file -> file.getKey().matches(paths))
                .flatMap(file -> pattern.matcher(file.getValue())
                        .results()
                        .limit(1)
                        .map(match -> match.group() + " in " + file.getKey()));
    }

    BuiltBundle withHeader(String name, String value) {
        Map<String, String> changed = new HashMap<>(headers);
        changed.put(name, value);
        return new BuiltBundle(folder, changed, files);
    }

    BuiltBundle withFile(String path, String content) {
        Map<String, String> changed = new TreeMap<>(files);
        changed.put(path, content);
        return new BuiltBundle(folder, headers, changed);
    }
}
