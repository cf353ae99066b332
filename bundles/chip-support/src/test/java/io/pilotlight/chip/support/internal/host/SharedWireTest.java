package io.pilotlight.chip.support.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.pilotlight.api.hardware.Transfer;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.chip.support.testing.CountingBus;
import io.pilotlight.chip.support.testing.HostHarness;
import io.pilotlight.chip.support.testing.StubFrameSource;
import io.pilotlight.spi.chip.LedChip;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three buses with one chip each. A chip that flickers wants 9,650 clock periods a second. */
class SharedWireTest {

    private static final long SECOND = 1000 * HostHarness.MILLI;

    private final HostHarness harness = new HostHarness();
    private final List<SimulatedBus> buses = List.of(harness.bus(), harness.addBus("second"), harness.addBus("third"));

    @BeforeEach
    void connectAndAnimate() {
        for (SimulatedBus bus : buses) {
            bus.setSpeed(100_000, 0.1);
            bus.setSharedWire(Optional.of("mux"));
            bus.add("is31fl3216a", 0x74);
            harness.configure(new MinimalDriver(), bus.name(), "bus=" + bus.name());
            LedChip chip = harness.chip(bus.name());
            chip.show(StubFrameSource.flicker(chip.layout(), 20 * HostHarness.MILLI));
        }
    }

    @ParameterizedTest
    @CsvSource({"100000, 0.1, 10000", "100000, 0.02, 2000", "50000, 0.5, 5000", "400000, 0.5, 10000"})
    void theLowestSpeedAndTheSmallestBudgetHoldInEverySecondAndAllTakeTurns(int hertz, double budget, int allowed) {
        buses.get(1).setSpeed(hertz, budget);
        harness.run(2_000);
        List<Transfer> transfers = new ArrayList<>();
        buses.forEach(bus -> harness.hardware().trace(bus.name(), transfers::add));

        List<Long> clocks = clocksIn(20_000);

        assertThat(busiestSecond(transfers)).isBetween(allowed / 2, allowed);
        assertThat((double) Collections.min(clocks)).isGreaterThan(0.9 * Collections.max(clocks));
        assertThat(harness.hardware().buses()).allSatisfy(bus -> {
            assertThat(bus.budget() * bus.speedHz()).isEqualTo(allowed);
            assertThat(bus.load()).isBetween(0.5 * bus.budget(), bus.budget());
        });
    }

    @Test
    void aBusThatLeavesTheWireHasABudgetOfItsOwn() {
        harness.run(1_000);
        buses.get(2).setSharedWire(Optional.empty());

        List<Long> clocks = clocksIn(10_000);

        assertThat(clocks.get(0) + clocks.get(1)).isBetween(70_000L, 100_000L);
        assertThat(clocks.get(2)).isBetween(70_000L, 100_000L);
    }

    @Test
    void nothingIsDroppedWhileTheWireHasRoom() {
        buses.forEach(bus -> bus.setSpeed(400_000, 0.5));

        harness.run(3_000);

        assertThat(harness.hardware().chips()).allMatch(chip -> chip.droppedFrames() == 0);
    }

    @Test
    void aBusThatNoLongerComesForItsTurnLosesIt() {
        harness.run(1_000);
        harness.show("second", 1);
        buses.get(2).setAdapterPlugged(false);

        assertThat(clocksIn(10_000).get(0)).isBetween(70_000L, 100_000L);
    }

    @Test
    void takingTurnsAllocatesNothing() {
        AtomicLong clock = new AtomicLong();
        ChipHostImpl host = ChipHostImpl.stepped(clock::get, harness);
        List<CountingBus> counting = List.of(new CountingBus("one", 20_000), new CountingBus("two", 20_000));
        for (CountingBus bus : counting) {
            String name = bus.profile().name();
            host.addBus(bus);
            host.host(new MinimalDriver(), HostHarness.properties(name, "bus=" + name, "refresh=off"));
            harness.chip(name).show(StubFrameSource.flicker(harness.chip(name).layout(), 20 * HostHarness.MILLI));
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The least of several rounds, as the JVM links and compiles on this thread too.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int step = 0; step < 1_000; step++) {
                clock.set(host.runDue());
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(counting).allMatch(bus -> bus.writes() > 500);
        assertThat(least).isZero();
    }

    private List<Long> clocksIn(long millis) {
        long[] before = buses.stream().mapToLong(SimulatedBus::clockPeriods).toArray();
        harness.run(millis);
        return IntStream.range(0, before.length)
                .mapToObj(i -> buses.get(i).clockPeriods() - before[i])
                .toList();
    }

    private static int busiestSecond(List<Transfer> transfers) {
        return transfers.stream()
                .mapToInt(last -> transfers.stream()
                        .filter(each -> each.nanos() <= last.nanos() && last.nanos() - each.nanos() < SECOND)
                        .mapToInt(each -> 2 + 9 * (1 + each.written().size()))
                        .sum())
                .max()
                .orElseThrow();
    }
}
