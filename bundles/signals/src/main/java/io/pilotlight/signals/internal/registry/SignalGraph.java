package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.grammar.SignalUses;
import io.pilotlight.signals.internal.registry.SignalOutcome.Facts;
import io.pilotlight.signals.internal.settings.SignalActions;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Carries a change to the signals that use the changed one. Each is evaluated after all that it uses, and all within
 * one hold of the lock, so no latch, listener or light sees a state in between. Guarded by the lock.
 */
final class SignalGraph {

    private final Map<String, Signal> signals;
    private final Map<String, Integer> ranks = new HashMap<>();
    private final TreeSet<Signal> outdated =
            new TreeSet<>(Comparator.comparingInt((Signal signal) -> ranks.getOrDefault(signal.name(), 0))
                    .thenComparing(Signal::name));
    private final Runnable onSettled;

    private Map<String, List<String>> users = Map.of();
    private boolean busy;

    /** Takes a view of all signals. */
    SignalGraph(Map<String, Signal> signals, Runnable onSettled) {
        this.signals = signals;
        this.onSettled = onSettled;
    }

    /** Takes links that have no cycle. Every signal that has one must be evaluated afterwards. */
    void link(SignalUses uses) {
        List<Signal> waiting = List.copyOf(outdated);
        outdated.clear();
        users = uses.users();
        ranks.clear();
        uses.inOrder().forEach(name -> ranks.put(name, ranks.size() + 1));
        outdated.addAll(waiting);
    }

    /**
     * Evaluates a signal, and whatever follows from that.
     *
     * @param live whether something has happened, and the state was not merely found so
     */
    void changed(Signal signal, boolean live) {
        change(live, () -> outdated.add(signal));
    }

    /** Makes changes, and evaluates only when all are made. Changes may nest, and the outermost says if it is live. */
    void change(boolean live, Runnable changes) {
        if (busy) {
            changes.run();
            return;
        }
        busy = true;
        try {
            changes.run();
            for (Signal next = outdated.pollFirst(); next != null; next = outdated.pollFirst()) {
                if (next.evaluate(live)) {
                    named(users.getOrDefault(next.name(), List.of())).forEach(outdated::add);
                }
            }
        } finally {
            busy = false;
        }
        onSettled.run();
    }

    Facts factsOf(String name) {
        Signal signal = signals.get(name);
        return signal == null ? Facts.UNKNOWN : signal.facts();
    }

    /** Acknowledges the latches that a signal's actions name. */
    void acknowledge(SignalActions actions, Signal by) {
        (actions.acknowledgesAll() ? signals.values().stream() : named(actions.acknowledged()))
                .filter(signal -> signal.isLatched() && !signal.equals(by))
                .forEach(Signal::acknowledge);
    }

    private Stream<Signal> named(Collection<String> names) {
        return names.stream().flatMap(name -> Stream.ofNullable(signals.get(name)));
    }
}
