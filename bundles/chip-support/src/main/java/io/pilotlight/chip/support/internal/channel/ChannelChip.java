package io.pilotlight.chip.support.internal.channel;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.chip.support.channel.ChannelContext;
import io.pilotlight.chip.support.channel.Channels;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.PatternPlayer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The service of a chip with one set of settings. It holds no lock: the engine leaves a source here, and the chip's
 * thread, which calls {@link #runDue}, picks it up and leaves a report.
 */
final class ChannelChip implements LedChip {

    /** How long a step may take before the chip counts as hung. */
    static final long HUNG_NANOS = Duration.ofMillis(1500).toNanos();

    private static final Logger LOG = LoggerFactory.getLogger(ChannelChip.class);

    /** How long a park retries. A line of another chip works only once that chip has been written too. */
    private static final long PARK_NANOS = Duration.ofSeconds(1).toNanos();

    private static final Status HUNG = Status.offline("a call to its LEDs has hung");

    private record Park(CompletableFuture<Void> written, long deadline) {}

    private record Wanted(FrameSource source, @Nullable Park park) {}

    private record Report(Layout layout, Optional<PatternPlayer> player, List<Status> statuses) {}

    private final String name;
    private final Channels channels;
    private final ChannelContext context;
    private final ChannelWriter writer;
    private final AtomicLong recoveries;
    private final Runnable wake;
    private final Listeners<Runnable> watchers = new Listeners<>();
    private final AtomicReference<@Nullable Wanted> wanted = new AtomicReference<>();
    private final AtomicReference<@Nullable CompletableFuture<Void>> inspection = new AtomicReference<>();
    private volatile Report report;
    private volatile long busySince = NEVER;
    private volatile boolean closed;

    /** Takes what has {@link #runDue} called soon. */
    ChannelChip(ChannelSettings settings, ChannelContext context, AtomicLong recoveries, Runnable wake) {
        this.name = settings.name();
        this.channels = settings.newChannels();
        this.context = context;
        this.writer = new ChannelWriter(settings, channels, context, () -> closed);
        this.recoveries = recoveries;
        this.wake = wake;
        this.report = newReport();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Status status() {
        return isHung() ? HUNG : summary(report.statuses());
    }

    @Override
    public Status status(int channel) {
        return isHung() ? HUNG : report.statuses().get(channel);
    }

    @Override
    public Layout layout() {
        return report.layout();
    }

    @Override
    public Optional<PatternPlayer> player() {
        return report.player();
    }

    @Override
    public Subscription watch(Runnable listener) {
        return watchers.add(listener);
    }

    @Override
    public void show(FrameSource source) {
        if (source.layout().equals(layout())) {
            replace(new Wanted(source, null));
        }
    }

    @Override
    public void release() {
        // The last frame still has to go out.
        wanted.updateAndGet(present -> parkOf(present) == null ? null : present);
        wake.run();
    }

    /** A layout with other steps will do, since no second source follows for the one that an inspection finds. */
    @Override
    public CompletionStage<Void> park(FrameSource source) {
        if (!source.layout().channels().equals(layout().channels())) {
            return CompletableFuture.failedStage(new IllegalArgumentException("the frame is for another layout"));
        }
        Park park = new Park(new CompletableFuture<>(), context.now() + PARK_NANOS);
        // No refresh follows, so nothing is taken on trust.
        inspection.compareAndSet(null, new CompletableFuture<>());
        replace(new Wanted(source, park));
        return park.written();
    }

    @Override
    public long position(int channel, long now) {
        return channels.position(channel, now);
    }

    /** Has all channels inspected. The future completes when that and the writes that follow from it are done. */
    CompletableFuture<Void> inspectSoon() {
        CompletableFuture<Void> done = new CompletableFuture<>();
        CompletableFuture<Void> planned = inspection.compareAndExchange(null, done);
        wake.run();
        return planned == null ? done : planned;
    }

    /** When the step that is under way began; never, if there is none. */
    long busySince() {
        return busySince;
    }

    boolean isHung() {
        long since = busySince;
        return since != NEVER && context.now() - since >= HUNG_NANOS;
    }

    void notifyWatchers() {
        watchers.tell(Runnable::run);
    }

    /** No further channel is written. */
    void close() {
        closed = true;
        replace(null);
    }

    /** Does all that is due, and says when more will be. */
    long runDue() {
        Wanted present = wanted.get();
        Park park = parkOf(present);
        if (park != null && park.written().isDone()) {
            return NEVER;
        }
        long now = context.now();
        CompletableFuture<Void> inspected = inspection.getAndSet(null);
        boolean wasHung;
        busySince = now;
        try {
            step(present, inspected != null, now);
        } finally {
            wasHung = isHung();
            busySince = NEVER;
        }
        publish(wasHung);
        if (inspected != null) {
            inspected.complete(null);
        }
        return park == null ? writer.due() : continuePark(park, now);
    }

    private void step(@Nullable Wanted present, boolean inspectAll, long now) {
        writer.inspect(inspectAll, now);
        if (present == null) {
            writer.idle();
        } else if (present.park() != null) {
            writer.show(present.source(), true, now);
        } else if (present.source().layout().equals(channels.layout())) {
            writer.show(present.source(), false, now);
        } else {
            // The engine hears of the new layout, and answers with a source for it.
            wanted.compareAndSet(present, null);
            writer.idle();
        }
    }

    private long continuePark(Park park, long now) {
        if (writer.isSettled()) {
            park.written().complete(null);
        } else if (now >= park.deadline() && writer.hasFailed()) {
            park.written().completeExceptionally(new IOException("the chip is " + status()));
        }
        return park.written().isDone() ? NEVER : writer.due();
    }

    private void replace(@Nullable Wanted next) {
        Park overtaken = parkOf(wanted.getAndSet(next));
        if (overtaken != null) {
            overtaken.written().completeExceptionally(new IOException("the chip was given something else"));
        }
        wake.run();
    }

    private void publish(boolean wasHung) {
        if (!wasHung && isReportCurrent()) {
            return;
        }
        boolean wasOffline = wasHung || summary(report.statuses()).state() == Status.State.OFFLINE;
        report = newReport();
        if (wasOffline && status().isOnline()) {
            recoveries.incrementAndGet();
            LOG.info("Chip {} is online", name);
        }
        notifyWatchers();
    }

    private boolean isReportCurrent() {
        Report last = report;
        for (int channel = 0; channel < last.statuses().size(); channel++) {
            if (!last.statuses().get(channel).equals(writer.status(channel))) {
                return false;
            }
        }
        return last.layout().equals(channels.layout()) && last.player().equals(channels.player());
    }

    private Report newReport() {
        Layout layout = channels.layout();
        return new Report(
                layout,
                channels.player(),
                IntStream.range(0, layout.size()).mapToObj(writer::status).toList());
    }

    private static @Nullable Park parkOf(@Nullable Wanted wanted) {
        return wanted == null ? null : wanted.park();
    }

    /** The first channel that is offline, or else the first that waits. */
    private static Status summary(List<Status> statuses) {
        List<Status> offline = statuses.stream()
                .filter(status -> status.state() == Status.State.OFFLINE)
                .toList();
        if (offline.size() > 1) {
            return Status.offline(
                    offline.get(0).reason().orElse("") + "; " + offline.size() + " of its channels are offline");
        }
        return Stream.concat(offline.stream(), statuses.stream())
                .filter(status -> !status.isOnline())
                .findFirst()
                .orElse(Status.ONLINE);
    }
}
