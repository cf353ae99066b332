package io.pilotlight.itests.osgi;

import static io.pilotlight.itests.osgi.Gateway.awaitLit;
import static io.pilotlight.itests.osgi.Gateway.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.Request;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.itests.osgi.Bench.Film;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A panel on all three parts with a light of each origin (configured, requested, signalled) and two that chips play
 * unaided. It is filmed from the moment that it shows all of them.
 */
final class FrontPanel {

    private final Gateway gateway;
    private final Bench bench;
    private final Map<String, Film<?>> films;

    FrontPanel(Gateway gateway, Bench bench) throws IOException {
        this.gateway = gateway;
        this.bench = bench;
        // With a refresh, the host fades the end of a breath whose restart it has missed, as it may during an update.
        gateway.configure("chip.is31fl3196a~rgb", "bus=main", "current=10mA", "refresh=off");
        gateway.configure("chip.is31fl3216a~panel", "bus=main", "current=9mA");
        gateway.configure("chip.is31fl3216a~bar", "bus=main", "address=0x75");
        gateway.configure("chip.is31fl3716~matrix", "bus=main", "size=10x5", "current=20mA");
        gateway.configure("light~alive", "chip=rgb", "type=rgb", "channels=1-3", "effect=breathe blue period=520ms");
        gateway.configure("light~power", "chip=rgb", "channels=4", "effect=on");
        gateway.configure("light~status", "chip=panel", "type=rgb", "channels=1-3", "effect=solid green");
        gateway.configure("light~uplink", "chip=panel", "channels=4");
        gateway.configure("light~busy", "chip=bar", "channels=1-8", "effect=chase period=608ms");
        gateway.configure("light~dot", "chip=matrix", "channels=cs10.sw5", "effect=on");
        gateway.configure("light~echo-rgb", "chip=rgb", "channels=6");
        gateway.configure("light~echo-panel", "chip=panel", "channels=16");
        gateway.configure("light~echo-matrix", "chip=matrix", "channels=cs1.sw1");
        gateway.configure("signal~online", "lights=uplink", "effect=on");
        gateway.lights().put("status", "alarm", "solid red", RequestOptions.DEFAULT);
        gateway.signals().raise("online");
        gateway.atClose(() -> {
            gateway.lights().withdraw("status", "alarm");
            gateway.signals().clear("online");
        });

        awaitLit(bench.panel, "1", "4");
        awaitLit(bench.matrix, "cs10.sw5");
        awaitControl();
        assertAnimationsMove();
        films = Map.of(
                "power", bench.film(bench.rgb, chip -> currents(chip, "4", "5")),
                "status and uplink", bench.film(bench.panel, chip -> currents(chip, "1", "2", "3", "4", "5")),
                "dot", bench.film(bench.matrix, chip -> currents(chip, "cs10.sw5", "cs9.sw5")),
                "breathing", bench.film(bench.rgb, chip -> registers(chip, 0x00, 0x03, 0x07, 0x08, 0x09, 0x1a)),
                "chase",
                        bench.film(
                                bench.bar,
                                chip -> List.of(
                                        chip.register(0), Gateway.lit(chip).size())));
    }

    /** Waits until every light is online, and a new request has reached each part and been withdrawn again. */
    void awaitControl() {
        eventually(() -> assertThat(gateway.lights().list())
                .hasSize(9)
                .map(LightInfo::status)
                .allMatch(status -> status.isOnline()));
        eventually(() -> assertThat(gateway.signal("online").isOnline()).isTrue());
        echo("echo-rgb", bench.rgb, "6");
        echo("echo-panel", bench.panel, "16");
        echo("echo-matrix", bench.matrix, "cs1.sw1");
        eventually(() -> assertThat(Stream.of("alive", "busy"))
                .allMatch(light ->
                        gateway.lights().find(light).orElseThrow().explanation().hardware()));
    }

    void assertAnimationsMove() {
        Map<String, Double> chase = bench.bar.milliamps();
        double breath = bench.rgb.milliamps("3");
        eventually(() -> assertThat(bench.bar.milliamps()).isNotEqualTo(chase));
        eventually(() -> assertThat(bench.rgb.milliamps("3")).isNotEqualTo(breath));
    }

    /** Asserts that the software is in control, and that not one register write has shown anything else. */
    void assertUndisturbed(String by) {
        awaitControl();
        films.forEach((name, film) ->
                assertThat(film.frames()).as("%s, after %s", name, by).hasSize(1));
        bench.assertNoViolation();
    }

    private void echo(String light, ChipModel chip, String channel) {
        Lights lights = gateway.lights();
        try (Request request = lights.show(light, "on")) {
            eventually(() -> assertThat(chip.milliamps(channel)).as(light).isPositive());
        }
        eventually(() -> assertThat(chip.milliamps(channel)).as(light).isZero());
    }

    private static List<Double> currents(ChipModel chip, String... channels) {
        return Stream.of(channels).map(chip::milliamps).toList();
    }

    private static List<Integer> registers(ChipModel chip, Integer... addresses) {
        return Stream.of(addresses).map(chip::register).toList();
    }
}
