package io.pilotlight.effects.internal.render;

import io.pilotlight.api.effect.Rhythm;
import io.pilotlight.spi.chip.Layout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The levels that an animation gives a light's channels, through the same mixer as on the way to a chip.
 *
 * @param frames one round; without a rhythm, as much as was followed from the start
 * @param isWhole whether the frames are all that there is to see
 */
public record Recording(List<Recording.Shot> frames, boolean isWhole) {

    /** A ramp is cut into this many frames. */
    private static final int SLICES = 32;

    /** An animation without a rhythm is followed this far, in steps of this length while it moves smoothly. */
    private static final int MOST_CHANGES = 512;

    private static final long SMOOTH_STEP_NANOS = Duration.ofMillis(50).toNanos();

    /**
     * The levels for a stretch of time.
     *
     * @param smooth whether it is a slice of a ramp
     */
    public record Shot(long nanos, boolean smooth, List<Integer> levels) {}

    /** Records on a chip that has this light's channels, in their order, and no others. */
    public static Recording of(GuardedAnimation animation, Leds leds, PwmScale scale, Layout layout) {
        Recorder recorder = new Recorder(animation, leds, scale, layout);
        return animation.rhythm().map(recorder::round).orElseGet(recorder::follow);
    }

    private static final class Recorder {

        private final GuardedAnimation animation;
        private final Mixer mixer;
        private final int[] levels;
        private final boolean canFade;
        private final List<Shot> frames = new ArrayList<>();

        Recorder(GuardedAnimation animation, Leds leds, PwmScale scale, Layout layout) {
            this.animation = animation;
            levels = new int[leds.channels()];
            ChannelMap all = new ChannelMap(
                    leds, IntStream.range(0, levels.length).boxed().toList());
            mixer = new Mixer(layout, List.of(LightLayer.unaided(all, scale, animation, 0)));
            canFade = all.channels().stream().anyMatch(channel -> layout.stepsOf(channel) > 1);
        }

        Recording round(Rhythm rhythm) {
            long start = 0;
            for (Rhythm.Phase phase : rhythm.phases()) {
                int slices = phase.smooth() ? SLICES : 1;
                long slice = Math.max(1, phase.nanos() / slices);
                for (int index = 0; index < slices; index++) {
                    animation.paint(start + index * slice + slice / 2, mixer.pixels(0));
                    keep(slice, phase.smooth());
                }
                start += phase.nanos();
            }
            return new Recording(List.copyOf(frames), true);
        }

        Recording follow() {
            long time = 0;
            while (frames.size() < MOST_CHANGES && time < animation.end()) {
                long next = animation.paint(time, mixer.pixels(0));
                boolean smooth = next <= time;
                long until = Math.min(smooth ? time + SMOOTH_STEP_NANOS : next, animation.end());
                keep(until - time, smooth);
                time = until;
            }
            return new Recording(List.copyOf(frames), time >= animation.end());
        }

        private void keep(long nanos, boolean smooth) {
            mixer.mixInto(levels);
            frames.add(new Shot(
                    nanos, smooth && canFade, Arrays.stream(levels).boxed().toList()));
        }
    }
}
