package io.pilotlight.chip.support.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_BUNDLE_STOPPED;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED;

import io.pilotlight.api.Status;
import io.pilotlight.chip.support.ChipDriver;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.spi.bus.I2cException.Reason;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.Playback;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that every driver survives. */
public abstract class FaultContract extends ChipFixture {

    protected FaultContract(ChipDriver driver) {
        super(driver);
    }

    private Status.State state() {
        return harness.chip(CHIP).status().state();
    }

    @Test
    void aMissingChipIsRetriedOnceASecondAndComesRight() {
        model.setPlugged(false);
        configure();
        List<Status.State> heard = new ArrayList<>();
        harness.chip(CHIP).watch(() -> heard.add(state()));
        harness.show(CHIP, 255);
        harness.run(5_000);
        assertThat(harness.run(60_000)).isEqualTo(60);

        model.setPlugged(true);
        harness.run(1_000);
        assertThat(lit(model)).containsExactly(pin(0));
        assertThat(heard).containsExactly(Status.State.OFFLINE, Status.State.ONLINE);
        assertThat(harness.info(CHIP).recoveries()).isEqualTo(1);
        assertThat(harness.hardware().buses().get(0).errors()).isGreaterThan(60);
    }

    @Test
    void aChipThatStopsAcknowledgingShowsTheLatestFrameOnItsReturn() {
        configure();
        harness.show(CHIP, 255);
        model.setAcknowledging(false);
        harness.show(CHIP, 0, 255);
        assertThat(state()).isEqualTo(Status.State.OFFLINE);
        harness.run(10_000);
        harness.show(CHIP, 0, 0, 255);

        model.setAcknowledging(true);
        harness.run(1_000);
        assertThat(lit(model)).containsExactly(pin(2));
    }

    @Test
    void aSilentBrownOutIsHealedWithinOneRefreshWithinTheLimit() {
        configure("current=10mA", "refresh=2s");
        harness.show(CHIP, 255, 0, 255);
        Map<String, Double> picture = model.milliamps();
        model.brownOut();
        List<Map<String, Double>> pictures = recordPictures();
        harness.run(2_000);
        assertThat(model.milliamps()).isEqualTo(picture);
        assertNoneBrighterThanNow(pictures);
    }

    @Test
    void aFrameBetweenASilentBrownOutAndTheRefreshStaysWithinTheLimit() {
        configure("current=10mA");
        harness.show(CHIP, 100);
        model.brownOut();
        List<Map<String, Double>> pictures = recordPictures();
        harness.show(CHIP, 0, 100);
        model.brownOut();
        harness.show(CHIP, 0, 0, 255);
        assertThat(pictures).isNotEmpty().allMatch(picture -> Collections.max(picture.values()) <= 10);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChipThatKeepsRefusingItsAddressGetsARisingEdgeOnSdb(boolean wasRunning) {

        harness.wire("enable", "0x" + Integer.toHexString(address) + ".sdb");
        configure("sdb=enable");
        if (wasRunning) {
            harness.show(CHIP, 255);
        }
        model.refuseUntilSdbRises();
        harness.show(CHIP, 0, 255);
        harness.run(200);
        assertThat(state()).isEqualTo(Status.State.ONLINE);
        assertThat(lit(model)).containsExactly(pin(1));
    }

    @Test
    void anUnpluggedAdapterIsOpenedAgain() {
        configure();
        harness.show(CHIP, 255);
        harness.bus().setAdapterPlugged(false);
        harness.show(CHIP, 0, 255);
        assertThat(state()).isEqualTo(Status.State.OFFLINE);
        harness.run(10_000);

        harness.bus().setAdapterPlugged(true);
        harness.run(1_000);
        assertThat(lit(model)).containsExactly(pin(1));
        assertThat(state()).isEqualTo(Status.State.ONLINE);
    }

    @Test
    void anAddressThatTheKernelOwnsIsReportedAndNotWritten() {
        harness.bus().setKernelOwned(address, true);
        configure();
        harness.show(CHIP, 255);
        harness.run(3_000);
        assertThat(harness.chip(CHIP).status().toString()).contains("offline", "kernel");
        assertThat(harness.sent()).isEmpty();

        harness.bus().setKernelOwned(address, false);
        harness.run(1_000);
        assertThat(lit(model)).containsExactly(pin(0));
    }

    @Test
    void aFirstWriteMayFailAtAnyByte() {
        List<Map<String, Double>> pictures = recordPictures();
        int index = 0;
        do {
            HostedChip hosted = configure("current=10mA");
            model.setPlugged(false);
            harness.show(CHIP, 0, 255);
            model.setPlugged(true);
            pictures.clear();
            harness.bus().failAtByte(index, index % 2 == 0 ? Reason.NO_ACKNOWLEDGE : Reason.TRANSFER_FAILED);
            harness.run(100);
            assertThat(lit(model)).as("byte %d", index).containsExactly(pin(1));
            assertNoneBrighterThanNow(pictures);
            hosted.deactivate(DEACTIVATION_REASON_BUNDLE_STOPPED);
            index++;
        } while (!harness.bus().isFailurePending());
        assertThat(index).isGreaterThan(25);
    }

    @Test
    void aFrameMayFailAtAnyByte() {
        configure();
        int index = 0;
        do {
            harness.show(CHIP, 255, 0, 255);
            harness.bus().failAtByte(index, Reason.NO_ACKNOWLEDGE);
            harness.show(CHIP, 0, 50, 0, 50);
            harness.run(10);
            assertThat(lit(model)).as("byte %d", index).containsExactlyInAnyOrder(pin(1), pin(3));
            index++;
        } while (!harness.bus().isFailurePending());
        assertThat(index).isGreaterThan(6);
    }

    @Test
    void anyMixOfRequestsSwapsAndFaultsComesRight() {
        for (long seed = 0; seed < 3; seed++) {
            new RandomFaultWalk(harness, driver, model, seed).run(Integer.getInteger("faultwalk.steps", 1_000));
        }
    }

    @Test
    void parkingAChipThatCannotBeReachedFailsQuickly() {
        configure();
        LedChip chip = harness.chip(CHIP);
        model.setPlugged(false);
        CompletionStage<Void> silent = chip.park(StubFrameSource.steady(chip.layout(), Playback.NONE));
        harness.run(50);
        assertThat(silent).isCompletedExceptionally();

        harness.host().removeBus(harness.bus());
        assertThat(chip.park(StubFrameSource.steady(chip.layout(), Playback.NONE)))
                .isCompletedExceptionally();
    }

    @Test
    void aDeletedChipThatDoesNotAnswerIsGivenUp() {
        model.setPlugged(false);
        configure().deactivate(DEACTIVATION_REASON_CONFIGURATION_DELETED);
        harness.run(10_000);
        assertThat(harness.host().runDue()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void aSourceThatThrowsIsAStatus() {
        configure();
        LedChip chip = harness.chip(CHIP);
        chip.show(new StubFrameSource(chip.layout(), Playback.NONE, (now, levels) -> {
            throw new IllegalStateException("broken effect");
        }));
        harness.run(1);
        assertThat(chip.status().toString()).contains("broken effect");
        harness.show(CHIP, 255);
        harness.run(10);
        assertThat(lit(model)).containsExactly(pin(0));
    }
}
