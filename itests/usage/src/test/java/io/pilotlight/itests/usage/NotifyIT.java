package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import io.pilotlight.itests.distribution.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code run} tells a service manager, heard on a socket of the test's own. */
@Tag("system")
class NotifyIT {
    private static final String FED = "WATCHDOG=1";
    private static final String TIMEOUT = "WATCHDOG_USEC=900000";

    @TempDir
    private Path scratch;

    private Distribution distribution;
    private Process listener;
    private int heardUpTo;

    private void listen(String address) throws IOException {
        listener = new ProcessBuilder(Tools.require("python3").toString(), "src/test/scripts/notify_socket.py", address)
                .redirectOutput(scratch.resolve("heard").toFile())
                .start();
        distribution = Panel.configure(new Distribution(scratch)).environment("NOTIFY_SOCKET", address);
        awaitNext("listening");
    }

    @AfterEach
    void stopListening() {
        if (listener != null) {
            listener.destroyForcibly();
        }
    }

    @Test
    void feedsTheWatchdogOnlyWhileTheEngineAndTheSignalsAnswer() throws Exception {
        listen(scratch.resolve("notify").toString());
        try (Instance instance =
                distribution.environment("WATCHDOG_USEC", "900000").start()) {
            awaitNext("STATUS=All online");
            awaitNext(FED);
            assertThat(heard()).containsSubsequence("READY=1", FED);

            hangAndRelease(instance, Blocker.OF_ENGINE, "engine");
            hangAndRelease(instance, Blocker.OF_SIGNALS, "signals");

            Console console = new Console(instance);
            console.press("stop", "io.pilotlight.systemd");
            awaitNext("WATCHDOG_USEC=0");
            console.press("start", "io.pilotlight.systemd");
            awaitNext(TIMEOUT);
            console.press("stop", "org.apache.felix.scr");
            awaitNext("STATUS=the service Declarative Services is not running.*");
            awaitNext(FED);

            assertThat(instance.stop()).isZero();
            awaitNext("STOPPING=1");
        }
    }

    private void hangAndRelease(Instance instance, String blocker, String part) throws IOException {
        Path jar = distribution.data().resolve("deploy/blocker.jar");
        BundleJar.write(jar, blocker, "1.0.0", Blocker.class);
        instance.awaitLog("an answer from: " + part);
        awaitNext("STATUS=part " + part + " is offline");
        long fed = heard().stream().filter(FED::equals).count();
        await().during(Duration.ofSeconds(1))
                .until(() -> heard().stream().filter(FED::equals).count() == fed);
        Files.delete(jar);
        awaitNext(FED);
    }

    @Test
    void reportsAMissingChipAndAnOddNameOnAnAbstractSocket() throws Exception {
        listen("@" + scratch);
        distribution.write("pilotlight.chip.is31fl3216a-panel.cfg", "bus = main", "address = 0x75");
        distribution.run("check").succeeded();
        assertThat(heard()).as("a command is not the service").containsExactly("listening");

        try (Instance instance =
                distribution.environment("WATCHDOG_USEC", "900000").start("--headless")) {
            awaitNext("STATUS=chip panel is offline.*");
            awaitNext(FED);
            Panel.configure(distribution).write("odd\nSTOPPING=1\n.cfg", "key = \\u");
            awaitNext("STATUS=file odd.*");

            assertThat(heard()).doesNotContain("STOPPING=1");
            assertThat(instance.stop()).isZero();
        }
    }

    @Test
    void withoutASocketNothingIsLoadedAndParkHasNothingLeftToDo() throws Exception {
        Path classes = scratch.resolve("classes");
        distribution = Panel.configure(new Distribution(scratch))
                .environment("NOTIFY_SOCKET", "")
                .environment("PILOTLIGHT_JAVA_OPTS", "-Xlog:class+load:file=" + classes + "::filecount=0");
        try (Instance instance = distribution.start("--headless")) {
            assertThat(instance.stop()).isZero();
        }
        assertThat(Files.readAllLines(classes))
                .filteredOn(line ->
                        line.matches(".*] (io\\.pilotlight\\.systemd|com\\.sun\\.jna|\\S*(Engine|Signals)Probe).*"))
                .singleElement()
                .asString()
                .contains("SystemdActivator");

        Files.delete(classes);
        assertThat(distribution.run("park").succeeded()).contains("chip panel is in");
        assertThat(classes).content().doesNotContain("org.apache.felix.framework.Felix");
        assertThat(distribution.data().resolve("parked")).doesNotExist();
    }

    private List<String> heard() throws IOException {
        return Files.readAllLines(scratch.resolve("heard"));
    }

    /** Waits for a line that comes after the last one that was waited for. */
    private void awaitNext(String pattern) {
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(20))
                .untilAsserted(() -> {
                    List<String> lines = heard();
                    List<String> fresh = lines.subList(heardUpTo, lines.size());
                    assertThat(fresh).anyMatch(line -> line.matches(pattern), pattern);
                    heardUpTo += (int) fresh.stream()
                                    .takeWhile(line -> !line.matches(pattern))
                                    .count()
                            + 1;
                });
    }
}
