package io.pilotlight.itests.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Explanation;
import io.pilotlight.api.Request;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chips with imperfect clocks on one bus, and a meter of the steps that writes cause on their LEDs. */
final class ClockBench {

    /** The most that the writes of one instant may move an LED, as a share of its peak. */
    static final double MOST_STEP = 0.12;

    private static final int TIME_UPDATE = 0x26;

    private final class WatchedLed {
        final ChipModel chip;
        final String pin;
        final double peak;
        long time;
        double level;

        WatchedLed(ChipModel chip, String pin, double peak) {
            this.chip = chip;
            this.pin = pin;
            this.peak = peak;
            time = gateway.now();
            level = chip.milliamps(pin) / peak;
        }

        void read() {
            double present = chip.milliamps(pin) / peak;
            if (time == gateway.now() && Math.abs(present - level) > MOST_STEP) {
                steps.add("OUT%s of 0x%x from %.3f to %.3f at %d ms"
                        .formatted(pin, chip.address(), level, present, (time - Scenario.START) / InProcessGateway.MS));
            }
            time = gateway.now();
            level = present;
        }
    }

    final InProcessGateway gateway = InProcessGateway.inVirtualTime(Scenario.START);
    final SimulatedBus bus = gateway.addSimulatedBus("main", 1);
    final List<String> steps = new ArrayList<>();
    private final List<WatchedLed> watched = new ArrayList<>();

    ClockBench() {
        gateway.start();
        gateway.probeWrites(() -> watched.forEach(WatchedLed::read));
    }

    /** Adds a chip, with keys written as {@code key=value}. */
    ChipModel chip(String part, String name, int address, double clockError, String... keys) {
        ChipModel chip = bus.add(part, address);
        chip.setClockError(clockError);
        Map<String, String> all = new HashMap<>(Map.of("bus", "main", "address", "" + address));
        gateway.configureChip(part, name, with(all, keys));
        return chip;
    }

    void light(String name, String chip, String channels, String... keys) {
        gateway.configureLight(name, with(new HashMap<>(Map.of("chip", chip, "channels", channels)), keys));
        gateway.pass(0);
    }

    private static Map<String, String> with(Map<String, String> all, String... keys) {
        Arrays.stream(keys).map(key -> key.split("=", 2)).forEach(parts -> all.put(parts[0], parts[1]));
        return all;
    }

    Request show(String light, String effect) {
        Request request = gateway.lights().show(light, effect);
        gateway.pass(0);
        return request;
    }

    Explanation explain(String light) {
        return gateway.lights().find(light).orElseThrow().explanation();
    }

    /** From now on, notes each step of these LEDs, whose peak is the chip's full level. */
    void watch(ChipModel chip, String... pins) {
        Arrays.stream(pins).forEach(pin -> watched.add(new WatchedLed(chip, pin, chip.limitMilliamps())));
    }

    /** When the breathing of an IS31FL3196A was restarted since the trace was cleared, in milliseconds of this bench. */
    List<Long> restarts(ChipModel chip) {
        return bus.trace().stream()
                .filter(transfer -> transfer.address() == chip.address()
                        && transfer.written().get(0) == TIME_UPDATE)
                .map(transfer -> (transfer.nanos() - Scenario.START) / InProcessGateway.MS)
                .toList();
    }

    /** The highest level of an LED over some time, as a share of the current limit. */
    double brightest(ChipModel chip, String pin, long millis) {
        double most = 0;
        for (long passed = 0; passed < millis; passed += 10) {
            gateway.pass(10);
            most = Math.max(most, chip.milliamps(pin) / chip.limitMilliamps());
        }
        return most;
    }

    void assertNoSteps() {
        assertThat(steps).isEmpty();
        assertThat(bus.chips()).allSatisfy(chip -> assertThat(chip.violations()).isEmpty());
    }
}
