package io.pilotlight.effects.internal.engine;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.LongSupplier;

/** A chip that renders each source at once, and later only when the source said that a frame is due. */
public final class FakeChip implements LedChip {

    final List<int[]> frames = Collections.synchronizedList(new ArrayList<>());
    final List<PatternPlayer.Demand> demands = new ArrayList<>();
    FrameSource source;
    long due = FrameSource.NEVER;
    long position;
    boolean parked;

    /** If any, only these channels share the chip's status. */
    Set<Integer> failing = Set.of();

    private final String name;
    private final LongSupplier clock;
    private final List<Runnable> watchers = new ArrayList<>();
    private Layout layout;
    private Status status = Status.ONLINE;
    private Optional<PatternPlayer> player = Optional.empty();

    public FakeChip(String name, Layout layout, LongSupplier clock) {
        this.name = name;
        this.layout = layout;
        this.clock = clock;
    }

    static Layout matrix(int columns, int rows) {
        List<String> dots = new ArrayList<>();
        for (int dot = 0; dot < columns * rows; dot++) {
            dots.add("cs" + (dot % columns + 1) + ".sw" + (dot / columns + 1));
        }
        return new Layout(dots, columns, Layout.Dimming.SHARED, Map.of(), Layout.UNLIMITED);
    }

    /** Gives it a player that, like a frame player, takes everything unless software moves a channel. */
    FakeChip playing() {
        player = Optional.of(demand -> {
            demands.add(demand);
            List<Playback.Verdict> verdicts = demand.timelines().stream()
                    .<Playback.Verdict>map(timeline -> demand.moving().isEmpty()
                            ? new Playback.Played(Duration.ofNanos(timeline.period()), "as asked")
                            : new Playback.Declined("a neighbour moves"))
                    .toList();
            return () -> verdicts;
        });
        return this;
    }

    public void change(Layout newLayout, Status newStatus) {
        layout = newLayout;
        status = newStatus;
        watchers.forEach(Runnable::run);
    }

    public int[] levels() {
        return frames.get(frames.size() - 1);
    }

    int out(int number) {
        return levels()[number - 1];
    }

    void render() {
        int[] levels = new int[layout.size()];
        due = source.render(clock.getAsLong(), levels);
        frames.add(levels);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public Status status(int channel) {
        return failing.isEmpty() || failing.contains(channel) ? status : Status.ONLINE;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Optional<PatternPlayer> player() {
        return player;
    }

    @Override
    public Subscription watch(Runnable listener) {
        watchers.add(listener);
        return () -> watchers.remove(listener);
    }

    @Override
    public void show(FrameSource newSource) {
        source = newSource;
        render();
    }

    @Override
    public void release() {
        due = FrameSource.NEVER;
    }

    @Override
    public CompletionStage<Void> park(FrameSource last) {
        show(last);
        release();
        parked = true;
        return CompletableFuture.completedStage(null);
    }

    @Override
    public long position(int channel, long now) {
        return position;
    }
}
