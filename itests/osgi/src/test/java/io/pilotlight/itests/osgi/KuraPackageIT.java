package io.pilotlight.itests.osgi;

import static io.pilotlight.itests.osgi.Gateway.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;

/** The deployment package among Kura's libraries, installed by Kura's Deployment Admin. */
@EnabledIfSystemProperty(named = Jars.KURA, matches = ".+")
class KuraPackageIT {
    private static final String ADMIN = "org.osgi.service.deploymentadmin.DeploymentAdmin";
    private static final String PACKAGE = "org.osgi.service.deploymentadmin.DeploymentPackage";
    private static final String CLOUD = "org/eclipse/kura/cloud/CloudConnectionStatus/";
    private static final String DEFAULT_CONNECTION = "org.eclipse.kura.cloud.CloudService";

    @TempDir
    Path home;

    private Embedded kura;
    private BundleContext context;
    private ControlCommands commands;

    @BeforeEach
    void startKura() throws Exception {
        Files.createDirectory(home.resolve("conf"));
        write("bus.sim-main", "chips = is31fl3216a\n");
        write("chip.is31fl3216a-panel", "bus = main\n");
        write("light-status", "chip = panel\ntype = rgb\nchannels = 1-3\neffect = solid green\n");
        commands = new ControlCommands(home.resolve("data"));
        kura = new Embedded(
                home.resolve("cache"),
                Map.of(
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        "org.slf4j;version=1.7.36,org.osgi.service.event;version=1.4",
                        "pilotlight.conf",
                        home.resolve("conf").toString(),
                        "pilotlight.data",
                        commands.data().toString()));
        context = kura.framework.getBundleContext();
        kura.start(Jars.join(
                Jars.KURA_SERVICES,
                List.of(
                        Jars.EVENT_ADMIN,
                        "gson",
                        "org.apache.felix.dependencymanager",
                        "org.apache.felix.deploymentadmin")));
    }

    @AfterEach
    void stopKura() throws Exception {
        kura.close();
    }

    @Test
    void keepsItsLibrariesToItselfAndLeavesKuraAsItWas() throws Exception {
        List<Bundle> before = List.of(context.getBundles());

        Object installed = install(todays());

        assertWorksWithLibrariesOfItsOwn();
        Bundle user = startGsonUser();
        assertThat(providersOf(user)).containsExactly("com.google.gson");
        user.uninstall();
        typeOf(installed, PACKAGE).getMethod("uninstall").invoke(installed);
        assertThat(context.getBundles()).containsExactlyElementsOf(before);
    }

    @ParameterizedTest
    @MethodSource("released")
    @EnabledIfSystemProperty(named = "releases", matches = ".+")
    void replacesTheReleasedPackage(Path released) throws Exception {
        install(released);
        awaitStatusLight("#00ff00");
        Bundle user = startGsonUser();

        install(todays());

        assertWorksWithLibrariesOfItsOwn();
        eventually(() -> assertThat(providersOf(user)).containsExactly("com.google.gson"));
    }

    @Test
    void theManualsCloudLedFollowsKurasEvents() throws Exception {
        write("light-cloud", KuraManual.block("# pilotlight.light-cloud.cfg"));
        String signal = KuraManual.block("# pilotlight.signal-cloud.cfg");
        write("signal-cloud", signal);
        write("light-one", "chip = panel\nchannels = 5\neffect = blink\n");
        write("signal-one", signal.replace("lights = cloud", "lights = one") + KuraManual.block("event.filter"));
        install(todays());
        eventually(() -> assertThat(commands.run("list signals")).contains("cloud", "one"));
        eventually(() -> commands.run("status"));
        awaitShown("cloud", "blink.*");

        post("ESTABLISHED", DEFAULT_CONNECTION);
        awaitShown("cloud", "on");
        awaitShown("one", "on");

        post("LOST", "another");
        awaitShown("cloud", "blink.*");
        awaitShown("one", "on");

        post("LOST", DEFAULT_CONNECTION);
        awaitShown("one", "blink.*");
    }

    private void assertWorksWithLibrariesOfItsOwn() throws Exception {
        awaitStatusLight("#00ff00");
        commands.run("show status solid red");
        awaitStatusLight("#ff0000");
        assertThat(commands.run("list lights --json")).contains("\"solid red\"");
        // Only the kernel, reached through JNA's native library, can tell that this file is no adapter.
        write("bus.pi4j-real", "device = " + Files.createFile(home.resolve("i2c")) + "\nprovider = portable\n");
        eventually(() -> assertThat(commands.run("list buses")).contains("not an I2C adapter"));

        List<Bundle> ours = Stream.of(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("io.pilotlight."))
                .toList();
        assertThat(ours).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
        assertThat(ours)
                .flatMap(bundle ->
                        bundle.adapt(BundleRevision.class).getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE))
                .map(export -> (String) export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE))
                .allMatch(name -> name.startsWith("io.pilotlight."));
        assertThat(ours).flatMap(KuraPackageIT::providersOf).doesNotContain("com.google.gson");
    }

    /** A bundle of Kura's that takes any Gson 2, and so gets the newest that is exported. */
    private Bundle startGsonUser() throws BundleException, IOException {
        Bundle user = context.installBundle("user", Jars.importing("user", "com.google.gson;version=\"[2.7,3)\""));
        user.start();
        return user;
    }

    private static List<String> providersOf(Bundle bundle) {
        return bundle.adapt(BundleWiring.class).getRequiredWires(BundleRevision.PACKAGE_NAMESPACE).stream()
                .map(wire -> wire.getProvider().getSymbolicName())
                .toList();
    }

    private void awaitStatusLight(String colour) {
        eventually(() -> assertThat(commands.run("watch status --once")).contains(colour));
    }

    private void awaitShown(String light, String effect) {
        eventually(() ->
                assertThat(commands.run("watch " + light + " --once")).containsPattern("(?m)model +" + effect + "$"));
    }

    private void post(String change, String connection) {
        kura.gateway()
                .service(EventAdmin.class)
                .postEvent(new Event(CLOUD + change, Map.of("cloud.service.pid", connection)));
    }

    private void write(String name, String content) throws IOException {
        Files.writeString(home.resolve("conf/pilotlight." + name + ".cfg"), content);
    }

    private Object install(Path file) throws Exception {
        Object admin = Gateway.await()
                .until(() -> context.getService(context.getAllServiceReferences(ADMIN, null)[0]), Objects::nonNull);
        try (InputStream content = Files.newInputStream(file)) {
            return typeOf(admin, ADMIN)
                    .getMethod("installDeploymentPackage", InputStream.class)
                    .invoke(admin, content);
        }
    }

    /** Deployment Admin's interfaces exist only inside the framework. */
    private static Class<?> typeOf(Object instance, String name) throws ClassNotFoundException {
        return instance.getClass().getClassLoader().loadClass(name);
    }

    private static Path todays() {
        return Path.of(System.getProperty("packages.prefix") + ".dp");
    }

    static List<Path> released() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("releases")), 4)) {
            return files.filter(file -> file.toString().endsWith(".dp")).toList();
        }
    }
}
