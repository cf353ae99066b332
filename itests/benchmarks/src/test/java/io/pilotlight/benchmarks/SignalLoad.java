package io.pilotlight.benchmarks;

import static io.pilotlight.benchmarks.Benchmarks.report;
import static io.pilotlight.benchmarks.Benchmarks.reportWithTarget;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import io.pilotlight.itests.distribution.Outcome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** What signals cost the built distribution: under a stream of values, and at rest with every kind of source. */
final class SignalLoad {
    private static final int SIGNALS = 100;
    private static final int VALUES_A_SECOND = 1_000;
    private static final int ROUNDS = 3;
    private static final int ROUND_SECONDS = 10;

    /** Until then the compiler is still at work on the polls. */
    private static final Duration WARM_UP = Duration.ofSeconds(20);

    private static final Duration REST = Duration.ofSeconds(30);

    private SignalLoad() {}

    /** Each value is new, and fits the row that shows already. */
    static void measureValues() throws IOException, InterruptedException {
        Distribution panel = panel();
        for (int signal = 0; signal < SIGNALS; signal++) {
            panel.write(
                    "pilotlight.signal-s" + signal + ".cfg",
                    "lights = led",
                    "priority = " + signal,
                    "states = >= 0: on | else: blink");
        }
        try (Instance instance = panel.start()) {
            Footprint.awaitConsole(instance, 200);
            Proc proc = new Proc(instance.process().toHandle());
            send(instance, 0, VALUES_A_SECOND);
            long transactions = Footprint.transactions(instance);
            for (int round = 1; round <= ROUNDS; round++) {
                long cpu = proc.cpuNanos();
                long nanos = send(instance, round * 1_000_000, ROUND_SECONDS * VALUES_A_SECOND);
                double busy = 100.0 * (proc.cpuNanos() - cpu) / nanos;
                report(
                        "round %d: %.0f values a second, %.0f%% of a core, live heap %.2f MB, RSS %.0f MB",
                        round,
                        1e9 * ROUND_SECONDS * VALUES_A_SECOND / nanos,
                        busy,
                        proc.liveHeapMegabytes(),
                        proc.residentMegabytes());
            }
            reportWithTarget("bus transactions meanwhile", Footprint.transactions(instance) - transactions, 0);
        }
    }

    /** Needs Mosquitto and dbus-daemon, which it starts for itself. */
    static void measureSources() throws IOException, InterruptedException {
        Path scratch = Scratch.directory();
        int brokerPort = Distribution.freePort();
        Path socket = Files.createTempDirectory("bus").resolve("socket");
        Process broker = start("mosquitto", "-p", Integer.toString(brokerPort));
        Process bus = start("dbus-daemon", "--session", "--nofork", "--address=unix:path=" + socket);
        try (ServerSocket server = new ServerSocket(0, 100, InetAddress.getLoopbackAddress())) {
            Footprint.poll(() -> Files.exists(socket)
                    && start(
                                            "mosquitto_pub",
                                            "-h",
                                            "127.0.0.1",
                                            "-p",
                                            Integer.toString(brokerPort),
                                            "-r",
                                            "-t",
                                            "state",
                                            "-m",
                                            "ok")
                                    .waitFor()
                            == 0);
            Path link = Files.createDirectories(scratch.resolve("class/net/lan1/statistics"))
                    .getParent();
            Files.writeString(link.resolve("operstate"), "up\n");
            for (String file : List.of("carrier", "speed", "statistics/rx_packets", "statistics/tx_packets")) {
                Files.writeString(link.resolve(file), "1\n");
            }
            Distribution panel = panel().environment("PILOTLIGHT_JAVA_OPTS", "-Dpilotlight.sysfs=" + scratch)
                    .write("pilotlight.mqtt-site.cfg", "broker = tcp://127.0.0.1:" + brokerPort, "gateway = bench");
            List<String> sources = List.of(
                    "file\nfile.read = true\nfile.path = " + link.resolve("speed"),
                    "gpio\ngpio.line = input",
                    "network\nnetwork.interface = lan*\nnetwork.when = up",
                    "network\nnetwork.interface = lan*\nnetwork.when = traffic",
                    "time\ntime.window = 22:00-06:00",
                    "tcp\ntcp.address = 127.0.0.1:" + server.getLocalPort(),
                    "mqtt\nmqtt.topic = state",
                    "dbus\ndbus.address = unix:path=" + socket
                            + "\ndbus.service = org.freedesktop.DBus\ndbus.path = /org/freedesktop/DBus"
                            + "\ndbus.interface = org.freedesktop.DBus\ndbus.property = Interfaces",
                    "logic\nwhile = s0 > 0 and not s1");
            for (int signal = 0; signal < sources.size(); signal++) {
                panel.write(
                        "pilotlight.signal-s" + signal + ".cfg",
                        "lights = led",
                        "effect = on",
                        "source = " + sources.get(signal));
            }
            measureAtRest(panel);
        } finally {
            broker.destroy();
            bus.destroy();
        }
    }

    private static void measureAtRest(Distribution panel) throws IOException, InterruptedException {
        try (Instance instance = panel.start()) {
            Footprint.awaitConsole(instance, 200);
            TimedBus.waitUntil(System.nanoTime() + WARM_UP.toNanos());
            Proc proc = new Proc(instance.process().toHandle());
            long cpu = proc.cpuNanos();
            TimedBus.waitUntil(System.nanoTime() + REST.toNanos());
            reportWithTarget("CPU in % of a core", 100.0 * (proc.cpuNanos() - cpu) / REST.toNanos(), 1);
            Outcome status = panel.run("status");
            if (status.exitCode() != 0) {
                throw new IllegalStateException("not every source was working: " + status);
            }
        }
    }

    /** One light, on a chip whose refresh would otherwise count as traffic. */
    private static Distribution panel() throws IOException {
        return new Distribution(Scratch.directory())
                .write("pilotlight.bus.sim-main.cfg", "chips = is31fl3216a@0x74", "lines = input: 0x74.intb")
                .write("pilotlight.chip.is31fl3216a-panel.cfg", "bus = main", "refresh = off")
                .write("pilotlight.light-led.cfg", "chip = panel", "channels = 1");
    }

    /** Sends values by HTTP at the full rate, and returns how long that took. */
    private static long send(Instance instance, int first, int count) throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (int sent = 0; sent < count; sent++) {
            TimedBus.waitUntil(start + sent * 1_000_000_000L / VALUES_A_SECOND);
            HttpResponse<String> answer = instance.send(instance.request("/api/signals/s" + sent % SIGNALS)
                    .header("Content-Type", "application/json")
                    .PUT(HttpRequest.BodyPublishers.ofString("{\"value\": " + (first + sent) + "}")));
            if (answer.statusCode() >= 300) {
                throw new IllegalStateException("a value was refused: " + answer.body());
            }
        }
        return System.nanoTime() - start;
    }

    private static Process start(String... command) throws IOException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
