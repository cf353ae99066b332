package io.pilotlight.signals.internal.registry;

import io.pilotlight.api.Status;
import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.settings.SignalSettings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One update of a signal's requests. It is planned under the lock, and its steps call the engine without it. */
final class RequestUpdate {

    /**
     * What the signal wants of its lights.
     *
     * @param effect empty if it only covers what lies beneath
     * @param renewAll whether even the requests that stand are made again, to be the newest
     * @param renewEnded whether a finite effect that has ended plays again
     */
    record Wanted(SignalSettings settings, Optional<String> effect, boolean renewAll, boolean renewEnded) {}

    /**
     * What the engine said.
     *
     * @param refusedByAll the wanted effect, if none of the lights can show it
     */
    record EngineAnswer(
            boolean running, Optional<Status> refusal, Optional<String> refusedByAll, Optional<String> missingLight) {}

    private final SignalLock lock;
    private final Signal signal;
    private final Optional<EngineBinding> engine;
    private final boolean ready;
    private final Optional<Wanted> wanted;
    private final List<String> lightsToFind;

    private long start;

    /** Reports the first of the given lights that is missing. */
    RequestUpdate(SignalContext context, Signal signal, Optional<Wanted> wanted, List<String> lightsToFind) {
        this.signal = signal;
        this.wanted = wanted;
        this.lightsToFind = lightsToFind;
        lock = context.lock();
        engine = context.readiness().engine();
        ready = context.readiness().isReady();
    }

    int priority() {
        return wanted.map(some -> some.settings().priority()).orElseGet(signal.requests()::priority);
    }

    void openNew() {
        start = lock.nanoTime();
        if (wanted.isEmpty()) {
            signal.requests().retireAll();
        } else if (ready) {
            signal.requests().show(engine.orElseThrow(), wanted.get());
        }
    }

    void closeOld() {
        signal.requests().closeRetired();
    }

    void report() {
        SignalRequests requests = signal.requests();
        Optional<String> missing = engine.flatMap(bound -> lightsToFind.stream()
                .filter(light -> bound.lights().find(light).isEmpty())
                .findFirst());
        Optional<String> refusedByAll = wanted.filter(
                        some -> ready && requests.isRefusedByAll(some.settings().lights()))
                .flatMap(Wanted::effect);
        EngineAnswer answer = new EngineAnswer(engine.isPresent(), requests.refusal(), refusedByAll, missing);
        boolean restarted = requests.takeRestarted();
        Optional<Duration> codeLength = requests.codeLength();
        lock.change(() -> {
            if (restarted) {
                signal.codeStarted(start, codeLength);
            }
            signal.engineAnswered(answer);
        });
    }
}
