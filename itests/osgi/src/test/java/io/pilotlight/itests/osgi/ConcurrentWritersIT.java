package io.pilotlight.itests.osgi;

import static io.pilotlight.itests.osgi.Gateway.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.SynchronousConfigurationListener;

/**
 * Several threads change configurations while the conf directory is kept in step. Equinox calls a synchronous listener
 * with that configuration locked, and locks all of them to list them, so a listener that lists can deadlock the writers.
 */
class ConcurrentWritersIT {
    private static final List<String> BUNDLES =
            Jars.join(List.of(Jars.EVENT_ADMIN, Jars.CONFIG), Jars.CORE, Jars.DIRECT_DRIVERS);
    private static final int WRITERS = 3;
    private static final int ROUNDS = 20;

    private final Bench bench = new Bench("main");

    @TempDir
    Path home;

    @Test
    void noWriterWaitsForAnotherWhoseListenerIsBusy() throws InterruptedException {
        withGateway(run -> {
            CompletableFuture<Boolean> entered = new CompletableFuture<>();
            CompletableFuture<Boolean> released = new CompletableFuture<>();
            SynchronousConfigurationListener slow = event -> {
                if (event.getPid().equals("pilotlight.light~slow") && entered.complete(true)) {
                    released.join();
                }
            };
            run.gateway().register(SynchronousConfigurationListener.class, slow, Map.of());
            Future<?> first = DeadlockDetector.start(
                    "slow writer", () -> run.gateway().configure("light~slow", "chip=panel", "channels=16"));
            entered.join();
            try {
                DeadlockDetector.run(Duration.ofSeconds(10), () -> write(run.gateway(), 1, 1));
                assertThat(file("light-w1")).content().contains("round 1");
            } finally {
                released.complete(true);
            }
            first.get();
        });
    }

    @Test
    void everyLastChangeReachesItsFileAndItsLed() throws InterruptedException {
        withGateway(run -> {
            List<Future<?>> threads = new ArrayList<>();
            for (int i = 1; i <= WRITERS; i++) {
                int writer = i;
                threads.add(DeadlockDetector.start("writer " + i, () -> write(run.gateway(), writer, ROUNDS)));
            }
            Gateway gateway = run.gateway();
            ConfigurationAdmin admin = gateway.service(ConfigurationAdmin.class);
            // Meanwhile an operator edits a file, and another bundle lists, as Kura does for a snapshot.
            for (int edit = 0; !threads.stream().allMatch(Future::isDone); edit++) {
                Files.writeString(file("light-edited"), "chip = panel\nchannels = " + (10 + edit % 2) + "\n");
                admin.listConfigurations(null);
                TimeUnit.MILLISECONDS.sleep(5);
            }
            for (Future<?> thread : threads) {
                thread.get();
            }
            Files.writeString(file("light-edited"), "chip = panel\nchannels = 12\neffect = on\n");

            Gateway.awaitLit(bench.panel, "1", "2", "3", "12");
            for (int writer = 1; writer <= WRITERS; writer++) {
                assertThat(file("light-w" + writer)).content().contains("round " + ROUNDS);
                assertThat(file("signal-w" + writer)).doesNotExist();
            }
            eventually(() -> assertThat(gateway.signals().list()).isEmpty());
        });
    }

    /** Creates, updates and deletes configurations of each bundle that has any, under names of this writer's own. */
    private void write(Gateway gateway, int writer, int rounds) throws IOException {
        String name = "w" + writer;
        for (int round = 1; round <= rounds; round++) {
            Map<String, List<String>> passing = Map.of(
                    "signal~" + name, List.of("lights=" + name, "effect=off", "source=event", "event.topic=a/b"),
                    "bus.sim~" + name, List.of("chips=is31fl3196a"),
                    "chip.is31fl3196a~rgb-" + name, List.of("bus=" + name),
                    "chip.linux~leds-" + name, List.of("leds=" + name),
                    "chip.gpio~lines-" + name, List.of("lines=" + name));
            for (var instance : passing.entrySet()) {
                gateway.configure(instance.getKey(), instance.getValue().toArray(String[]::new));
            }
            gateway.configure(
                    "light~" + name, "chip=panel", "channels=" + writer, "effect=on", "meaning=round " + round);
            for (String instance : passing.keySet()) {
                gateway.delete(instance);
            }
        }
    }

    private Path file(String name) {
        return home.resolve("conf/pilotlight." + name + ".cfg");
    }

    @FunctionalInterface
    private interface Steps {
        void take(Embedded run) throws Exception;
    }

    private void withGateway(Steps steps) throws InterruptedException {
        DeadlockDetector.run(Duration.ofSeconds(60), () -> {
            Map<String, String> properties = Map.of(
                    "pilotlight.conf",
                            Files.createDirectory(home.resolve("conf")).toString(),
                    "pilotlight.sysfs", home.resolve("sys").toString());
            try (Embedded run = Embedded.running(home.resolve("cache"), BUNDLES, properties)) {
                Gateway gateway = run.gateway();
                bench.connect(gateway);
                gateway.configure("chip.is31fl3216a~panel", "bus=main");
                eventually(() -> assertThat(file("chip.is31fl3216a-panel")).exists());
                steps.take(run);
            }
        });
    }
}
