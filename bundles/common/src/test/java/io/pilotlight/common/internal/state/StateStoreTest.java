package io.pilotlight.common.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateStoreTest {
    private static final Map<String, String> ROW = Map.of("effect", "text \"Grüße\"", "long", "x".repeat(70_000));

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "run 1, boot 1, RUN BOOT KEPT", // an update of the bundle
        "run 2, boot 1, BOOT KEPT", // a crash
        "run 2, boot 2, KEPT" // a reboot
    })
    void eachRetentionLastsAsLongAsItSays(String run, String boot, String surviving) {
        fill(open("run 1", "boot 1"));

        assertThat(survivors(open(run, boot))).isEqualTo(surviving);
    }

    @Test
    void aCleanStopEndsAllButWhatIsKept() {
        fill(open("run 1", "boot 1"));

        new StateDirectory(root, "run 1", "boot 1").stopCleanly();

        assertThat(survivors(open("run 2", "boot 1"))).isEqualTo("KEPT");
    }

    @Test
    void aChangeWhileTheJvmExitsBringsBackOnlyWhatIsKept() {
        StateStore exiting = open("run 1", "boot 1");
        exiting.stopAtExit();

        fill(exiting);

        assertThat(survivors(open("run 2", "boot 1"))).isEqualTo("KEPT");
    }

    @Test
    void aStopForAnUpgradeEndsNoMoreThanACrash() throws IOException {
        fill(open("run 1", "boot 1"));
        Files.createFile(root.resolve("resume"));

        new StateDirectory(root, "run 1", "boot 1").stopCleanly();

        assertThat(survivors(open("run 2", "boot 1"))).isEqualTo("BOOT KEPT");
    }

    @Test
    void nothingIsWrittenWhileNothingChanges() {
        try (StateStore store = open("run", "boot")) {
            StateTable table = store.table("t", 1, Retention.KEPT);
            table.remove("absent");
            table.save();
            assertThat(root).isEmptyDirectory();

            for (int i = 0; i < 3; i++) {
                table.replaceAll(Map.of("key", ROW));
                table.save();
            }
        }

        assertThat(root.resolve("kept").toFile().list()).containsExactly("t.0");
    }

    @Test
    void aChangeThatIsSavedSoonNeedsNoClose() {
        try (StateStore store = open("run", "boot")) {
            StateTable table = store.table("t", 1, Retention.BOOT);
            table.put("key", ROW);
            table.saveSoon();

            await().untilAsserted(() -> assertThat(
                            readOnly().table("t", 1, Retention.BOOT).get("key"))
                    .contains(ROW));
        }
    }

    @Test
    void damageIsReportedOnceAndTheTableWorksOn() throws IOException {
        Files.createDirectories(root.resolve("kept"));
        Files.writeString(root.resolve("kept/t.0"), "something that is no state at all");

        try (StateStore store = open("run", "boot")) {
            StateTable table = store.table("t", 1, Retention.KEPT);
            assertThat(store.problems()).singleElement().asString().contains("store t is invalid", "t.0 is damaged");
            table.put("key", ROW);
        }

        StateStore next = readOnly();
        assertThat(next.table("t", 1, Retention.KEPT).get("key")).contains(ROW);
        assertThat(next.problems()).isEmpty();
    }

    @Test
    void aFailedWriteIsReportedUntilOneSucceeds() throws IOException {
        Path obstacle = Files.createFile(root.resolve("kept"));
        AtomicInteger notices = new AtomicInteger();
        try (StateStore store = open("run", "boot")) {
            store.watch(notices::incrementAndGet);
            StateTable table = store.table("t", 1, Retention.KEPT);
            table.put("key", ROW);
            table.save();
            assertThat(store.problems()).singleElement().asString().contains("not saved");
            assertThat(table.get("key")).contains(ROW);

            Files.delete(obstacle);
            table.save();

            await().until(() -> store.problems().isEmpty() && notices.get() >= 2);
            assertThat(readOnly().table("t", 1, Retention.KEPT).get("key")).contains(ROW);
        }
    }

    @Test
    void whatCouldNotBeWrittenOutlastsAnUpdateOfTheBundleAndIsStillReported() throws IOException {
        Files.createFile(root.resolve("kept"));
        StateDirectory directory = new StateDirectory(root, "run", "boot");
        Map<String, Map<String, Map<String, String>>> unsaved = new HashMap<>();
        try (StateStore store = new StateStore(directory, true, unsaved)) {
            StateTable table = store.table("t", 1, Retention.KEPT);
            assertThat(store.problems()).hasSize(1);
            table.put("key", ROW);
        }

        try (StateStore next = new StateStore(directory, true, unsaved)) {
            assertThat(next.table("t", 1, Retention.KEPT).get("key")).contains(ROW);
            assertThat(next.problems()).singleElement().asString().contains("not saved");
        }
    }

    @Test
    void aStoreThatIsNotWritableLeavesTheFilesOfOtherRunsAlone() {
        fill(open("run 1", "boot"));

        try (StateStore store = readOnly()) {
            StateTable table = store.table("t", 1, Retention.BOOT);
            table.remove("key");
            table.save();
        }

        assertThat(survivors(open("run 1", "boot"))).isEqualTo("RUN BOOT KEPT");
    }

    private StateStore open(String run, String boot) {
        return new StateStore(new StateDirectory(root, run, boot), true);
    }

    private StateStore readOnly() {
        return new StateStore(new StateDirectory(root, "run", "boot"), false);
    }

    private static void fill(StateStore store) {
        try (store) {
            for (Retention retention : Retention.values()) {
                store.table("t", 1, retention).put("key", ROW);
            }
        }
    }

    private static String survivors(StateStore store) {
        return Stream.of(Retention.values())
                .filter(retention -> store.table("t", 1, retention).get("key").equals(Optional.of(ROW)))
                .map(Retention::name)
                .collect(Collectors.joining(" "));
    }
}
