package io.pilotlight.effects.internal.render;

import io.pilotlight.spi.chip.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps the meaning of a chip's dim lights. At 7%, the gamma curve leaves less than one PWM level, which can show neither
 * a hue nor a breath. So the chip takes a lower current if all its lights fit in that, and an effect that would still
 * have too few levels is made as bright as it needs.
 *
 * @param currentShare the share of its configured current that the chip takes
 */
record Dimmer(Layout layout, double currentShare) {
    /** With this many levels, no step of a ramp is above 12% of its peak. */
    private static final int LEVELS_FOR_RAMPS = 9;

    /** With this many, orange, amber and yellow differ. */
    private static final int LEVELS_FOR_HUES = 6;

    /** The least that moves on a channel with coarse steps. More would make such a light too bright. */
    private static final int COARSE_STEPS = 3;

    private static final int HIGHEST_LIFT = Layout.FULL / 4;

    /** Below this brightness, darkness counts for more than meaning, and the levels above shrink in proportion. */
    private static final double LOWEST_KEPT = 0.05;

    /** The choice depends on the lights' brightness and not on their effects, so that a blink changes no current. */
    static Dimmer of(Layout layout, List<LightLayer> layers) {
        double highest = 0;
        boolean anyDim = false;
        for (LightLayer layer : layers) {
            if (layer.scale().brightness() > 0) {
                highest = Math.max(highest, Math.max(peakOf(layer), levelBesideCoarseDies(layer)));
                anyDim |= peakOf(layer) < LEVELS_FOR_RAMPS;
            }
        }
        double share = 1;
        for (double lower : anyDim ? layout.lowerCurrents() : List.<Double>of()) {
            if (lower < share && Math.max(highest, LEVELS_FOR_RAMPS) <= lower * Layout.FULL) {
                share = lower;
            }
        }
        return new Dimmer(layout, share);
    }

    /** The layout with its budget counted in levels of the chosen current. */
    Layout budgeted() {
        return currentShare == 1
                ? layout
                : layout.withLevelBudget((int) Math.min(Layout.UNLIMITED, layout.levelBudget() / currentShare));
    }

    /** The layers with the scales that give their levels at the chosen current. */
    List<LightLayer> scale(List<LightLayer> layers) {
        boolean onOrOff = layout.dimming() == Layout.Dimming.SHARED && layers.size() > 1;
        List<LightLayer> scaled = new ArrayList<>(layers);
        scaled.replaceAll(layer -> scale(layer, onOrOff));
        return scaled;
    }

    private LightLayer scale(LightLayer layer, boolean onOrOff) {
        double peak = peakOf(layer);
        boolean allFine =
                layout.steps().isEmpty() && layer.channelMap().coarseDies().isEmpty();
        if (currentShare == 1 && peak >= (allFine ? LEVELS_FOR_RAMPS : HIGHEST_LIFT)) {
            return layer;
        }
        double needed =
                onOrOff ? 0 : levelsNeeded(layer) * Math.min(1, layer.scale().brightness() / LOWEST_KEPT);
        // The parts of a light on several chips must match, whatever current each of those takes.
        double lifted = layer.channelMap().isWhole() ? needed : needed / currentShare;
        return layer.with(
                layer.scale().withPeak(Math.min(Layout.FULL, Math.max(lifted, Math.max(1, peak) / currentShare))));
    }

    private double levelsNeeded(LightLayer layer) {
        GuardedAnimation animation = layer.timed().animation();
        boolean smooth = animation.isSmooth();
        if (!smooth && !animation.mixesDies(layer.channelMap().leds())) {
            return 0;
        }
        // Mixer matches the partners of a die that is only on or off, and only while that is lit.
        int steps = Stream.concat(
                        layer.channelMap().used().stream().map(layout::stepsOf),
                        layer.channelMap().coarseDies().values().stream().filter(each -> each > 1))
                .reduce(Layout.FULL, Math::min);
        return Math.max(liftFor(steps), smooth ? LEVELS_FOR_RAMPS : LEVELS_FOR_HUES);
    }

    /** The level that a die may need, to match its partners on other chips. */
    private static double levelBesideCoarseDies(LightLayer layer) {
        return layer.channelMap().coarseDies().values().stream()
                .mapToDouble(steps -> steps == 1 ? Layout.FULL : liftFor(steps))
                .max()
                .orElse(0);
    }

    private static double liftFor(int steps) {
        return Math.min(HIGHEST_LIFT, (double) COARSE_STEPS * Layout.FULL / steps);
    }

    private static double peakOf(LightLayer layer) {
        double brightness = layer.scale().brightness();
        return brightness == 1 ? Layout.FULL : layer.scale().gamma().pwm(brightness);
    }
}
