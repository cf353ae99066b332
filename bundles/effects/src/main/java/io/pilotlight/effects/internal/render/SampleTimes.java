package io.pilotlight.effects.internal.render;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Rhythm;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.LongStream;

/** Instants at which an animation shows each of its colours. */
final class SampleTimes {
    /** An animation without a rhythm is followed this far, in steps of this length while it moves smoothly. */
    private static final int MOST_CHANGES = 256;

    private static final long SMOOTH_STEP_NANOS = Duration.ofMillis(100).toNanos();

    private SampleTimes() {}

    static long[] of(Animation animation, Optional<Rhythm> rhythm, Leds leds) {
        LongStream.Builder times = LongStream.builder();
        long time = 0;

        if (rhythm.isPresent()) {
            for (Rhythm.Phase phase : rhythm.get().phases()) {
                times.add(time);
                if (phase.smooth()) {
                    times.add(time + phase.nanos() / 2);
                }
                time += phase.nanos();
            }
        } else {
            Pixels pixels = new Pixels(leds);
            for (int change = 0; change < MOST_CHANGES && time < animation.end(); change++) {
                times.add(time);
                long next = animation.paint(time, pixels);
                time = next > time ? next : time + SMOOTH_STEP_NANOS;
            }
        }
        return times.build().toArray();
    }
}
