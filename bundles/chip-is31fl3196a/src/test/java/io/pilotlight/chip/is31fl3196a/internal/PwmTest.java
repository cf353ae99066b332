package io.pilotlight.chip.is31fl3196a.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilotlight.api.Status;
import io.pilotlight.bus.sim.internal.chip.BoardOptions;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.bus.sim.internal.circuit.SimulatedLine;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.testing.ChipFixture;
import io.pilotlight.chip.support.testing.HostHarness;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.service.component.ComponentConstants;

class PwmTest extends ChipFixture {

    PwmTest() {
        super(new Is31fl3196aDriver());
    }

    /** The example of Formula 1. */
    @Test
    void sendsLimitDataLatchAndWakeUpOneByteAtATime() {
        configure("current=10mA");
        harness.show(CHIP, 0b10110101);
        assertThat(String.join(", ", harness.sent()))
                .isEqualTo("04 20, 07 b5, 08 00, 09 00, 0a 00, 0b 00, 0c 00, 01 77, 10 00, 03 00, 05 00, 06 00, 00 01");
        assertThat(model.milliamps("1")).isCloseTo(10.0 * 181 / 256, within(1e-9));
        assertThat(harness.cost(() -> harness.run(5_000))).as("a refresh").isEqualTo(377);
    }

    @Test
    void burstsOnlyWhenAskedTo() {
        model.setBoard(BoardOptions.DEFAULT.withBurst(true));
        configure("burst=true");
        harness.show(CHIP);
        harness.sent();
        harness.show(CHIP, 1, 0, 3);
        assertThat(harness.sent()).containsExactly("07 01 00 03", "10 00");
    }

    @ParameterizedTest
    @CsvSource({
        "current=5mA, 0x04, 0x30",
        "current=19mA, 0x04, 0x10",
        "current=25mA, 0x04, 0x70",
        "current=30mA, 0x04, 0x60",
        "current=35mA, 0x04, 0x50",
        "current=99mA, 0x04, 0x40",
        "audio.gain=12dB, 0x04, 0x04",
        "cascade=slave, 0x04, 0x80",
        "audio=on, 0x03, 0x04",
        "audio.agc=off, 0x03, 0x02",
        "audio.agc=on, 0x03, 0x00",
        "audio.agc.mode=slow, 0x03, 0x01",
        "mark=pin, 0x06, 0x10"
    })
    void eachKeyReachesItsBits(String entry, int register, int value) {
        configure(entry);
        harness.show(CHIP);
        assertThat(model.register(register)).isEqualTo(value);
    }

    @Test
    void aSlaveHasNoMark() {
        assertThat(refusal("cascade=slave", "mark=pin")).contains("slave has no breathing mark");
        HostedChip hosted = configure("cascade=slave");
        harness.show(CHIP);
        hosted.reconfigure(HostHarness.properties(CHIP, "mark=pin", "mark.channel=6", "current=40mA"));
        harness.run(1);
        assertThat(model.register(0x06)).isEqualTo(0x15);
    }

    @Test
    void aResetNeedNotBeAcknowledgedAndIsNotRepeated() {
        ((io.pilotlight.bus.sim.internal.chip.Is31fl3196aModel) model).setResetAcknowledged(false);
        configure("reset=true");
        harness.show(CHIP, 255);
        assertThat(harness.sent()).first().asString().startsWith("ff 00");
        assertThat(harness.chip(CHIP).status()).isEqualTo(Status.ONLINE);
        harness.run(10_000);
        assertThat(harness.sent()).noneMatch(line -> line.startsWith("ff"));
        assertThat(lit(model)).containsExactly("1");
    }

    @Test
    void bothChipsOnAnSdbLineAreShutDownBeforeItRises() {
        ChipModel other = harness.bus().add(part(), 0x65);
        HostedChip first = configure();
        HostedChip second = harness.configure(driver, "second", "address=scl");
        harness.show(CHIP, 255);
        harness.show("second", 255);
        harness.wire("enable", "0x64.sdb 0x65.sdb");
        first.reconfigure(HostHarness.properties(CHIP, "sdb=enable"));
        second.reconfigure(HostHarness.properties("second", "address=scl", "sdb=enable"));
        harness.run(20);
        assertThat(lit(model)).containsExactly("1");
        assertThat(lit(other)).containsExactly("1");
    }

    @Test
    void aMissingChipDisturbsAnotherOnItsSdbLineOnlyOnce() {
        ChipModel missing = harness.bus().add(part(), 0x65);
        SimulatedLine sdb = harness.wire("enable", "0x64.sdb 0x65.sdb");
        configure("sdb=enable");
        harness.configure(driver, "second", "address=scl", "sdb=enable");
        harness.show(CHIP, 255);
        harness.show("second", 255);
        harness.run(300);
        List<Boolean> edges = new ArrayList<>();
        sdb.watch(edges::add);
        missing.setPlugged(false);
        harness.run(60_000);
        assertThat(edges).containsExactly(false, true);
        assertThat(lit(model)).containsExactly("1");
    }

    @Test
    void aMasterThatHasASlaveRunsWithoutItsMark() {
        harness.bus().add(part(), 0x65);
        configure("mark=pin");
        HostedChip slave = harness.configure(driver, "second", "address=scl", "cascade=slave");
        harness.show(CHIP, 255);
        assertThat(harness.info(CHIP).status().toString()).contains("invalid", "mark", "carries the clock");
        assertThat(model.register(0x06)).isZero();
        assertThat(lit(model)).containsExactly("1");
        slave.deactivate(ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED);
        harness.run(1);
        assertThat(harness.info(CHIP).status()).isEqualTo(Status.ONLINE);
        assertThat(model.register(0x06)).isEqualTo(0x10);
    }
}
