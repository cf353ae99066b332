package io.pilotlight.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** The core bundles resolve in a framework that offers only OSGi R7, DS 1.4, Config Admin 1.6 and slf4j 1.7. */
class FloorIT {

    /** The package versions of the Core and Compendium specifications, Release 7. */
    private static final String FLOOR = String.join(
            ",",
            "org.osgi.dto;version=1.1",
            "org.osgi.framework;version=1.9",
            "org.osgi.framework.startlevel;version=1.0",
            "org.osgi.framework.wiring;version=1.2",
            "org.osgi.resource;version=1.0",
            "org.osgi.util.tracker;version=1.5.2",
            "org.osgi.service.cm;version=1.6",
            "org.osgi.service.component;version=1.4",
            "org.slf4j;version=1.7.0");

    private static final String SERVICES = "osgi.extender;osgi.extender=osgi.component;version:Version=1.4,"
            + "osgi.implementation;osgi.implementation=osgi.cm;version:Version=1.6";

    @TempDir
    Path storage;

    @Test
    void resolvesOnTheFloor() throws Exception {
        assertThat(unresolved(FLOOR, SERVICES)).isEmpty();
    }

    @Test
    void resolvesWithSlf4j2() throws Exception {
        assertThat(unresolved(FLOOR.replace("1.7.0", "2.0.17"), SERVICES)).isEmpty();
    }

    /** Shows that the framework offers nothing beside the floor, so that the other tests can fail. */
    @ParameterizedTest
    @CsvSource({"framework;version=1.9,framework;version=1.8", "Version=1.4,Version=1.3"})
    void doesNotResolveBelowIt(String floor, String below) throws Exception {
        assertThat(unresolved(FLOOR.replace(floor, below), SERVICES.replace(floor, below)))
                .contains(Jars.ENGINE);
    }

    private List<String> unresolved(String packages, String capabilities) throws Exception {
        Map<String, String> properties = Map.of(
                Constants.FRAMEWORK_SYSTEMPACKAGES, packages,
                Constants.FRAMEWORK_SYSTEMCAPABILITIES_EXTRA, capabilities);
        try (Embedded run = new Embedded(storage, properties)) {
            List<Bundle> bundles =
                    run.install(Jars.join(Jars.API, Jars.CORE, Jars.DIRECT_DRIVERS, List.of(Jars.CONFIG, "jna")));
            run.framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
            return bundles.stream()
                    .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                    .map(Bundle::getSymbolicName)
                    .toList();
        }
    }
}
