package io.pilotlight.effects.internal.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ParkPatienceTest {

    @Test
    void timeInWhichTheProcessWorksIsNotCounted() throws Exception {
        CompletableFuture<Boolean> written = new CompletableFuture<>();
        AtomicLong cpu = new AtomicLong();
        ParkPatience patience = new ParkPatience(Duration.ofMillis(1), () -> {
            if (cpu.get() > Duration.ofSeconds(10).toNanos()) {
                written.complete(true);
            }
            return cpu.addAndGet(Duration.ofSeconds(1).toNanos());
        });

        patience.await(written);

        assertThat(written).isDone();
    }

    @Test
    void anIdleProcessGivesUp() {
        ParkPatience patience = new ParkPatience(Duration.ofMillis(1), () -> 0);

        assertThatThrownBy(() -> patience.await(new CompletableFuture<>())).isInstanceOf(TimeoutException.class);
    }
}
