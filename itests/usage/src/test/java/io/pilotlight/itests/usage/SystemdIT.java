package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.itests.distribution.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The package on a booted Debian, with the keyboard's LED. The cases share one boot; {@code .ci/check-systemd} runs them. */
@Tag("vm")
@Timeout(1200)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SystemdIT {
    private static final String LED = "cat /sys/class/leds/input0::capslock/brightness";
    private static final String ADAPTER = "modprobe i2c-stub chip_addr=0x74";
    private static final String DATA = "/var/lib/pilotlight";
    private static final String KEPT =
            "cd /etc; md5sum default/pilotlight pilotlight/*.cfg " + DATA + "/password " + DATA + "/deploy/*";
    private static final String LOG = "journalctl -u pilotlight -o cat --cursor-file=/run/cursor.copy";

    /** A package that owns one of our files makes dpkg give up halfway through unpacking. */
    private static final String ABORTED_UPGRADE = """
            cd /tmp; mkdir -p clash/DEBIAN clash/usr/share/pilotlight/examples
            printf 'Package: clash\\nVersion: 1\\nArchitecture: all\\nMaintainer: none\\nDescription: none\\n' > clash/DEBIAN/control
            touch clash/usr/share/pilotlight/examples/clash
            dpkg-deb --build clash; dpkg -i clash.deb
            dpkg-deb --raw-extract /jobs/new.deb new; cp -r clash/usr new; dpkg-deb -Znone --build new
            dpkg -i new.deb || echo aborted
            """;

    @TempDir
    private static Path jobs;

    private static DebianGuest guest;

    @BeforeAll
    static void installTheRelease() throws IOException {
        Files.copy(Path.of(System.getProperty("vm.released")), jobs.resolve("released.deb"));
        Files.copy(InstallIT.built("*.deb"), jobs.resolve("new.deb"));
        BundleJar.write(jobs.resolve("greeter.jar"), "greeter", "1.0.0", BundleJar.Greeter.class);
        BundleJar.write(jobs.resolve("blocker.jar"), Blocker.OF_ENGINE, "1.0.0", Blocker.class);
        guest = new DebianGuest(Path.of(System.getProperty("vm.image")), jobs);
        guest.run("""
                systemctl is-system-running --wait || true
                dpkg -i /jobs/released.deb
                cd /etc/pilotlight
                echo 'chips = is31fl3216a@0x74' > pilotlight.bus.sim-old.cfg
                printf 'bus = old\\naddress = 0x74\\n' > pilotlight.chip.is31fl3216a-old.cfg
                printf 'chip = old\\nchannels = 1\\neffect = on\\n' > pilotlight.light-old.cfg
                echo 'PILOTLIGHT_RUN_OPTS="--port 8081"' >> /etc/default/pilotlight
                """);
        guest.awaitOutput("ls -d " + DATA + "/deploy && ls " + DATA, ".*password.*");
        guest.run("cp /jobs/greeter.jar " + DATA + "/deploy/");
    }

    @AfterAll
    static void powerOff() throws IOException {
        try (DebianGuest running = guest) {
            Files.writeString(
                    Path.of("target/guest-journal.txt"), running.run("journalctl -u pilotlight -o short-monotonic"));
        }
    }

    @BeforeEach
    void forgetTheLog() throws IOException {
        guest.run("journalctl --sync; rm -f /run/cursor; journalctl -n 1 --cursor-file=/run/cursor");
    }

    @Test
    @Order(1)
    void anAbortedUpgradeLeavesTheReleaseRunning() throws IOException {
        assertThat(guest.run(ABORTED_UPGRADE)).contains("trying to overwrite").endsWith("aborted");

        assertThat(property("ActiveState")).isEqualTo("active");
        guest.awaitOutput("pilotlight status && pilotlight --version", ".*Pilotlight 1\\.0\\.0.*");
    }

    @Test
    @Order(2)
    void anUpgradeKeepsConfigurationPasswordAndBundles() throws IOException {
        String before = guest.run(KEPT);

        guest.run("dpkg -i /jobs/new.deb");

        assertThat(guest.run(KEPT)).isEqualTo(before);
        assertThat(property("ActiveState")).isEqualTo("active");
        assertThat(log()).containsSubsequence("goodbye from 1.0.0", "hello from 1.0.0");
        assertThat(guest.run(curl("/api/lights/old"))).contains("online");
        awaitStatus("All online");
    }

    @Test
    @Order(3)
    void theServiceWritesAKernelLedForAScriptsSignal() throws IOException {
        guest.run("""
                cd /etc/pilotlight
                echo 'leds = input0::capslock' > pilotlight.chip.linux-board.cfg
                printf 'chip = board\\nchannels = 1\\neffect = on\\non.stop = off\\n' > pilotlight.light-run.cfg
                printf 'lights = run\\neffect = off\\n' > pilotlight.signal-dark.cfg
                useradd modem; useradd other; adduser modem pilotlight-signals
                """);
        guest.awaitOutput(LED, "1");

        assertThat(guest.attempt("sudo -u other touch /run/pilotlight/signals/dark")
                        .out())
                .contains("Permission denied");
        guest.run("sudo -u modem sh -c 'umask 077; touch /run/pilotlight/signals/dark'");
        guest.awaitOutput(LED, "0");
        guest.run("sudo -u modem rm /run/pilotlight/signals/dark");
        guest.awaitOutput(LED, "1");
    }

    @Test
    @Order(4)
    void theConsoleSavesToFilesThatRootHasCopied() throws IOException {
        guest.run("sudo cp /usr/share/pilotlight/examples/is31fl3216a/*.cfg /etc/pilotlight/; sudo pilotlight check");
        awaitStatus("bus main is .*");

        guest.run(curl("/system/console/configMgr/pilotlight.light~status")
                + " -d 'apply=true&factoryPid=pilotlight.light&propertylist=chip,type,channels,effect'"
                + " -d 'chip=panel&type=rgb&channels=1-3&effect=solid+red'");

        guest.awaitOutput("cat /etc/pilotlight/pilotlight.light-status.cfg", ".*effect = solid red.*");
        guest.run(ADAPTER + "; sudo sed -i s/i2c-1/i2c-0/ /etc/pilotlight/pilotlight.bus.pi4j-main.cfg");
        awaitStatus("All online");
    }

    /** The emulated machine is slow enough for {@code park} to mistake its own start for a hung bus. */
    @Test
    @Order(5)
    void aHangEndsInParkAndARestart() throws IOException {
        guest.awaitOutput(LED, "1");
        assertThat(property("NRestarts")).isEqualTo("0");

        guest.run("cp /jobs/blocker.jar " + DATA + "/deploy/");
        awaitStatus("part engine is offline");
        guest.run("kill -STOP " + property("MainPID") + "; rm " + DATA + "/deploy/blocker.jar");

        guest.awaitOutput(LED, "0");
        awaitStatus("All online");
        guest.awaitOutput(LED, "1");
        assertThat(log())
                .containsSubsequence("Watchdog timeout", "chip board is in its on.stop state", "is running")
                .contains("chip panel is in its on.stop state")
                .doesNotContain("hung");
        assertThat(property("NRestarts")).isEqualTo("1");
    }

    @Test
    @Order(6)
    void stoppedBundlesAreNoHang() throws IOException {
        String process = property("MainPID");
        guest.run(curl("/system/console/bundles/io.pilotlight.effects") + " -d action=stop");
        awaitStatus("the bundle io.pilotlight.effects is not running.*");
        guest.run("sleep 35; " + curl("/system/console/bundles/io.pilotlight.systemd") + " -d action=stop; sleep 35");

        assertThat(property("MainPID")).isEqualTo(process);
        guest.run(curl("/system/console/bundles/io.pilotlight.systemd") + " -d action=start");
        guest.run(curl("/system/console/bundles/io.pilotlight.effects") + " -d action=start");
        awaitStatus("All online");
    }

    @Test
    @Order(7)
    void aCleanStopParksWithoutASecondJvm() throws IOException {
        guest.run("systemctl stop pilotlight");

        assertThat(guest.run(LED)).isEqualTo("0");
        assertThat(property("Result")).isEqualTo("success");
        assertThat(log()).contains("Pilotlight has stopped").doesNotContain("on.stop state");
    }

    @Test
    @Order(8)
    void underSudoCheckAndRunActAsTheService() throws IOException {
        guest.run("chmod 600 /etc/pilotlight/pilotlight.light-run.cfg");
        Outcome check = guest.attempt("sudo pilotlight check");
        guest.run("cp -r /etc/pilotlight /root/draft; sudo pilotlight check --conf /root/draft");
        guest.run("chmod 644 /etc/pilotlight/pilotlight.light-run.cfg");
        assertThat(check.exitCode()).isOne();
        assertThat(check.out()).contains("pilotlight.light-run.cfg");

        guest.run("cd /root; sudo pilotlight run --port 9000 > /tmp/run.log 2>&1 &");
        guest.awaitOutput("cat /tmp/run.log", ".* is running.*");
        assertThat(guest.run("ps -o user:20= -C java")).isEqualTo("pilotlight");
        guest.run("kill $(ps -o pid= -C java)");
        guest.awaitOutput("cat /tmp/run.log; ps -o pid= -C java", ".*has stopped");
        assertThat(guest.run("find " + DATA + " ! -user pilotlight ! -name greeter.jar"))
                .isEmpty();
    }

    @Test
    @Order(9)
    void theUnitLoadsI2cDevSoThatALateAdapterCanBeOpened() throws IOException {
        guest.run("rmmod i2c-stub i2c-dev; systemctl start pilotlight; modprobe i2c-dev; " + ADAPTER);

        awaitStatus("All online");
    }

    /** dpkg calls the same two scripts when it aborts an upgrade before unpacking. */
    @Test
    @Order(10)
    void anAbortedRemovalLeavesTheServiceRunning() throws IOException {
        guest.run("cd /var/lib/dpkg/info; ./pilotlight.prerm remove; ./pilotlight.postinst abort-remove");

        assertThat(property("ActiveState")).isEqualTo("active");
    }

    private static String curl(String path) {
        return "curl -fsS -u \"admin:$(cat " + DATA + "/password)\" 'http://127.0.0.1:8081" + path + "'";
    }

    private static String property(String name) throws IOException {
        return guest.run("systemctl show pilotlight --value -p " + name);
    }

    private static void awaitStatus(String pattern) {
        guest.awaitOutput("systemctl show pilotlight --value -p StatusText", pattern);
    }

    /** The unit's journal since this case began. */
    private static String log() throws IOException {
        return guest.run("journalctl --sync; cp /run/cursor /run/cursor.copy; " + LOG);
    }
}
