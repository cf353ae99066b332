package io.pilotlight.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Updates each bundle many times under a working panel. One class loader that stays fails the test, and so does a thread
 * or a descriptor for each update. Set {@code pilotlight.leak.updates} for a longer search after rare races.
 */
class LeakIT {

    private static final String DBUS = "io.pilotlight.dbus";

    /** Bundles that hold nothing of each other are updated together. One that does would hide the leak by going. */
    static final List<List<String>> GROUPS = List.of(
            Jars.join(List.of(Jars.SIMULATOR, "io.pilotlight.bus.pi4j", DBUS), Jars.DRIVERS),
            List.of(Jars.CHIP_SUPPORT),
            List.of(Jars.ENGINE),
            Jars.join(List.of(Jars.SIGNALS), Jars.DIRECT_DRIVERS));

    private static final int UPDATES = Integer.getInteger("pilotlight.leak.updates", 25);

    @TempDir
    Path storage;

    @ParameterizedTest
    @FieldSource("GROUPS")
    void leavesNoThreadDescriptorOrClassLoaderBehind(List<String> bundles) throws Exception {
        List<String> all = Jars.join(Jars.OPTIONAL, Jars.CORE, Jars.DIRECT_DRIVERS, List.of(DBUS));
        Map<String, String> properties =
                Map.of("pilotlight.sysfs", storage.resolve("sys").toString());
        try (Embedded run = Embedded.running(storage.resolve("cache"), all, properties)) {
            Gateway gateway = run.gateway();
            Bench bench = new Bench("main");
            bench.connect(gateway);
            giveTheOtherBundlesWork(gateway);
            FrontPanel panel = new FrontPanel(gateway, bench);
            update(gateway, bundles, panel);
            int threads = threads().size();
            long descriptors = descriptors();

            List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
            for (int i = 0; i < UPDATES; i++) {
                bundles.forEach(name -> loaders.add(new WeakReference<>(
                        gateway.bundle(name).adapt(BundleWiring.class).getClassLoader())));
                update(gateway, bundles, panel);
            }

            // Signals that were raised by hand end with their bundle.
            if (!bundles.contains(Jars.SIGNALS)) {
                panel.assertUndisturbed(UPDATES + " updates");
            }
            Gateway.await().pollInterval(Duration.ofMillis(200)).untilAsserted(() -> {
                System.gc();
                assertThat(loaders.stream()
                                .map(WeakReference::get)
                                .filter(Objects::nonNull)
                                .count())
                        .as("class loaders")
                        .isZero();
                assertThat(threads()).hasSizeLessThanOrEqualTo(threads);
                assertThat(descriptors()).as("descriptors").isLessThanOrEqualTo(descriptors);
            });
        }
    }

    private void giveTheOtherBundlesWork(Gateway gateway) throws IOException {
        Path led = Files.createDirectories(storage.resolve("sys/class/leds/run"));
        Files.writeString(led.resolve("brightness"), "0");
        Files.writeString(led.resolve("max_brightness"), "1");
        gateway.configure("chip.linux~board", "leds=run");
        gateway.configure("bus.sim~spare", "chips=is31fl3196a, is31fl3216a", "lines=mark: 0x64.mark, led: 0x74.sdb");
        gateway.configure("chip.is31fl3196a~spare", "bus=spare");
        gateway.configure("chip.gpio~pins", "lines=led");
        gateway.configure("bus.pi4j~missing", "device=" + storage.resolve("no-such-adapter"));
        gateway.configure("chip.is31fl3216a~missing", "bus=missing");
        gateway.configure("signal~flag", "lights=dot", "effect=on", "source=file", "file.path=" + storage);
        gateway.configure(
                "signal~unit", "source=systemd", "systemd.unit=a", "systemd.address=" + storage.resolve("no-such-bus"));
    }

    private static void update(Gateway gateway, List<String> bundles, FrontPanel panel) throws Exception {
        gateway.update(bundles.toArray(String[]::new));
        panel.awaitControl();
        Gateway.eventually(() -> {
            assertThat(Stream.of("board", "pins", "spare"))
                    .allMatch(chip -> gateway.chip(chip).status().isOnline());
            assertThat(gateway.signal("unit").toString()).contains("no-such-bus");
        });
    }

    /** The pools of Event Admin and the health checks grow to a fixed size as they are used. */
    private static List<String> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> !name.startsWith("EventAdmin") && !name.startsWith("hc-"))
                .toList();
    }

    private static long descriptors() {
        return ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getOpenFileDescriptorCount();
    }
}
