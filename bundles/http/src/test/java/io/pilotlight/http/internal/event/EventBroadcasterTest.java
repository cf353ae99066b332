package io.pilotlight.http.internal.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Picture;
import io.pilotlight.api.Status;
import io.pilotlight.http.internal.FakeGateway;
import io.pilotlight.http.internal.reply.HttpProblem;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EventBroadcasterTest {

    private final FakeGateway gateway = new FakeGateway();
    private final EventBroadcaster broadcaster = new EventBroadcaster(gateway.services);

    private static final class Reader implements EventConnection {
        volatile String text = "";
        volatile boolean open = true;
        volatile boolean reading = true;

        @Override
        public boolean isOpen() {
            return open;
        }

        @Override
        public boolean isReady() {
            return open && reading;
        }

        @Override
        public void write(String more) {
            text += more;
        }

        @Override
        public void close() {
            open = false;
        }

        void awaits(String part) {
            await().pollInterval(Duration.ofMillis(5))
                    .untilAsserted(() -> assertThat(text).contains(part));
        }
    }

    private Reader subscribe(boolean frames) throws IOException {
        Reader reader = new Reader();
        broadcaster.subscribe(() -> reader, frames);
        return reader;
    }

    private void show(String effect) {
        gateway.light = FakeGateway.light(effect);
        broadcaster.changed();
    }

    @Test
    void aSecondLightOfOneNameIsToldApartFromTheFirst() throws IOException {
        LightInfo second = new LightInfo(
                "status",
                "a-second",
                Status.invalid("the name is taken"),
                "",
                "",
                List.of(),
                "",
                List.of(),
                gateway.light.explanation());
        AtomicReference<List<LightInfo>> listed = new AtomicReference<>(List.of(second, gateway.light));
        when(gateway.lights.list()).thenAnswer(call -> listed.get());
        Reader reader = subscribe(true);

        reader.awaits("event: duplicate\ndata: {\"name\":\"status\",\"state\":\"invalid\"");
        assertThat(reader.text)
                .containsOnlyOnce("event: light\n")
                .contains("event: light\ndata: {\"name\":\"status\",\"state\":\"online\"", "\"kind\":\"light\"");

        listed.set(List.of(gateway.light));
        broadcaster.changed();
        reader.awaits("event: removed\ndata: {\"kind\":\"duplicate\",\"name\":\"a-second\"}");
    }

    @AfterEach
    void theThreadEndsWithTheStreams() {
        broadcaster.close();
        await().pollInterval(Duration.ofMillis(10)).until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("pilotlight-http-events")));
    }

    @Test
    void aReaderIsToldEverythingThenOnlyWhatChanges() throws IOException {
        Reader reader = subscribe(false);
        reader.awaits("event: signal\ndata: {\"name\":\"uplink\"");

        show("blink red");

        reader.awaits("blink red");
        assertThat(reader.text).containsOnlyOnce("event: bus\n");
        verify(gateway.lights, never()).picture(any());
    }

    @Test
    void whatGoesWithItsServiceIsRemoved() throws IOException {
        gateway.services.onChange(broadcaster::changed);
        Reader reader = subscribe(false);
        reader.awaits("uplink");

        gateway.services.signals().remove(gateway.signals);

        reader.awaits("event: removed\ndata: {\"kind\":\"signal\",\"name\":\"uplink\"}\n\n");
    }

    @Test
    void aStalledReaderDelaysNobodyAndSkipsWhatWentStale() throws IOException {
        Reader stalled = subscribe(false);
        Reader other = subscribe(false);
        stalled.awaits("uplink");
        stalled.reading = false;

        show("blink red");
        other.awaits("blink red");
        show("blink blue");
        other.awaits("blink blue");
        stalled.reading = true;
        broadcaster.wake();

        stalled.awaits("blink blue");
        assertThat(stalled.text).doesNotContain("blink red");
    }

    @Test
    void aFloodOfValuesIsMergedAndTheLastOnesArrive() throws IOException {
        AtomicInteger value = new AtomicInteger();
        when(gateway.signals.list()).thenAnswer(call -> IntStream.range(0, 100)
                .mapToObj(i -> FakeGateway.signal("s" + i, value.toString()))
                .toList());
        Reader reader = subscribe(false);
        reader.awaits("\"s99\"");
        long start = System.nanoTime();

        await().pollInterval(Duration.ofMillis(5)).until(() -> {
            value.incrementAndGet();
            broadcaster.changed();
            return value.get() == 60;
        });
        reader.awaits("\"value\":60,");

        // The first snapshot, the first change at once, and then one round a second.
        long rounds =
                reader.text.lines().filter(line -> line.contains("\"s0\"")).count();
        assertThat(rounds)
                .isLessThanOrEqualTo(
                        2 + Duration.ofNanos(System.nanoTime() - start).toSeconds());
    }

    @Test
    void framesOfARealBusAreWhatWasCommanded() throws IOException {
        Reader reader = subscribe(true);
        reader.awaits("[\"#0000ff\"],\"name\":\"status\",\"source\":\"commanded\"");

        gateway.picture = new Picture(1, 1, List.of(0x00ff00));

        reader.awaits("#00ff00");
    }

    @Test
    void framesOfASimulatedBusAreWhatTheModelEmits() throws IOException {
        // Full scale is 20 mA, and the light's red, green and blue are pins 3, 2 and 1. Full PWM is 255/256.
        gateway.simulate(Map.of("3", 20.0 * 255 / 256, "2", 4.0, "1", 0.001));

        subscribe(true).awaits("[\"#ff3301\"],\"name\":\"status\",\"source\":\"model\"");
    }

    @Test
    void theNinthStreamMustWaitForAPlace() throws IOException {
        Reader first = subscribe(false);
        for (int i = 1; i < 8; i++) {
            subscribe(false);
        }
        assertThatThrownBy(() -> subscribe(false)).hasMessage("all 8 event streams are in use");

        first.close();
        broadcaster.wake();

        await().ignoreException(HttpProblem.class).until(() -> subscribe(false).isOpen());
    }

    @Test
    void stoppingClosesEveryStream() throws IOException {
        Reader reader = subscribe(true);

        broadcaster.close();

        assertThat(reader.open).isFalse();
        assertThatThrownBy(() -> subscribe(false)).hasMessage("the API is stopping");
    }

    @Test
    void anErrorClosesTheStreamsAndTheNextOneIsServed() throws IOException {
        when(gateway.hardware.lines())
                .thenThrow(new NoClassDefFoundError("refreshed"))
                .thenReturn(List.of());
        Reader first = subscribe(false);
        await().until(() -> !first.open);
        subscribe(false).awaits("uplink");
    }

    @Test
    void aStreamThatIsSlowToOpenHoldsUpNoOther() throws Exception {
        FutureTask<Reader> other = new FutureTask<>(() -> subscribe(false));
        broadcaster.subscribe(
                () -> {
                    new Thread(other).start();
                    await().until(other::isDone);
                    return new Reader();
                },
                false);
        other.get().awaits("uplink");
    }
}
