package io.pilotlight.signals.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.signals.internal.RestartFixture;
import io.pilotlight.signals.internal.RestartFixture.Restart;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With the kernel's own notices. */
class SignalFolderTest {

    private static final String STATES = "states=< 50: solid red | >= 50: solid green";

    @TempDir
    Path root;

    private Path folder;
    private RestartFixture fixture;

    @BeforeEach
    void start() {
        folder = root.resolve("run/pilotlight/signals");
        fixture = new RestartFixture(root, Optional.of(folder));
        fixture.define("marker");
    }

    @AfterEach
    void stop() {
        fixture.registry.close();
        fixture.close();
    }

    @Test
    void aFileRaisesItsSignalWhileItIsThere() throws IOException {
        fixture.show("door", "effect=on");

        Files.createFile(folder.resolve("Door"));
        until(() -> fixture.info("door").showing());
        Files.delete(folder.resolve("Door"));
        until(() -> !fixture.info("door").showing());
    }

    @Test
    void halfWrittenFilesShowNothing() throws IOException {
        fixture.show("x", STATES);
        for (int n = 0; n < 300; n++) {
            try (OutputStream out = Files.newOutputStream(folder.resolve("x"))) {
                out.write('1');
                out.write((n + 1000 + "\r\nsecond line").getBytes(StandardCharsets.UTF_8));
            }
            Files.writeString(folder.resolve("x.tmp"), "1\n");
        }
        catchUp();

        assertThat(fixture.info("x").value()).contains("11299");
        assertThat(fixture.lights.history).containsExactly("+status solid green");
    }

    @Test
    void filesCountBeforeTheEngineIsToldThatSignalsAreReady() throws IOException {
        fixture.show("x", STATES);
        fixture.show("old", STATES, "lights=panel", "ttl=1min");
        fixture.stop(Restart.REBOOT);
        Files.writeString(folder.resolve("x"), "7");
        Files.setLastModifiedTime(Files.writeString(folder.resolve("old"), "70\n"), FileTime.fromMillis(1_000_000));

        fixture.start();

        assertThat(fixture.lights.shown()).containsExactlyInAnyOrder("status solid red", "panel solid amber");
    }

    @Test
    void anUpdateOfTheBundleNeitherPressesAButtonNorSetsALatchAgain() throws IOException {
        fixture.show("x", "effect=on", "latch=true");
        fixture.define("button", "acknowledges=*", "lamp.test=1s");
        Files.writeString(folder.resolve("x"), "1\n");
        Files.writeString(folder.resolve("button"), "1\n");
        catchUp();
        assertThat(fixture.lights.lampTests).isNotEmpty();
        fixture.lights.lampTests.clear();

        fixture.restart(Restart.UPDATE);

        assertThat(fixture.info("x"))
                .extracting(SignalInfo::showing, SignalInfo::latched)
                .containsExactly(true, false);
        assertThat(fixture.lights.lampTests).isEmpty();
    }

    @Test
    void theFolderMayGoAndComeAgain() throws IOException {
        fixture.show("x", STATES);
        Files.writeString(folder.resolve("x"), "7\n");
        until(() -> fixture.info("x").showing());

        Files.move(folder, root.resolve("away"));
        until(() -> !fixture.info("x").showing());
        Files.delete(folder.getParent());
        Files.writeString(Files.createDirectories(folder).resolve("x"), "70\n");

        until(() -> fixture.info("x").effect().equals("solid green"));
    }

    @Test
    void pipesLinksAndHugeFilesDoNoHarm() throws IOException, InterruptedException {
        List.of("pipe", "link", "huge").forEach(name -> fixture.show(name, STATES, "latch=true"));
        assertThat(new ProcessBuilder("mkfifo", folder.resolve("pipe").toString())
                        .start()
                        .waitFor())
                .isZero();
        Files.createSymbolicLink(folder.resolve("link"), Files.writeString(root.resolve("private"), "70\n"));
        Files.writeString(folder.resolve("huge"), "7".repeat(1 << 20));
        catchUp();

        assertThat(fixture.registry.list()).allMatch(signal -> signal.value().isEmpty());
        assertThat(fixture.info("pipe").heldBack()).isEmpty();
        assertThat(fixture.info("huge").status().toString()).contains("too long");
    }

    @Test
    void itIsInTheDataDirectoryUnlessItIsNamed() {
        assertThat(SignalFolder.locate(Map.of("pilotlight.data", "/d")::get)).contains(Path.of("/d/signals"));
        assertThat(SignalFolder.locate(Map.of("pilotlight.data", "/d", "pilotlight.signals", "/s")::get))
                .contains(Path.of("/s"));
        assertThat(SignalFolder.locate(Map.of("pilotlight.data", "/d", "pilotlight.task", "check")::get))
                .isEmpty();
    }

    /** Notices come in order, so all earlier ones have been handled once this file counts. */
    private void catchUp() throws IOException {
        Files.createFile(folder.resolve("marker"));
        until(() -> fixture.info("marker").raised());
    }

    private static void until(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(5)).until(condition);
    }
}
