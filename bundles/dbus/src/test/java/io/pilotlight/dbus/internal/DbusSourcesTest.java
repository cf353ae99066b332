package io.pilotlight.dbus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.pilotlight.api.Subscription;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.SignalSource;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.freedesktop.dbus.types.UInt32;
import org.freedesktop.dbus.types.Variant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both sources on a private bus. They poll once an hour unless a test says otherwise, so signals must do the work. */
class DbusSourcesTest {
    private static final String NETWORK = "org.freedesktop.NetworkManager";
    private static final String NETWORK_PATH = "/org/freedesktop/NetworkManager";
    private static final String MODEMS = "org.freedesktop.ModemManager1";
    private static final String MODEM_PATH = "/org/freedesktop/ModemManager1/Modem/";
    private static final String SYSTEMD = "org.freedesktop.systemd1";

    @interface CommonForm {
        String poll() default "1h";

        String effect() default "";

        String dim() default "";
    }

    private final BusRegistry buses = new BusRegistry();
    private final List<Subscription> watches = new ArrayList<>();
    private PrivateBus bus;

    @BeforeEach
    void prepare(@TempDir Path directory) throws IOException {
        bus = new PrivateBus(directory);
    }

    @AfterEach
    void theThreadsEndWithTheLastWatch() {
        try {
            watches.forEach(Subscription::close);
            await().pollInterval(Duration.ofMillis(10)).until(() -> Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().startsWith("pilotlight-dbus")));
        } finally {
            bus.close();
        }
    }

    @Test
    void followsAUnitThroughARestartOfSystemd() throws Exception {
        bus.start();
        AtomicReference<String> state = watch(new SystemdSource(buses), "systemd.unit=app");
        for (int run = 0; run < 2; run++) {
            expect(state, "unknown " + SYSTEMD + " is not running");
            try (StandInService systemd = new StandInService(bus, SYSTEMD)) {
                String path = "/org/freedesktop/systemd1/unit/app_2eservice";
                systemd.setQuietly(path, SYSTEMD + ".Unit", "ActiveState", new Variant<>("inactive"));
                expect(state, "setValue inactive");
                systemd.set(path, SYSTEMD + ".Unit", "ActiveState", new Variant<>("failed"));
                expect(state, "setValue failed");
            }
        }
    }

    @Test
    void followsAPropertyThroughARestartOfTheBus() throws Exception {
        bus.start();
        AtomicReference<String> state = watchNetwork("poll=1h");
        for (int run = 0; run < 2; run++) {
            try (StandInService network = new StandInService(bus, NETWORK)) {
                // NM_STATE_CONNECTING, and NM_STATE_CONNECTED_GLOBAL.
                network.setQuietly(NETWORK_PATH, NETWORK, "State", new Variant<>(new UInt32(40)));
                expect(state, "setValue 40");
                network.setQuietly(NETWORK_PATH, NETWORK, "State", new Variant<>(new UInt32(70)));
                network.announce(NETWORK_PATH, NETWORK, Map.of(), List.of("State"));
                expect(state, "setValue 70");
                bus.close();
                expect(state, "unknown no connection to the bus");
            }
            bus.start();
        }
    }

    @Test
    void readsStructsAndDictionariesOfAModemWhoseNumberChanges() throws Exception {
        bus.start();
        try (StandInService modems = new StandInService(bus, MODEMS)) {
            modems.set(MODEM_PATH + 0, MODEMS + ".Modem", "SignalQuality", quality(63));
            modems.set(
                    MODEM_PATH + 0,
                    MODEMS + ".Modem.Signal",
                    "Lte",
                    new Variant<>(Map.of("rsrp", new Variant<>(-87.0)), "a{sv}"));
            AtomicReference<String> quality = watchModem(".Modem", "SignalQuality", "");
            AtomicReference<String> rsrp = watchModem(".Modem.Signal", "Lte", "rsrp");
            expect(quality, "setValue 63");
            expect(rsrp, "setValue -87");
            expect(watchModem(".Modem", "SignalQuality", "1"), "setValue true");
            expect(
                    watchModem(".Modem.Signal", "Lte", ""),
                    "unknown Lte is a dictionary, so dbus.member must name one of [rsrp]");

            modems.set(MODEM_PATH + 0, MODEMS + ".Modem.Signal", "Lte", new Variant<>(Map.of(), "a{sv}"));
            expect(rsrp, "set false");

            modems.setQuietly(MODEM_PATH + 1, MODEMS + ".Modem", "SignalQuality", quality(20));
            modems.remove(MODEM_PATH + 0);
            expect(quality, "setValue 20");
            expect(rsrp, "unknown " + MODEMS + " answers: No such property");
            modems.set(MODEM_PATH + 1, MODEMS + ".Modem", "SignalQuality", quality(25));
            expect(quality, "setValue 25");
        }
    }

    @Test
    void aServiceThatHangsCannotTellAndHoldsUpNoOther() throws Exception {
        bus.start();
        try (StandInService modems = new StandInService(bus, MODEMS);
                StandInService network = new StandInService(bus, NETWORK)) {
            modems.hangs = true;
            AtomicReference<String> quality = watchModem(".Modem", "SignalQuality", "");
            AtomicReference<String> state = watchNetwork("poll=20ms");
            for (int value : List.of(20, 70)) {
                network.setQuietly(NETWORK_PATH, NETWORK, "State", new Variant<>(new UInt32(value)));
                expect(state, "setValue " + value);
            }
            expect(quality, "unknown " + MODEMS + " has not answered for 2s");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            systemd.unit=a b                                | expected one unit
            systemd.unit=getty@.service                     | expected one unit
            systemd.unit=a;poll=1ms                         | at least 20ms
            systemd.unit=a;effect=on                        | states = active: on
            dbus.service=modem                              | such as org.freedesktop.NetworkManager
            dbus.service=a.b;dbus.path=/a',path='/b         | such as /org/freedesktop/NetworkManager
            dbus.service=a.b;dbus.path=/;dbus.interface=a.b | dbus.property is missing
            """)
    void refuses(String lines, String message) {
        SignalSource source = lines.startsWith("dbus") ? new PropertySource(buses) : new SystemdSource(buses);
        assertThatThrownBy(() -> watch(source, lines.split(";")))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining(message);
    }

    private static Variant<?> quality(int percent) {
        return new Variant<>(new Object[] {new UInt32(percent), true}, "(ub)");
    }

    private AtomicReference<String> watchNetwork(String poll) {
        return watch(
                new PropertySource(buses),
                "dbus.service=" + NETWORK,
                "dbus.path=" + NETWORK_PATH,
                "dbus.interface=" + NETWORK,
                "dbus.property=State",
                poll);
    }

    private AtomicReference<String> watchModem(String interfaceName, String property, String member) {
        return watch(
                new PropertySource(buses),
                "dbus.service=" + MODEMS,
                "dbus.path=" + MODEM_PATH + "*",
                "dbus.interface=" + MODEMS + interfaceName,
                "dbus.property=" + property,
                "dbus.member=" + member);
    }

    /** Returns the last report. */
    private AtomicReference<String> watch(SignalSource source, String... lines) {
        Map<String, String> keys = new HashMap<>(Map.of(source.name() + ".address", bus.address));
        Stream.of(lines).map(line -> line.split("=", 2)).forEach(parts -> keys.put(parts[0], parts[1]));
        AtomicReference<String> last = new AtomicReference<>("");
        Condition condition = (Condition) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Condition.class}, (self, method, arguments) -> {
                    last.set(method.getName() + " " + arguments[0]);
                    return null;
                });
        watches.add(source.read(Settings.read(keys, List.of(CommonForm.class, source.form())))
                .start(condition));
        return last;
    }

    private static void expect(AtomicReference<String> last, String start) {
        await().pollInterval(Duration.ofMillis(5))
                .untilAsserted(() -> assertThat(last.get()).startsWith(start));
    }
}
