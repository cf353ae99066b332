package io.pilotlight.itests.osgi;

import static io.pilotlight.itests.osgi.Gateway.awaitLit;
import static io.pilotlight.itests.osgi.Gateway.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Status.State;
import io.pilotlight.bus.sim.internal.circuit.HungTransfer;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The start and the stop of a whole framework. */
class LifecycleIT {

    private final Bench bench = new Bench("main");

    @TempDir
    Path storage;

    @ParameterizedTest(name = "bundles in reverse order: {0}")
    @ValueSource(booleans = {false, true})
    void leavesEachLightInItsOnStopState(boolean reversed) throws Exception {
        List<String> bundles = new ArrayList<>(Jars.CORE);
        if (reversed) {
            Collections.reverse(bundles);
        }

        try (Embedded run = Embedded.running(storage, bundles)) {
            Gateway gateway = run.gateway();
            bench.connect(gateway);
            configureHeldPanel(gateway);
            gateway.configure("chip.is31fl3196a~rgb", "bus=main");
            gateway.configure("chip.is31fl3716~matrix", "bus=main");
            gateway.configure("light~ok", "chip=panel", "channels=9", "effect=on");
            gateway.configure("light~dot", "chip=matrix", "channels=cs1.sw1", "effect=on");
            gateway.configure(
                    "light~mode",
                    "chip=rgb",
                    "type=rgb",
                    "channels=1-3",
                    "effect=solid green",
                    "on.stop=breathe blue period=520ms");
            gateway.show("power", "solid red");
            awaitLit(bench.panel, "1", "9");
            awaitLit(bench.matrix, "cs1.sw1");
            awaitLit(bench.rgb, "2");
        }

        assertThat(Gateway.lit(bench.panel)).containsExactly("1");
        assertThat(Gateway.lit(bench.matrix)).isEmpty();
        awaitLit(bench.rgb, "3");
        double breath = bench.rgb.milliamps("3");
        eventually(() -> assertThat(bench.rgb.milliamps("3")).isNotEqualTo(breath));
        bench.assertNoViolation();
        eventually(() -> assertThat(Thread.getAllStackTraces().keySet())
                .map(Thread::getName)
                .noneMatch(name -> name.startsWith("pilotlight-")));
    }

    @Test
    void restartsWithNoDarkFrameOnAHeldLight() throws Exception {
        Bench.Film<Double> film;
        try (Embedded run = Embedded.running(storage, Jars.CORE)) {
            Gateway gateway = run.gateway();
            bench.connect(gateway);
            gateway.configure("light~early", "chip=panel", "channels=9", "effect=on");
            configureHeldPanel(gateway);
            gateway.configure("light~tardy", "chip=panel", "channels=10", "effect=on");
            awaitLit(bench.panel, "2", "9", "10");
            film = bench.film(bench.panel, chip -> chip.milliamps("2"));
        }

        try (Embedded run = Embedded.running(storage, Jars.CORE)) {
            bench.connect(run.gateway());
            awaitLit(bench.panel, "2", "9", "10");
        }

        assertThat(film.frames()).hasSize(1);
        bench.assertNoViolation();
    }

    @Test
    void stopsAndParksTheOtherBusesWhileOneHangs() throws Exception {
        Bench stuck = new Bench("stuck");
        HungTransfer hang = stuck.bus.hangNextTransfer();
        try (Embedded run = Embedded.running(storage, Jars.CORE)) {
            Gateway gateway = run.gateway();
            bench.connect(gateway);
            stuck.connect(gateway);
            gateway.configure("chip.is31fl3196a~far", "bus=stuck");
            gateway.configure("chip.is31fl3196a~near", "bus=main");
            gateway.configure("light~far", "chip=far", "channels=1", "effect=on");
            gateway.configure("light~near", "chip=near", "channels=1", "effect=on");
            Gateway.await().until(hang::isReached);
            awaitLit(bench.rgb, "1");
        } finally {
            hang.release();
        }

        assertThat(Gateway.lit(bench.rgb)).isEmpty();
    }

    @Test
    void usesEventAdminAndHealthChecksThatArriveLate() throws Exception {
        try (Embedded run = Embedded.running(storage, Jars.CORE)) {
            Gateway gateway = run.gateway();
            bench.connect(gateway);
            configureHeldPanel(gateway);
            gateway.configure(
                    "signal~alarm", "lights=power", "effect=off", "source=event", "event.topic=a/b", "ttl=1s");
            gateway.configure(
                    "signal~checked",
                    "lights=power",
                    "effect=solid blue",
                    "source=health",
                    "health.tags=pilotlight",
                    "health.status=ok",
                    "poll=100ms");
            eventually(() -> assertThat(gateway.signals().list())
                    .map(signal -> signal.status().state())
                    .containsExactly(State.WAITING, State.WAITING));

            run.start(Jars.OPTIONAL);

            eventually(() -> assertThat(gateway.signal("alarm").state()).isEqualTo(State.ONLINE));
            awaitLit(bench.panel, "3");
        }
    }

    @Test
    @EnabledIfSystemProperty(named = Jars.KURA, matches = ".+")
    void leavesNoShutdownHookBehind() throws Exception {
        List<Thread> before = shutdownHooks();
        try (Embedded run = Embedded.running(storage, Jars.CORE)) {
            Gateway gateway = run.gateway();
            bench.connect(gateway);
            configureHeldPanel(gateway);
            awaitLit(bench.panel, "2");
            assertThat(shutdownHooks()).hasSizeGreaterThan(before.size());

            gateway.update(Jars.CORE.toArray(String[]::new));
            gateway.show("power", "solid red");
            awaitLit(bench.panel, "1");
        }
        assertThat(shutdownHooks()).isSubsetOf(before);
    }

    private static List<Thread> shutdownHooks() throws ReflectiveOperationException {
        Field hooks = Class.forName("java.lang.ApplicationShutdownHooks").getDeclaredField("hooks");
        hooks.setAccessible(true);
        return ((Map<?, ?>) hooks.get(null))
                .keySet().stream().map(Thread.class::cast).toList();
    }

    private static void configureHeldPanel(Gateway gateway) throws IOException {
        gateway.configure("chip.is31fl3216a~panel", "bus=main");
        gateway.configure(
                "light~power", "chip=panel", "type=rgb", "channels=1-3", "effect=solid green", "on.stop=hold");
    }
}
