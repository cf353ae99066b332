package io.pilotlight.itests.architecture;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The dependency rules. Each says which bundles it binds, and finds what breaks it. */
enum Rule {
    SYMBOLIC_NAMES_FOLLOW_FOLDERS(any(), bundle -> bundle.clauses("Bundle-SymbolicName").keySet().stream()
            .filter(name -> !name.equals(bundle.name()))),

    ONLY_API_SPI_AND_CHIP_SUPPORT_EXPORT(
            only("api|spi|chip-support").negate(), bundle -> bundle.clauses("Export-Package").keySet().stream()),

    /** bnd gives an export the bundle's version if it has none, so this looks for the annotation. */
    EXPORTS_DECLARE_THEIR_VERSION(
            any(), bundle -> bundle.clauses("Export-Package").keySet().stream().filter(name -> !bundle.files()
                    .getOrDefault(name.replace('.', '/') + "/package-info.class", "")
                    .contains("org/osgi/annotation/versioning/Version"))),

    A_PACKAGE_IS_EITHER_EXPORTED_OR_INTERNAL(any(), bundle -> bundle.packages()
            .filter(name -> !name.startsWith(bundle.folder().equals("dbus") ? "org.freedesktop.dbus" : "com.pi4j"))
            .filter(name -> name.matches(".*\\.internal(\\..*)?")
                    == bundle.clauses("Export-Package").containsKey(name))),

    NO_BUNDLE_REACHES_INTO_ANOTHER(
            any(), bundle -> Stream.of("Import-Package", "DynamicImport-Package", "Require-Bundle", "Fragment-Host")
                    .flatMap(header -> bundle.clauses(header).keySet().stream()
                            .filter(name -> !header.endsWith("Package") || name.matches(".*(\\.internal|\\*).*")))),

    /** Wider than signatures: no class of the API names such a type at all, but for annotations that bnd reads. */
    THE_API_NEEDS_ONLY_JAVA(
            only("api"),
            bundle -> Stream.concat(
                    bundle.uses("(?!io\\.pilotlight\\.api|java\\.).*"),
                    bundle.mentions(".*\\.class", "(org/osgi/(?!annotation/)|com/pi4j/)[\\w/]+"))),

    ONLY_BUS_PI4J_KNOWS_PI4J(
            only("bus-pi4j").negate(),
            bundle -> Stream.concat(bundle.uses("com\\.pi4j"), bundle.mentions(".*\\.class", "com[./]pi4j"))),

    ONLY_BUS_PI4J_AND_SYSTEMD_KNOW_JNA(
            only("bus-pi4j|systemd").negate(),
            bundle ->
                    Stream.concat(bundle.uses("com\\.sun\\.jna"), bundle.mentions(".*\\.class", "com[./]sun[./]jna"))),

    ONLY_DRIVERS_AND_THE_SIMULATOR_NAME_A_PART(
            only(Folders.DRIVERS + "|bus-sim").negate(),
            bundle -> bundle.mentions(".*\\.(class|xml|js|html|css)", "(?i)is31fl\\w*|\\b(3196a|3216a)")),

    /** This also keeps the simulator independent of the drivers, so that it cannot share their mistakes. */
    ONLY_DRIVERS_USE_DRIVER_CODE(
            only("chip-.*").negate(),
            bundle -> Stream.concat(
                    bundle.uses("io\\.pilotlight\\.chip"),
                    bundle.mentions(".*\\.class", "io/pilotlight/chip/[\\w/]+"))),

    ONLY_THE_SIMULATOR_USES_ITS_CODE(
            only("bus-sim").negate(),
            bundle -> Stream.concat(
                    bundle.uses("io\\.pilotlight\\.bus\\.sim"),
                    bundle.mentions(".*\\.class", "io/pilotlight/bus/sim/[\\w/]+"))),

    FRONT_ENDS_USE_NO_HARDWARE_SPI(
            only(Folders.FRONT_ENDS), bundle -> bundle.uses("io\\.pilotlight\\.spi\\.(bus|chip)")),

    ONLY_THE_WEB_BUNDLES_USE_SERVLETS(
            only("http|webconsole").negate(),
            bundle -> bundle.uses("(javax|jakarta)\\.servlet|org\\.osgi\\.service\\.(http|servlet)")),

    THE_CORE_RUNS_ON_THE_FLOOR(only(Folders.FRONT_ENDS).negate(), Floor::excess);

    private static final class Folders {
        static final String DRIVERS = "chip-(?!support).*";
        static final String FRONT_ENDS = "shell|http|webconsole|mqtt|json";
    }

    private final Predicate<BuiltBundle> binds;
    private final Function<BuiltBundle, Stream<String>> finder;

    Rule(Predicate<BuiltBundle> binds, Function<BuiltBundle, Stream<String>> finder) {
        this.binds = binds;
        this.finder = finder;
    }

    List<String> breaches(BuiltBundle bundle) {
        return Stream.of(bundle)
                .filter(binds)
                .flatMap(finder)
                .map(breach -> bundle.folder() + ": " + breach)
                .toList();
    }

    private static Predicate<BuiltBundle> any() {
        return bundle -> true;
    }

    private static Predicate<BuiltBundle> only(String folders) {
        return bundle -> bundle.folder().matches(folders);
    }
}
