package io.pilotlight.launcher.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParkRecordTest {
    private static final List<String> REPORT = List.of("chip panel is in its on.stop state");

    @TempDir
    private Path data;

    @TempDir
    private Path conf;

    private ParkRecord record;

    @BeforeEach
    void stopCleanly() throws IOException {
        Files.writeString(conf.resolve("a.cfg"), "on.stop = off");
        record = new ParkRecord(new Directories(data, conf, data));
        record.write(REPORT);
    }

    @Test
    void servesOnce() {
        assertThat(record.take()).contains(REPORT);
        assertThat(record.take()).isEmpty();
    }

    @Test
    void doesNotOutlastAnEdit() throws IOException {
        Files.writeString(conf.resolve("a.cfg"), "on.stop = on");

        assertThat(record.take()).isEmpty();
    }

    @Test
    void doesNotServeLater() throws IOException {
        Files.setLastModifiedTime(
                data.resolve("parked"), FileTime.from(Instant.now().minusSeconds(11)));

        assertThat(record.take()).isEmpty();
    }
}
