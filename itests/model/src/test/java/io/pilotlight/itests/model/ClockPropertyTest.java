package io.pilotlight.itests.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Request;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.spi.bus.I2cException.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * Random effects on chips whose clocks are up to 5% off, beside random neighbours. No write may step the LED, and it
 * never returns to the chip. {@code -Dclock.runs} and {@code -Dclock.seed} give a longer or another run.
 */
class ClockPropertyTest {

    private static final int RUNS = Integer.getInteger("clock.runs", 12);
    private static final long SEED = Long.getLong("clock.seed", 1);
    private static final int EVENTS = 25;
    private static final List<String> NEIGHBOURS = List.of(
            "blip",
            "blip",
            "blip on=260ms off=260ms",
            "on",
            "blink",
            "heartbeat",
            "on fade=520ms",
            "breathe period=520ms",
            "breathe period=2080ms",
            "breathe period=4160ms",
            "breathe period=1040ms repeat=1",
            "breathe rise=520ms fall=520ms rest=1040ms");

    private static final class Run {
        final Random random;
        final ClockBench bench = new ClockBench();
        final List<String> neighbours = new ArrayList<>();
        final List<String> log = new ArrayList<>();
        /** For each watched light, who has played it in turn: C for the chip and S for software. */
        final Map<String, String> players = new TreeMap<>();

        private final Map<String, Request> requests = new HashMap<>();

        Run(long seed) {
            random = new Random(new SplittableRandom(seed).nextLong());
            log.add("seed " + seed);
        }

        @SafeVarargs
        final <T> T oneOf(T... choices) {
            return choices[random.nextInt(choices.length)];
        }

        ChipModel chip(String part, String name, int address, String... keys) {
            double error = oneOf(-0.05, 0.05, random.nextDouble(-0.05, 0.05));
            log.add(name + " " + error + " " + List.of(keys));
            return bench.chip(part, name, address, error, keys);
        }

        void neighbour(String chip, String channel) {
            neighbours.add(chip + channel);
            bench.light(chip + channel, chip, channel, "offload=" + oneOf("auto", "auto", "always"));
        }

        void watchedLight(String chip, String channels, String... keys) {
            log.add(chip + " " + channels + " " + List.of(keys));
            bench.light("led" + chip, chip, channels, keys);
            players.put("led" + chip, "");
            notePlayers();
        }

        /** Starts or stops a neighbour's effect. */
        void stir() {
            String light = neighbours.get(random.nextInt(neighbours.size()));
            Optional.ofNullable(requests.remove(light)).ifPresent(Request::close);
            String effect = random.nextInt(3) == 0 ? "off" : NEIGHBOURS.get(random.nextInt(NEIGHBOURS.size()));
            log.add((bench.gateway.now() - Scenario.START) / InProcessGateway.MS + " " + light + " " + effect);
            requests.put(light, bench.show(light, effect));
            notePlayers();
        }

        void pass(int millis) {
            bench.gateway.pass(millis);
            notePlayers();
        }

        int pause() {
            return random.nextInt(oneOf(100, 2_000, 2_000, 16_000));
        }

        private void notePlayers() {
            players.replaceAll((light, before) -> {
                String player = bench.explain(light).hardware() ? "C" : "S";
                return before.endsWith(player) ? before : before + player;
            });
        }

        void check() {
            assertThat(bench.steps).as("%s", log).isEmpty();
            assertThat(players.values()).as("%s", log).noneMatch(each -> each.contains("CSC"));
            bench.assertNoSteps();
        }
    }

    @Test
    void breathing() {
        int startedInHardware = 0;
        for (long seed = SEED; seed < SEED + RUNS; seed++) {
            Run run = new Run(seed);
            boolean cascade = run.random.nextInt(3) == 0;
            String refresh = "refresh=" + run.oneOf("1s", "5s", "5s", "off");
            boolean marked = !cascade && run.random.nextInt(4) == 0;
            ChipModel master = run.chip("is31fl3196a", "master", 0x64, refresh, marked ? "mark=mark" : "mark=");
            run.bench.gateway.addLine(run.bench.bus.wire("mark", "0x64.mark"));
            int slope = run.oneOf(260, 520, 1040, 2080);
            breatheOn(run, "master", master, slope);
            if (cascade) {
                run.pass(run.pause());
                breatheOn(run, "slave", run.chip("is31fl3196a", "slave", 0x65, refresh, "cascade=slave"), slope);
            }
            for (int event = 0; event < EVENTS; event++) {
                // The retry makes a frame late, which the steepest ramp has no room for. Nor has a hand-over.
                if (slope > 260 && run.random.nextInt(6) == 0) {
                    run.pass(300);
                    run.bench.bus.failAtByte(run.random.nextInt(12), Reason.NO_ACKNOWLEDGE);
                    run.log.add("glitch");
                    run.pass(run.pause());
                    run.bench.bus.cancelFailure();
                    run.pass(20);
                }
                run.pass(run.pause());
                run.stir();
            }

            run.check();
            startedInHardware += run.players.get("ledmaster").startsWith("C") ? 1 : 0;
        }
        assertThat(startedInHardware).isGreaterThan(RUNS / 2);
    }

    /** A curved ramp of 520 ms is the steepest at 50 frames a second, and has no room for the late frame of a retry. */
    private static void breatheOn(Run run, String name, ChipModel chip, int slope) {
        boolean rgb = run.random.nextInt(3) == 0;
        int rise = slope * run.oneOf(100, 100, run.random.nextInt(100, 108)) / 100;
        String effect = "breathe %s rise=%dms hold=%dms fall=%dms rest=%dms"
                .formatted(
                        rgb ? run.oneOf("white", "red green blue") : "white",
                        rise,
                        run.oneOf(0, 0, 260, 2080),
                        rise * run.oneOf(1, 1, 2),
                        run.oneOf(0, 0, 260, 1300));
        run.neighbour(name, "4");
        run.neighbour(name, "5");
        if (!rgb && run.random.nextBoolean()) {
            run.neighbour(name, "2");
        }
        run.watchedLight(
                name,
                rgb ? "1-3" : "1",
                "type=" + (rgb ? "rgb" : "mono"),
                "effect=" + effect,
                "gamma=" + (slope == 520 ? "1" : run.oneOf("1", "2.2")));
        run.bench.watch(chip, rgb ? new String[] {"1", "2", "3"} : new String[] {"1"});
    }

    /** A chase steps by itself, so its LEDs are watched until software has it. */
    @Test
    void frames() {
        for (long seed = SEED; seed < SEED + RUNS; seed++) {
            Run run = new Run(seed);
            ChipModel chip = run.chip("is31fl3216a", "panel", 0x74, "refresh=" + run.oneOf("1s", "5s", "off"));
            run.neighbour("panel", "9");
            run.neighbour("panel", "16");
            run.watchedLight("panel", "1-8", "effect=chase period=" + run.oneOf(304, 608, 1216, 2400) + "ms");
            run.bench.watch(chip, "1", "2", "3", "4", "5", "6", "7", "8");
            for (int event = 0; event < EVENTS && run.players.get("ledpanel").equals("C"); event++) {
                run.pass(run.pause());
                run.stir();
            }
            run.pass(190);
            run.check();
            assertThat(run.players.get("ledpanel")).isIn("C", "CS");
        }
    }
}
