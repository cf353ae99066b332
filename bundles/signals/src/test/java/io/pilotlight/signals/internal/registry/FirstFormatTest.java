package io.pilotlight.signals.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.common.internal.state.StateDirectory;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.signals.internal.RestartFixture;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows as the first release wrote them, which knew no values, rows or delays. */
class FirstFormatTest {

    @Test
    void aLatchAndAnOperatorsRaiseOpenAndFollowARenamedFile(@TempDir Path folder) {
        String fingerprint = UUID.nameUUIDFromBytes("[[status], blink, 50][]".getBytes(StandardCharsets.UTF_8))
                .toString();
        try (StateStore store = new StateStore(new StateDirectory(folder.resolve("0"), "earlier", "boot0"), true)) {
            store.table("signals-kept", 1, Retention.KEPT)
                    .put(
                            "old",
                            Map.of(
                                    "latched",
                                    "true",
                                    "latch",
                                    "true",
                                    "min.time",
                                    "PT0S",
                                    "order",
                                    "1",
                                    "pid",
                                    "pilotlight.signal~old",
                                    "fingerprint",
                                    fingerprint,
                                    "alike",
                                    "old"));
            store.table("signals-boot", 1, Retention.BOOT)
                    .put("acknowledged", Map.of("operator", "true", "latch", "true", "min.time", "PT0S", "order", "2"));
        }

        try (RestartFixture fixture = new RestartFixture(folder)) {
            fixture.configure("renamed", "latch=true");
            fixture.configure("acknowledged", "latch=true", "lights=panel");

            assertThat(fixture.lights.shown()).containsExactly("status blink", "panel blink");
            assertThat(fixture.info("renamed").latched()).isTrue();
            assertThat(fixture.info("acknowledged").latched()).isFalse();
        }
    }
}
