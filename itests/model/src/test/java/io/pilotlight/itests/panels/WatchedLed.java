package io.pilotlight.itests.panels;

import io.pilotlight.bus.sim.internal.chip.ChipModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An LED or a bar as a person would describe it, from the currents of the chip models. */
record WatchedLed(ExamplePanel panel, Supplier<String> picture) {

    static final String DARK = "dark";

    /** The slowest source of these panels, but for TCP, looks once a second. */
    private static final int SETTLING_MILLIS = 1200;

    private static final int WATCHING_MILLIS = 2000;

    /** A time for which the picture stood still. */
    record Phase(String picture, int millis) {}

    /** An LED whose dies are on neighbouring outputs. */
    static WatchedLed of(ExamplePanel panel, int address, int firstOutput, String... dies) {
        return new WatchedLed(panel, () -> {
            List<String> lit = new ArrayList<>();
            for (int i = 0; i < dies.length; i++) {
                double level = level(panel, address, firstOutput + i);
                if (level > 0) {
                    lit.add(level > 0.9 ? dies[i] : "some " + dies[i]);
                }
            }
            return switch (String.join(" and ", lit)) {
                case "" -> DARK;
                case "red and some green" -> "orange";
                case "red and blue" -> "magenta";
                default -> String.join(" and ", lit);
            };
        });
    }

    /** Mono LEDs in a row, each drawn as {@code #} if it is fully lit, {@code .} if it is dark, and else {@code ?}. */
    static WatchedLed bar(WatchedLed... leds) {
        return new WatchedLed(leds[0].panel(), () -> Stream.of(leds)
                .map(led -> led.picture().get())
                .map(picture -> picture.equals(DARK) ? "." : picture.startsWith("some") ? "?" : "#")
                .collect(Collectors.joining()));
    }

    /** Such as {@code green}, {@code flashing green} or {@code #.. / ##.}, once the sources have had their time. */
    String look() {
        panel.pass(SETTLING_MILLIS);
        List<Phase> phases = watch(WATCHING_MILLIS);
        List<String> pictures =
                phases.stream().map(Phase::picture).distinct().sorted().toList();
        if (pictures.size() == 2 && phases.size() < 4) {
            return "a single change in " + phases;
        }
        if (pictures.size() == 2 && pictures.contains(DARK)) {
            return "flashing " + pictures.get(1 - pictures.indexOf(DARK));
        }
        return String.join(" / ", pictures);
    }

    List<Phase> watch(int millis) {
        return watch(millis, elapsed -> {});
    }

    /** Lets time pass, and tells {@code meanwhile} before each step how much has. */
    List<Phase> watch(int millis, IntConsumer meanwhile) {
        List<Phase> phases = new ArrayList<>();
        for (int elapsed = 0; elapsed < millis; elapsed += ExamplePanel.STEP_MILLIS) {
            meanwhile.accept(elapsed);
            panel.pass(ExamplePanel.STEP_MILLIS);
            String now = picture.get();
            int last = phases.size() - 1;
            int before = last >= 0 && phases.get(last).picture().equals(now)
                    ? phases.remove(last).millis()
                    : 0;
            phases.add(new Phase(now, before + ExamplePanel.STEP_MILLIS));
        }
        return phases;
    }

    private static double level(ExamplePanel panel, int address, int output) {
        ChipModel chip = (ChipModel) panel.bus.chip(address).orElseThrow();
        double milliamps = chip.milliamps(Integer.toString(output));
        return milliamps == 0 ? 0 : milliamps / chip.limitMilliamps();
    }
}
