package io.pilotlight.signals.internal.settings;

import io.pilotlight.signals.internal.grammar.SignalUses;
import io.pilotlight.spi.settings.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Holds configurations against each other. One that names an unknown signal, or is in a cycle, is refused. */
public final class SignalLinks {

    private final Map<String, ConfiguredSignal> byName;
    private final Set<String> refused = new HashSet<>();
    private final Function<ConfiguredSignal, Optional<Map<String, ?>>> lastGood;
    private final SignalParser parser;

    private SignalLinks(
            Map<String, ConfiguredSignal> byName,
            Function<ConfiguredSignal, Optional<Map<String, ?>>> lastGood,
            SignalParser parser) {
        this.byName = new LinkedHashMap<>(byName);
        this.lastGood = lastGood;
        this.parser = parser;
    }

    /**
     * The configurations as they can run, which is without a cycle. A signal that is not refused stays the same object.
     *
     * @param lastGood finds the last properties that passed this check too
     */
    public static Map<String, ConfiguredSignal> resolve(
            Map<String, ConfiguredSignal> byName,
            Function<ConfiguredSignal, Optional<Map<String, ?>>> lastGood,
            SignalParser parser) {
        SignalLinks links = new SignalLinks(byName, lastGood, parser);
        byName.forEach((name, signal) -> signal.settings()
                .flatMap(settings -> links.unknownName("while", settings.uses())
                        .or(() -> links.unknownName(
                                "acknowledges", settings.actions().acknowledged())))
                .ifPresent(problem -> links.refuse(name, problem)));
        links.breakCycles();
        return links.byName;
    }

    /** What the usable ones among these use. */
    public static SignalUses usesOf(Map<String, ConfiguredSignal> byName) {
        Map<String, Set<String>> uses = new TreeMap<>();
        byName.forEach((name, signal) -> signal.settings()
                .filter(settings -> settings.guard().isPresent())
                .ifPresent(settings -> uses.put(name, settings.uses())));
        return new SignalUses(uses);
    }

    private Optional<String> unknownName(String key, Set<String> names) {
        List<String> unknown = names.stream()
                .filter(name -> !byName.containsKey(name))
                .sorted()
                .toList();
        return unknown.stream()
                .findFirst()
                .map(first -> key + ": there is no signal named " + String.join(", ", unknown)
                        + Words.hint(first, byName.keySet()));
    }

    /** Last good settings from different times may form a cycle of their own, so this goes on until none is left. */
    private void breakCycles() {
        Map<String, String> problems = cycleProblems();
        while (!problems.isEmpty()) {
            if (!refused.containsAll(problems.keySet())) {
                problems.keySet().removeAll(refused);
            }
            problems.forEach(this::refuse);
            problems = cycleProblems();
        }
    }

    private Map<String, String> cycleProblems() {
        SignalUses uses = usesOf(byName);
        Set<String> sound = Set.copyOf(uses.inOrder());
        Map<String, String> problems = new HashMap<>();
        uses.uses().keySet().stream().filter(name -> !sound.contains(name)).forEach(name -> uses.cycleProblem(name)
                .ifPresent(why -> problems.put(name, "while: " + why)));
        return problems;
    }

    /** The first refusal goes back to the last good settings, and a second leaves none. */
    private void refuse(String name, String problem) {
        boolean first = refused.add(name);
        byName.computeIfPresent(
                name,
                (same, signal) -> signal.refused(problem, first ? lastGood.apply(signal) : Optional.empty(), parser));
    }
}
