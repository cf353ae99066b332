package io.pilotlight.effects.internal.render;

import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the pictures of a chip's layers into one frame that the chip can show. One thread at a time may use it. */
final class Mixer {

    /** An LED without dimming is lit from a quarter of the peak's power, which looks half as bright. */
    private static final int THRESHOLD_DIVISOR = 4;

    /** Its dies are then lit from a fifth of its strongest one's power, so that #ff8000 is not red. */
    private static final int LEAST_OF_HUE = Layout.FULL / 5;

    private final Layout layout;
    private final Track[] tracks;

    /** The fixed level of a dimmer that several lights share, so that one light's effect cannot dim another; or 0. */
    private final int commonLevel;

    private static final class Track {
        final PwmScale scale;
        final PwmScale atFullBrightness;
        final int dies;
        final int[] channels;
        final boolean[] onOrOff;
        final Pixels pixels;

        /** Decides which channels without dimming are lit, so that they show the same at any brightness. Or null. */
        final @Nullable PwmScale undimmed;

        final int cyclePeak;

        Track(LightLayer layer, Layout layout, boolean sharesDimmer) {
            scale = layer.scale();
            atFullBrightness = new PwmScale(scale.gamma(), 1, scale.balance());
            dies = layer.channelMap().leds().dies().count();
            channels = new int[layer.channelMap().channels().size()];
            onOrOff = new boolean[channels.length];
            boolean anyOnOrOff = false;
            for (int index = 0; index < channels.length; index++) {
                channels[index] = layer.channelMap().channels().get(index);
                onOrOff[index] = layer.channelMap().stepsOf(index, layout) == 1;
                anyOnOrOff |= onOrOff[index];
            }
            pixels = layer.newPixels();
            undimmed = anyOnOrOff || layout.dimming() == Layout.Dimming.SHARED ? scale.undimmed() : null;
            cyclePeak = sharesDimmer || anyOnOrOff ? cyclePeak(layer.with(scale.undimmed())) : 0;
        }
    }

    Mixer(Layout layout, List<LightLayer> layers) {
        this.layout = layout;
        boolean sharesDimmer = layout.dimming() == Layout.Dimming.SHARED && layers.size() > 1;
        tracks = new Track[layers.size()];
        Arrays.setAll(tracks, index -> new Track(layers.get(index), layout, sharesDimmer));
        commonLevel = sharesDimmer
                ? layers.stream()
                        .mapToInt(layer -> layer.scale().pwm(0, 1))
                        .max()
                        .orElseThrow()
                : 0;
    }

    /** Where the layer at this index is painted. */
    Pixels pixels(int layer) {
        return tracks[layer].pixels;
    }

    void mixInto(int[] levels) {
        Arrays.fill(levels, 0);
        for (Track track : tracks) {
            int peak = 0;
            for (int index = 0; index < track.channels.length; index++) {
                if (track.channels[index] != ChannelMap.NONE) {
                    int level = track.pixels.pwm(index, track.scale);
                    levels[track.channels[index]] = level;
                    peak = Math.max(peak, level);
                }
            }
            if (track.undimmed != null) {
                int sharedLevel = commonLevel > 0 ? commonLevel : peak;
                flatten(
                        track,
                        track.undimmed,
                        layout.dimming() == Layout.Dimming.SHARED ? sharedLevel : Layout.FULL,
                        levels);
            }
        }
        fitBudget(levels, layout.levelBudget());
    }

    private void flatten(Track track, PwmScale undimmed, int onLevel, int[] levels) {
        int reference = track.cyclePeak;
        for (int index = 0; index < track.channels.length; index++) {
            reference = Math.max(reference, track.pixels.pwm(index, undimmed));
        }
        for (int first = 0; first < track.channels.length; first += track.dies) {
            boolean lit = false;
            for (int index = first; index < first + track.dies; index++) {
                lit |= track.pixels.pwm(index, undimmed) * THRESHOLD_DIVISOR >= reference;
            }
            switchLed(track, undimmed, first, lit, onLevel, levels);
        }
    }

    /** The dies of one LED switch together, since amber with only one of them says red or green. */
    private void switchLed(Track track, PwmScale undimmed, int first, boolean lit, int onLevel, int[] levels) {
        boolean shared = layout.dimming() == Layout.Dimming.SHARED;
        boolean usesOnOrOff = false;
        for (int index = first; index < first + track.dies; index++) {
            usesOnOrOff |= track.onOrOff[index] && track.pixels.pwmOfHue(index, undimmed) >= LEAST_OF_HUE;
        }
        for (int index = first; index < first + track.dies; index++) {
            int channel = track.channels[index];
            if (channel == ChannelMap.NONE || levels[channel] == 0) {
                continue;
            }
            if (shared || track.onOrOff[index]) {
                boolean inHue = track.pixels.pwmOfHue(index, undimmed) >= LEAST_OF_HUE;
                levels[channel] = lit && inHue ? onLevel : 0;
            } else if (usesOnOrOff) {
                levels[channel] = lit ? track.pixels.pwmOfHue(index, track.atFullBrightness) : 0;
            }
        }
    }

    /** Scales all levels down together. Each lit channel keeps a level of 1 first, if the budget reaches. */
    static void fitBudget(int[] levels, int budget) {
        int load = 0;
        int lit = 0;
        for (int level : levels) {
            load += level;
            lit += Integer.signum(level);
        }
        if (load <= budget) {
            return;
        }
        for (int channel = 0; channel < levels.length; channel++) {
            boolean stays = levels[channel] > 0 && lit <= budget;
            levels[channel] = stays ? 1 + (levels[channel] - 1) * (budget - lit) / (load - lit) : 0;
        }
    }

    /** The top of the layer's ramps, if it has any. */
    private static int cyclePeak(LightLayer layer) {
        return layer.timed().animation().rhythm().stream()
                .flatMap(rhythm -> OffloadCandidate.steps(layer, rhythm).stream())
                .filter(Timeline.Step::ramps)
                .flatMap(step -> Stream.concat(step.from().stream(), step.to().stream()))
                .mapToInt(Integer::intValue)
                .max()
                .orElse(0);
    }
}
