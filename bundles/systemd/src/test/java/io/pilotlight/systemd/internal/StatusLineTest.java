package io.pilotlight.systemd.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.common.internal.thread.Worker;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatusLineTest {
    private static final long SECOND = 1_000_000_000;

    private final List<String> sent = new ArrayList<>();
    private String summary = "All online";
    private boolean reachable = true;
    private final StatusLine line = new StatusLine(() -> summary, text -> reachable && sent.add(text), () -> {});

    @Test
    void sendsOnlyChangesAndSleepsWithoutThem() {
        assertThat(line.runDue(0)).isEqualTo(Worker.NEVER);
        line.changed();
        assertThat(line.runDue(1)).isEqualTo(SECOND);
        line.runDue(SECOND);
        summary = "chip panel is offline";
        line.changed();
        line.runDue(2 * SECOND);

        assertThat(sent).containsExactly("STATUS=All online", "STATUS=chip panel is offline");
    }

    @Test
    void triesAgainWhatWasNotTaken() {
        reachable = false;
        assertThat(line.runDue(0)).isEqualTo(SECOND);
        reachable = true;
        line.runDue(SECOND);

        assertThat(sent).containsExactly("STATUS=All online");
    }

    @Test
    void aNameStaysOneShortLine() {
        assertThat(StatusLine.assignment("file a\nWATCHDOG=1\r\0b")).isEqualTo("STATUS=file a WATCHDOG=1  b");
        assertThat(StatusLine.assignment("€".repeat(5000)).getBytes(StandardCharsets.UTF_8))
                .hasSizeLessThan(4096);
    }
}
