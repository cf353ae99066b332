package io.pilotlight.effects.internal.render;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The fade by which an effect that software takes over from a chip reaches the shared phase. */
final class Glide {

    private static final long SHORTEST = Duration.ofMillis(200).toNanos();
    private static final long LONGEST = 8 * SHORTEST;

    /**
     * The most that a frame may move an LED, as a share of the peak, unless the effect itself moves it more. A frame that
     * is half a frame late then still stays within 12%.
     */
    private static final double MOST_STEP = 0.075;

    private Glide() {}

    /** The layer's animation with the shortest glide in which no frame is seen as a step. */
    static TimedAnimation from(Pixels shown, LightLayer layer, long start) {
        long nanos = SHORTEST;
        while (nanos < LONGEST && !isSmooth(layer, layer.timed().fadingFrom(shown, start, nanos))) {
            nanos *= 2;
        }
        return layer.timed().fadingFrom(shown, start, nanos);
    }

    private static boolean isSmooth(LightLayer layer, TimedAnimation gliding) {
        TimedAnimation.Fade fade = gliding.fade().orElseThrow();
        TimedAnimation plain = TimedAnimation.startingAt(gliding.animation(), gliding.origin());
        List<int[]> own = new ArrayList<>();
        List<int[]> frames = new ArrayList<>();
        for (long time = fade.start(); time < fade.end() + Scene.FRAME_NANOS; time = Scene.frameAfter(time)) {
            own.add(levels(layer, plain, time));
            frames.add(levels(layer, gliding, time));
        }
        double allowed = Math.max(1, MOST_STEP * layer.peak());
        return IntStream.range(1, frames.size())
                .allMatch(frame -> step(frames, frame) <= Math.max(allowed, step(own, frame)));
    }

    private static int step(List<int[]> frames, int frame) {
        return IntStream.range(0, frames.get(frame).length)
                .map(index -> Math.abs(frames.get(frame)[index] - frames.get(frame - 1)[index]))
                .max()
                .orElse(0);
    }

    private static int[] levels(LightLayer layer, TimedAnimation timed, long time) {
        Pixels pixels = layer.newPixels();
        timed.paint(time, pixels);
        return IntStream.range(0, layer.channelMap().channels().size())
                .map(index -> pixels.pwm(index, layer.scale()))
                .toArray();
    }
}
