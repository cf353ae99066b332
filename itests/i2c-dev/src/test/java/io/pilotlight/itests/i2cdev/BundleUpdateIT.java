package io.pilotlight.itests.i2cdev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.bus.I2cBus;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.service.cm.ConfigurationAdmin;

/** The bundle on Felix with nothing newer than slf4j 1.7, and with a descriptor open at each update. */
class BundleUpdateIT {

    private static final int UPDATES = 200;
    private static final String SHARED = "org.slf4j;version=1.7.36, org.osgi.service.cm;version=1.6.1,"
            + " io.pilotlight.api;io.pilotlight.api.hardware;io.pilotlight.spi.bus;io.pilotlight.spi.chip;"
            + "io.pilotlight.spi.adapter;io.pilotlight.spi.status;io.pilotlight.spi.settings;"
            + "io.pilotlight.spi.survey;version=1.1.0";

    private BundleContext context;

    @Test
    void leaksNoClassLoaderDescriptorThreadOrLibrary(@TempDir Path directory) throws Exception {
        Framework felix = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        directory.resolve("cache").toString(),
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        SHARED));
        try (FakeNode node = new FakeNode(directory, false)) {
            felix.start();
            context = felix.getBundleContext();
            for (String jar : List.of(
                    "org.osgi.util.function",
                    "org.osgi.util.promise",
                    "org.osgi.service.component-",
                    "org.apache.felix.configadmin",
                    "org.apache.felix.scr",
                    "jna-")) {
                start(jar);
            }
            Bundle bundle = start("io.pilotlight.bus.pi4j");
            configure("pilotlight.bus.pi4j", Map.of("device", node.path().toString()));
            configure("pilotlight.gpio", Map.of("device", directory + "/absent", "line", "5"));
            use(0);
            long descriptors = descriptors();
            long libraries = libraries();

            List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
            for (int round = 1; round <= UPDATES; round++) {
                loaders.add(new WeakReference<>(service(I2cBus.class).getClass().getClassLoader()));
                bundle.update();
                use(round);
            }
            bundle.stop();

            assertThat(node.control().events()).hasSize(1 + UPDATES);
            await().until(() -> node.control().openDescriptors() == 0);
            await().untilAsserted(() -> {
                System.gc();
                assertThat(loaders.stream().map(WeakReference::get).filter(Objects::nonNull))
                        .isEmpty();
                assertThat(Thread.getAllStackTraces().keySet())
                        .noneMatch(thread -> thread.getName().matches("(?i)pilotlight.*|pi4j.*"));
            });
            assertThat(descriptors()).isLessThanOrEqualTo(descriptors);
            assertThat(libraries()).isEqualTo(libraries);
        } finally {
            felix.stop();
            felix.waitForStop(30_000);
        }
    }

    private void use(int round) throws IOException {
        service(I2cBus.class).open(0x74).write(0x10, new byte[] {(byte) round}, 0, 1);
        assertThat(service(GpioLine.class).info().status().toString()).endsWith("absent is missing");
    }

    private Bundle start(String jar) throws Exception {
        File file = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new)
                .filter(entry -> entry.getName().startsWith(jar))
                .findFirst()
                .orElseThrow();
        Bundle bundle = context.installBundle(file.toURI().toString());
        bundle.start();
        return bundle;
    }

    private void configure(String factoryPid, Map<String, String> keys) throws IOException {
        service(ConfigurationAdmin.class)
                .getFactoryConfiguration(factoryPid, "main", "?")
                .update(new Hashtable<>(keys));
    }

    private <T> T service(Class<T> type) {
        return context.getService(await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .until(() -> context.getServiceReference(type), Objects::nonNull));
    }

    private static long descriptors() throws IOException {
        try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
            return open.count();
        }
    }

    /** Mappings of the libraries that were unpacked, and then deleted. */
    private static long libraries() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(mapping -> mapping.endsWith("(deleted)"))
                .count();
    }
}
