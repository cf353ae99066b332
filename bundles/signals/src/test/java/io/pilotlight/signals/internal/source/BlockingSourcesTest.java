package io.pilotlight.signals.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilotlight.api.Subscription;
import io.pilotlight.signals.internal.SignalFixture;
import io.pilotlight.signals.internal.timer.SchedulerThread;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.SignalSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources that wait or hang, on real threads. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BlockingSourcesTest {
    private static final Duration OFTEN = Duration.ofMillis(20);

    private final SchedulerThread timers = new SchedulerThread("test-timers");
    private final SchedulerThread shared = new SchedulerThread("test-polls");
    private final Poller poller = new Poller(timers, shared);
    private final RecordedCondition condition = new RecordedCondition();
    private final CompletableFuture<Boolean> released = new CompletableFuture<>();

    @AfterEach
    void stop() {
        released.complete(true);
        timers.close();
        shared.close();
    }

    @Test
    void probesThatHangHoldUpNoOtherAndCannotTellUntilTheyReturn() {
        Probe hanging = new Probe() {
            @Override
            public void report(Condition target) {
                target.set(released.join());
            }

            @Override
            public Duration timeLimit() {
                return Duration.ofMillis(100);
            }
        };
        for (int i = 0; i < 5; i++) {
            poller.start(OFTEN, hanging, condition);
        }
        RecordedCondition other = new RecordedCondition();
        AtomicInteger looks = new AtomicInteger();
        poller.start(OFTEN, target -> target.set(looks.incrementAndGet() > 3), other);

        other.await("true");
        condition.await("unknown: the source has not answered for 100ms");
        released.complete(true);
        condition.await("true");
    }

    @Test
    void followsAPort() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1000, InetAddress.getByName("127.0.0.1"))) {
            watchPort(InetAddress::getAllByName, "tcp.address=127.0.0.1:" + server.getLocalPort(), "tcp.when=up");
            condition.await("true");
        }
        condition.await("false");
    }

    @Test
    void aNameThatIsNotFoundInTimeIsDown() {
        watchPort(
                host -> {
                    released.join();
                    throw new UnknownHostException(host);
                },
                "tcp.address=server.invalid:443",
                "tcp.timeout=10ms");
        condition.await("true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "localhost:0", "localhost:65536", "http://localhost:80", "::1:80", "[abc]:80"})
    void refusesWhatIsNoHostAndPort(String address) {
        assertThatThrownBy(() -> TcpWatch.read(
                        RecordedCondition.settings("tcp.address=" + address), poller, host -> new InetAddress[0]))
                .hasMessageContaining("expected a host and a port");
    }

    @Test
    void anAddedSourceThatHangsHoldsUpNoSignalAndCannotTellUntilItReturns() {
        SignalFixture fixture = new SignalFixture();
        fixture.add(GuardedSource.guarding(new BuiltInSource("slow", settings -> target -> {
            target.set(true);
            released.join();
            return () -> {};
        })));
        fixture.configurator.configure("slow", SignalFixture.properties("name=slow", "source=slow"));
        fixture.configure("effect=on");
        fixture.registry.raise("fault");

        assertThat(fixture.lights.shown()).contains("status on");
        assertThat(fixture.registry.find("slow").orElseThrow().status())
                .hasToString("waiting: the source hangs while it starts");
    }

    @Test
    void anAddedSourceThatReadsLateStartsThenAndIsClosed() {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Subscription watching = GuardedSource.guarding(new BuiltInSource("slow", settings -> {
                    released.join();
                    return target -> {
                        target.set(true);
                        return () -> closed.complete(true);
                    };
                }))
                .read(RecordedCondition.settings())
                .start(condition);
        assertThat(condition.last()).startsWith("unknown");

        released.complete(true);
        condition.await("true");
        watching.close();
        assertThat(closed.join()).isTrue();
    }

    @Test
    void theGuardKeepsRefusalsAndEquality() {
        SignalSource file = new BuiltInSource("file", settings -> FileWatch.read(settings, poller));
        SignalSource guarded = GuardedSource.guarding(file);
        Settings valid = RecordedCondition.settings("file.path=/flag");

        assertThat(guarded).isEqualTo(GuardedSource.guarding(file));
        assertThat(guarded.read(valid)).isEqualTo(guarded.read(valid));
        assertThatThrownBy(() -> guarded.read(RecordedCondition.settings())).isInstanceOf(SettingsException.class);
    }

    private void watchPort(TcpWatch.Resolver resolver, String address, String other) {
        TcpWatch.read(RecordedCondition.settings(address, other, "poll=20ms"), poller, resolver)
                .start(condition);
    }
}
