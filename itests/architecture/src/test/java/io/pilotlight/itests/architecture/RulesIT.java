package io.pilotlight.itests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RulesIT {
    private static List<BuiltBundle> bundles;

    @BeforeAll
    static void readJars() throws IOException {
        bundles = BuiltBundle.all();
    }

    @ParameterizedTest
    @EnumSource
    void holdsForEveryBundle(Rule rule) {
        assertThat(bundles).flatMap(rule::breaches).as(rule.name()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void failsForABundleThatBreaksIt(Rule rule) {
        assertThat(offenders(rule).stream().map(rule::breaches))
                .as(rule.name())
                .allSatisfy(breaches -> assertThat(breaches).isNotEmpty());
    }

    /** Real bundles with one fault each. A rule without any does not compile. */
    private static List<BuiltBundle> offenders(Rule rule) {
        return switch (rule) {
            case SYMBOLIC_NAMES_FOLLOW_FOLDERS ->
                List.of(bundle("bus-sim").withHeader("Bundle-SymbolicName", "io.pilotlight.simulator"));
            case ONLY_API_SPI_AND_CHIP_SUPPORT_EXPORT ->
                List.of(exporting("chip-is31fl3716", "io.pilotlight.chip.is31fl3716;version=1.0.0"));
            case EXPORTS_DECLARE_THEIR_VERSION ->
                List.of(bundle("api").withFile("io/pilotlight/api/package-info.class", ""));
            case A_PACKAGE_IS_EITHER_EXPORTED_OR_INTERNAL ->
                List.of(
                        bundle("effects").withFile("io/pilotlight/effects/Engine.class", ""),
                        exporting("signals", "io.pilotlight.signals.internal.registry"));
            case NO_BUNDLE_REACHES_INTO_ANOTHER ->
                List.of(
                        importing("http", "io.pilotlight.effects.internal.engine"),
                        bundle("http").withHeader("DynamicImport-Package", "*"),
                        bundle("http").withHeader("Require-Bundle", "io.pilotlight.effects"));
            case THE_API_NEEDS_ONLY_JAVA ->
                List.of(importing("api", "io.pilotlight.spi.bus"), naming("api", "()Lorg/osgi/framework/Bundle;"));
            case ONLY_BUS_PI4J_KNOWS_PI4J ->
                List.of(importing("systemd", "com.pi4j"), naming("spi", "Lcom/pi4j/io/i2c/I2C;"));
            case ONLY_BUS_PI4J_AND_SYSTEMD_KNOW_JNA -> List.of(importing("chip-support", "com.sun.jna"));
            case ONLY_DRIVERS_AND_THE_SIMULATOR_NAME_A_PART ->
                List.of(
                        naming("effects", "IS31FL3716"),
                        naming("signals", "the 3216A"),
                        bundle("webconsole").withFile("page/chip.js", "part === 'is31fl3196a'"));
            case ONLY_DRIVERS_USE_DRIVER_CODE ->
                List.of(
                        importing("effects", "io.pilotlight.chip.support"),
                        bundle("bus-sim").withFile("io/pilotlight/chip/support/Field.class", ""),
                        naming("bus-sim", "io/pilotlight/chip/is31fl3716/internal/Registers"));
            case ONLY_THE_SIMULATOR_USES_ITS_CODE ->
                List.of(naming("chip-is31fl3716", "io/pilotlight/bus/sim/internal/Pin"));
            case FRONT_ENDS_USE_NO_HARDWARE_SPI ->
                List.of(importing("shell", "io.pilotlight.spi.bus"), importing("mqtt", "io.pilotlight.spi.chip"));
            case ONLY_THE_WEB_BUNDLES_USE_SERVLETS ->
                List.of(importing("effects", "javax.servlet.http;resolution:=optional"));
            case THE_CORE_RUNS_ON_THE_FLOOR ->
                List.of(
                        importing("effects", "org.osgi.framework;version=\"[1.10,2)\""),
                        importing("effects", "org.osgi.service.component;version=\"[1.5,2)\""),
                        importing("config", "org.osgi.service.cm;version=\"[1.7,2)\""),
                        importing("signals", "org.slf4j;version=\"[1.7,2)\""),
                        importing("signals", "org.slf4j;version=\"[2.0,3)\""),
                        importing("signals", "org.osgi.service.event"),
                        bundle("signals").withFile("OSGI-INF/a.xml", "http://www.osgi.org/xmlns/scr/v1.5.0"));
        };
    }

    private static BuiltBundle importing(String folder, String clause) {
        return bundle(folder).withHeader("Import-Package", clause);
    }

    private static BuiltBundle exporting(String folder, String clause) {
        return bundle(folder).withHeader("Export-Package", clause);
    }

    private static BuiltBundle naming(String folder, String constant) {
        return bundle(folder).withFile("io/pilotlight/internal/Offender.class", constant);
    }

    private static BuiltBundle bundle(String folder) {
        return bundles.stream()
                .filter(bundle -> bundle.folder().equals(folder))
                .findFirst()
                .orElseThrow();
    }
}
