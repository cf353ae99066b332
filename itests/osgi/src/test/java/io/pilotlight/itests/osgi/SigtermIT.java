package io.pilotlight.itests.osgi;

import static io.pilotlight.itests.osgi.Gateway.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Equinox in a JVM of its own, started by its own launcher with the manual's drop-in, and ended by real signals. Its
 * LEDs are files, which outlast it.
 */
@EnabledIfSystemProperty(named = Jars.KURA, matches = ".+")
class SigtermIT {
    private static final List<String> LEDS = List.of("ok", "down", "job", "fault", "door");

    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path root;

    private ControlCommands commands;

    @BeforeEach
    void configure() throws IOException {
        commands = new ControlCommands(root.resolve("var/lib/pilotlight"));
        write("chip.linux-board", "leds = " + String.join(", ", LEDS));
        for (String led : LEDS) {
            Files.createDirectories(brightness(led).getParent());
            Files.writeString(brightness(led), "0\n");
            Files.writeString(brightness(led).resolveSibling("max_brightness"), "1\n");
            String own = Map.of("ok", "effect = on", "down", "on.stop = on").getOrDefault(led, "");
            write("light-" + led, "chip = board", "channels = " + (LEDS.indexOf(led) + 1), own);
        }
        write("signal-fault", "lights = fault", "effect = on");
        write("signal-door", "lights = door", "effect = on", "latch = true");
    }

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void sigtermIsACleanStopAndAKillIsNot() throws Exception {
        Process killed = startKura();
        askForEverything();
        killed.destroyForcibly().waitFor();

        Process stopped = startKura();
        awaitLit("ok", "job", "fault", "door");
        terminate(stopped);
        assertThat(lit()).containsExactly("down");

        startKura();
        awaitLit("ok", "door");
    }

    @Test
    void aLauncherThatStopsTheFrameworkItselfIsNotDisturbed() throws Exception {
        String classPath = Jars.path("org.eclipse.osgi")
                + File.pathSeparator
                + Path.of(getClass()
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
        Process process = start(kuraServices(), "-cp", classPath, StoppingLauncher.class.getName());
        askForEverything();

        terminate(process);

        assertThat(lit()).containsExactly("down");
        assertThat(root.resolve("var/lib/pilotlight/state").toFile().list()).containsExactly("kept");
        assertThat(root.resolve("output")).content().contains("has stopped the framework");
    }

    @Test
    void aNewerEquinoxWithFelixsServicesDoesTheSame() throws Exception {
        Process process = start(
                Jars.FELIX_SERVICES.stream().map(Jars::onClassPath).toList(),
                "-jar",
                Path.of("target/equinox/org.eclipse.osgi.jar").toString());
        askForEverything();

        terminate(process);

        assertThat(lit()).containsExactly("down");
    }

    private void askForEverything() throws IOException {
        awaitLit("ok");
        for (String line : List.of("show job on", "signal raise fault", "signal raise door", "signal clear door")) {
            commands.run(line);
        }
        awaitLit("ok", "job", "fault", "door");
    }

    private Process startKura() throws IOException {
        return start(kuraServices(), "-jar", Jars.path("org.eclipse.osgi").toString());
    }

    private static List<Path> kuraServices() {
        return Jars.KURA_SERVICES.stream().map(Jars::path).toList();
    }

    /** Each start has an empty framework cache, as in Kura. It returns when {@code status} finds all well. */
    private Process start(List<Path> services, String... launcher) throws IOException {
        List<String> bundles = new ArrayList<>(List.of(Jars.url("slf4j-api"), Jars.url("slf4j-simple")));
        try (Stream<Path> ours =
                Files.list(Path.of(System.getProperty("packages.prefix")).resolveSibling("dp"))) {
            Stream.concat(services.stream(), ours.sorted())
                    .forEach(jar -> bundles.add(jar.normalize().toUri() + "@start"));
        }
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dosgi.bundles=" + String.join(",", bundles),
                "-Dosgi.configuration.area=" + root.resolve("cache-" + processes.size()),
                "-Declipse.ignoreApp=true",
                "-Declipse.consoleLog=true",
                "-Dosgi.noShutdown=true",
                "-Dpilotlight.sysfs=" + root.resolve("sys"));
        ProcessBuilder builder = new ProcessBuilder(Jars.join(command, List.of(launcher)))
                .redirectErrorStream(true)
                .redirectOutput(root.resolve("output").toFile());
        builder.environment()
                .put("JDK_JAVA_OPTIONS", KuraManual.variable("JDK_JAVA_OPTIONS").replace("=/", "=" + root + "/"));
        Process process = builder.start();
        processes.add(process);
        Gateway.await()
                .atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(100))
                .untilAsserted(() -> assertThat(commands.run("list signals")).contains("fault", "door"));
        eventually(() -> commands.run("status"));
        return process;
    }

    private void terminate(Process process) throws InterruptedException {
        process.destroy();
        assertThat(process.waitFor(10, TimeUnit.SECONDS)).isTrue();
        // Kura's unit takes this code, 128 + SIGTERM, for a success.
        assertThat(process.exitValue()).isEqualTo(143);
        assertThat(root.resolve("output")).content().doesNotContain("Exception", "At shutdown");
    }

    private void awaitLit(String... leds) {
        eventually(() -> assertThat(lit()).containsExactly(leds));
    }

    private List<String> lit() throws IOException {
        List<String> lit = new ArrayList<>();
        for (String led : LEDS) {
            if (Integer.parseInt(Files.readString(brightness(led)).strip()) > 0) {
                lit.add(led);
            }
        }
        return lit;
    }

    private Path brightness(String led) {
        return root.resolve("sys/class/leds").resolve(led).resolve("brightness");
    }

    private void write(String name, String... lines) throws IOException {
        Path conf = Files.createDirectories(root.resolve("etc/pilotlight"));
        Files.write(conf.resolve("pilotlight." + name + ".cfg"), List.of(lines));
    }
}
