package io.pilotlight.signals.internal.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/** Which signals each signal's {@code while} uses. A name that is no key uses none. */
public record SignalUses(Map<String, Set<String>> uses) {

    /** A shortest way from a signal back to itself, such as {@code a, b, a}; empty if there is none. */
    public List<String> cycleThrough(String signal) {
        Map<String, String> reachedFrom = new HashMap<>();
        Queue<String> next = new ArrayDeque<>(List.of(signal));
        while (!next.isEmpty() && !reachedFrom.containsKey(signal)) {
            String user = next.remove();
            for (String used : uses.getOrDefault(user, Set.of())) {
                if (reachedFrom.putIfAbsent(used, user) == null) {
                    next.add(used);
                }
            }
        }
        List<String> cycle = new ArrayList<>();
        String step = reachedFrom.containsKey(signal) ? signal : null;
        while (step != null) {
            cycle.add(0, step);
            step = cycle.size() > 1 && step.equals(signal) ? null : reachedFrom.get(step);
        }
        return cycle;
    }

    /** Why a signal is refused, if it is in a cycle. */
    public Optional<String> cycleProblem(String signal) {
        return Optional.of(cycleThrough(signal))
                .filter(cycle -> !cycle.isEmpty())
                .map(cycle -> "these signals form a cycle: " + String.join(" -> ", cycle));
    }

    /** For each signal that is used, those that use it. */
    public Map<String, List<String>> users() {
        Map<String, List<String>> users = new HashMap<>();
        uses.forEach((user, used) -> used.forEach(
                name -> users.computeIfAbsent(name, any -> new ArrayList<>()).add(user)));
        return users;
    }

    /** The signals that use others, each after all that it uses. Those in or behind a cycle are left out. */
    public List<String> inOrder() {
        Map<String, List<String>> users = users();
        Map<String, Integer> unplaced = new HashMap<>();
        Queue<String> placed = new ArrayDeque<>();
        users.keySet().stream()
                .filter(name -> uses.getOrDefault(name, Set.of()).isEmpty())
                .forEach(placed::add);
        uses.forEach((user, used) -> unplaced.put(user, used.size()));
        List<String> order = new ArrayList<>();
        while (!placed.isEmpty()) {
            for (String user : users.getOrDefault(placed.remove(), List.of())) {
                if (unplaced.merge(user, -1, Integer::sum) == 0) {
                    order.add(user);
                    placed.add(user);
                }
            }
        }
        return order;
    }
}
