package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.lock.Countdown;
import io.pilotlight.signals.internal.lock.SignalLock;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides when a newly bound engine gets the signals' requests, and tells it when it has them all. Until then it goes
 * on showing the ones it had, so a picture that is only half known never replaces them. Guarded by the lock.
 */
final class Readiness {

    /** How long a source, or a light that must check an effect, may hold up all signals. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);

    private final SignalLock lock;
    private final Collection<Signal> signals;
    private final Countdown wait;
    private Optional<EngineBinding> engine = Optional.empty();
    private Optional<Set<String>> announcedLights = Optional.empty();
    private boolean configuring;

    /** Takes a view of all signals. */
    Readiness(SignalLock lock, Collection<Signal> signals) {
        this.lock = lock;
        this.signals = signals;
        wait = new Countdown(lock);
    }

    Optional<EngineBinding> engine() {
        return engine;
    }

    /** Whether signals may make requests. */
    boolean isReady() {
        return announcedLights.isPresent();
    }

    /** Decides nothing more until {@link #configured}. */
    void configuring(Optional<EngineBinding> next) {
        configuring = true;
        if (!next.equals(engine)) {
            engine = next;
            announcedLights = Optional.empty();
            wait.stop();
        }
    }

    void configured() {
        configuring = false;
        if (isReady()) {
            announceLights();
        } else {
            signalChanged();
        }
    }

    void signalChanged() {
        if (isReady() || configuring || engine.isEmpty()) {
            return;
        }
        if (signals.stream().noneMatch(Signal::isOutstanding)) {
            becomeReady();
        } else if (!wait.isRunning()) {
            wait.start(LONGEST_WAIT, this::becomeReady);
        }
    }

    private void becomeReady() {
        wait.stop();
        signals.stream().sorted(Comparator.comparingLong(Signal::order)).forEach(Signal::requestLast);
        announceLights();
    }

    /** The task comes after those that make the requests. A light that is only dimmed tells of no condition. */
    private void announceLights() {
        Set<String> lights = signals.stream()
                .flatMap(signal -> signal.settings().stream())
                .filter(settings -> !settings.appearance().onlyDims())
                .flatMap(settings -> settings.lights().stream())
                .collect(Collectors.toUnmodifiableSet());
        if (!announcedLights.equals(Optional.of(lights))) {
            announcedLights = Optional.of(lights);
            EngineBinding binding = engine.orElseThrow();
            lock.queue(() -> {
                if (binding.isBound()) {
                    binding.lights().signalsReady(lights);
                }
            });
        }
    }
}
