package io.pilotlight.chip.support.testing;

import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.Playback;
import java.util.Arrays;

/** Frames for tests. */
public record StubFrameSource(Layout layout, Playback playback, Renderer renderer, double currentShare)
        implements FrameSource {

    public StubFrameSource(Layout layout, Playback playback, Renderer renderer) {
        this(layout, playback, renderer, 1);
    }

    public StubFrameSource at(double share) {
        return new StubFrameSource(layout, playback, renderer, share);
    }

    /** See {@link FrameSource#render}. */
    public interface Renderer {
        long render(long now, int[] levels);
    }

    public static StubFrameSource steady(Layout layout, Playback playback, int... first) {
        return new StubFrameSource(layout, playback, (now, levels) -> {
            Arrays.fill(levels, 0);
            System.arraycopy(first, 0, levels, 0, first.length);
            return NEVER;
        });
    }

    /** Every channel changes in every frame: alternate ones are lit, and the halves swap. */
    public static StubFrameSource flicker(Layout layout, long frameNanos) {
        return new StubFrameSource(layout, Playback.NONE, (now, levels) -> {
            long frame = Math.floorDiv(now, frameNanos);
            for (int channel = 0; channel < levels.length; channel++) {
                levels[channel] = ((frame + channel) & 1) == 0 ? 0 : 100 + Math.floorMod(frame, 100);
            }
            return (frame + 1) * frameNanos;
        });
    }

    @Override
    public long render(long now, int[] levels) {
        return renderer.render(now, levels);
    }
}
