package io.pilotlight.chip.support.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Subscription;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.chip.support.internal.cleanup.ChipCleanup;
import io.pilotlight.chip.support.internal.cleanup.DrivenChips;
import io.pilotlight.chip.support.testing.CountingBus;
import io.pilotlight.chip.support.testing.HostHarness;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.spi.adapter.DeviceBus;
import io.pilotlight.spi.adapter.I2cAdapters;
import io.pilotlight.spi.bus.I2cDevice;
import io.pilotlight.spi.bus.I2cException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A lit chip whose bus names its adapter {@code old}, which is also called {@code alias}. */
class MovedAdapterTest implements I2cAdapters {

    private final HostHarness harness = new HostHarness();
    private final SimulatedBus adapter = new SimulatedBus("board", harness::now, 1);
    private final List<String> opened = new ArrayList<>();
    private final ChipCleanup cleanup = new ChipCleanup(
            harness.host(), new DrivenChips(StateStore.inMemory()), () -> Optional.of(List.of()), harness::now);
    private String device = "old";
    private Set<String> oneAdapter = Set.of("old", "alias");

    @BeforeEach
    void light() {
        adapter.add("is31fl3216a", 0x74);
        harness.host().addBus(new NamedBus());
        harness.configure(new MinimalDriver(), "panel", "bus=board");
        harness.show("panel", 255);
        cleanup.runDue(Optional.of(this));
    }

    @Test
    void theChipOnTheAdapterThatWasLeftIsShutDownThere() {
        device = "new";
        cleanup.runDue(Optional.of(this));

        assertThat(opened).containsExactly("old");
    }

    @Test
    void aNameThatWasGivenUpIsNeverOpenedWhateverItComesToMean() {
        device = "alias";
        cleanup.runDue(Optional.of(this));
        oneAdapter = Set.of("alias");
        cleanup.runDue(Optional.of(this));

        assertThat(opened).isEmpty();
    }

    @Override
    public boolean mayOverlap(String one, String other) {
        return oneAdapter.contains(one) && oneAdapter.contains(other);
    }

    @Override
    public I2cDevice open(String name, int address) {
        opened.add(name);
        return new CountingBus(name, 400_000);
    }

    private final class NamedBus implements DeviceBus {

        @Override
        public Optional<String> device() {
            return Optional.of(device);
        }

        @Override
        public Profile profile() {
            return adapter.profile();
        }

        @Override
        public Subscription watch(Runnable listener) {
            return adapter.watch(listener);
        }

        @Override
        public I2cDevice open(int address) throws I2cException {
            return adapter.open(address);
        }
    }
}
