package io.pilotlight.itests.architecture;

import aQute.bnd.header.Attrs;
import aQute.bnd.version.Version;
import aQute.bnd.version.VersionRange;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The least that a container offers: OSGi R7, Declarative Services 1.4, Config Admin 1.6, and slf4j 1.7 or 2. */
final class Floor {
    /** The versions that an import of each package must accept. */
    private static final Map<String, List<String>> PACKAGES = Map.of(
            "org.osgi.framework", List.of("1.9"),
            "org.osgi.framework.startlevel", List.of("1.0"),
            "org.osgi.framework.wiring", List.of("1.2"),
            "org.osgi.util.tracker", List.of("1.5.2"),
            "org.osgi.service.component", List.of("1.4"),
            "org.osgi.service.cm", List.of("1.6"),
            "org.slf4j", List.of("1.7", "2.99"));

    /** Pilotlight's own, the JDK's, and JNA, which comes with the bundle that needs it. */
    private static final String ALWAYS_THERE =
            "io\\.pilotlight\\..*|javax\\.(net|xml)(\\..*)?|org\\.w3c\\.dom|org\\.xml\\.sax|com\\.sun\\.jna";

    private Floor() {}

    /** A bundle's mandatory requirements that such a container does not meet. */
    static Stream<String> excess(BuiltBundle bundle) {
        Stream<String> imports = bundle.clauses("Import-Package").entrySet().stream()
                .filter(clause -> !"optional".equals(clause.getValue().get("resolution:")))
                .filter(clause -> !offers(clause.getKey(), clause.getValue()))
                .map(clause -> clause.getKey() + ";" + clause.getValue());
        Stream<String> components = bundle.mentions("OSGI-INF/.*\\.xml", "xmlns/scr/v(?!1\\.[0-4]\\.)[\\d.]+");
        return Stream.concat(imports, components);
    }

    private static boolean offers(String name, Attrs attributes) {
        if (!PACKAGES.containsKey(name)) {
            return name.matches(ALWAYS_THERE);
        }
        VersionRange range = new VersionRange(attributes.getOrDefault("version", "0"));
        return PACKAGES.get(name).stream().map(Version::new).allMatch(range::includes);
    }
}
