package io.pilotlight.chip.support.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.api.Status;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.bus.sim.internal.circuit.HungTransfer;
import io.pilotlight.chip.support.testing.HostHarness;
import io.pilotlight.chip.support.testing.StubFrameSource;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.Playback;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ThreadedHostTest {

    private final HostHarness services = new HostHarness();
    private final ChipHostImpl host = ChipHostImpl.threaded(services);
    private final SimulatedBus bus = new SimulatedBus("one", System::nanoTime, 1);
    private final ChipModel model = bus.add("is31fl3216a", 0x74);
    private final LedChip chip = start(bus);

    private LedChip start(SimulatedBus on) {
        host.addBus(on);
        host.host(new MinimalDriver(), HostHarness.properties(on.name(), "bus=" + on.name(), "refresh=off"));
        return services.chip(on.name());
    }

    private static void show(LedChip on, int... levels) {
        on.show(StubFrameSource.steady(on.layout(), Playback.NONE, levels));
    }

    private static void until(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(2)).until(condition);
    }

    private static List<Thread> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("pilotlight-"))
                .toList();
    }

    @AfterEach
    void noThreadOutlivesTheHost() {
        host.close();
        until(() -> threads().isEmpty());
    }

    @Test
    void theLastOfManyChangesShowsAndThenEveryThreadSleepsForGood() {
        for (int i = 0; i < 20_000; i++) {
            show(chip, i & 0xFF);
        }
        show(chip, 0, 128);
        until(() -> model.milliamps("2") > 0);
        assertThat(model.milliamps("1")).isZero();
        until(() -> threads().stream().allMatch(thread -> thread.getState() == Thread.State.WAITING));
        assertThat(threads()).hasSize(2);
    }

    @Test
    void anErrorDoesNotEndTheThread() {
        chip.show(new StubFrameSource(chip.layout(), Playback.NONE, (now, levels) -> {
            throw new OutOfMemoryError("for a moment");
        }));
        until(() -> chip.status().state() == Status.State.OFFLINE);
        show(chip, 255);
        until(() -> model.milliamps("1") > 0);
    }

    @Test
    void aFrameThatHangsDoesNotKeepTheTurnOfItsWire() {
        SimulatedBus other = new SimulatedBus("two", System::nanoTime, 2);
        other.add("is31fl3216a", 0x74);
        List.of(bus, other).forEach(each -> each.setSharedWire(Optional.of("mux")));
        List.of(chip, start(other))
                .forEach(each -> each.show(StubFrameSource.flicker(each.layout(), 5 * HostHarness.MILLI)));
        until(() -> bus.transactions() > 20);
        HungTransfer hang = bus.hangNextTransfer();
        try {
            until(hang::isReached);
            long before = other.transactions();

            until(() -> other.transactions() > before + 20);
        } finally {
            hang.release();
        }
    }

    @Test
    void aHungCallIsReportedAndHoldsUpNeitherAnotherBusNorItsOwnRemoval() {
        List<Status.State> heard = new CopyOnWriteArrayList<>();
        chip.watch(() -> heard.add(chip.status().state()));
        HungTransfer hang = bus.hangNextTransfer();
        try {
            CompletionStage<Void> parked = chip.park(StubFrameSource.steady(chip.layout(), Playback.NONE, 255));
            until(hang::isReached);
            SimulatedBus other = new SimulatedBus("two", System::nanoTime, 2);
            ChipModel onOther = other.add("is31fl3216a", 0x74);
            show(start(other), 255);
            until(() -> onOther.milliamps("1") > 0);

            CompletionStage<?> registers = new HardwareView(host).registers("one");
            until(() -> heard.contains(Status.State.OFFLINE));
            assertThat(new HardwareView(host).buses().get(0).status().toString())
                    .contains("hung");
            assertThat(parked).isCompletedExceptionally();
            assertThat(registers).isCompleted();

            host.removeBus(bus);
            SimulatedBus successor = new SimulatedBus("one", System::nanoTime, 3);
            ChipModel onSuccessor = successor.add("is31fl3216a", 0x74);
            host.addBus(successor);
            until(() -> onSuccessor.milliamps("1") > 0);
        } finally {
            hang.release();
        }
    }
}
