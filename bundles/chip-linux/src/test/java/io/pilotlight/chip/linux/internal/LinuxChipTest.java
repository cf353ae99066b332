package io.pilotlight.chip.linux.internal;

import static io.pilotlight.chip.support.testing.ChannelHarness.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilotlight.api.Status;
import io.pilotlight.chip.support.testing.ChannelHarness;
import io.pilotlight.chip.support.testing.StubFrameSource;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.Playback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The chip on a plain directory tree. {@code RealKernelIT} has it on a kernel. */
class LinuxChipTest {

    @TempDir
    private Path scratch;

    private ChannelHarness host;

    @BeforeEach
    void start() throws IOException {
        addLed("green", 255);
        addLed("red", 3);
        host = new ChannelHarness(new LinuxChipDriver(scratch.resolve("leds")), scratch.resolve("state"));
    }

    @AfterEach
    void stop() {
        host.close();
    }

    @Test
    void takesOverWithTheFirstFrameAndScalesToMaxBrightness() throws IOException {
        addLed("fine", 4095);
        host.configure("board", "leds = green, red, fine");
        eventually(() -> assertThat(host.chip("board").layout().steps()).isEqualTo(Map.of(1, 3)));
        assertThat(file("green", "trigger")).content().contains("[heartbeat]");

        show(128, 1, 255);

        assertThat(file("green", "trigger")).hasContent("none");
        assertThat(file("green", "brightness")).hasContent("128");
        assertThat(file("red", "brightness")).hasContent("1");
        assertThat(file("fine", "brightness")).hasContent("4095");
    }

    @Test
    void aMissingLedIsOfflineAloneAndHeals() throws IOException {
        host.configure("board", "leds = green, late", "refresh = off");
        LedChip chip = host.chip("board");
        chip.watch(() -> host.show("board", 255, 255));
        host.show("board", 255, 255);

        eventually(() -> assertThat(chip.status(0)).isEqualTo(Status.ONLINE));
        assertThat(chip.status(1)).isEqualTo(chip.status());
        assertThat(chip.status().toString()).startsWith("offline: LED late is missing from ");

        addLed("late", 1);
        eventually(() -> assertThat(chip.status()).isEqualTo(Status.ONLINE));
        assertThat(chip.layout().stepsOf(1)).isOne();
        assertThat(file("late", "brightness")).hasContent("1");
    }

    @Test
    void theRefreshUndoesWhatAnotherProgramDid() throws IOException {
        host.configure("board", "leds = green", "refresh = 10ms");
        show(200);

        Files.writeString(file("green", "brightness"), "0\n");
        awaitFile("green", "brightness", "200");
        Files.writeString(file("green", "trigger"), "none [cpu]\n");
        awaitFile("green", "trigger", "none");

        host.delete("board");
        awaitFile("green", "trigger", "heartbeat");
    }

    @Test
    void playsABlinkByTheTimerAndHealsThat() throws IOException {
        host.configure("board", "leds = green", "refresh = 10ms");
        LedChip chip = host.chip("board");
        Playback playback = chip.player()
                .orElseThrow()
                .compile(
                        TriggerPlayerTest.demand(0.1, TriggerPlayerTest.hold(200, 90), TriggerPlayerTest.hold(800, 0)));
        chip.show(StubFrameSource.steady(chip.layout(), playback));

        awaitFile("green", "delay_off", "800");
        assertThat(file("green", "delay_on")).hasContent("200");
        assertThat(file("green", "brightness")).hasContent("90");
        assertThat(file("green", "trigger")).hasContent("timer");

        eventually(() -> assertThat(chip.status()).isEqualTo(Status.ONLINE));
        Files.writeString(file("green", "delay_on"), "7\n");
        awaitFile("green", "delay_on", "200");

        host.show("board", 5);
        awaitFile("green", "brightness", "5");
        assertThat(file("green", "trigger")).hasContent("none");
    }

    @Test
    void givesBackADroppedLedWithItsTriggersSettingsAlsoAcrossARestart() throws IOException {
        Files.writeString(file("red", "trigger"), "none [netdev]\n");
        Files.writeString(file("red", "device_name"), "eth0\n");
        host.configure("board", "leds = green, red");
        show(255, 255);
        Files.delete(file("red", "device_name"));

        host.close();
        host.start("first-boot", "second-run");
        show(255, 255);
        host.close();
        assertThat(file("red", "trigger")).hasContent("none");
        host.configure("board", "leds = green");
        host.start("first-boot", "third-run");

        awaitFile("red", "device_name", "eth0");
        assertThat(file("red", "trigger")).hasContent("netdev");
        assertThat(file("red", "brightness")).hasContent("0");
        assertThat(file("green", "brightness")).hasContent("255");
    }

    @Test
    void afterARebootItIsTheNewTriggerThatIsGivenBack() throws IOException {
        host.configure("board", "leds = green");
        show(255);
        host.close();
        Files.writeString(file("green", "trigger"), "none [mmc0] heartbeat\n");
        host.start("second-boot", "second-run");
        show(255);

        host.delete("board");

        awaitFile("green", "trigger", "mmc0");
    }

    @Test
    void aRefusedEditKeepsTheLastGoodLedsAlsoAfterARestart() {
        host.configure("board", "leds = green");
        host.configure("board", "leds = green, ../red");
        host.close();
        host.start("first-boot", "second-run");

        show(7);

        assertThat(file("green", "brightness")).hasContent("7");
        assertThat(host.info("board").status().toString()).startsWith("invalid: pilotlight.chip.linux~board: leds =");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", ".", "a/b", "/sys", "a\0b", "green, green", ","})
    void refusesNames(String leds) {
        host.configure("board", "leds = " + leds);

        assertThat(host.info("board").status().toString()).startsWith("invalid: pilotlight.chip.linux~board: leds =");
    }

    @Test
    void theChipThatHasAnLedOrAnI2cChipThatHasTheNameKeepsIt() {
        host.configure("board", "leds = green");
        host.configure("another", "leds = red, green");
        assertThat(host.info("another").status().toString()).endsWith("leds: LED green is taken by chip board");

        host.changeOthers(others -> others.pidsByName().put("board", "its.pid"));

        assertThat(host.info("board").status().toString()).endsWith("the name board is taken by its.pid");
        assertThat(host.chip("another").layout().size()).isEqualTo(2);
    }

    @Test
    void parkWritesTheLastFrameOrNamesTheLedThatItCannotReach() {
        host.configure("board", "leds = green, gone");
        LedChip chip = host.chip("board");

        CompletionStage<Void> parked = chip.park(StubFrameSource.steady(chip.layout(), Playback.NONE, 9, 9));
        chip.release();

        assertThatThrownBy(parked.toCompletableFuture()::join).hasMessageContaining("LED gone is missing");
        assertThat(file("green", "brightness")).hasContent("9");
    }

    @Test
    void aCallThatHangsMakesItsChipOfflineAndHoldsUpNoOther() throws Exception {
        // To open a pipe blocks until its other end is opened.
        Path pipe = file("red", "brightness");
        Files.delete(pipe);
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        host.configure("stuck", "leds = red");
        LedChip stuck = host.chip("stuck");
        List<Status> heard = new CopyOnWriteArrayList<>();
        stuck.watch(() -> heard.add(stuck.status(0)));
        eventually(() -> assertThat(stuck.layout().stepsOf(0)).isEqualTo(3));
        host.show("stuck", 255);

        host.configure("board", "leds = green");
        show(255);
        eventually(() -> assertThat(heard).contains(Status.offline("a call to its LEDs has hung")));

        assertThat(Files.readString(pipe)).isEqualTo("3\n");
        eventually(() -> assertThat(heard).endsWith(Status.ONLINE));
        assertThat(host.info("stuck").recoveries()).isOne();
    }

    @Test
    void doctorListsTheLedsAndNamesAConfiguredOneThatIsMissing() {
        Map<String, Object> chip = Map.of("service.pid", "pilotlight.chip.linux~board", "leds", "green, blue");

        Map<String, List<String>> outcome = new LedDoctor(scratch.resolve("leds"), () -> List.of(chip)).call();

        assertThat(outcome.get("report"))
                .containsExactly(
                        "Kernel LEDs",
                        "  green: 255 levels, trigger heartbeat, offloads to timer",
                        "  red: 3 levels, trigger heartbeat, offloads to timer");
        assertThat(outcome.get("problems")).singleElement().asString().startsWith("chip board: LED blue is missing");
    }

    /** Gives the chip a source for each of its layouts, as the engine does, until it is online. */
    private void show(int... levels) {
        eventually(() -> {
            host.show("board", levels);
            assertThat(host.chip("board").status()).isEqualTo(Status.ONLINE);
        });
    }

    private void addLed(String name, int maxBrightness) throws IOException {
        Files.createDirectories(file(name, ""));
        Files.writeString(file(name, "max_brightness"), maxBrightness + "\n");
        Files.writeString(file(name, "trigger"), "none timer [heartbeat]\n");
        Files.move(Files.writeString(scratch.resolve("new"), "0\n"), file(name, "brightness"));
    }

    private void awaitFile(String led, String attribute, String value) {
        eventually(() -> assertThat(file(led, attribute)).hasContent(value));
    }

    private Path file(String led, String attribute) {
        return scratch.resolve("leds").resolve(led).resolve(attribute);
    }
}
