package io.pilotlight.effects.internal.render;

import io.pilotlight.api.Explanation;
import io.pilotlight.api.effect.Rhythm;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Everything that one chip shows until the next change of request or configuration. */
public final class Scene implements FrameSource {

    /** Smooth effects run at 50 frames a second, on one grid, so that a bus wakes once for all its chips. */
    static final long FRAME_NANOS = Duration.ofMillis(20).toNanos();

    /** Keeps an added effect that always wants the next nanosecond from spinning the bus's thread. */
    private static final long SHORTEST_FRAME_NANOS = 100_000;

    private final Layout layout;
    private final List<LightLayer> layers;
    private final double currentShare;
    private final OffloadPlan plan;
    private final Playback playback;
    private final long nextFadeStep;
    private final long[] frameNanos;
    private final Mixer mixer;

    /**
     * How a scene follows another.
     *
     * @param fadeOut what the chip still plays in place of this scene's playback
     * @param last whether nothing is written after it
     */
    public record Succession(Optional<Scene> before, Optional<FadeOut> fadeOut, boolean last) {}

    /** Composes a scene that stands alone: none goes before it, and nothing is written after it. */
    public Scene(Layout layout, Optional<PatternPlayer> player, List<LightLayer> layers, long now) {
        this(layout, player, layers, new Succession(Optional.empty(), Optional.empty(), true), now);
    }

    public Scene(
            Layout layout, Optional<PatternPlayer> player, List<LightLayer> layers, Succession succession, long now) {
        this.layout = layout;
        this.layers = List.copyOf(layers);
        Dimmer dimmer = Dimmer.of(layout, this.layers);
        List<LightLayer> scaled = dimmer.scale(this.layers);
        OffloadPlan before = succession.before().map(Scene::plan).orElse(OffloadPlan.NONE);
        this.currentShare = dimmer.currentShare();
        this.plan = new OffloadPlanner(dimmer.budgeted(), scaled, before, succession.last(), now).plan(player);
        this.playback = succession
                .fadeOut()
                .flatMap(fade -> player.map(each -> fade.playback(each, dimmer.currentShare())))
                .orElse(plan.playback());
        this.nextFadeStep = succession.fadeOut().map(FadeOut::nextStep).orElse(NEVER);
        this.frameNanos =
                plan.entries().stream().mapToLong(FrameRate::frameNanos).toArray();
        this.mixer = new Mixer(dimmer.budgeted(), scaled);
    }

    static long frameAfter(long now) {
        return now + FRAME_NANOS - Math.floorMod(now, FRAME_NANOS);
    }

    OffloadPlan plan() {
        return plan;
    }

    @Override
    public double currentShare() {
        return currentShare;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Playback playback() {
        return playback;
    }

    @Override
    public long render(long now, int[] levels) {
        long next = NEVER;
        for (int i = 0; i < layers.size(); i++) {
            if (!plan.entries().get(i).explanation().hardware()) {
                long change = layers.get(i).timed().paint(now, mixer.pixels(i));
                next = Math.min(next, change == now ? now + frameNanos[i] - Math.floorMod(now, frameNanos[i]) : change);
            }
        }
        mixer.mixInto(levels);
        return Math.max(next, now + SHORTEST_FRAME_NANOS);
    }

    public List<LightLayer> layers() {
        return layers;
    }

    /** Whether the chip or software plays an animation, and why; empty if it is not in this scene. */
    public Optional<Explanation> explain(TimedAnimation timed) {
        for (int i = 0; i < layers.size(); i++) {
            if (layers.get(i).timed().equals(timed)) {
                return Optional.of(plan.entries().get(i).explanation());
            }
        }
        return Optional.empty();
    }

    public boolean playsUnaided(LightLayer layer) {
        return explain(layer.timed()).filter(Explanation::hardware).isPresent();
    }

    /** Whether a layer needs no more frames. */
    public boolean needsNoFrames(LightLayer layer, long now) {
        return playsUnaided(layer) || layer.timed().paint(now, layer.newPixels()) == NEVER;
    }

    /** When the scene should be composed again, to go on with a hand-over; or {@link #NEVER}. */
    public long reviewAt(long now) {
        return layers.stream()
                .mapToLong(layer -> OffloadCandidate.settlesAt(layer.timed(), now))
                .reduce(Math.min(plan.reviewAt(), nextFadeStep), Math::min);
    }

    /** What a layer looks like now, by the chip's own timer if that plays it. Any thread may ask. */
    public Pixels picture(LightLayer layer, LedChip chip, long now) {
        Pixels pixels = layer.newPixels();
        paintAsShown(layer, chip, now, pixels);
        // The chip's ramps follow no gamma curve, and its times are only near those that were asked for.
        plan.continuedBy(layer).filter(entry -> entry.explanation().hardware()).ifPresent(entry -> {
            List<Integer> channels = layer.channelMap().channels();
            IntStream.range(0, channels.size()).forEach(index -> chip.playedLevel(channels.get(index), now)
                    .ifPresent(level -> pixels.setPwm(index, entry.layer().scale(), level)));
        });
        return pixels;
    }

    /** One of this scene's layers, gliding from a picture to its own. */
    public LightLayer gliding(LightLayer layer, Pixels from, long start) {
        return layer.with(Glide.from(from, plan.continuedBy(layer).orElseThrow().layer(), start));
    }

    /** The levels of all channels now, as at the configured current, with those that the chip plays. Any thread may ask. */
    public int[] levels(LedChip chip, long now) {
        Mixer own = new Mixer(layout, new Dimmer(layout, 1).scale(layers));
        for (int i = 0; i < layers.size(); i++) {
            paintAsShown(layers.get(i), chip, now, own.pixels(i));
        }
        int[] levels = new int[layout.size()];
        own.mixInto(levels);
        return levels;
    }

    /** A layer under {@code on.stop = hold}: an endless pattern that the chip plays goes on, and all else stops. */
    public LightLayer held(LightLayer layer, LedChip chip, long now) {
        TimedAnimation timed = layer.timed();
        if (layer.comesToRest(now)) {
            return layer.with(TimedAnimation.startingAt(timed.animation(), timed.origin()));
        }
        if (playsUnaided(layer) && !timed.animation().isFinite()) {
            return layer;
        }
        return layer.with(TimedAnimation.startingAt(GuardedAnimation.still(picture(layer, chip, now)), now));
    }

    private void paintAsShown(LightLayer layer, LedChip chip, long now, Pixels pixels) {
        TimedAnimation timed = layer.timed();
        Optional<Rhythm> rhythm = timed.animation().rhythm();
        Optional<Duration> realPeriod =
                explain(timed).filter(Explanation::hardware).flatMap(Explanation::period);
        if (rhythm.isPresent() && realPeriod.isPresent() && !timed.animation().isFinite()) {
            long position = chip.position(layer.channelMap().channels().get(0), now);
            double share = (double) position / realPeriod.get().toNanos();
            timed.animation().paint(Math.round(share * rhythm.get().period()), pixels);
        } else {
            timed.paint(now, pixels);
        }
    }
}
