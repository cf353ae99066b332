package io.pilotlight.itests.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.karaf.features.FeaturesService;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Follows the manual in a stock Karaf. The tests run inside it, where there is only JUnit 4. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class KarafIT {

    private static final Duration PATIENCE = Duration.ofSeconds(40);
    private static final String SESSION = "org.apache.karaf.shell.api.console.Session";
    private static boolean installed;

    @Inject
    private BundleContext context;

    @Configuration
    public static Option[] karaf() throws IOException {
        return StockKaraf.options();
    }

    @Before
    public void installOnce() throws Exception {
        if (installed) {
            return;
        }
        Path home = Path.of(System.getProperty("karaf.base"));
        Path kar = Files.copy(Path.of(System.getProperty("test.kar")), home.resolve("pilotlight.kar"));
        Files.move(kar, home.resolve("deploy/pilotlight.kar"));
        expect(() -> run("pilotlight:effects"), "breathe");
        context.getService(context.getServiceReference(FeaturesService.class))
                .installFeatures(
                        Set.of("pilotlight-simulator", "pilotlight-webconsole", "pilotlight-mqtt"),
                        EnumSet.noneOf(FeaturesService.Option.class));
        for (File file : new File(System.getProperty("test.panel")).listFiles()) {
            Files.copy(file.toPath(), home.resolve("etc").resolve(file.getName()));
        }
        expect(() -> run("pilotlight:status"), "lights  1 of 1 online");
        installed = true;
    }

    @Test
    public void theFeaturesStartEveryBundle() {
        assertEquals(
                List.of(
                        "api",
                        "bus.pi4j",
                        "bus.sim",
                        "chip.gpio",
                        "chip.is31fl3196a",
                        "chip.is31fl3216a",
                        "chip.is31fl3716",
                        "chip.linux",
                        "chip.support",
                        "config",
                        "effects",
                        "http",
                        "mqtt",
                        "shell",
                        "signals",
                        "spi",
                        "webconsole"),
                Arrays.stream(context.getBundles())
                        .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
                        .map(Bundle::getSymbolicName)
                        .filter(name -> name.startsWith("io.pilotlight."))
                        .map(name -> name.substring("io.pilotlight.".length()))
                        .sorted()
                        .toList());
    }

    @Test
    public void theLedFollowsItsFileAndThenACommand() throws Exception {
        expect(() -> run("pilotlight:watch --once | cat"), "status  #00ff00  model");

        run("pilotlight:show status 'solid #ff0000' --priority 60");
        expect(() -> run("pilotlight:watch --once | cat"), "status  #ff0000  model");

        run("pilotlight:clear status");
        expect(() -> run("pilotlight:watch --once | cat"), "status  #00ff00  model");
    }

    @Test
    public void anOperatorsRequestIsStoredInKarafsDataDirectory() throws Exception {
        run("pilotlight:show status 'solid #0000ff' --priority 60");
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("karaf.data"), "pilotlight-state"))) {
            StringBuilder stored = new StringBuilder();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                stored.append(new String(Files.readAllBytes(file), UTF_8));
            }
            expect(stored::toString, "solid blue");
        } finally {
            run("pilotlight:clear status");
        }
    }

    @Test
    public void commandsHaveHelpAndNameTheirErrors() throws Exception {
        expect(() -> run("help pilotlight:explain"), "Tells what a light shows");
        assertEquals(
                "there is no light 'stauts'; did you mean status?",
                assertThrows(Exception.class, () -> run("pilotlight:explain stauts"))
                        .getMessage());
    }

    @Test
    public void theConsolePageOpensWithKarafsLogin() throws Exception {
        expect(() -> get("/system/console/pilotlight", "karaf:" + StockKaraf.PASSWORD), "Pilotlight");
        assertEquals("HTTP 401", get("/system/console/pilotlight", "admin:admin"));
    }

    @Test
    public void theApiAnswersBehindItsOwnLogin() throws Exception {
        expect(() -> get("/api/lights", "admin:" + StockKaraf.PASSWORD), "\"name\":\"status\"");
        expect(() -> get("/api/legend", "admin:" + StockKaraf.PASSWORD), "status");
        assertEquals("HTTP 401", get("/api/lights", "admin:admin"));
    }

    /** By reflection: JNA's arrival refreshes Karaf's shell, and with it every bundle that imports its API. */
    private String run(String line) throws Exception {
        ServiceReference<?> reference = context.getAllServiceReferences(SESSION + "Factory", null)[0];
        Class<?> factory = reference.getBundle().loadClass(SESSION + "Factory");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(printed, true, UTF_8);
        Method create = factory.getMethod("create", InputStream.class, PrintStream.class, PrintStream.class);
        try (Closeable session =
                (Closeable) create.invoke(context.getService(reference), InputStream.nullInputStream(), out, out)) {
            create.getReturnType().getMethod("execute", CharSequence.class).invoke(session, line);
        } catch (InvocationTargetException e) {
            throw (Exception) e.getCause();
        }
        return printed.toString(UTF_8);
    }

    private static String get(String path, String login) throws IOException {
        URI uri = URI.create("http://127.0.0.1:" + System.getProperty("test.port") + path);
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
        connection.setReadTimeout(10_000);
        connection.setRequestProperty(
                "Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
        if (connection.getResponseCode() != 200) {
            return "HTTP " + connection.getResponseCode();
        }
        try (InputStream body = connection.getInputStream()) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }

    /** Polls until the text is there, since Karaf does everything in the background. */
    private static void expect(Callable<String> probe, String text) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        String last = "";
        while (System.nanoTime() - deadline < 0) {
            try {
                last = probe.call();
                if (last.contains(text)) {
                    return;
                }
            } catch (Exception notYet) {
                last = notYet.toString();
            }
            Thread.sleep(100);
        }
        throw new AssertionError("expected '" + text + "' in: " + last);
    }
}
