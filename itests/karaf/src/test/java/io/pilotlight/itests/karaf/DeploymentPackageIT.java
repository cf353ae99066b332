package io.pilotlight.itests.karaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.launch.Framework;

/** Installs the package as Kura does: through Felix Deployment Admin, in a framework that has a Gson of its own. */
class DeploymentPackageIT {

    private static final String ADMIN = "org.osgi.service.deploymentadmin.DeploymentAdmin";
    private static final String PACKAGE = "org.osgi.service.deploymentadmin.DeploymentPackage";
    private static final String SIMULATION = "io.pilotlight.api.simulation.Simulation";
    private static final String CHIP = "io.pilotlight.api.simulation.SimulatedChip";

    private Framework framework;
    private Path deploymentPackage;

    @BeforeEach
    void startHost(@TempDir Path home) throws Exception {
        Path conf = Copies.into(home, Path.of("src/test/resources/panel"));
        deploymentPackage = Copies.into(home, Path.of(System.getProperty("packages.prefix") + ".dp"));
        framework = new FrameworkFactory()
                .newFramework(Map.of(
                        "org.osgi.framework.storage", home.resolve("cache").toString(),
                        "pilotlight.conf", conf.toString()));
        framework.start();
        for (File jar : Copies.into(home, Path.of("target/host")).toFile().listFiles()) {
            framework.getBundleContext().installBundle(jar.toURI().toString());
        }
        for (Bundle bundle : bundles()) {
            bundle.start();
        }
    }

    @AfterEach
    void stopHost() throws Exception {
        framework.stop();
        framework.waitForStop(10_000);
    }

    @Test
    void lightsAnLedAndLeavesTheHostAsItWas() throws Exception {
        List<Bundle> host = bundles();
        Object admin = service(ADMIN);
        Object installed;
        try (InputStream file = Files.newInputStream(deploymentPackage)) {
            installed = type(admin, ADMIN)
                    .getMethod("installDeploymentPackage", InputStream.class)
                    .invoke(admin, file);
        }

        assertThat(bundles()).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
        assertThat(bundles())
                .extracting(Bundle::getSymbolicName)
                .contains(
                        "io.pilotlight.bus.pi4j",
                        "io.pilotlight.chip.linux",
                        "io.pilotlight.chip.gpio",
                        "io.pilotlight.shell");
        await().ignoreExceptions().untilAsserted(() -> {
            Object chip = ((List<?>) call(service(SIMULATION), SIMULATION, "chips")).get(0);
            Map<?, ?> milliamps = (Map<?, ?>) call(chip, CHIP, "milliamps");
            assertThat((Double) milliamps.get("1")).isZero();
            // With 100k, the chip's step below 20 mA is 16.8 mA, and full PWM is 255/256 of that.
            assertThat((Double) milliamps.get("2")).isCloseTo(16.8 * 255 / 256, within(0.01));
        });

        call(installed, PACKAGE, "uninstall");
        assertThat(bundles()).isEqualTo(host);
    }

    private List<Bundle> bundles() {
        return List.of(framework.getBundleContext().getBundles());
    }

    private Object service(String name) throws Exception {
        BundleContext context = framework.getBundleContext();
        return context.getService(context.getAllServiceReferences(name, null)[0]);
    }

    // The interfaces live inside the framework, as they would on a gateway, so the test reaches them by reflection.
    private static Object call(Object target, String type, String method) throws ReflectiveOperationException {
        return type(target, type).getMethod(method).invoke(target);
    }

    private static Class<?> type(Object instance, String name) throws ClassNotFoundException {
        return instance.getClass().getClassLoader().loadClass(name);
    }
}
