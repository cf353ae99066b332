package io.pilotlight.http.internal.event;

import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.common.internal.gateway.Pacing;
import io.pilotlight.common.internal.thread.Worker;
import io.pilotlight.http.internal.reply.HttpProblem;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes to all event streams from one thread, which exists only while a stream is open. */
public final class EventBroadcaster implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(EventBroadcaster.class);
    private static final int MOST_STREAMS = 8;

    /** The least time between two rounds of writing. It also merges a flood of changes into one snapshot. */
    private static final Duration FRAME = Duration.ofMillis(40);

    /** Keeps a stream to about 100 events a second while values change all the time. Frames go on meanwhile. */
    private static final Pacing SNAPSHOTS = new Pacing(Duration.ZERO, Duration.ofMillis(10), Duration.ofSeconds(1));

    /** Counters and times to live change unannounced, so a stream with frames gets a new snapshot this often. */
    private static final Duration COUNTERS = Duration.ofSeconds(1);

    /** Starts the response. It is called only if there is room for another stream. */
    @FunctionalInterface
    interface Opener {
        EventConnection open() throws IOException;
    }

    private final GatewayServices services;
    private final Semaphore freeStreams = new Semaphore(MOST_STREAMS);
    private final List<EventSubscriber> subscribers = new CopyOnWriteArrayList<>();
    private final AtomicBoolean stale = new AtomicBoolean();
    private final AtomicBoolean newReader = new AtomicBoolean();

    // Written under this object's lock, so that no subscriber is added as the thread ends.
    private volatile @Nullable Worker worker;
    private volatile boolean closed;

    // Used by the worker only.
    private @Nullable SnapshotEvents events;
    private long snapshotTime;
    private long nextSnapshot = System.nanoTime();
    private long nextRound = System.nanoTime();

    public EventBroadcaster(GatewayServices services) {
        this.services = services;
    }

    void subscribe(Opener opener, boolean wantsFrames) throws IOException {
        if (closed || !freeStreams.tryAcquire()) {
            throw new HttpProblem(
                            HttpProblem.Type.UNAVAILABLE,
                            closed ? "the API is stopping" : "all " + MOST_STREAMS + " event streams are in use")
                    .withHeader("Retry-After", "5");
        }
        EventSubscriber subscriber;
        try {
            subscriber = new EventSubscriber(opener.open(), wantsFrames);
        } catch (IOException | RuntimeException | Error e) {
            freeStreams.release();
            throw e;
        }
        add(subscriber);
        if (closed) {
            closeStreams();
        }
    }

    /** Notes that a new snapshot is needed. */
    public void changed() {
        if (!stale.getAndSet(true)) {
            wake();
        }
    }

    /** Notes that a stream has ended, or can take more. */
    void wake() {
        Worker running = worker;
        if (running != null) {
            running.wake();
        }
    }

    @Override
    public void close() {
        closed = true;
        closeStreams();
    }

    private synchronized void add(EventSubscriber subscriber) {
        newReader.set(true);
        subscribers.add(subscriber);
        if (worker == null) {
            Worker started = new Worker("http-events", this::step);
            started.start();
            worker = started;
        }
        wake();
    }

    private synchronized void stopIfIdle() {
        if (subscribers.isEmpty() && worker != null) {
            worker.requestStop();
            worker = null;
        }
    }

    private long step() {
        long now = System.nanoTime();
        if (now - nextRound < 0) {
            return nextRound;
        }
        List<EventSubscriber> current = List.copyOf(subscribers);
        boolean frames = current.stream().anyMatch(EventSubscriber::wantsFrames);
        try {
            write(current, frames, now);
        } catch (RuntimeException | Error e) {
            // Readers connect again and are told everything, which is better than a stream that has gone quiet.
            LOG.warn("Closing the event streams", e);
            closeStreams();
        }
        current.stream().filter(subscriber -> !subscriber.connection().isOpen()).forEach(this::remove);
        nextRound = System.nanoTime() + FRAME.toNanos();
        long heartbeat = now + EventSubscriber.HEARTBEAT.toNanos();
        long due = frames ? nextRound : stale.get() ? nextSnapshot : heartbeat;
        stopIfIdle();
        return due;
    }

    private void write(List<EventSubscriber> current, boolean frames, long now) {
        boolean wanted = stale.get() || (frames && now - snapshotTime >= COUNTERS.toNanos());
        boolean first = newReader.getAndSet(false);
        if (first || events == null || (wanted && now - nextSnapshot >= 0)) {
            stale.set(false);
            SnapshotEvents earlier = events;
            events = new SnapshotEvents(services);
            snapshotTime = now;
            nextSnapshot = now + (first || earlier == null ? 0 : SNAPSHOTS.nanosAfter(events.changesSince(earlier)));
        }
        List<ServerSentEvent> state = events.state();
        List<ServerSentEvent> withFrame = frames ? events.stateAndFrame() : state;
        current.forEach(subscriber -> subscriber.update(subscriber.wantsFrames() ? withFrame : state, now));
    }

    private void closeStreams() {
        for (EventSubscriber subscriber : subscribers) {
            remove(subscriber);
            subscriber.connection().close();
        }
        wake();
    }

    private void remove(EventSubscriber subscriber) {
        if (subscribers.remove(subscriber)) {
            freeStreams.release();
        }
    }
}
