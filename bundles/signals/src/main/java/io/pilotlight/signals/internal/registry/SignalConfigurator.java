package io.pilotlight.signals.internal.registry;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.name.Claims;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.settings.ConfiguredSignal;
import io.pilotlight.signals.internal.settings.SignalLinks;
import io.pilotlight.signals.internal.settings.SignalParser;
import io.pilotlight.signals.internal.settings.SignalSettings;
import io.pilotlight.spi.engine.SignalLights;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.SignalSource;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Parses the signals' configurations, again whenever sources, effects or the engine change, and hands the result to the
 * registry. Parsing calls other bundles, so each change is a queued task, and only those tasks use the fields.
 */
public final class SignalConfigurator {

    private static final Logger LOG = LoggerFactory.getLogger(SignalConfigurator.class);

    /** How long to wait for the next configuration that Config Admin has listed. Giving up may put an alarm out. */
    private static final Duration LONGEST_LOAD = Duration.ofSeconds(5);

    /** A file that is renamed is deleted and then created, and a latched alarm must not go out in between. */
    private static final Duration RENAME_TIME = Duration.ofSeconds(1);

    private final SignalRegistry registry;
    private final LastGoodSettings lastGood;
    private final SignalLock lock;
    private final Map<String, SignalSource> builtInSources = new HashMap<>();
    private final Map<SignalSource, String> addedSources = new LinkedHashMap<>();
    private final Map<String, ConfiguredSignal> configurations = new LinkedHashMap<>();
    private final Map<String, Subscription> deleted = new HashMap<>();
    private final AtomicReference<Optional<EngineBinding>> boundEngine = new AtomicReference<>(Optional.empty());
    private Set<String> linkProblems = Set.of();
    private Optional<EngineBinding> engine = Optional.empty();
    private Optional<Set<String>> expected = Optional.empty();
    private Subscription loadTimeout = () -> {};
    private volatile SignalParser parser;

    SignalConfigurator(
            SignalRegistry registry, SignalLock lock, List<SignalSource> builtIn, LastGoodSettings lastGood) {
        this.registry = registry;
        this.lock = lock;
        this.lastGood = lastGood;
        builtIn.forEach(source -> builtInSources.put(source.name(), source));
        parser = new SignalParser(builtInSources, builtInSources.keySet(), Optional.empty());
    }

    /** Says which configurations there are, by their PIDs. None is applied until they have all arrived. */
    public void expect(Set<String> pids) {
        change(() -> {
            if (expected.isEmpty()) {
                expected = Optional.of(new HashSet<>(pids));
                noteArrivals();
            }
        });
    }

    /** Adds a configuration, or replaces the one with the same PID. */
    public void configure(String pid, Map<String, ?> properties) {
        change(() -> {
            if (deleted.containsKey(pid)) {
                drop(pid);
            }
            ConfiguredSignal old = configurations.get(pid);
            ConfiguredSignal next = old == null
                    ? ConfiguredSignal.of(properties, lastGood.find(properties), parser)
                    : old.updated(properties, parser);
            put(pid, next);
            next.problem().ifPresent(LOG::warn);
            List.copyOf(deleted.keySet()).stream()
                    .filter(other -> replaces(next, Objects.requireNonNull(configurations.get(other))))
                    .forEach(this::drop);
            noteArrivals();
        });
    }

    /** For a configuration that was deleted. */
    public void remove(String pid) {
        change(() -> {
            lastGood.forget(pid);
            ConfiguredSignal old = configurations.get(pid);
            if (old != null && registry.hasKeptState(old.name())) {
                deleted.put(pid, registry.timers().after(RENAME_TIME, () -> dropIfStillDeleted(pid)));
            } else {
                drop(pid);
            }
        });
    }

    public void addEngine(SignalLights lights) {
        Optional<EngineBinding> binding = Optional.of(new EngineBinding(lights));
        boundEngine.getAndSet(binding).ifPresent(EngineBinding::unbind);
        changeAndParseAgain(() -> engine = binding);
    }

    /** Leaves the requests open: a restarting engine goes on showing them until they are made again. */
    public void removeEngine(SignalLights lights) {
        Objects.requireNonNull(boundEngine.get())
                .filter(binding -> binding.lights().equals(lights))
                .ifPresent(binding -> {
                    change(() -> {
                        registry.notePlayedEffects(binding);
                        engine = engine.filter(bound -> !bound.equals(binding));
                        parser = newParser();
                    });
                    binding.unbind();
                });
    }

    /** Lets go of the engine, and tells it to go on showing the requests. */
    public void stop() {
        boundEngine.getAndSet(Optional.empty()).ifPresent(binding -> {
            lock.queue(() -> registry.notePlayedEffects(binding));
            binding.unbind();
            // Not queued: behind a task that hangs, it could reach the engine after the next instance is ready.
            binding.lights().signalsStopping();
            change(() -> {
                engine = engine.filter(bound -> !bound.equals(binding));
                parser = newParser();
            });
        });
    }

    public void addSource(SignalSource source) {
        changeAndParseAgain(() -> addedSources.put(source, Words.fold(source.name())));
    }

    public void removeSource(SignalSource source) {
        changeAndParseAgain(() -> addedSources.remove(source));
    }

    public void effectsChanged() {
        changeAndParseAgain(() -> {});
    }

    /** The parser for the sources and the engine that are there now. Any thread may use it. */
    public SignalParser parser() {
        return parser;
    }

    /** Every request changes its light, so signals are parsed again only if the light says something else of them. */
    void lightsChanged(Set<String> lights) {
        lock.queue(() -> {
            if (configurations.values().stream()
                    .filter(each -> each.concerns(lights))
                    .anyMatch(each -> each.isFitOutdated(parser))) {
                parseAgain(each -> each.isFitOutdated(parser));
                publish();
            }
        });
    }

    private void noteArrivals() {
        loadTimeout.close();
        expected.ifPresent(pids -> {
            pids.removeAll(configurations.keySet());
            if (!pids.isEmpty()) {
                loadTimeout = registry.timers()
                        .after(
                                LONGEST_LOAD,
                                () -> change(() -> {
                                    LOG.warn("The signals start without {}, which did not arrive", pids);
                                    pids.clear();
                                }));
            }
        });
    }

    private static boolean replaces(ConfiguredSignal next, ConfiguredSignal old) {
        return next.name().equals(old.name())
                || next.settings()
                        .map(SignalSettings::fingerprint)
                        .equals(old.settings().map(SignalSettings::fingerprint));
    }

    private void dropIfStillDeleted(String pid) {
        change(() -> {
            if (deleted.containsKey(pid)) {
                drop(pid);
            }
        });
    }

    private void drop(String pid) {
        configurations.remove(pid);
        Optional.ofNullable(deleted.remove(pid)).ifPresent(Subscription::close);
    }

    private void put(String pid, ConfiguredSignal next) {
        configurations.put(pid, next);
        if (next.settings().filter(SignalSettings::namesSignals).isEmpty()) {
            remember(next);
        }
    }

    private void remember(ConfiguredSignal signal) {
        signal.good().filter(good -> !deleted.containsKey(signal.pid())).ifPresent(lastGood::remember);
    }

    /** Settings that name other signals count as good only once those allow them. */
    private Map<String, ConfiguredSignal> link(Map<String, ConfiguredSignal> byName) {
        Map<String, ConfiguredSignal> linked =
                SignalLinks.resolve(byName, each -> lastGood.find(each.latest()), parser);
        Set<String> problems = new HashSet<>();
        linked.forEach((name, signal) -> {
            if (!signal.equals(byName.get(name))) {
                signal.problem().ifPresent(problems::add);
            } else if (signal.settings().filter(SignalSettings::namesSignals).isPresent()) {
                remember(signal);
            }
        });
        problems.stream().filter(problem -> !linkProblems.contains(problem)).forEach(LOG::warn);
        linkProblems = problems;
        return linked;
    }

    private SignalParser newParser() {
        Map<String, SignalSource> sources = new HashMap<>();
        addedSources.forEach((source, name) -> sources.putIfAbsent(name, source));
        builtInSources.forEach(sources::putIfAbsent);
        return new SignalParser(sources, builtInSources.keySet(), engine.map(EngineBinding::lights));
    }

    private void changeAndParseAgain(Runnable change) {
        change(() -> {
            change.run();
            parser = newParser();
            parseAgain(each -> true);
        });
    }

    private void parseAgain(Predicate<ConfiguredSignal> chosen) {
        Map.copyOf(configurations).forEach((pid, old) -> {
            if (chosen.test(old)) {
                ConfiguredSignal next = old.parsedAgain(parser);
                put(pid, next);
                if (!next.problem().equals(old.problem())) {
                    next.problem().ifPresent(LOG::warn);
                }
            }
        });
    }

    private void change(Runnable change) {
        lock.queue(() -> {
            change.run();
            publish();
        });
    }

    /** Each name goes to the first usable configuration that has it. */
    private void publish() {
        if (expected.filter(Set::isEmpty).isEmpty()) {
            // One that is still to come would be taken for deleted or renamed.
            return;
        }
        Claims<String, ConfiguredSignal> claims =
                new Claims<>(configurations.values(), ConfiguredSignal::name, ConfiguredSignal::isUsable, any -> false);
        List<SignalInfo> duplicates = configurations.values().stream()
                .flatMap(each -> claims.lostTo(each).map(each::describeAsDuplicateOf).stream())
                .toList();
        Set<String> pids =
                configurations.values().stream().map(ConfiguredSignal::pid).collect(Collectors.toSet());
        registry.configure(new LoadedConfigurations(link(claims.holders()), duplicates, pids), engine);
    }
}
