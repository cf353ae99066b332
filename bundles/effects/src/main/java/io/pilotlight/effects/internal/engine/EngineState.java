package io.pilotlight.effects.internal.engine;

import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.effects.internal.light.ChannelAllocator;
import io.pilotlight.effects.internal.light.Light;
import io.pilotlight.effects.internal.light.LightRegistry;
import io.pilotlight.effects.internal.light.SignalCoverage;
import io.pilotlight.effects.internal.output.ChipOutput;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.request.RequestStack;
import io.pilotlight.effects.internal.request.RequestStore;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.engine.SignalLights;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The lights and the chips. An operation only notes what it affects. {@link #reconcile} then allocates channels,
 * prepares effects and composes scenes, in the same way whatever the operation was. Not thread-safe.
 */
final class EngineState {
    private static final Logger LOG = LoggerFactory.getLogger(EngineState.class);

    /** How long the lights and the signals that are expected at the start may keep the others waiting. */
    private static final long START_TIMEOUT_NANOS = Duration.ofSeconds(2).toNanos();

    private enum Phase {
        /** No chip is driven yet: a scene without all lights and signals would darken LEDs or hide an alarm. */
        WAITING,
        /** The next scenes are the first. */
        STARTING,
        RUNNING,
        PARKED
    }

    private final Supplier<EffectParser> parser;
    private final RequestStore requests;
    private final SignalCoverage coverage;
    private final ChipOutputs outputs;
    private final ChannelHealth health;
    private final LightReports reports;
    private final Consumer<String> onEffectFailure;
    private final Timers timers = new Timers();
    private final LightRegistry lights;

    private final Set<String> chipsToAllocate = new LinkedHashSet<>();
    private final Set<String> chipsToUpdate = new LinkedHashSet<>();
    private final Set<String> changedNames = new LinkedHashSet<>();
    private final Set<Light> changedLights = new LinkedHashSet<>();
    private final Map<String, CompletionStage<Void>> parking = new TreeMap<>();

    private Phase phase = Phase.WAITING;
    private Optional<Set<String>> expectedPids = Optional.empty();
    private boolean expectsSignals;
    private boolean resumed;
    private boolean fallbackLogged;

    /**
     * Makes a state without lights.
     *
     * @param onEffectFailure is given the name of a light, on the painting thread, when its effect throws
     */
    EngineState(
            Supplier<EffectParser> parser,
            RequestStore requests,
            SignalCoverage coverage,
            LastGoodSettings lastGood,
            ChipOutputs outputs,
            LightReports reports,
            Consumer<String> onEffectFailure) {
        this.parser = parser;
        this.requests = requests;
        this.coverage = coverage;
        this.lights = new LightRegistry(lastGood, this::lightChanged);
        this.outputs = outputs;
        this.health = new ChannelHealth(outputs);
        this.reports = reports;
        this.onEffectFailure = onEffectFailure;
    }

    /**
     * Notes that there are requests from before this run.
     *
     * @param sameProcess whether they are from the engine's last run, so that the LEDs still show them
     */
    void resume(boolean sameProcess) {
        resumed = sameProcess;
        changedNames.addAll(requests.lights());
    }

    void startWhenComplete(Set<String> pids, boolean withSignals, long now) {
        expectedPids = Optional.of(pids);
        expectsSignals = withSignals;
        timers.set("start", now + START_TIMEOUT_NANOS, this::start);
    }

    void declare(Map<String, ?> properties) {
        lights.declare(properties, parser.get());
    }

    /** Deletes a light, and those of its requests by id whose sequence number is below the limit. */
    void delete(String pid, long sequenceLimit, long now) {
        lights.withPid(pid).ifPresent(light -> {
            outputs.of(light).forEach(output -> output.keepOnStop(light, parser.get(), requests.brightness(), now));
            lights.remove(light);
            if (lights.named(light.name()).isEmpty()) {
                requests.removeIf(
                        light.name(),
                        request -> request.lifetime().hasChosenId() && request.sequence() < sequenceLimit);
                requests.save();
            }
        });
    }

    void attach(ChipOutput output) {
        outputs.add(output);
        chipsToAllocate.add(output.name());
    }

    void detach(LedChip chip) {
        outputs.of(chip).ifPresent(output -> {
            outputs.remove(output);
            chipsToAllocate.add(output.name());
        });
    }

    void chipChanged(LedChip chip, long now) {
        outputs.of(chip).ifPresent(output -> {
            output.rereadChip(now);
            chipsToAllocate.add(output.name());
        });
    }

    void requestsChanged(String light) {
        changedNames.add(light);
    }

    /** Finds the lights that now take or leave their fallback. */
    void coverageChanged(long now) {
        lights.names().forEach(name -> lights.named(name)
                .filter(light -> !light.selector().fallback().equals(coverage.fallback(light, now)))
                .ifPresent(changedLights::add));
        long next = coverage.nextChange(now);
        timers.set("signals", next, () -> coverageChanged(next));
    }

    void brightnessChanged() {
        outputs.all().forEach(output -> chipsToUpdate.add(output.name()));
    }

    void effectsChanged() {
        lights.reread(parser.get());
        changedNames.addAll(requests.lights());
    }

    /** Lights the channels with these names for a time, in place of the chip's lights. Zero ends that. */
    void lampTest(ChipOutput output, Predicate<String> lit, Duration time, long now) {
        setLampTest(output, time.isZero() ? Optional.empty() : Optional.of(lit));
        timers.set(
                "lamp test " + output.name(),
                time.isZero() ? Timers.NEVER : now + time.toNanos(),
                () -> setLampTest(output, Optional.empty()));
    }

    void runTimers(long now) {
        timers.runDue(now);
    }

    long nextTimer() {
        return timers.next();
    }

    /** Applies {@code on.stop} for good, and returns each chip's progress. */
    Map<String, CompletionStage<Void>> park(long now) {
        if (phase != Phase.PARKED) {
            allocateChannels(now);
            changedLights.forEach(light -> light.selector().skipStart());
            refreshLights(now);
            publishLights();
            outputs.all()
                    .forEach(output ->
                            parking.put(output.name(), output.park(parser.get(), requests.brightness(), now)));
            phase = Phase.PARKED;
        }
        return new TreeMap<>(parking);
    }

    /** Brings everything in line with the operations since the last call, and names the lights that they affected. */
    Set<String> reconcile(long now) {
        if (phase == Phase.WAITING
                && expectedPids.filter(lights::hasAll).isPresent()
                && (coverage.isReady() || !expectsSignals)) {
            start();
        }
        boolean driving = phase == Phase.STARTING || phase == Phase.RUNNING;
        if (driving) {
            allocateChannels(now);
        }
        refreshLights(now);
        if (driving) {
            chipsToUpdate.forEach(chip -> outputs.named(chip).ifPresent(output -> update(output, now)));
            chipsToUpdate.clear();
            changedLights.stream()
                    .filter(light -> !light.hasShown() && !outputs.of(light).isEmpty())
                    .forEach(Light::markShown);
            phase = Phase.RUNNING;
            logFallback();
        }
        publishLights();
        Set<String> names = Set.copyOf(changedNames);
        changedNames.clear();
        changedLights.clear();
        return names;
    }

    private void logFallback() {
        if (coverage.isReady()) {
            fallbackLogged = false;
        } else if (!fallbackLogged
                && changedLights.stream()
                        .anyMatch(light -> light.selector().fallback().isPresent())) {
            fallbackLogged = true;
            LOG.warn("The signals are not running, so the lights that they name show their on.stop");
        }
    }

    private void start() {
        if (phase == Phase.WAITING) {
            phase = Phase.STARTING;
            timers.cancel("start");
        }
    }

    private void lightChanged(Light light) {
        changedLights.add(light);
        changedNames.add(light.name());
        chipsToAllocate.addAll(light.chips());
        if (resumed) {
            light.selector().skipStart();
        }
    }

    private void setLampTest(ChipOutput output, Optional<Predicate<String>> lit) {
        output.setLampTest(lit);
        chipsToUpdate.add(output.name());
        changedLights.addAll(output.lights());
    }

    private void allocateChannels(long now) {
        if (chipsToAllocate.isEmpty()) {
            return;
        }
        Set<Light> concerned = lights.concerning(chipsToAllocate);
        new ChannelAllocator(chip -> outputs.named(chip).map(ChipOutput::describe), parser.get()).allocate(concerned);
        for (String chip : chipsToAllocate) {
            outputs.named(chip).ifPresent(output -> output.setLights(concerned));
            timers.set(
                    "grace " + chip,
                    health.note(chip, resumed && phase == Phase.STARTING, now),
                    () -> chipsToAllocate.add(chip));
        }
        changedLights.addAll(concerned);
        chipsToUpdate.addAll(chipsToAllocate);
        chipsToAllocate.clear();
    }

    private void refreshLights(long now) {
        if (changedNames.remove(SignalLights.ALL_LIGHTS)) {
            refreshRequests(SignalLights.ALL_LIGHTS, Optional.empty(), now);
            changedNames.addAll(lights.names());
        }
        changedLights.forEach(light -> changedNames.add(light.name()));
        for (String name : changedNames) {
            Optional<Light> light = lights.named(name);
            RequestStack stack = refreshRequests(name, light.flatMap(Light::leds), now);
            light.ifPresent(named -> named.selector().setRequests(stack.and(requests.of(SignalLights.ALL_LIGHTS))));
            light.ifPresent(changedLights::add);
        }
        changedLights.forEach(light -> refresh(light, now));
    }

    private RequestStack refreshRequests(String name, Optional<Leds> leds, long now) {
        RequestStack stack = requests.refresh(name, parser.get(), leds, now);
        timers.set("requests " + name, stack.nextDeadline(now), () -> requestsChanged(name));
        return stack;
    }

    private void refresh(Light light, long now) {
        String name = light.name();
        light.selector().setFallback(coverage.fallback(light, now));
        light.setDarkLeds(health.incompleteLeds(light, now));
        light.setCoarseDies(health.coarseDies(light));
        light.refresh(parser.get(), () -> health.isVisible(light), now, () -> onEffectFailure.accept(name));
        long next = light.selector().nextChange();
        if (next != Timers.NEVER) {
            timers.set("selection " + name, next, () -> requestsChanged(name));
        }
        light.placement()
                .ifPresent(placement -> chipsToUpdate.addAll(placement.parts().keySet()));
    }

    private void update(ChipOutput output, long now) {
        try {
            long review = output.update(requests.brightness(), resumed && phase == Phase.STARTING, now);
            timers.set("review " + output.name(), review, () -> {
                output.markStale();
                chipsToUpdate.add(output.name());
            });
        } catch (RuntimeException | LinkageError e) {
            // The driver's code runs in here, and its fault must not stop the other chips.
            LOG.error("Chip {} could not be given its scene", output.name(), e);
        }
    }

    private void publishLights() {
        for (Light light : changedLights) {
            lights.withPid(light.pid())
                    .ifPresentOrElse(
                            present -> reports.publish(present, outputs.of(present)),
                            () -> reports.remove(light.pid()));
        }
        changedNames.forEach(name -> reports.publishName(name, lights.named(name)));
    }
}
