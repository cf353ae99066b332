package io.pilotlight.itests.boardtest;

import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.bus.sim.internal.chip.BoardOptions;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import io.pilotlight.bus.sim.internal.chip.Quirk;
import io.pilotlight.bus.sim.internal.circuit.SimulatedLine;
import io.pilotlight.chip.is31fl3196a.internal.Is31fl3196aDriver;
import io.pilotlight.chip.is31fl3216a.internal.Is31fl3216aDriver;
import io.pilotlight.chip.is31fl3716.internal.Is31fl3716Driver;
import io.pilotlight.chip.support.ChipDriver;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.internal.boardtest.HostBoardTester;
import io.pilotlight.chip.support.internal.host.ChipHostImpl;
import io.pilotlight.chip.support.internal.host.HardwareView;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Timeline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One chip named panel in virtual time. In place of the engine's lights, it shows one lit channel. */
final class SimulatedBoard {

    static final long MS = 1_000_000;

    private static final Map<String, ChipDriver> DRIVERS = Map.of(
            "is31fl3196a", new Is31fl3196aDriver(),
            "is31fl3216a", new Is31fl3216aDriver(),
            "is31fl3216", new Is31fl3216aDriver(),
            "is31fl3716", new Is31fl3716Driver());

    final SimulatedBus bus = new SimulatedBus("main", this::now, 1);
    final ChipHostImpl host = ChipHostImpl.stepped(this::now, this::register);
    final HostBoardTester tester = new HostBoardTester(host, this::now);
    final Hardware hardware = new HardwareView(host);
    final ChipModel chip;
    final HostedChip hosted;
    final Map<String, SimulatedLine> lines = new HashMap<>();
    LedChip service;

    private long now;

    /** Takes keys such as {@code sdb=enable intb=irq}. The lines enable, irq and button are wired if they are named. */
    SimulatedBoard(String part, String keys, Quirk... quirks) {
        ChipDriver driver = DRIVERS.get(part);
        chip = bus.add(part, driver.addresses().get(0));
        chip.setBoard(BoardOptions.DEFAULT.withBurst(true).withQuirks(Set.of(quirks)));
        wire(keys, "sdb=", "enable", "sdb");
        wire(keys, "intb=", "irq", "intb");
        wire(keys, "gpio.inputs=9", "button", "out9");
        host.addBus(bus);
        hosted = host.host(driver, properties(keys));
        show(0);
    }

    static Map<String, String> properties(String keys) {
        Map<String, String> properties = new HashMap<>(Map.of("service.pid", "chip~panel", "bus", "main"));
        Arrays.stream(keys.split(" "))
                .filter(key -> !key.isEmpty())
                .map(key -> key.split("="))
                .forEach(key -> properties.put(key[0], key[1]));
        return properties;
    }

    private void wire(String keys, String key, String line, String pin) {
        if (keys.contains(key)) {
            lines.put(line, bus.wire(line, chip.address() + "." + pin));
            host.addLine(lines.get(line));
        }
    }

    private <T> Subscription register(Class<T> type, T published, Map<String, String> properties) {
        if (published instanceof LedChip ledChip) {
            service = ledChip;
        }
        return () -> {};
    }

    long now() {
        return now;
    }

    void show(int channel) {
        service.show(picture(channel));
        pass(10);
    }

    /** Has the chip itself blink its first channel, lit and dark for so long each. */
    void blink(long millis) {
        List<Timeline.Step> steps = Stream.of(List.of(100), List.of(0))
                .map(level -> new Timeline.Step(millis * MS, level, level))
                .toList();
        Timeline timeline = new Timeline(List.of(0), steps, true, 0.1);
        Playback playback =
                service.player().orElseThrow().compile(new PatternPlayer.Demand(List.of(timeline), Set.of(), Set.of()));
        service.show(new OneChannel(service.layout(), 0, playback));
        pass(10);
    }

    FrameSource picture(int channel) {
        return new OneChannel(service.layout(), channel, Playback.NONE);
    }

    void pass(long millis) {
        long end = now + millis * MS;
        for (long due = host.runDue(); now < end; due = host.runDue()) {
            now = Math.max(now + 1, Math.min(due, end));
        }
    }

    List<String> lit() {
        return chip.milliamps().entrySet().stream()
                .filter(led -> led.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    private record OneChannel(Layout layout, int channel, Playback playback) implements FrameSource {

        @Override
        public long render(long time, int[] levels) {
            Arrays.fill(levels, 0);
            levels[channel] = playback.verdicts().isEmpty() ? Math.min(100, layout.levelBudget()) : 0;
            return NEVER;
        }
    }
}
