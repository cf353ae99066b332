package io.pilotlight.itests.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** LEDs on the model's board that a light can be wired to. Some groups share pins. */
record LedGroup(LedType ledType, List<Output> pins) {
    /** The dies of one LED. A pair has the first two of RGB's. */
    enum LedType {
        MONO(""),
        PAIR("red, green"),
        RGB("red, green, blue");

        final String colours;

        LedType(String colours) {
            this.colours = colours;
        }

        int dies() {
            return ordinal() + 1;
        }
    }

    /** A channel of a chip. */
    record Output(ChipType chipType, String channel) {
        @Override
        public String toString() {
            return chipType.part + "/" + channel;
        }
    }

    static final List<LedGroup> ALL = List.of(
            new LedGroup(LedType.RGB, outputs(ChipType.IS31FL3196A, 1, 3)),
            new LedGroup(LedType.MONO, outputs(ChipType.IS31FL3196A, 4, 4)),
            new LedGroup(LedType.MONO, outputs(ChipType.IS31FL3196A, 6, 6)),
            new LedGroup(LedType.PAIR, outputs(ChipType.IS31FL3196A, 4, 5)),
            new LedGroup(LedType.MONO, outputs(ChipType.IS31FL3216A, 1, 8)),
            new LedGroup(LedType.RGB, outputs(ChipType.IS31FL3216A, 9, 11)),
            new LedGroup(LedType.RGB, outputs(ChipType.IS31FL3216A, 12, 14)),
            new LedGroup(LedType.MONO, outputs(ChipType.IS31FL3216A, 16, 16)),
            new LedGroup(
                    LedType.PAIR, join(outputs(ChipType.IS31FL3196A, 5, 5), outputs(ChipType.IS31FL3216A, 13, 15))),
            new LedGroup(LedType.MONO, join(outputs(ChipType.IS31FL3216A, 1, 5), outputs(ChipType.IS31FL3196A, 1, 3))),
            new LedGroup(
                    LedType.MONO,
                    Stream.of("cs1.sw1", "cs8.sw7", "cs3.sw2")
                            .map(dot -> new Output(ChipType.IS31FL3716, dot))
                            .toList()));

    private static List<Output> outputs(ChipType chipType, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> new Output(chipType, Integer.toString(number)))
                .toList();
    }

    private static List<Output> join(List<Output> first, List<Output> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    boolean isBar() {
        return pins.size() == 8;
    }

    boolean isOn(ChipType chipType) {
        return pins.stream().anyMatch(pin -> pin.chipType() == chipType);
    }

    /** Whether the LED of the channel at an index has a die on a chip. */
    boolean ledIsOn(int index, ChipType chipType) {
        int first = index - index % ledType.dies();
        return pins.subList(first, first + ledType.dies()).stream().anyMatch(pin -> pin.chipType() == chipType);
    }

    /** The colour component of the channel at an index, or -1 for a mono LED. */
    int component(int index) {
        return ledType == LedType.MONO ? -1 : index % ledType.dies();
    }
}
