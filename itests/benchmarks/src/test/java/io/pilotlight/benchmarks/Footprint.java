package io.pilotlight.benchmarks;

import static io.pilotlight.benchmarks.Benchmarks.percentile;
import static io.pilotlight.benchmarks.Benchmarks.report;
import static io.pilotlight.benchmarks.Benchmarks.reportWithTarget;
import static org.awaitility.Awaitility.await;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;

/** The built distribution as a process: how soon it lights, how much memory it takes, and what it costs at rest. */
final class Footprint {

    private static final int RUNS = 9;
    private static final String CONSOLE = "/system/console/bundles";
    private static final Duration SETTLING = Duration.ofSeconds(3);
    private static final Duration REST = Duration.ofSeconds(30);
    private static final String FLAGS = "PILOTLIGHT_JAVA_OPTS";

    private Footprint() {}

    /** On the real path, through Pi4J and JNA to a fake i2c-dev node, which needs root and FUSE. */
    static void measureStart() throws IOException {
        List<Double> lights = new ArrayList<>();
        List<Double> consoles = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            Path scratch = Scratch.directory();
            String node = scratch.resolve("i2c-7").toString();
            String tool = Path.of("../i2c-dev/src/test/scripts/fake_i2c.py")
                    .toAbsolutePath()
                    .toString();
            Distribution distribution = new Distribution(scratch)
                    .example("is31fl3216a")
                    .write("pilotlight.bus.pi4j-main.cfg", "device = " + node)
                    .prefix("python3", tool, "--at", node, "--address", "0x74", "--");
            long start = System.nanoTime();
            try (Instance instance = distribution.launch()) {
                // The write that wakes the chip, in whichever mode.
                poll(() -> instance.log().matches("(?s).*i2c 0x74 00 [0-7]0.*"));
                lights.add((System.nanoTime() - start) / 1e9);
                awaitConsole(instance, 200);
                consoles.add((System.nanoTime() - start) / 1e9);
            }
        }
        report("first light after %.2f s, the console after %.2f s", percentile(lights, 50), percentile(consoles, 50));
        reportWithTarget("light over console", percentile(lights, 50) / percentile(consoles, 50), 0.7);
    }

    static void measureMemory() throws IOException, InterruptedException {
        Path withoutOurs =
                Scratch.install(file -> !file.getFileName().toString().startsWith("io.pilotlight."));
        // The console waits for our login service unless told not to. It then only answers 401, so it uses less memory.
        String noLogin = Objects.toString(System.getenv(FLAGS), "") + " -Dfelix.webconsole.security.providers=";
        List<Double> ours = new ArrayList<>();
        List<Double> bare = new ArrayList<>();
        List<Double> headless = new ArrayList<>();
        for (int run = 0; run < 3; run++) {
            ours.add(resident(demo(), 200));
            bare.add(resident(
                    new Distribution(Scratch.directory()).script(withoutOurs).environment(FLAGS, noLogin), 401));
            try (Instance instance = demo().start("--headless")) {
                headless.add(settledResident(instance));
            }
        }
        report(
                "RSS with the demo %.1f MB, headless %.1f MB; Felix and console alone %.1f MB",
                percentile(ours, 50), percentile(headless, 50), percentile(bare, 50));
        reportWithTarget("RSS over Felix and console alone", percentile(ours, 50) / percentile(bare, 50), 1.25);
    }

    /** The demo's chips and lights, each made steady, and no signal. */
    static void measureIdle() throws IOException, InterruptedException {
        Distribution steady = demo();
        try (var files = Files.list(steady.conf())) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().startsWith("pilotlight.signal")) {
                    Files.delete(file);
                } else {
                    Files.writeString(file, Files.readString(file).replaceAll("(?m)^effect = .*", "effect = on"));
                }
            }
        }
        try (Instance instance = steady.start()) {
            awaitConsole(instance, 200);
            long transactions = transactions(instance);
            TimedBus.waitUntil(System.nanoTime() + SETTLING.toNanos());
            Proc proc = new Proc(instance.process().toHandle());
            Map<String, Long> before = proc.wakeUps();
            long cpu = proc.cpuNanos();
            TimedBus.waitUntil(System.nanoTime() + REST.toNanos());
            reportWithTarget("CPU in % of a core", 100.0 * (proc.cpuNanos() - cpu) / REST.toNanos(), 0.5);
            Map<String, Long> woken = proc.wakeUps();
            woken.replaceAll((thread, count) -> count - before.getOrDefault(thread, 0L));
            woken.values().removeIf(count -> count == 0);
            report("wake-ups in %d s: %s", REST.toSeconds(), woken);
            report("transactions in %d s: %d", REST.plus(SETTLING).toSeconds(), transactions(instance) - transactions);
        }
    }

    private static Distribution demo() throws IOException {
        return new Distribution(Scratch.directory()).example("demo");
    }

    private static double resident(Distribution distribution, int answer) throws IOException {
        try (Instance instance = distribution.start()) {
            awaitConsole(instance, answer);
            return settledResident(instance);
        }
    }

    private static double settledResident(Instance instance) {
        TimedBus.waitUntil(System.nanoTime() + SETTLING.toNanos());
        return new Proc(instance.process().toHandle()).residentMegabytes();
    }

    static long transactions(Instance instance) throws IOException, InterruptedException {
        return instance.get("/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith("pilotlight_bus_transactions_total"))
                .mapToLong(line -> Long.parseLong(line.substring(line.lastIndexOf(' ') + 1)))
                .findFirst()
                .orElseThrow();
    }

    static void awaitConsole(Instance instance, int answer) {
        // Polling any earlier would take the CPU from what it measures.
        poll(() -> instance.log().contains("The web console is at"));
        poll(() -> instance.get(CONSOLE).statusCode() == answer);
    }

    static void poll(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(10))
                .ignoreExceptionsInstanceOf(IOException.class)
                .until(condition);
    }
}
