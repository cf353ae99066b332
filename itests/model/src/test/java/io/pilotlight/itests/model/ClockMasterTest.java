package io.pilotlight.itests.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.bus.sim.internal.chip.ChipModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cascade slave's timer stands still without its master. */
class ClockMasterTest {

    private final ClockBench bench = new ClockBench();

    private ChipModel slaveWith(String part, int address, String effect) {
        ChipModel slave = bench.chip(part, "slave", address + 1, 0, "cascade=slave");
        bench.light("led", "slave", "1-4", "effect=" + effect, "on.stop=" + effect);
        return slave;
    }

    private void assertMovesInSoftware(ChipModel slave) {
        assertThat(bench.brightest(slave, "3", 2100)).isGreaterThan(0.95);
        assertThat(bench.explain("led").hardware()).isFalse();
        assertThat(bench.explain("led").reason()).contains("master");
        assertThat(bench.gateway.lights().find("led").orElseThrow().status().isOnline())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"is31fl3196a, 0x64, breathe period=2080ms", "is31fl3216a, 0x74, chase period=608ms"})
    void softwarePlaysForASlaveThatHasNoMaster(String part, int address, String effect) {
        ChipModel slave = slaveWith(part, address, effect);
        bench.gateway.pass(4000);
        assertMovesInSoftware(slave);

        bench.chip(part, "master", address, 0);
        bench.gateway.pass(6000);
        bench.show("led", effect + " level=90%");

        assertThat(bench.explain("led").hardware()).isTrue();
        assertThat(bench.brightest(slave, "3", 2100)).isGreaterThan(0.7);
    }

    @ParameterizedTest
    @CsvSource({"is31fl3196a, 0x64, breathe period=2080ms", "is31fl3216a, 0x74, chase period=608ms"})
    void aDarkMasterKeepsGivingTheClockAfterTheEnd(String part, int address, String effect) {
        bench.chip(part, "master", address, 0);
        ChipModel slave = slaveWith(part, address, effect);
        bench.light("dark", "master", "1");

        bench.gateway.park();

        assertThat(bench.brightest(slave, "3", 2100)).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @CsvSource({"is31fl3196a, 0x64, breathe period=2080ms", "is31fl3216a, 0x74, chase period=608ms"})
    void softwareTakesOverWhenTheMasterFailsButNotForAGlitchOrAnUpdate(String part, int address, String effect) {
        ChipModel slave = slaveWith(part, address, effect);
        bench.gateway.pass(500);
        ChipModel master = bench.chip(part, "master", address, 0, "refresh=1s");
        bench.gateway.pass(5000);
        master.setAcknowledging(false);
        bench.gateway.pass(1100);
        master.setAcknowledging(true);
        bench.gateway.pass(5000);
        bench.gateway.swapDriver("master", 1000);
        bench.gateway.swapChipSupport(5000);
        bench.gateway.pass(5000);
        assertThat(bench.explain("led").hardware()).isTrue();

        master.setPlugged(false);
        bench.gateway.pass(5000);

        assertMovesInSoftware(slave);
    }
}
