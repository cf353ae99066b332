package io.pilotlight.effects.internal.render;

import io.pilotlight.api.effect.Rhythm;
import java.util.List;
import java.util.stream.IntStream;

/** Gives twice as many frames to an effect whose ramps would show steps at the usual rate. */
final class FrameRate {

    /** As a share of the peak. It leaves room for rounding below the 12% that a step may have. */
    private static final double VISIBLE_STEP = 0.11;

    private FrameRate() {}

    /** The time between a layer's frames. */
    static long frameNanos(OffloadPlan.Entry entry) {
        LightLayer layer = entry.layer();
        // Undimmed, since the few levels of a dim light hide how steep its ramps are.
        boolean steep = !entry.explanation().hardware()
                && layer.timed().animation().isSmooth()
                && isSteep(layer.with(layer.scale().undimmed()));
        return steep ? Scene.FRAME_NANOS / 2 : Scene.FRAME_NANOS;
    }

    /** A gamma curve makes a ramp steepest at one of its ends. */
    private static boolean isSteep(LightLayer layer) {
        int most = 0;
        long end = 0;
        for (Rhythm.Phase phase :
                layer.timed().animation().rhythm().map(Rhythm::phases).orElse(List.of())) {
            long start = end;
            end += phase.nanos();
            if (phase.smooth()) {
                long frame = Math.min(Scene.FRAME_NANOS, phase.nanos() - 1);
                most = Math.max(most, step(layer, start, start + frame));
                most = Math.max(most, step(layer, end - 1 - frame, end - 1));
            }
        }
        return most > 1 && most > VISIBLE_STEP * layer.peak();
    }

    private static int step(LightLayer layer, long from, long to) {
        List<Integer> before = layer.levelsAt(from);
        List<Integer> after = layer.levelsAt(to);
        return IntStream.range(0, before.size())
                .map(index -> Math.abs(after.get(index) - before.get(index)))
                .max()
                .orElse(0);
    }
}
