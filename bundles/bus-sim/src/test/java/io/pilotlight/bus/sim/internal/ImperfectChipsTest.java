package io.pilotlight.bus.sim.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.bus.sim.internal.chip.Is31fl3216aModel;
import io.pilotlight.bus.sim.internal.circuit.SimulatedLine;
import io.pilotlight.spi.bus.I2cException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImperfectChipsTest {

    /** OUT1 of an IS31FL3196A rises to 10 mA in 260 ms, and falls in 260 ms. */
    private static final String BREATHING = "07 80, 10 00, 00 01, 03 10, 26 00";

    private final BusHarness harness = new BusHarness();

    @ParameterizedTest
    @CsvSource({"0.25,208", "-0.2,325"})
    void breathesAndMarksByItsOwnClock(double error, double riseMillis) throws I2cException {
        ChipModel chip = harness.bus.add("is31fl3196a", 0x64);
        List<Boolean> edges = BusHarness.edges(harness.bus.wire("mark", "0x64.mark"));
        chip.setClockError(error);
        harness.write(chip, "06 10, " + BREATHING);
        assertThat(harness.bus.nanosToNextEdge() / 1e6).isCloseTo(riseMillis, within(1e-3));

        harness.pass(harness.bus.nanosToNextEdge() / 1e6);

        assertThat(chip.milliamps("1")).isCloseTo(10, within(1e-3));
        assertThat(edges).containsExactly(false);
    }

    @Test
    void goesOnFromWhereItIsWhenTheErrorChanges() throws I2cException {
        ChipModel chip = harness.bus.add("is31fl3196a", 0x64);
        harness.write(chip, BREATHING);
        harness.pass(130);

        chip.setClockError(0.3);

        assertThat(chip.milliamps("1")).isEqualTo(5);
        harness.pass(100);
        assertThat(chip.milliamps("1")).isCloseTo(10, within(1e-3));
    }

    @Test
    void aSlaveBreathesByItsMastersClock() throws I2cException {
        ChipModel master = harness.bus.add("is31fl3196a", 0x64);
        ChipModel slave = harness.bus.add("is31fl3196a", 0x65);
        master.setClockError(0.25);
        slave.setClockError(-0.1);
        harness.write(master, BREATHING);
        harness.write(slave, "04 80, " + BREATHING);

        harness.pass(416 * 100 + 104);

        assertThat(List.of(master, slave))
                .allSatisfy(chip -> assertThat(chip.milliamps("1")).isCloseTo(5, within(1e-3)));
    }

    @ParameterizedTest
    @CsvSource({"is31fl3216,00,0,32", "is31fl3216,e0,0,4096", "is31fl3216a,e0,-0.2,760"})
    void aSlavePlaysItsPartsFramesByItsMastersClock(String part, String delay, double error, double millis)
            throws I2cException {
        ChipModel master = harness.bus.add(part, 0x74);
        ChipModel slave = harness.bus.add(part, 0x75);
        master.setClockError(error);
        slave.setClockError(0.1);
        harness.write(master, "01 00 00, 00 00");
        // Only the second frame lights OUT1.
        harness.write(slave, "20" + " 00".repeat(144) + ", 33 01, 43 ff, 03 80, b6 " + delay + ", 00 20");

        harness.pass(millis - 0.01);
        assertThat(BusHarness.lit(slave)).isEmpty();
        harness.pass(0.02);
        assertThat(BusHarness.lit(slave)).containsExactly("1");
    }

    @Test
    void refusesItsAddressUntilSdbRises() throws I2cException {
        ChipModel chip = harness.bus.add("is31fl3716", 0x5a);
        SimulatedLine sdb = harness.bus.wire("enable", "0x5a.sdb");
        sdb.write(true);
        chip.refuseUntilSdbRises();

        for (boolean level : List.of(true, false)) {
            sdb.write(level);
            assertThatExceptionOfType(I2cException.class).isThrownBy(() -> harness.read(chip, 0x0b));
        }
        sdb.write(true);

        assertThat(harness.read(chip, 0x0b)).isEqualTo(0x7f);
        assertThat(chip.violations()).isEmpty();
    }

    @Test
    void theEdgeThatFreesARunningChipIsNoViolation() throws I2cException {
        ChipModel chip = harness.bus.add("is31fl3196a", 0x64);
        SimulatedLine sdb = harness.bus.wire("enable", "0x64.sdb");
        harness.write(chip, BREATHING);
        chip.refuseUntilSdbRises();
        harness.pass(1);

        sdb.write(true);

        assertThat(chip.violations()).isEmpty();
    }

    @Test
    void aBrownOutMakesEveryPortAnLedOutputAgain() throws I2cException {
        var chip = (Is31fl3216aModel) harness.bus.add("is31fl3216a", 0x74);
        SimulatedLine button = harness.bus.wire("button", "0x74.out9");
        harness.write(chip, "04 81 01 80 02");
        button.write(true);
        assertThat(chip.outputLevel(16)).contains(true);
        assertThat(chip.isIntbHigh()).isFalse();

        chip.brownOut();

        assertThat(List.of(4, 5, 6, 7)).allMatch(register -> chip.register(register) == 0);
        assertThat(chip.outputLevel(16)).isEmpty();
        assertThat(chip.isIntbHigh()).isTrue();
        assertThat(harness.read(chip, 0x08)).isZero();
    }
}
