package io.pilotlight.bus.sim.internal.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.pilotlight.bus.sim.internal.chip.BoardOptions;
import io.pilotlight.bus.sim.internal.chip.PartNumber;
import io.pilotlight.spi.settings.SettingsException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedBusSettingsTest {

    private static final String CHIPS = "IS31FL3216A @ 0x75, is31fl3196a@0x64; is31fl3716";

    @Test
    void needsNoKey() {
        assertThat(SimulatedBusSettings.parse(Map.of()))
                .isEqualTo(new SimulatedBusSettings(
                        Map.of(),
                        Map.of(),
                        400_000,
                        0.5,
                        Optional.empty(),
                        false,
                        256,
                        BoardOptions.DEFAULT,
                        Map.of(),
                        Optional.empty()));
    }

    @Test
    void readsChipsAndTheirLines() {
        SimulatedBusSettings settings = SimulatedBusSettings.parse(
                Map.of("chips", CHIPS, "lines", "Enable: 0x75.SDB 0x5a.sdb, button : 0x75.out16"));

        assertThat(settings.chips())
                .isEqualTo(Map.of(
                        0x75, PartNumber.IS31FL3216A, 0x64, PartNumber.IS31FL3196A, 0x5a, PartNumber.IS31FL3716));
        assertThat(settings.lines()).hasToString("{button=[0x75.out16], enable=[0x75.sdb, 0x5a.sdb]}");
    }

    @Test
    void readsOneClockErrorForAllChipsOrOneForEach() {
        assertThat(SimulatedBusSettings.parse(Map.of("chips", CHIPS, "clock.error", "-20%"))
                        .clockErrors())
                .isEqualTo(Map.of(0x5a, -0.2, 0x64, -0.2, 0x75, -0.2));
        assertThat(SimulatedBusSettings.parse(Map.of("chips", CHIPS, "clock.error", "0x64: +5%,0x75: -2,5 %"))
                        .clockErrors())
                .isEqualTo(Map.of(0x5a, 0.0, 0x64, 0.05, 0x75, -0.025));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chips|is31fl3199@0x64|expected one of is31fl3196a",
                "chips|is31fl3216a@0xe8|did you mean 0x74",
                "chips|is31fl3716@0x5b|answers at 0x5a",
                "chips|is31fl3716, is31fl3716@90|two chips",
                "lines|0x75.sdb|a name and its pins",
                "lines|a:|expected a pin",
                "lines|a: 0x75.out8|expected a pin",
                "lines|a: 0x74.sdb|no chip for 0x74.sdb",
                "lines|a: 0x64.intb|has no pin",
                "lines|a: 0x75.sdb 0x75.intb|only sdb",
                "lines|a: 0x75.sdb, b: 0x75.sdb|wired twice",
                "lines|a: 0x75.sdb, A: 0x64.sdb|two lines",
                "clock.error|-51%|-50% to 50%",
                "clock.error|5|-50% to 50%",
                "clock.error|5%, 3%|by address",
                "clock.error|0x74: 5%|no chip at 0x74",
                "clock.error|0x75: 5%, 0x75: 3%|twice",
                "quirks|divides-by-128, sparks|expected one of no-restart",
                "speed|400|1kHz to 1MHz",
                "budget|0%|1% to 100%",
                "block.limit|0|1 to 256",
                "supply|12V|2.7V to 5.5V"
            })
    void refuses(String key, String value, String reason) {
        Map<String, String> properties = new HashMap<>(Map.of("chips", CHIPS));
        properties.put(key, value);

        assertThatExceptionOfType(SettingsException.class)
                .isThrownBy(() -> SimulatedBusSettings.parse(properties))
                .withMessageStartingWith(key + " = " + value)
                .withMessageContaining(reason);
    }
}
