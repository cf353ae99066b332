package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;

/** Whatever an operator does to the bundles, they come back, or the process says why not and exits. */
class RecoveryIT {

    private static final String DS = "org.apache.felix.scr";
    private static final String SPI = "io.pilotlight.spi";
    private static final String CHIP_SUPPORT = "io.pilotlight.chip.support";
    private static final String ENGINE = "io.pilotlight.effects";
    private static final String DRIVER = "io.pilotlight.chip.is31fl3196a";
    private static final String MQTT = "io.pilotlight.mqtt";
    private static final int RESTART = 75;

    /** Prints when a bundle loses its wiring, as in an update or a refresh, which the console does in the background. */
    public static final class Witness implements BundleActivator, SynchronousBundleListener {

        @Override
        public void start(BundleContext context) {
            context.getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext().addBundleListener(this);
        }

        @Override
        public void bundleChanged(BundleEvent event) {
            if (event.getType() == BundleEvent.UNRESOLVED) {
                System.out.println("unresolved " + event.getBundle().getSymbolicName());
            }
        }

        @Override
        public void stop(BundleContext context) {}
    }

    /** Stops and starts the bundle that its own name ends with, since the console cannot start what it needs itself. */
    public static final class Restarter implements BundleActivator {

        @Override
        public void start(BundleContext context) throws BundleException {
            for (Bundle bundle : context.getBundles()) {
                if (context.getBundle().getSymbolicName().equals("restart." + bundle.getSymbolicName())) {
                    bundle.stop();
                    bundle.start();
                    System.out.println("restarted " + bundle.getSymbolicName() + ";");
                }
            }
        }

        @Override
        public void stop(BundleContext context) {}
    }

    public static final class Broken implements BundleActivator {

        @Override
        public void start(BundleContext context) {
            throw new IllegalStateException("broken on purpose");
        }

        @Override
        public void stop(BundleContext context) {}
    }

    public static final class Hanging implements BundleActivator {

        @Override
        public void start(BundleContext context) throws InterruptedException {
            new CountDownLatch(1).await();
        }

        @Override
        public void stop(BundleContext context) {}
    }

    @TempDir
    private Path scratch;

    private Distribution distribution;
    private Instance instance;
    private Console console;

    @BeforeEach
    void start() throws IOException {
        distribution = Panel.configure(new Distribution(scratch))
                .write("pilotlight.light-alarm.cfg", "chip = panel", "channels = 2")
                .write("pilotlight.signal-alarm.cfg", "lights = alarm", "effect = on");
        BundleJar.write(deployed("witness"), "witness", "1.0.0", Witness.class);
        instance = distribution.start();
        console = new Console(instance);
        awaitWorking();
    }

    @AfterEach
    void kill() {
        instance.close();
    }

    @Test
    @SideBySide
    void anUpdateOfDeclarativeServicesHeals() throws Throwable {
        rewire(DS, () -> console.press("update", DS));

        awaitWorking();
        assertThat(instance.log()).contains("Refreshing the bundles that use [" + DS + "]");
        assertThat(instance.stop()).isZero();
    }

    @Test
    @SideBySide
    @Tag("system")
    void anUpdateOfTheSpiTogetherWithChipSupportHeals() throws Throwable {
        // In this order chip-support takes the new SPI, while the engine keeps the old one.
        rewire(SPI, () -> console.press("update", SPI));
        rewire(CHIP_SUPPORT, () -> console.press("update", CHIP_SUPPORT));

        awaitWorking();
    }

    @Test
    @SideBySide
    @Tag("system")
    void aDriverComesBackFromAnUpdateAndARefreshAtOnce() throws Throwable {
        for (int round = 0; round < 30; round++) {
            rewire(
                    DRIVER,
                    () -> together(
                            () -> console.press("update", DRIVER), () -> console.press("refresh", CHIP_SUPPORT)));
            awaitWorking();
        }
    }

    @ParameterizedTest
    @SideBySide
    @Tag("system")
    @ValueSource(strings = {"update", "refresh", "upload", "upload and refresh", "deploy"})
    void everyBundleComesBack(String how) throws Throwable {
        for (Map.Entry<String, Path> jar : Console.shippedJars().entrySet()) {
            rewire(jar.getKey(), () -> {
                switch (how) {
                    case "upload" -> console.upload(jar.getValue(), false);
                    case "upload and refresh" -> console.upload(jar.getValue(), true);
                    case "deploy" -> Files.write(deployed(jar.getKey()), Files.readAllBytes(jar.getValue()));
                    default -> console.press(how, jar.getKey());
                }
            });
            awaitWorking();
        }
    }

    @Test
    @SideBySide
    @Tag("system")
    void everyBundleComesBackFromAnUpdateBesideAnother() throws Throwable {
        List<String> names = new ArrayList<>(Console.shippedJars().keySet());
        Collections.shuffle(names, new Random(1));
        for (int i = 0; i < names.size(); i++) {
            String one = names.get(i);
            String other = names.get((i + 1) % names.size());
            rewire(one, () -> together(() -> console.press("update", one), () -> console.press("update", other)));
            console.refreshPackages();
            awaitWorking();
        }
    }

    @Test
    @SideBySide
    @Tag("system")
    void everyBundleWorksAfterAStopAndAStart() throws Exception {
        for (String name : Console.shippedJars().keySet()) {
            BundleJar.write(deployed(name), "restart." + name, "1.0.0", Restarter.class);
            instance.awaitLog("restarted " + name + ";");
            awaitWorking();
        }
    }

    @Test
    @SideBySide
    @Tag("system")
    void whatAnOperatorStoppedStaysStopped() throws Throwable {
        BundleJar.write(deployed("greeter"), "greeter", "1.0.0", BundleJar.Greeter.class);
        instance.awaitLog("hello from 1.0.0");
        console.press("stop", "greeter");
        console.press("stop", MQTT);

        rewire(SPI, () -> console.press("update", SPI));
        BundleJar.write(deployed("later"), "later", "2.0.0", BundleJar.Greeter.class);

        instance.awaitLog("hello from 2.0.0");
        awaitWorking("greeter", MQTT);
    }

    @Test
    @SideBySide
    @Tag("system")
    void aBrokenStandInGivesWayToTheShippedBundleAndABrokenApplicationIsOnlyReported() throws Exception {
        BundleJar.write(deployed("application"), "application", "1.0.0", Broken.class);
        instance.awaitLog("Cannot start application");
        BundleJar.write(deployed("engine"), ENGINE, "9.0.0", Broken.class);

        instance.awaitLog("Back to the shipped bundles");
        awaitWorking("application");
    }

    @Test
    @SideBySide
    @Tag("system")
    void aBrokenUploadEndsTheProcessWithTheReasonAndTheNextRunResumes() throws Exception {
        Path jar = scratch.resolve("broken.jar");
        BundleJar.write(jar, ENGINE, "9.0.0", Broken.class);

        console.upload(jar, false);

        assertExitsToResume();
        assertThat(instance.log()).contains(ENGINE + " cannot start", "broken on purpose", "panel is in its on.stop");
        try (Instance next = distribution.start("--headless")) {
            assertThat(resumeFile()).doesNotExist();
            assertThat(next.complaints()).isEmpty();
        }
    }

    @Test
    @SideBySide
    @Tag("system")
    void anUpdateThatHangsEndsTheProcessWithTheReason() throws Exception {
        BundleJar.write(deployed("engine"), ENGINE, "9.0.0", Hanging.class);

        assertThat(instance.process().waitFor(60, TimeUnit.SECONDS)).isTrue();
        assertThat(instance.process().exitValue()).isNotZero();
        assertThat(instance.log()).contains("holds up [" + ENGINE + "]");
    }

    @Test
    @SideBySide
    @Tag("system")
    void aRefreshOfTheSystemBundleIsARestart() throws Exception {
        console.press("refresh", "0");

        assertExitsToResume();
    }

    @Test
    @SideBySide
    @Tag("system")
    void aStopOfTheSystemBundleIsACleanStop() throws Exception {
        console.press("stop", "0");

        assertThat(instance.process().waitFor(30, TimeUnit.SECONDS)).isTrue();
        assertThat(instance.process().exitValue()).isZero();
        assertThat(resumeFile()).doesNotExist();
    }

    @ParameterizedTest
    @SideBySide
    @Tag("system")
    @ValueSource(strings = {DS, ENGINE, CHIP_SUPPORT, "org.apache.felix.configadmin", "io.pilotlight.bus.sim"})
    void aStopParksTheLightsAndEndsTheRunThoughABundleIsStopped(String stopped) throws Exception {
        Path ofThisBoot = Files.createDirectories(distribution.data().resolve("state/boot-any"));
        console.press("stop", stopped);

        assertThat(instance.stop()).isZero();
        assertThat(instance.log()).contains("chip panel is in its on.stop state");
        assertThat(ofThisBoot).doesNotExist();
    }

    private void assertExitsToResume() throws InterruptedException {
        assertThat(instance.process().waitFor(30, TimeUnit.SECONDS)).isTrue();
        assertThat(instance.process().exitValue()).as(instance.log()).isEqualTo(RESTART);
        assertThat(resumeFile()).exists();
    }

    private Path resumeFile() {
        return distribution.data().resolve("state/resume");
    }

    private Path deployed(String name) {
        return distribution.data().resolve("deploy/" + name + ".jar");
    }

    /** Repeats the action until it has begun on that bundle: the console may be away after the one before. */
    private void rewire(String symbolicName, Executable action) throws Throwable {
        long before = timesUnresolved(symbolicName);
        for (int attempt = 0; attempt < 5 && timesUnresolved(symbolicName) == before; attempt++) {
            action.execute();
            long deadline = System.nanoTime() + Duration.ofSeconds(6).toNanos();
            await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> timesUnresolved(symbolicName) > before || System.nanoTime() - deadline > 0);
        }
        assertThat(timesUnresolved(symbolicName)).as(symbolicName).isGreaterThan(before);
    }

    private long timesUnresolved(String symbolicName) {
        return instance.log()
                .lines()
                .filter(("unresolved " + symbolicName)::equals)
                .count();
    }

    private interface Press {
        void run() throws InterruptedException;
    }

    private static void together(Press one, Press other) throws Exception {
        FutureTask<Boolean> background = new FutureTask<>(() -> {
            other.run();
            return true;
        });
        new Thread(background).start();
        one.run();
        background.get();
    }

    /** Waits until all bundles but these are active, and an alarm raised through the API lights its LED. */
    private void awaitWorking(String... stopped) {
        await().atMost(instance.patience())
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptions()
                .untilAsserted(() -> {
                    assertThat(console.states().entrySet())
                            .filteredOn(bundle -> !bundle.getValue().equals("Active"))
                            .map(Map.Entry::getKey)
                            .as(instance::log)
                            .containsExactlyInAnyOrder(stopped);
                    assertAlarmShows("PUT", "1", "2");
                    assertAlarmShows("DELETE", "1");
                });
    }

    private void assertAlarmShows(String method, String... outputs) throws IOException, InterruptedException {
        assertThat(instance.send(instance.request("/api/signals/alarm").method(method, BodyPublishers.noBody()))
                        .statusCode())
                .isLessThan(300);
        Panel.awaitLit(instance, Duration.ofSeconds(1), outputs);
    }
}
