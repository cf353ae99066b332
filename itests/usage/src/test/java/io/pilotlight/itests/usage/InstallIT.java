package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import io.pilotlight.itests.distribution.Outcome;
import io.pilotlight.itests.distribution.Tools;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Debian package, installed by dpkg into a scratch root. */
@Tag("system")
class InstallIT {

    @TempDir
    private Path scratch;

    private Path root;

    static Path built(String glob) throws IOException {
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Distribution.home().getParent(), glob)) {
            return files.iterator().next();
        }
    }

    @BeforeEach
    void install() throws Exception {
        Tools.require("dpkg");
        root = scratch.resolve("root");
        Files.createDirectories(root.resolve("var/lib/dpkg/updates"));
        Files.createFile(root.resolve("var/lib/dpkg/status"));
        dpkg("--install", built("*.deb").toString());
    }

    @Test
    void lightsAnLedAndKeepsItsConfigurationUntilPurged() throws Exception {
        Distribution distribution = new Distribution(scratch).script(root.resolve("usr/bin/pilotlight"));
        Files.delete(distribution.conf());
        Files.createSymbolicLink(distribution.conf(), root.resolve("etc/pilotlight"));
        Panel.configure(distribution);
        Path defaults = Files.writeString(root.resolve("etc/default/pilotlight"), "PILOTLIGHT_RUN_OPTS=--headless");

        dpkg("--install", built("*.deb").toString());

        assertThat(defaults).hasContent("PILOTLIGHT_RUN_OPTS=--headless");
        assertThat(Outcome.of(root.resolve("usr/bin/pilotlight").toString(), "check")
                        .succeeded())
                .contains("3 configurations in " + root.resolve("etc/pilotlight"));
        try (Instance instance = distribution.start()) {
            Panel.awaitLit(instance, "1");
            assertThat(instance.stop()).isZero();
        }

        dpkg("--remove", "pilotlight");
        assertThat(root.resolve("etc/pilotlight").resolve(Panel.LIGHT_FILE)).exists();
        dpkg("--purge", "pilotlight");
        assertThat(root.resolve("etc/pilotlight")).doesNotExist();
        Files.delete(distribution.conf());
    }

    @Test
    void checkSeesTheVariablesOfTheService() throws Exception {
        Files.writeString(root.resolve("etc/default/pilotlight"), "#LED=no\nOTHER=two words\nLED='../$(x) y'");
        Files.writeString(root.resolve("etc/pilotlight/pilotlight.chip.linux-board.cfg"), "leds = ${env:LED}");

        assertThat(Outcome.of(root.resolve("usr/bin/pilotlight").toString(), "check")
                        .err())
                .contains("leds = ../$(x) y:");
    }

    @Test
    void anUpgradeMarksTheStopForResumingWithNoMoreRightsThanTheService() throws Exception {
        Path data = root.resolve("var/lib/pilotlight");
        Path resume = Files.createDirectories(data.resolve("state")).resolve("resume");
        Path rootsOwn = root.resolve("etc/nologin");
        Files.createSymbolicLink(resume, rootsOwn);
        Outcome.of("chmod", "a+x", scratch.toString()).succeeded();
        Outcome.of("chown", "-R", "-h", "65534:65534", data.toString()).succeeded();

        dpkg("--install", built("*.deb").toString());
        assertThat(rootsOwn).doesNotExist();

        Files.delete(resume);
        dpkg("--install", built("*.deb").toString());
        assertThat(Files.getAttribute(resume, "unix:uid")).isEqualTo(65534);

        Files.delete(resume);
        dpkg("--remove", "pilotlight");
        assertThat(resume).doesNotExist();
    }

    @Test
    void parkNeedsNoJavaOnlyAfterAStopThatLeftNothingToDo() throws Exception {
        Path record =
                Files.createDirectories(root.resolve("var/lib/pilotlight")).resolve("parked");
        String park = root.resolve("usr/bin/pilotlight").toString();
        Files.createFile(record);

        assertThat(Outcome.of("env", "JAVA_HOME=/none", "SERVICE_RESULT=watchdog", park, "park")
                        .err())
                .contains("java not found");
        Outcome.of("env", "JAVA_HOME=/none", "SERVICE_RESULT=success", park, "park")
                .succeeded();
        assertThat(Outcome.of("env", "JAVA_HOME=/none", "SERVICE_RESULT=success", park, "park")
                        .err())
                .contains("java not found");
    }

    @Test
    void theServiceSavesToAFileThatRootHasCopied() throws Exception {
        Tools.require(Tools.isRoot(), "root");
        Distribution distribution = Panel.configure(new Distribution(scratch))
                .script(root.resolve("usr/bin/pilotlight"))
                .prefix("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");
        Outcome.of(
                        "chown",
                        "65534:65534",
                        scratch.toString(),
                        distribution.conf().toString())
                .succeeded();

        try (Instance instance = distribution.start()) {
            Panel.saveForm(
                    instance, "pilotlight.light~status", Map.of("chip", "panel", "channels", "2", "effect", "on"));

            assertThat(distribution.conf().resolve(Panel.LIGHT_FILE)).content().contains("channels = 2", "# Beside");
        }
    }

    @Test
    void systemdAcceptsTheUnitAndMakesItsUser() throws Exception {
        Tools.require("systemd-analyze");
        Tools.require("systemd-sysusers");
        Path units = root.resolve("usr/lib/systemd/system");
        // Every service depends on this target, and the scratch root has no systemd of its own.
        Files.writeString(units.resolve("sysinit.target"), "[Unit]\nDefaultDependencies=no\n");

        Outcome verdict = Outcome.of("systemd-analyze", "verify", "--man=no", "--root=" + root, "pilotlight.service");
        Outcome.of("systemd-sysusers", "--root=" + root).succeeded();

        assertThat(verdict).isEqualTo(new Outcome(0, "", ""));
        assertThat(root.resolve("etc/systemd/system/multi-user.target.wants/pilotlight.service"))
                .isSymbolicLink();
        assertThat(root.resolve("etc/group"))
                .content()
                .containsPattern("i2c:.*:pilotlight")
                .containsPattern("gpio:.*:pilotlight")
                .containsPattern("pilotlight-signals:.*:pilotlight");
    }

    /** The root has no Java of its own, hence {@code depends}. */
    private void dpkg(String... action) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "dpkg",
                "--root=" + root,
                "--log=" + scratch.resolve("dpkg.log"),
                "--force-script-chrootless,depends,not-root,bad-path"));
        command.addAll(List.of(action));
        Outcome.of(new ProcessBuilder(command), Duration.ofMinutes(1)).succeeded();
    }
}
