package io.pilotlight.effects.internal.engine;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Picture;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.effect.EffectType;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.effects.internal.light.SignalCoverage;
import io.pilotlight.effects.internal.output.ChipOutput;
import io.pilotlight.effects.internal.request.Handover;
import io.pilotlight.effects.internal.request.Owner;
import io.pilotlight.effects.internal.request.PreparedEffect;
import io.pilotlight.effects.internal.request.RequestData;
import io.pilotlight.effects.internal.request.RequestData.Lifetime;
import io.pilotlight.effects.internal.request.RequestStore;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.effects.internal.text.EffectText;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.engine.SignalLights;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.status.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/**
 * The effects engine, free of OSGi and without a thread of its own. Any thread may call it.
 *
 * <p>A request goes into the {@link RequestStore} at once, and all other work through the {@link OperationQueue}. It is
 * done when the call returns, unless another thread is at work in the engine; that thread then does it next. What is
 * due later waits for {@link #runDue}.
 */
public final class Engine {
    private final LongSupplier clock;
    private final Runnable onBrightnessChange;

    private final AtomicReference<EffectParser> parser = new AtomicReference<>(new EffectParser(List.of()));
    private final ChipOutputs outputs = new ChipOutputs();
    private final RequestStore requests;
    private final SignalCoverage coverage;
    private final LightReports reports;
    private final EngineState state;
    private final OperationQueue queue;

    /**
     * Makes an engine that leaves the chips alone until {@link #start}. None of the callbacks may block.
     *
     * @param clock monotonic, in nanoseconds
     * @param onDue asks for a call of {@link #runDue}
     */
    public Engine(
            LongSupplier clock,
            Runnable onDue,
            ChangeListener listener,
            Runnable onBrightnessChange,
            StateStore store,
            LastGoodSettings lastGood) {
        this.clock = clock;
        this.onBrightnessChange = onBrightnessChange;
        requests = new RequestStore(store, this::effectFailed);
        coverage = new SignalCoverage(store);
        reports = new LightReports(requests, chip -> outputs.named(chip).isPresent());
        state = new EngineState(this::parser, requests, coverage, lastGood, outputs, reports, this::effectFailed);
        queue = new OperationQueue(state, clock, onDue, listener);
    }

    /** Takes over from the engine's last run in this process. */
    public void resume(Handover handover) {
        requests.restore(handover, parser(), clock.getAsLong());
        coverage.resume();
        queue.run(now -> {
            state.resume(true);
            state.coverageChanged(now);
        });
    }

    /** Takes over what operators had asked of a process that crashed. For an engine without a handover. */
    public void recover() {
        requests.restore(requests.saved(), parser(), clock.getAsLong());
        queue.run(now -> state.resume(false));
    }

    /**
     * Drives the chips as soon as the lights with these PIDs are declared and the signals are ready, so that the first
     * frame is right.
     *
     * @param withSignals whether any signal is configured
     */
    public void start(Set<String> lightPids, boolean withSignals) {
        Set<String> expected = Set.copyOf(lightPids);
        if (!withSignals && !coverage.isReady()) {
            coverage.setLights(Set.of());
            endSignalGrace();
        }
        queue.run(now -> {
            state.startWhenComplete(expected, withSignals, now);
            state.coverageChanged(now);
        });
    }

    /** Adds a light, or changes the one with the same {@code service.pid}. */
    public void declare(Map<String, ?> properties) {
        queue.run(now -> state.declare(properties));
    }

    /** Deletes a light, which leaves its {@code on.stop} behind. Requests made after this call stay. */
    public void delete(String pid) {
        long sequenceLimit = requests.nextSequence();
        queue.run(now -> state.delete(pid, sequenceLimit, now));
    }

    public void attach(LedChip chip) {
        queue.run(now ->
                state.attach(new ChipOutput(chip, () -> queue.runLater(then -> state.chipChanged(chip, then)), now)));
    }

    public void detach(LedChip chip) {
        queue.run(now -> state.detach(chip));
    }

    /** Takes an effect from another bundle. It can be asked for when this returns. */
    public void addEffect(EffectType type) {
        parser.updateAndGet(present -> present.with(type));
        queue.run(now -> state.effectsChanged());
    }

    public void removeEffect(EffectType type) {
        parser.updateAndGet(present -> present.without(type));
        queue.run(now -> state.effectsChanged());
    }

    public EffectParser parser() {
        return Objects.requireNonNull(parser.get());
    }

    public double brightness() {
        return requests.brightness();
    }

    /** Sets the configured global brightness. If that is unchanged, one that was set by hand stays. */
    public void configureBrightness(double factor) {
        if (requests.configureBrightness(factor)) {
            brightnessChanged();
        }
    }

    /** The service for one bundle. */
    public SignalLights lightsFor(Owner owner) {
        return new OwnedLights(this, owner, false);
    }

    /** The service for a front end, whose requests by id and whose brightness are an operator's. */
    public SignalLights lightsForOperators(Owner owner) {
        return new OwnedLights(this, owner, true);
    }

    public List<Problem> hiddenSignals() {
        return reports.hiddenSignals();
    }

    /** Ends the requests of a bundle that has stopped. */
    public void withdrawAllOf(long bundleId) {
        removeEverywhere(request ->
                request.owner().bundleId() == bundleId && request.lifetime().endsWithItsBundle());
    }

    /** Does what is due, and returns when more will be: {@link Long#MAX_VALUE} if nothing is planned. */
    public long runDue() {
        return queue.runDue();
    }

    /** Answers once the queue has moved, and the locks that requests need were free. The caller does none of that. */
    public void probe(Runnable answer) {
        queue.runLater(now -> {
            reports.list(now);
            requests.brightness();
            answer.run();
        });
    }

    /** Applies {@code on.stop} for good, and gives each chip's progress by its name. A later call gives the same. */
    public CompletableFuture<Map<String, CompletionStage<Void>>> park() {
        CompletableFuture<Map<String, CompletionStage<Void>>> progress = new CompletableFuture<>();
        queue.run(now -> progress.complete(state.park(now)));
        return progress;
    }

    /**
     * Lets go of the chips, whose LEDs stay as they are. Requests are still taken, for the next run. Handles can no
     * longer be closed: their holders do that because the engine is going, and will ask again.
     */
    public void releaseChips() {
        if (!queue.isClosed()) {
            queue.close();
            outputs.all().forEach(ChipOutput::close);
        }
    }

    /** Lets go of the chips, refuses callers from now on, and returns all that they have asked for. */
    public Handover stop() {
        releaseChips();
        coverage.stopping(clock.getAsLong());
        return requests.close();
    }

    /** Adds a request, and says whether it replaced none. */
    boolean add(
            Owner owner,
            String light,
            String id,
            Lifetime lifetime,
            String effect,
            boolean fromStart,
            RequestOptions options) {
        EffectParser present = parser();
        EffectText parsed = present.parse(effect);
        if (light.equals(SignalLights.ALL_LIGHTS) && parsed.dim().isEmpty()) {
            throw new IllegalArgumentException("only dim can be asked of all lights at once");
        }
        long now = clock.getAsLong();
        long expiry = options.ttl().map(ttl -> now + ttl.toNanos()).orElse(Timers.NEVER);
        String label = options.label().isEmpty() ? "" : Words.excerpt(options.label());
        RequestData request = new RequestData(
                light,
                id,
                lifetime,
                owner,
                label,
                parsed.text(),
                options.priority(),
                nextSequence(),
                now,
                fromStart,
                expiry);
        boolean isNew = requests.add(request, parsed, present, reports.leds(light));
        queue.updateLight(light);
        if (lifetime.hasChosenId()) {
            requests.save();
        }
        return isNew;
    }

    boolean withdraw(String light, String id) {
        boolean found = requests.withdraw(light, id);
        if (found) {
            queue.updateLight(light);
            requests.save();
        }
        return found;
    }

    void closeHandle(String light, String id) {
        if (!queue.isClosed()) {
            removeRequests(light, request -> request.id().equals(id) && request.lifetime() != Lifetime.SIGNAL_GRACE);
        }
    }

    boolean hasRequest(String light, String id) {
        return requests.of(light).find(id).isPresent();
    }

    void signalsReady(Set<String> lights) {
        if (!queue.isClosed()) {
            endSignalGrace();
            coverage.ready(lights);
            queue.run(state::coverageChanged);
        }
    }

    void signalsStopping() {
        requests.detachSignals();
        coverage.stopping(clock.getAsLong());
        queue.run(state::coverageChanged);
    }

    /** An effect as a light would show it. */
    PreparedEffect prepare(String light, String effect) {
        return PreparedEffect.of(effect, parser(), reports.leds(light), () -> {});
    }

    Optional<LightSettings> settings(String light) {
        return reports.settings(light);
    }

    long nextSequence() {
        return requests.nextSequence();
    }

    List<LightInfo> list() {
        return reports.list(clock.getAsLong());
    }

    Optional<LightInfo> find(String light) {
        return reports.find(light, clock.getAsLong());
    }

    Optional<Picture> picture(String light) {
        return reports.picture(light, clock.getAsLong());
    }

    Optional<Layout> layout(String chip) {
        return outputs.named(chip).map(output -> output.view().scene().layout());
    }

    void setBrightness(double factor, boolean byOperator) {
        requests.setBrightness(factor, byOperator);
        brightnessChanged();
    }

    void lampTest(Duration time) {
        queue.run(now -> outputs.all().forEach(output -> state.lampTest(output, channel -> true, time, now)));
    }

    void identify(String chip, String channel, Duration time) {
        queue.run(now -> outputs.named(chip).ifPresent(output -> state.lampTest(output, channel::equals, time, now)));
    }

    private void endSignalGrace() {
        removeEverywhere(request -> request.lifetime() == Lifetime.SIGNAL_GRACE);
    }

    private void removeEverywhere(Predicate<RequestData> ended) {
        requests.lights().forEach(light -> removeRequests(light, ended));
    }

    private void removeRequests(String light, Predicate<RequestData> ended) {
        if (requests.removeIf(light, ended)) {
            queue.updateLight(light);
        }
    }

    private void brightnessChanged() {
        queue.run(now -> state.brightnessChanged());
        requests.save();
        onBrightnessChange.run();
    }

    private void effectFailed(String light) {
        queue.updateLightLater(light);
    }
}
