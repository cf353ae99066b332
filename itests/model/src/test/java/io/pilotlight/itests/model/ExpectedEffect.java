package io.pilotlight.itests.model;

import java.util.List;
import java.util.Random;

/** An effect as its documentation describes it, with no help from the engine. */
record ExpectedEffect(Motion motion, int rgb) {

    static final ExpectedEffect OFF = new ExpectedEffect(Motion.STEADY, 0);

    /** The blink changes on each whole second. Breathe and chase have periods that the chips can play unaided. */
    enum Motion {
        STEADY("solid %s"),
        FADING("solid %s fade=520ms"),
        BLINK("blink %s period=2s"),
        BREATHE("breathe %s period=1040ms"),
        CHASE("chase %s period=608ms");

        private final String text;

        Motion(String text) {
            this.text = text;
        }
    }

    /** Red, green, yellow, amber and orange. */
    private static final List<Integer> PAIR_COLOURS = List.of(0, 0xFF0000, 0x00FF00, 0xFFFF00, 0xFFBF00, 0xFFA500);

    /** A chase needs several LEDs, so only a bar gets one. */
    static ExpectedEffect random(Random random, boolean bar, LedGroup.LedType ledType) {
        List<Motion> motions = List.of(
                Motion.STEADY,
                Motion.STEADY,
                Motion.STEADY,
                Motion.FADING,
                Motion.BLINK,
                Motion.BREATHE,
                bar ? Motion.CHASE : Motion.STEADY);
        // Now and then a component is dark, which lets other lights on the chip be offloaded.
        int mask = random.nextInt(4) == 0 ? 0xFF << (8 * random.nextInt(4)) : 0xFFFFFF;
        int rgb = ledType == LedGroup.LedType.PAIR
                ? PAIR_COLOURS.get(random.nextInt(PAIR_COLOURS.size()))
                : random.nextInt() & mask & 0xFFFFFF;
        return new ExpectedEffect(motions.get(random.nextInt(motions.size())), rgb);
    }

    boolean suitsAPair() {
        return PAIR_COLOURS.contains(rgb);
    }

    String text() {
        return motion.text.formatted("#%06x".formatted(rgb));
    }

    boolean isSteady() {
        return motion == Motion.STEADY || motion == Motion.FADING;
    }

    /** The top PWM of red, green or blue; for -1, of a mono LED. */
    int peak(int component, int brightnessPercent) {
        int value = component >= 0
                ? (rgb >> (16 - 8 * component)) & 0xFF
                : Math.max(rgb >> 16, Math.max((rgb >> 8) & 0xFF, rgb & 0xFF));
        return value == 0
                ? 0
                : (int) Math.max(1, Math.round(255 * Math.pow(value / 255.0 * brightnessPercent / 100, 2.2)));
    }
}
