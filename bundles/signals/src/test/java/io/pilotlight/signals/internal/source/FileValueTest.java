package io.pilotlight.signals.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pilotlight.signals.internal.timer.VirtualTime;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileValueTest {
    private final VirtualTime time = new VirtualTime();
    private final RecordedCondition condition = new RecordedCondition();

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void setUp() {
        file = folder.resolve("speed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12000\n", " 12000 \r\nmore\r\n", "\ufeff12000\r", "12000", "12000\0"})
    void readsTheFirstLineHoweverItWasSaved(String text) throws IOException {
        watch();
        for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            Files.writeString(file, text, charset);
            time.pass(600);
            assertThat(condition.last()).isEqualTo("value 12000");
        }
    }

    @Test
    void aHalfWrittenFileChangesNothing() throws IOException {
        Files.writeString(file, "12000\n");
        watch();
        for (String stage : List.of("", "1", "13", "13000\n")) {
            time.pass(300);
            Files.writeString(file, stage);
        }
        time.pass(50);
        assertThat(condition.reports).containsExactly("value 12000", "value 13000");
    }

    @Test
    void aFileThatStaysEmptyOrGoesCannotTell() throws IOException {
        Files.writeString(file, "");
        watch();
        time.pass(1000);
        assertThat(condition.last()).startsWith("unknown").endsWith("is empty");
        Files.delete(file);
        time.pass(500);
        assertThat(condition.last()).startsWith("unknown").contains("NoSuchFile");
    }

    @Test
    void readsOnlyTheStartOfAHugeFile() throws IOException {
        Files.writeString(file, "7\n" + "x".repeat(100_000));
        watch();
        time.pass(0);
        Files.writeString(file, "x".repeat(100_000));
        time.pass(500);
        assertThat(condition.reports).hasSize(2).startsWith("value 7");
        assertThat(condition.last()).endsWith("is too long");
    }

    @Test
    @Timeout(value = 10, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void doesNotOpenAPipe() throws Exception {
        assertThat(new ProcessBuilder("mkfifo", file.toString()).start().waitFor())
                .isZero();
        watch();
        time.pass(0);
        assertThat(condition.last()).startsWith("unknown").endsWith("speed is not a regular file");
    }

    @Test
    void anAttributeThatCannotBeReadHasNoValueWhileItsLinkIsDown() throws IOException {
        // No ordinary file gives EINVAL, so a directory stands in for one that cannot be read.
        Files.createDirectory(file);
        Files.writeString(folder.resolve("operstate"), "down\n");
        watch();
        time.pass(0);
        assertThat(condition.last()).isEqualTo("false");
        Files.writeString(folder.resolve("operstate"), "up\n");
        time.pass(500);
        assertThat(condition.last()).startsWith("unknown");
    }

    @Test
    void onlyAWriteRenewsATtl() throws IOException {
        Files.writeString(file, "5\n");
        watch("ttl=2s");
        time.pass(5000);
        assertThat(condition.reports).containsExactly("value 5");
        Files.setLastModifiedTime(file, FileTime.fromMillis(1000));
        time.pass(500);
        assertThat(condition.reports).containsExactly("value 5", "value 5");
    }

    @Test
    void eachLookAtAFileOfTheKernelRenewsATtl() {
        file = Path.of("/proc/sys/kernel/ostype");
        assumeTrue(Files.exists(file), "needs Linux");
        watch("ttl=2s");
        time.pass(500);
        assertThat(condition.reports).containsExactly("value Linux", "value Linux");
    }

    private void watch() {
        watch("ttl=");
    }

    private void watch(String ttl) {
        FileWatch.read(RecordedCondition.settings("file.path=" + file, "file.read=yes", ttl), new Poller(time, time))
                .start(condition);
    }
}
