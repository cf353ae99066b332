package io.pilotlight.bus.sim.internal.chip;

/** The frame counter of an IS31FL3216A in Auto Frame Play Mode (Rev. A, Tables 15 and 16). */
final class FrameCounter {

    static final int FRAMES = 8;

    private static final long[] DELAY_MICROS = {4_870, 9_500, 19_000, 38_000, 76_000, 152_000, 304_000, 608_000};

    /** The IS31FL3216's delays double from 32 ms to 4096 ms. */
    private static final long SHORTEST_MICROS_WITHOUT_A = 32_000;

    private final PartNumber part;
    private boolean playing;
    private long origin;
    private long delayNanos = 1;
    private int firstFrame;

    FrameCounter(PartNumber part) {
        this.part = part;
    }

    /** Follows the registers. The start frame counts only when play begins; a new delay counts from now. */
    void review(long now, boolean play, int delayCode, int startFrame) {
        long delay = 1000
                * (part == PartNumber.IS31FL3216 ? SHORTEST_MICROS_WITHOUT_A << delayCode : DELAY_MICROS[delayCode]);
        if (play && (!playing || delay != delayNanos)) {
            firstFrame = playing ? frame(now) : startFrame;
            origin = now;
            delayNanos = delay;
        }
        playing = play;
    }

    /** Has play begin anew at the next review. */
    void stop() {
        playing = false;
    }

    /** The frame that shows, counted from 0. */
    int frame(long now) {
        return Math.floorMod(firstFrame + (now - origin) / delayNanos, FRAMES);
    }
}
