package io.pilotlight.signals.internal.registry;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.Kind;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Signals;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.common.internal.thread.ChangeNotifier;
import io.pilotlight.signals.internal.folder.FileState;
import io.pilotlight.signals.internal.folder.SignalFolder;
import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.settings.SignalLinks;
import io.pilotlight.signals.internal.settings.SignalSettings;
import io.pilotlight.signals.internal.source.BuiltInSource;
import io.pilotlight.signals.internal.source.Watchdog;
import io.pilotlight.signals.internal.store.SignalStore;
import io.pilotlight.signals.internal.timer.Batch;
import io.pilotlight.signals.internal.timer.Scheduler;
import io.pilotlight.signals.internal.timer.SchedulerThread;
import io.pilotlight.spi.settings.Words;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Every signal, by name. This component has no references, so its state outlasts the engine, the sources and the
 * configurations, and it cannot be in a reference cycle with a listener. Other components pass those to it. As a
 * {@link Signals} it takes calls as an application's.
 */
@Component(service = SignalRegistry.class, immediate = true)
public final class SignalRegistry implements Signals {

    private static final Logger LOG = LoggerFactory.getLogger(SignalRegistry.class);

    private static final int MOST_UNCONFIGURED = 1024;

    /** Listeners hear this late of a value that changes nothing else, so that a stream of values is merged. */
    private static final Duration VALUE_DELAY = Duration.ofMillis(200);

    private final ChangeNotifier notifier = new ChangeNotifier("signals-listeners");
    private final List<Scheduler> schedulers;
    private final Scheduler timers;
    private final SignalLock lock;
    private final SignalContext shared;
    private final StateStore store;
    private final LastGoodSettings lastGood;
    private final SignalConfigurator configurator;
    private final Optional<FolderInput> folder;

    // Guarded by the lock.
    private final Map<String, Signal> signals = new HashMap<>();
    private List<SignalInfo> duplicates = List.of();
    private boolean closed;

    @Activate
    public SignalRegistry(BundleContext context) {
        this(context, StateStore.open(context));
    }

    private SignalRegistry(BundleContext context, StateStore store) {
        this(
                SchedulerThread::new,
                Path.of(Objects.requireNonNullElse(context.getProperty("pilotlight.sysfs"), "/sys")),
                SignalFolder.locate(context::getProperty),
                store,
                LastGoodSettings.open(context, store, "signal-settings"));
    }

    /** Without a folder for scripts. */
    public SignalRegistry(
            Function<String, Scheduler> schedulers, Path sysfs, StateStore store, LastGoodSettings lastGood) {
        this(schedulers, sysfs, Optional.empty(), store, lastGood);
    }

    /** Takes its schedulers from a factory, which is given the name of each. It closes what it is given. */
    public SignalRegistry(
            Function<String, Scheduler> schedulers,
            Path sysfs,
            Optional<Path> scriptFolder,
            StateStore store,
            LastGoodSettings lastGood) {
        this.store = store;
        this.lastGood = lastGood;
        timers = schedulers.apply("signals");
        // A thread of its own, as a file system that hangs must not hold up a ttl or a watchdog.
        Scheduler polls = schedulers.apply("signals-poll");
        this.schedulers = List.of(timers, polls);
        lock = new SignalLock(timers);
        folder = scriptFolder.map(path -> new FolderInput(path, lock, signals));
        Readiness readiness = new Readiness(lock, signals.values());
        shared = new SignalContext(
                lock,
                new SignalGraph(signals, readiness::signalChanged),
                new UpdateQueue(lock),
                readiness,
                new SignalStore(store, timers),
                new AtomicLong(),
                this::announce,
                new Batch<String>(timers, VALUE_DELAY, names -> names.forEach(this::announce))::note);
        configurator = new SignalConfigurator(this, lock, BuiltInSource.sources(lock, timers, polls, sysfs), lastGood);
        lock.change(() -> shared.graph().change(false, this::restore));
    }

    /** Leaves the requests with the engine, and the state in the store. */
    @Deactivate
    public void close() {
        folder.ifPresent(FolderInput::close);
        lock.change(() -> {
            closed = true;
            signals.values().forEach(Signal::close);
        });
        schedulers.forEach(Scheduler::close);
        notifier.close();
        lastGood.close();
        store.close();
    }

    public boolean isClosed() {
        return lock.read(() -> closed);
    }

    @Override
    public void raise(String signal) {
        raise(signal, false, Optional.empty());
    }

    /**
     * Raises a signal.
     *
     * @param byOperator whether the raise outlasts a crash
     * @param ttl in place of the configured one
     */
    public void raise(String signal, boolean byOperator, Optional<Duration> ttl) {
        String name = Words.name(signal);
        changeAndSave(() -> obtain(name).raise(byOperator, ttl));
    }

    @Override
    public void set(String signal, String value) {
        set(signal, value, false, Optional.empty());
    }

    /**
     * Gives a signal a value.
     *
     * @param byOperator whether the value outlasts a crash
     * @param ttl in place of the configured one
     */
    public void set(String signal, String text, boolean byOperator, Optional<Duration> ttl) {
        String name = Words.name(signal);
        SignalValue value = SignalValue.of(text);
        changeUnlessClosed(() -> obtain(name).set(value, byOperator, ttl));
        shared.store().saveValues();
    }

    @Override
    public void clear(String signal) {
        ifKnown(signal, Signal::clear);
    }

    @Override
    public void acknowledge(String signal) {
        ifKnown(signal, Signal::acknowledge);
    }

    @Override
    public void feed(String signal) {
        ifKnown(signal, known -> {
            if (known.settings()
                    .filter(settings -> !settings.source().equals(Watchdog.NAME))
                    .isPresent()) {
                throw new NoSuchElementException("signal " + Words.fold(signal) + " is not a watchdog");
            }
            known.feed();
        });
    }

    @Override
    public List<SignalInfo> list() {
        return lock.read(() -> Stream.concat(
                        signals.values().stream().flatMap(each -> each.info().stream()), duplicates.stream())
                .sorted(Comparator.comparing(SignalInfo::name))
                .toList());
    }

    @Override
    public Optional<SignalInfo> find(String signal) {
        return lock.read(
                () -> Optional.ofNullable(signals.get(Words.fold(signal))).flatMap(Signal::info));
    }

    public SignalConfigurator configurator() {
        return configurator;
    }

    public Scheduler timers() {
        return timers;
    }

    /** Answers by way of the timers' thread, the lock and the queue of tasks. */
    public void probe(Runnable answer) {
        timers.after(Duration.ZERO, () -> lock.queue(answer));
    }

    public void addListener(ChangeListener listener) {
        notifier.add(listener);
    }

    public void removeListener(ChangeListener listener) {
        notifier.remove(listener);
    }

    /** Has the signals on these lights look them up again. */
    public void lightsChanged(Set<String> lights) {
        configurator.lightsChanged(lights);
        lock.change(() -> signals.values().stream()
                .filter(signal -> signal.settings().stream()
                        .anyMatch(settings -> settings.lights().stream().anyMatch(lights::contains)))
                .forEach(Signal::lightsChanged));
    }

    /** Whether the signal has state that would follow a renaming. */
    boolean hasKeptState(String name) {
        return lock.read(() -> Optional.ofNullable(signals.get(name))
                .flatMap(Signal::keptIdentity)
                .isPresent());
    }

    /** For a queued task, without the lock, before the engine is let go. */
    void notePlayedEffects(EngineBinding engine) {
        lock.read(() -> signals.values().stream().map(Signal::requests).toList())
                .forEach(requests -> requests.notePlayed(engine));
    }

    /** Gives each signal its configuration, or none. For a queued task, without the lock. */
    void configure(LoadedConfigurations loaded, Optional<EngineBinding> engine) {
        // Comparing watches runs the code of their source.
        Set<String> sameWatch = new HashSet<>();
        loaded.byName().forEach((name, next) -> {
            Optional<SignalSettings> old =
                    lock.read(() -> Optional.ofNullable(signals.get(name)).flatMap(Signal::settings));
            if (old.flatMap(SignalSettings::watch).equals(next.settings().flatMap(SignalSettings::watch))) {
                sameWatch.add(name);
            }
        });
        Map<String, FileState> files =
                folder.map(input -> input.follow(loaded.byName().keySet())).orElse(Map.of());
        lock.change(() -> {
            if (!closed) {
                shared.readiness().configuring(engine);
                shared.graph().change(false, () -> {
                    apply(loaded, sameWatch);
                    files.forEach((name, file) -> obtain(name).setByFile(file, false));
                });
                signals.values().removeIf(Signal::isUnused);
                shared.readiness().configured();
            }
        });
        shared.store().save();
    }

    private void apply(LoadedConfigurations loaded, Set<String> sameWatch) {
        Map<String, SignalIdentity> identities = SignalIdentity.ofEach(loaded.byName());
        shared.graph().link(SignalLinks.usesOf(loaded.byName()));
        Renamings.follow(signals, identities, loaded::isGone, this::create);
        loaded.byName().forEach((name, next) -> signals.computeIfAbsent(name, this::create)
                .configure(Optional.of(next), Optional.ofNullable(identities.get(name)), sameWatch.contains(name)));
        signals.forEach((name, signal) -> {
            boolean hadConfiguration = signal.isConfigured() || signal.awaitsConfiguration();
            if (hadConfiguration && !loaded.byName().containsKey(name)) {
                signal.configure(Optional.empty(), Optional.empty(), false);
                if (signal.keptIdentity().isPresent()) {
                    LOG.warn(
                            "Signal {} is latched or raised, but not configured; it shows again once it is."
                                    + " To drop it, configure it again, clear and acknowledge it, and then delete it",
                            name);
                }
            }
        });
        if (!loaded.duplicates().equals(duplicates)) {
            Stream.concat(duplicates.stream(), loaded.duplicates().stream()).forEach(info -> announce(info.name()));
            duplicates = loaded.duplicates();
        }
    }

    private void ifKnown(String signal, Consumer<Signal> action) {
        String name = Words.name(signal);
        changeAndSave(() -> signals.computeIfPresent(name, (same, known) -> {
            action.accept(known);
            return known.isUnused() ? null : known;
        }));
    }

    private void changeAndSave(Runnable change) {
        changeUnlessClosed(change);
        shared.store().save();
    }

    private void changeUnlessClosed(Runnable change) {
        lock.change(() -> {
            if (!closed) {
                change.run();
            }
        });
    }

    private void restore() {
        shared.store().load().forEach((name, row) -> signals.computeIfAbsent(name, this::create)
                .restore(row));
    }

    private Signal obtain(String name) {
        if (!signals.containsKey(name) && unconfigured() >= MOST_UNCONFIGURED) {
            throw new IllegalStateException(MOST_UNCONFIGURED + " signals are raised without being configured");
        }
        return signals.computeIfAbsent(name, this::create);
    }

    private long unconfigured() {
        return signals.values().stream()
                .filter(each -> !each.isConfigured() && !each.isUnused())
                .count();
    }

    private Signal create(String name) {
        return new Signal(name, shared);
    }

    private void announce(String name) {
        notifier.changed(Kind.SIGNAL, name);
    }
}
