package io.pilotlight.effects.internal.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.effects.internal.request.Handover;
import io.pilotlight.effects.internal.request.Owner;
import io.pilotlight.effects.internal.request.RequestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandoverFileTest {

    private static final RequestData KEPT = requestOf(1);

    private Path path;

    private static RequestData requestOf(long bundleId) {
        return new RequestData(
                "led",
                "job",
                RequestData.Lifetime.ID,
                new Owner(bundleId, "app"),
                "why",
                "solid red",
                5,
                6,
                7,
                false,
                8);
    }

    @BeforeEach
    void write(@TempDir Path directory) {
        path = directory.resolve("handover");
        new HandoverFile(path, "run").write(new Handover(0.5, 1, List.of(KEPT, requestOf(2))));
    }

    @Test
    void itIsTakenOnceWithoutTheRequestsOfStoppedBundles() {
        HandoverFile file = new HandoverFile(path, "run");

        assertThat(file.take(owner -> owner.bundleId() == 1)).contains(new Handover(0.5, 1, List.of(KEPT)));
        assertThat(file.take(owner -> true)).isEmpty();
    }

    @Test
    void whatAnotherRunLeftIsVoid() {
        assertThat(new HandoverFile(path, "later run").take(owner -> true)).isEmpty();
    }

    @Test
    void aTruncatedFileIsVoid() throws IOException {
        Path written = path.resolveSibling("handover.0");
        Files.write(written, Arrays.copyOf(Files.readAllBytes(written), 50));

        assertThat(new HandoverFile(path, "run").take(owner -> true)).isEmpty();
    }
}
