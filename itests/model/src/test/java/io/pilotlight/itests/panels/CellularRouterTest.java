package io.pilotlight.itests.panels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.pilotlight.itests.panels.WatchedLed.Phase;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The table of {@code examples/cellular-router} in {@code docs/panels.md}. */
class CellularRouterTest {

    private ExamplePanel panel;
    private WatchedLed bars;
    private WatchedLed port;
    private WatchedLed lan;
    private int packets;

    @BeforeEach
    void start(@TempDir Path scratch) throws IOException {
        panel = new ExamplePanel("cellular-router", scratch, Map.of());
        bars = WatchedLed.bar(mono(0x74, 1), mono(0x74, 2), mono(0x74, 3), mono(0x64, 1), mono(0x64, 2));
        port = WatchedLed.of(panel, 0x74, 4, "amber", "green");
        lan = mono(0x74, 6);
        panel.setLink("eth0", false);
        panel.writeSysfs("class/net/eth0/speed", 1000);
        panel.writeSysfs("class/net/eth0/statistics/rx_packets", 0);
        panel.writeSysfs("class/net/eth0/statistics/tx_packets", 0);
        panel.start();
    }

    @AfterEach
    void stop() {
        panel.close();
    }

    @ParameterizedTest
    @CsvSource({
        "-84, '#####'", "-85, '####.'", "-94, '####.'", "-95, '###..'",
        "-104, '###..'", "-105, '##...'", "-114, '##...'", "-115, '#....'"
    })
    void theBarsFollowRsrp(String rsrp, String look) {
        panel.signals.raise("connected");
        panel.signals.set("rsrp", rsrp);
        assertThat(bars.look()).isEqualTo(look);
        panel.signals.clear("connected");
        assertThat(bars.look()).isEqualTo(look.equals("#....") ? "....." : look);
    }

    @ParameterizedTest
    @ValueSource(ints = {-85, -95, -105, -115})
    void theBarsDoNotFlickerAtAnEdge(int edge) {
        panel.signals.raise("connected");
        Set<String> looks = new HashSet<>();
        for (int start : List.of(edge + 5, edge - 5)) {
            panel.signals.set("rsrp", Integer.toString(start));
            String look = bars.look();
            looks.add(look);
            assertThat(bars.watch(300, elapsed -> panel.signals.set("rsrp", Integer.toString(edge - 1 + elapsed % 3))))
                    .containsExactly(new Phase(look, 300));
        }
        assertThat(looks).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"10, green", "100, green", "1000, amber"})
    void thePortShowsItsSpeedAndBlinksWithTrafficButNeverWithoutALink(int speed, String colour) throws IOException {
        panel.writeSysfs("class/net/eth0/speed", speed);
        assertThat(port.watch(1500, this::receive)).containsExactly(new Phase("dark", 1500));
        panel.setLink("eth0", true);
        assertThat(port.look()).isEqualTo(colour);

        List<Phase> busy = port.watch(1000, this::receive);
        assertThat(busy).hasSizeGreaterThan(10).extracting(Phase::picture).containsOnly(colour, "dark");
        assertThat(busy.subList(1, busy.size() - 1)).allMatch(phase -> phase.millis() >= 30);
        assertThat(port.look()).isEqualTo(colour);

        panel.setLink("eth0", false);
        port.watch(1100, this::receive);
        assertThat(port.watch(1000, this::receive)).containsExactly(new Phase("dark", 1000));
    }

    @ParameterizedTest
    @CsvSource({"lan1, green", "lan2, green", "lan3, green", "lan4, green", "lan5, dark"})
    void lanIsLitByAnyOfItsFourPorts(String up, String look) throws IOException {
        for (int number = 1; number <= 5; number++) {
            panel.setLink("lan" + number, false);
        }
        assertThat(lan.look()).isEqualTo("dark");
        panel.setLink(up, true);
        assertThat(lan.look()).isEqualTo(look);
    }

    @ParameterizedTest
    @CsvSource({
        "21:59, false, false",
        "22:00, false, true",
        "00:00, false, true",
        "05:59, false, true",
        "06:00, false, false",
        "12:00, true, true"
    })
    void allIsDarkAtNightOrByTheSwitchButForAFault(LocalTime time, boolean switchedOff, boolean dark)
            throws IOException {
        panel.signals.set("rsrp", "-70");
        panel.setLink("eth0", true);
        panel.setLink("lan1", true);
        panel.timers.setTimeOfDay(time);
        panel.drive("switch", switchedOff);
        assertThat(List.of(bars.look(), port.look(), lan.look()))
                .isEqualTo(dark ? List.of(".....", "dark", "dark") : List.of("#####", "amber", "green"));

        panel.signals.raise("fault");
        assertThat(bars.look()).isEqualTo("##### / .....");
        assertThat(lan.look()).isEqualTo(dark ? "dark" : "green");
    }

    private void receive(int elapsedMillis) {
        if (elapsedMillis % 50 == 0) {
            assertThatNoException()
                    .isThrownBy(() -> panel.writeSysfs("class/net/eth0/statistics/rx_packets", ++packets));
        }
    }

    private WatchedLed mono(int address, int output) {
        return WatchedLed.of(panel, address, output, "green");
    }
}
