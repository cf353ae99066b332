package io.pilotlight.systemd.internal;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.common.internal.thread.Worker;
import io.pilotlight.spi.status.LivenessProbe;
import io.pilotlight.spi.status.Problem;
import io.pilotlight.spi.status.ProblemSource;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks every probe at intervals, and feeds the watchdog when all have answered. A part that is not running has no
 * probe, and is left to the verdict. One that is late is a problem. One thread at a time calls {@link #runDue}.
 */
final class WatchdogFeeder implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(WatchdogFeeder.class);

    /** A part may take two thirds of the timeout to answer. */
    private static final int ROUNDS_PER_TIMEOUT = 3;

    private final long interval;
    private final Supplier<List<LivenessProbe>> probes;
    private final Runnable feed;
    private final Runnable wake;
    private final Listeners<Runnable> listeners = new Listeners<>();
    private final Set<LivenessProbe> unanswered = ConcurrentHashMap.newKeySet();
    private volatile List<Problem> late = List.of();
    private boolean asking;
    private long nextRound = Long.MIN_VALUE;

    /** {@code wake} asks for a call of {@link #runDue}, which is also due when a probe goes. */
    WatchdogFeeder(Duration timeout, Supplier<List<LivenessProbe>> probes, Runnable feed, Runnable wake) {
        this.interval = timeout.toNanos() / ROUNDS_PER_TIMEOUT;
        this.probes = probes;
        this.feed = feed;
        this.wake = wake;
    }

    /** Does what is due, and returns when more will be. */
    long runDue(long now) {
        List<LivenessProbe> present = probes.get();
        if (!asking && now >= nextRound) {
            asking = true;
            nextRound = now + interval;
            unanswered.addAll(present);
            present.forEach(this::ask);
        }
        unanswered.retainAll(present);
        if (asking && unanswered.isEmpty()) {
            asking = false;
            feed.run();
        }
        boolean overdue = asking && now >= nextRound;
        report(overdue ? unanswered.stream().map(LivenessProbe::name).sorted().toList() : List.of());
        return overdue ? Worker.NEVER : nextRound;
    }

    private void ask(LivenessProbe probe) {
        try {
            probe.probe(() -> {
                unanswered.remove(probe);
                wake.run();
            });
        } catch (RuntimeException | LinkageError e) {
            // It is not hanging, and a new process would only throw again.
            LOG.warn("The probe of {} has failed", probe.name(), e);
            unanswered.remove(probe);
        }
    }

    private void report(List<String> names) {
        List<Problem> problems = names.stream()
                .map(name -> new Problem("part", name, Status.offline("it does not answer the watchdog")))
                .toList();
        if (!problems.equals(late)) {
            late = problems;
            if (!names.isEmpty()) {
                LOG.error("The watchdog is not fed until there is an answer from: {}", String.join(", ", names));
            }
            listeners.tell(Runnable::run);
        }
    }

    @Override
    public List<Problem> problems() {
        return late;
    }

    @Override
    public Subscription watch(Runnable listener) {
        return listeners.add(listener);
    }
}
