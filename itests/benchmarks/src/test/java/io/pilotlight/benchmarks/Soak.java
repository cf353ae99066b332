package io.pilotlight.benchmarks;

import static io.pilotlight.benchmarks.Benchmarks.report;
import static org.awaitility.Awaitility.await;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The demo under its shipped heap limit, with five requests, faults, edits or bundle updates a second. */
final class Soak {

    private static final int MINUTES = Integer.parseInt(System.getenv().getOrDefault("SOAK_MINUTES", "20"));
    private static final long STEP_NANOS = 200_000_000;
    private static final int STEPS_A_MINUTE = 300;

    private static final List<String> CHIPS = List.of("colour", "panel", "display");
    private static final List<String> LIGHTS = List.of("status", "uplink", "activity", "alarm", "display");
    private static final List<String> EFFECTS = List.of("breathe red", "blink", "solid blue fade=1s", "heartbeat");
    private static final List<String> BUNDLES = List.of(
            "effects", "signals", "bus.sim", "chip.support", "chip.is31fl3196a", "chip.is31fl3216a", "chip.is31fl3716");

    private final Random random = new Random(1);
    private final Distribution distribution;
    private final Instance instance;
    private final Path shipped;

    private Soak(Distribution distribution, Instance instance, Path shipped) {
        this.shipped = shipped;
        this.distribution = distribution;
        this.instance = instance;
    }

    static void measure() throws IOException, InterruptedException {
        Path script = Scratch.install(file -> true);
        Distribution distribution =
                new Distribution(Scratch.directory()).script(script).example("demo");
        try (Instance instance = distribution.start()) {
            Soak soak = new Soak(distribution, instance, script.getParent().resolveSibling("bundles"));
            for (int minute = 1; minute <= MINUTES; minute++) {
                long start = System.nanoTime();
                for (int step = 1; step <= STEPS_A_MINUTE; step++) {
                    soak.step();
                    TimedBus.waitUntil(start + step * STEP_NANOS);
                }
                soak.reportUsage(minute);
            }
        }
    }

    private void step() throws IOException, InterruptedException {
        String request = "/api/lights/" + any(LIGHTS) + "/requests/id" + random.nextInt(4);
        switch (random.nextInt(10)) {
            case 0 -> send("POST", "/api/chips/" + any(CHIPS) + "/model/" + any(List.of("unplug", "brownout")), "");
            case 1 -> send("POST", "/api/chips/" + any(CHIPS) + "/model/plug", "");
            case 2 -> send(any(List.of("PUT", "DELETE")), "/api/signals/uplink-down", "");
            case 3 ->
                distribution.write(
                        "pilotlight.chip.is31fl3216a-panel.cfg",
                        "bus = demo",
                        "current = " + (5 + random.nextInt(20)) + "mA");
            case 4 -> update("io.pilotlight." + any(BUNDLES));
            case 5, 6 -> send("DELETE", request, "");
            default -> send("PUT", request, "{\"effect\": \"" + any(EFFECTS) + "\", \"ttl\": \"5s\"}");
        }
    }

    /** Through the deploy folder, which also refreshes: until then, a framework keeps each revision that is in use. */
    private void update(String bundle) throws IOException {
        String name = bundle + ".jar";
        Path staged = distribution.data().resolve(name);
        try (Stream<Path> files = Files.walk(shipped)) {
            Files.copy(files.filter(file -> file.endsWith(name)).findFirst().orElseThrow(), staged);
        }
        Files.move(staged, distribution.data().resolve("deploy").resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    /** While a bundle is being updated, what it serves is missing or unavailable. Any other refusal is a fault. */
    private void send(String method, String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> response =
                instance.send(instance.request(path).method(method, HttpRequest.BodyPublishers.ofString(body)));
        if (response.statusCode() >= 400 && !List.of(404, 409, 503).contains(response.statusCode())) {
            throw new IllegalStateException(method + " " + path + ": " + response.statusCode() + response.body());
        }
    }

    private void reportUsage(int minute) throws IOException, InterruptedException {
        // The lights must stay online for a second, by which time the last update has finished.
        await().during(Duration.ofSeconds(1)).atMost(Duration.ofSeconds(20)).until(() -> {
            for (String chip : CHIPS) {
                send("POST", "/api/chips/" + chip + "/model/plug", "");
            }
            String lights = instance.get("/api/lights").body();
            return lights.contains("\"online\"") && !lights.matches("(?s).*\"(offline|waiting|invalid)\".*");
        });
        Proc proc = new Proc(instance.process().toHandle());
        report(
                "minute %2d, %3d updates: live heap %.2f MB, %d threads, %d descriptors, RSS %.0f MB",
                minute,
                instance.log().lines().filter(line -> line.contains("Deployed")).count(),
                proc.liveHeapMegabytes(),
                proc.threads(),
                proc.descriptors(),
                proc.residentMegabytes());
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
