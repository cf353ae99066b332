package io.pilotlight.chip.is31fl3216a.internal.frame;

import static io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters.FRAMES;

import io.pilotlight.spi.chip.Playback;
import io.pilotlight.spi.chip.Timeline;
import io.pilotlight.spi.chip.Timeline.Step;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A timeline of at most eight steady steps, laid on frames of one delay.
 *
 * @param frames the levels in each frame of one period: 1, 2, 4 or 8 of them
 * @param error the worst of the period's and the steps', as a share of the period
 */
record FrameFit(Timeline timeline, FrameDelays delays, int delay, List<List<Integer>> frames, double error) {

    /** The steps that take time, with equal neighbours joined. */
    static List<Step> pictures(Timeline timeline) {
        List<Step> pictures = new ArrayList<>();
        for (Step step : timeline.steps()) {
            int last = pictures.size() - 1;
            if (last >= 0 && pictures.get(last).to().equals(step.to())) {
                pictures.set(last, new Step(pictures.get(last).nanos() + step.nanos(), step.to(), step.to()));
            } else if (step.nanos() > 0) {
                pictures.add(step);
            }
        }
        return pictures;
    }

    static FrameFit closest(Timeline timeline, FrameDelays delays, int delay) {
        List<Step> pictures = pictures(timeline);
        return IntStream.iterate(FRAMES, count -> count >= pictures.size(), count -> count / 2)
                .mapToObj(count -> lay(timeline, pictures, delays, delay, count))
                .min(Comparator.comparingDouble(FrameFit::error))
                .orElseThrow();
    }

    /** Every step gets a frame, and each spare frame goes to the step that falls furthest short of its time. */
    private static FrameFit lay(Timeline timeline, List<Step> pictures, FrameDelays delays, int delay, int count) {
        long frameNanos = delays.nanos(delay);
        long[] shortfall =
                pictures.stream().mapToLong(step -> step.nanos() - frameNanos).toArray();
        int[] lengths = new int[pictures.size()];
        Arrays.fill(lengths, 1);
        for (int spare = count - pictures.size(); spare > 0; spare--) {
            int neediest = 0;
            for (int step = 1; step < shortfall.length; step++) {
                neediest = shortfall[step] > shortfall[neediest] ? step : neediest;
            }
            lengths[neediest]++;
            shortfall[neediest] -= frameNanos;
        }
        long period = timeline.period();
        long worst = Math.abs(period - count * frameNanos);
        List<List<Integer>> frames = new ArrayList<>();
        for (int step = 0; step < lengths.length; step++) {
            worst = Math.max(worst, Math.abs(shortfall[step]));
            for (int frame = 0; frame < lengths[step]; frame++) {
                frames.add(pictures.get(step).to());
            }
        }
        return new FrameFit(timeline, delays, delay, List.copyOf(frames), (double) worst / (double) period);
    }

    boolean isTolerated() {
        return error <= timeline.tolerance();
    }

    long period() {
        return frames.size() * delays.nanos(delay);
    }

    /** The eight levels of the timeline's channel at this index. */
    List<Integer> track(int index) {
        return IntStream.range(0, FRAMES)
                .mapToObj(frame -> frames.get(frame % frames.size()).get(index))
                .toList();
    }

    String timing() {
        return frames.size() + " frames of " + delays.print(delay);
    }

    Playback.Verdict verdict() {
        return new Playback.Played(Duration.ofNanos(period()), timing());
    }
}
