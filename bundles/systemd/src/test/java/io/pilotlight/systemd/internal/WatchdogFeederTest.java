package io.pilotlight.systemd.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.common.internal.thread.Worker;
import io.pilotlight.spi.status.LivenessProbe;
import io.pilotlight.spi.status.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WatchdogFeederTest {
    private static final long SECOND = 1_000_000_000;

    private static final class Part implements LivenessProbe {
        private Runnable answer = () -> {};

        @Override
        public String name() {
            return "engine";
        }

        @Override
        public void probe(Runnable next) {
            answer = next;
        }
    }

    private final Part part = new Part();
    private final List<LivenessProbe> probes = new ArrayList<>(List.of(part));
    private final AtomicInteger fed = new AtomicInteger();
    private final WatchdogFeeder feeder =
            new WatchdogFeeder(Duration.ofSeconds(30), () -> List.copyOf(probes), fed::incrementAndGet, () -> {});

    @Test
    void feedsOnceForEachRoundThatIsAnswered() {
        assertThat(feeder.runDue(0)).isEqualTo(10 * SECOND);
        assertThat(fed).hasValue(0);

        part.answer.run();
        feeder.runDue(SECOND);
        feeder.runDue(2 * SECOND);
        feeder.runDue(10 * SECOND);

        assertThat(fed).hasValue(1);
        assertThat(feeder.problems()).isEmpty();
    }

    @Test
    void aLatePartIsAProblemUntilItAnswers() {
        feeder.runDue(0);

        assertThat(feeder.runDue(10 * SECOND)).isEqualTo(Worker.NEVER);
        assertThat(feeder.problems()).extracting(Problem::name).containsExactly("engine");
        assertThat(fed).hasValue(0);

        part.answer.run();
        feeder.runDue(15 * SECOND);
        assertThat(feeder.problems()).isEmpty();
        assertThat(fed).hasValue(1);
    }

    @Test
    void aPartThatStopsIsNotWaitedFor() {
        feeder.runDue(0);
        probes.clear();

        feeder.runDue(SECOND);
        feeder.runDue(10 * SECOND);

        assertThat(fed).hasValue(2);
    }
}
