package io.pilotlight.chip.support.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_BUNDLE_STOPPED;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED;

import com.sun.management.ThreadMXBean;
import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.RegisterInfo;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.bus.sim.internal.circuit.SimulatedLine;
import io.pilotlight.chip.support.ChipDriver;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.internal.host.ChipHostImpl;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.Playback;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** What every driver does, against the model of its part. */
public abstract class DriverContract extends FaultContract {

    protected DriverContract(ChipDriver driver) {
        super(driver);
    }

    @Test
    void writesNothingUntilItHasASource() {
        configure();
        assertThat(harness.run(60_000)).isZero();
        assertThat(harness.sent()).isEmpty();
        assertThat(harness.chip(CHIP).status().state()).isEqualTo(Status.State.WAITING);
    }

    @Test
    void lightsEachChannelAloneAtItsCurrent() {
        configure();
        for (int channel = 0; channel < harness.chip(CHIP).layout().size(); channel++) {
            int[] levels = new int[channel + 1];
            levels[channel] = 255;
            harness.show(CHIP, levels);
            assertThat(lit(model)).containsExactly(pin(channel));
            assertThat(model.milliamps(pin(channel)))
                    .isCloseTo(harness.info(CHIP).milliamps(), within(0.1));
        }
        assertThat(harness.info(CHIP).status()).isEqualTo(Status.ONLINE);
    }

    @Test
    void showsNoGarbageAndNoExcessCurrentAtPowerUp() {
        List<Map<String, Double>> pictures = recordPictures();
        configure("current=10mA");
        harness.show(CHIP, 255);
        assertThat(model.milliamps(pin(0))).isBetween(8.0, 10.0);
        assertNoneBrighterThanNow(pictures);
    }

    @Test
    void aSteadyPictureCostsOnlyTheRefreshAndIsNotDisturbedByIt() {
        configure();
        harness.show(CHIP, 255, 0, 255);
        Map<String, Double> picture = model.milliamps();
        List<Map<String, Double>> pictures = recordPictures();
        assertThat(harness.cost(() -> harness.run(4_900))).isZero();
        assertThat(harness.run(60_000)).isEqualTo(12);
        assertThat(pictures).containsOnly(picture);
    }

    @Test
    void withoutRefreshItNeverWakes() {
        configure("refresh=off");
        harness.show(CHIP, 255);
        assertThat(harness.host().runDue()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void anEqualFrameCostsNothing() {
        configure();
        harness.show(CHIP, 40, 40);
        assertThat(harness.cost(() -> harness.show(CHIP, 40, 40))).isZero();
    }

    @Test
    void theCurrentChangesLiveOnTheSameService() {
        HostedChip hosted = configure("current=10mA");
        LedChip service = harness.chip(CHIP);
        harness.show(CHIP, 255);
        hosted.reconfigure(HostHarness.properties(CHIP, "current=30mA"));
        harness.run(1);
        assertThat(model.milliamps(pin(0))).isBetween(29.0, 30.0);
        assertThat(harness.chip(CHIP)).isSameAs(service);
    }

    @Test
    void aBudgetHoldsThroughoutAChangeOfCurrent() {
        HostedChip hosted = configure("current=10mA", "current.budget=8mA");
        harness.show(CHIP, 200);
        List<Map<String, Double>> pictures = recordPictures();
        hosted.reconfigure(HostHarness.properties(CHIP, "current=30mA", "current.budget=8mA"));
        harness.run(1);
        harness.show(CHIP, 60);
        hosted.reconfigure(HostHarness.properties(CHIP, "current=10mA", "current.budget=8mA"));
        harness.show(CHIP, 200);
        assertThat(pictures).isNotEmpty().allMatch(picture -> picture.get(pin(0)) <= 8);
    }

    @Test
    void aRefusedUpdateLeavesTheLastGoodSettingsRunning() {
        HostedChip hosted = configure("current=10mA");
        harness.show(CHIP, 255);
        hosted.reconfigure(HostHarness.properties(CHIP, "curent=20mA"));
        harness.show(CHIP, 0, 255);
        assertThat(harness.info(CHIP).status().toString()).contains("invalid", "chip~panel", "did you mean current?");
        assertThat(harness.chip(CHIP).status()).isEqualTo(Status.ONLINE);
        assertThat(model.milliamps(pin(1))).isBetween(8.0, 10.0);
    }

    @Test
    void refusesAnEightBitAddressAndACurrentBelowTheLowestStep() {
        assertThat(refusal("address=0x" + Integer.toHexString(2 * address)))
                .contains("did you mean 0x" + Integer.toHexString(address));
        assertThat(refusal("current=0.1mA")).contains("current = 0.1mA", "the lowest step is");
    }

    @Test
    void swappingTheDriverTheBusOrTheHostChangesNoPicture() {
        HostedChip hosted = configure("current=10mA");
        harness.show(CHIP, 99, 0, 99);
        Map<String, Double> picture = model.milliamps();
        List<Map<String, Double>> pictures = recordPictures();

        assertThat(harness.cost(() -> {
                    hosted.deactivate(DEACTIVATION_REASON_BUNDLE_STOPPED);
                    harness.run(20_000);
                }))
                .isZero();
        configure("current=10mA");
        harness.show(CHIP, 99, 0, 99);

        assertThat(harness.cost(() -> harness.host().removeBus(harness.bus()))).isZero();
        assertThat(harness.chip(CHIP).status()).isEqualTo(Status.waiting("there is no bus main"));
        harness.host().addBus(harness.bus());
        assertThat(harness.cost(() -> harness.run(1))).isPositive();

        assertThat(harness.cost(() -> harness.restartHost(old -> {}, fresh -> {})))
                .isZero();
        configure("current=10mA");
        harness.show(CHIP, 99, 0, 99);
        assertThat(pictures).containsOnly(picture);
        assertThat(harness.chip(CHIP).status()).isEqualTo(Status.ONLINE);
    }

    @Test
    void aDeletedChipGoesDarkAndFreesItsAddress() throws Exception {
        HostedChip hosted = configure();
        harness.show(CHIP, 255);
        hosted.deactivate(DEACTIVATION_REASON_CONFIGURATION_DELETED);
        assertThat(harness.run(60_000)).isZero();
        assertThat(lit(model)).isEmpty();
        assertThat(model.isAwake()).isFalse();
        assertThat(harness.chips()).isEmpty();
        harness.bus().open(address).close();
    }

    @Test
    void aChipDeletedWhileItsBusIsAwayGoesDarkWhenItReturns() {
        HostedChip hosted = configure();
        harness.show(CHIP, 255);
        harness.host().removeBus(harness.bus());
        hosted.deactivate(DEACTIVATION_REASON_CONFIGURATION_DELETED);
        harness.host().addBus(harness.bus());
        harness.run(1);
        assertThat(lit(model)).isEmpty();
    }

    @Test
    void aChipThatMovesDarkensWhatItLeft() {
        ChipModel other = harness.addBus("other").add(part(), address);
        HostedChip hosted = configure();
        harness.show(CHIP, 255);
        hosted.reconfigure(HostHarness.properties(CHIP, "bus=other"));
        harness.run(1);
        assertThat(lit(model)).isEmpty();
        assertThat(lit(other)).containsExactly(pin(0));
    }

    @Test
    void parkingHoldsALitFrameAndShutsDownOnADarkOne() {
        configure();
        LedChip chip = harness.chip(CHIP);
        CompletionStage<Void> held = chip.park(StubFrameSource.steady(chip.layout(), Playback.NONE, 0, 255));
        assertThat(harness.run(60_000)).isZero();
        assertThat(held).isCompleted();
        assertThat(lit(model)).containsExactly(pin(1));

        CompletionStage<Void> dark = chip.park(StubFrameSource.steady(chip.layout(), Playback.NONE));
        chip.release();
        harness.run(1);
        assertThat(dark).isCompleted();
        assertThat(model.isAwake()).isFalse();
    }

    @Test
    void raisesSdbOnlyOverASafeChipAndLowersItAtTheEnd() {
        HostedChip hosted = configure("sdb=enable");
        harness.show(CHIP, 255);
        assertThat(harness.chip(CHIP).status().toString()).contains("waiting", "line enable");

        SimulatedLine sdb = harness.wire("enable", "0x" + Integer.toHexString(address) + ".sdb");
        List<Map<String, Double>> pictures = recordPictures();
        harness.show(CHIP, 0, 255);
        assertThat(lit(model)).containsExactly(pin(1));
        assertNoneBrighterThanNow(pictures);

        hosted.deactivate(DEACTIVATION_REASON_CONFIGURATION_DELETED);
        harness.run(1);
        assertThat(sdb.info().high()).contains(false);
    }

    @Test
    void worksThroughASmallBlockLimit() {
        harness.bus().setBlockLimit(2);
        configure();
        harness.show(CHIP, 255, 255, 255, 255, 255);
        assertThat(lit(model)).hasSize(5);
    }

    @Test
    void listsTheRegistersThatTheChipHolds() {
        configure();
        harness.show(CHIP, 255, 255);
        CompletionStage<List<RegisterInfo>> answer = harness.hardware().registers("PANEL");
        harness.run(1);
        List<RegisterInfo> written = answer.toCompletableFuture().getNow(List.of()).stream()
                .filter(register -> register.value().isPresent())
                .toList();
        assertThat(written)
                .hasSizeGreaterThan(10)
                .allMatch(register -> register.value().getAsInt() == model.register(register.address()));
        assertThat(written.get(0).fields()).anyMatch(field -> field.meaning().equals("running"));
    }

    @Test
    void animationAllocatesNothing() {
        AtomicLong clock = new AtomicLong();
        CountingBus idle = new CountingBus("idle", 400_000);
        ChipHostImpl host = ChipHostImpl.stepped(clock::get, harness);
        host.addBus(idle);
        host.host(driver, HostHarness.properties(CHIP, "bus=idle", "refresh=off"));
        harness.chip(CHIP).show(StubFrameSource.flicker(harness.chip(CHIP).layout(), 20 * HostHarness.MILLI));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The least of several rounds, as the JVM links and compiles on this thread too.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < 200; frame++) {
                clock.set(host.runDue());
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(idle.writes()).isGreaterThanOrEqualTo(1000);
        assertThat(least).isZero();
    }
}
