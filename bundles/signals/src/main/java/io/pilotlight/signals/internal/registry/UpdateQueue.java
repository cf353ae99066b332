package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.lock.SignalLock;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The signals whose requests are out of date. Each waits once, however often it changes, so the queue stays short when
 * callers are faster than the engine, or another bundle holds up the tasks. Guarded by the lock.
 */
final class UpdateQueue {

    private final SignalLock lock;
    private final Set<Signal> waiting = new LinkedHashSet<>();

    UpdateQueue(SignalLock lock) {
        this.lock = lock;
    }

    void add(Signal signal) {
        if (waiting.add(signal) && waiting.size() == 1) {
            lock.queue(this::updateAll);
        }
    }

    /** Among requests of one priority the newest wins, so signals must make theirs in the order they began to show. */
    void moveToEnd(Signal signal) {
        if (waiting.remove(signal)) {
            waiting.add(signal);
        }
    }

    /**
     * A frame may be drawn between any two calls. New requests go first, from the top down, and then old ones close
     * from the bottom up, so that a light shows only its old winner or its new one.
     */
    private void updateAll() {
        List<RequestUpdate> updates = lock.read(this::takeAll);
        updates.forEach(RequestUpdate::openNew);
        for (int index = updates.size() - 1; index >= 0; index--) {
            updates.get(index).closeOld();
        }
        updates.forEach(RequestUpdate::report);
    }

    private List<RequestUpdate> takeAll() {
        List<RequestUpdate> updates = waiting.stream()
                .map(Signal::planUpdate)
                .sorted(Comparator.comparingInt(RequestUpdate::priority).reversed())
                .toList();
        waiting.clear();
        return updates;
    }
}
