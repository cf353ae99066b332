package io.pilotlight.effects.internal.request;

import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.effects.internal.text.EffectText;
import io.pilotlight.spi.engine.SignalLights;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * All that callers have asked for: the global brightness, and the requests by the name of their light, which need not
 * exist. A change is acknowledged only once it is in here. Thread-safe; its lock is never held while an effect runs.
 */
public final class RequestStore {
    /** How long the holder of a handle from the engine's last run has to ask again. */
    private static final long GRACE_NANOS = Duration.ofSeconds(2).toNanos();

    private final Map<String, RequestStack> stacks = new ConcurrentHashMap<>();
    private final AtomicLong sequence = new AtomicLong();
    private final OperatorTable operators;
    private final Consumer<String> onFailure;
    private volatile double brightness = 1;
    private double configuredBrightness = 1;
    private boolean closed;

    /**
     * Makes an empty store.
     *
     * @param onFailure is given the name of a light, on the painting thread, when one of its effects throws
     */
    public RequestStore(StateStore store, Consumer<String> onFailure) {
        this.operators = new OperatorTable(store);
        this.onFailure = onFailure;
    }

    /** A number above that of every request so far. */
    public long nextSequence() {
        return sequence.incrementAndGet();
    }

    public RequestStack of(String light) {
        return stacks.getOrDefault(light, RequestStack.EMPTY);
    }

    /** A light's own requests, and those for all lights. */
    public RequestStack bearingOn(String light) {
        return of(light).and(of(SignalLights.ALL_LIGHTS));
    }

    /** The lights that have requests. */
    public Set<String> lights() {
        return Set.copyOf(stacks.keySet());
    }

    /** Adds a request whose effect that parser has parsed, and says whether it replaced none. */
    public boolean add(RequestData data, EffectText parsed, EffectParser parser, Optional<Leds> leds) {
        String light = data.light();
        PreparedEffect effect = PreparedEffect.of(parsed, parser, leds, () -> onFailure.accept(light));
        Optional<String> refusal = effect.refusal();
        if (refusal.isPresent()) {
            throw new IllegalArgumentException("light " + light + " cannot show that: " + refusal.get());
        }
        synchronized (this) {
            requireOpen();
            RequestStack before = of(light).withoutExpired(data.start());
            return set(light, before.with(new PreparedRequest(data, effect))).size() > before.size();
        }
    }

    /** Removes a request for a caller, and says whether it was there. */
    public synchronized boolean withdraw(String light, String id) {
        requireOpen();
        Optional<RequestData> signal =
                of(light).find(id).filter(request -> request.lifetime().isSignal());
        if (signal.isPresent()) {
            throw new IllegalStateException("request " + id + " belongs to "
                    + signal.get().label() + "; clear that signal instead, and acknowledge it if it is latched");
        }
        return removeIf(light, request -> request.id().equals(id));
    }

    /** Removes requests, and says whether there were any. */
    public synchronized boolean removeIf(String light, Predicate<RequestData> ended) {
        RequestStack before = of(light);
        return set(light, before.without(request -> ended.test(request.data()))).size() < before.size();
    }

    /** Keeps the requests of signals, but no longer lets their handles end them. */
    public synchronized void detachSignals() {
        stacks.replaceAll(
                (light, stack) -> stack.map(request -> request.data().lifetime().isSignal()
                        ? new PreparedRequest(request.data().withoutHandle(Long.MAX_VALUE), request.effect())
                        : request));
    }

    /** Prepares again what was prepared for another parser or other LEDs, drops what has run out, and returns the rest. */
    public RequestStack refresh(String light, EffectParser parser, Optional<Leds> leds, long now) {
        while (true) {
            RequestStack seen = of(light);
            if (seen.isCurrent(parser, leds, now)) {
                return seen;
            }
            Map<PreparedRequest, PreparedRequest> renewed = new HashMap<>();
            for (PreparedRequest request : seen.requests()) {
                if (!request.effect().isFor(parser, leds)) {
                    renewed.put(request, prepare(request.data(), parser, leds));
                }
            }
            synchronized (this) {
                if (!renewed.isEmpty()) {
                    set(light, of(light).map(request -> renewed.getOrDefault(request, request)));
                } else if (of(light).equals(seen)) {
                    return set(light, seen.withoutExpired(now));
                }
            }
        }
    }

    public double brightness() {
        return brightness;
    }

    public synchronized void setBrightness(double factor, boolean byOperator) {
        requireOpen();
        brightness = factor;
        if (byOperator) {
            operators.setBrightness(factor, configuredBrightness);
        } else {
            operators.removeBrightness();
        }
    }

    /** Sets the configured brightness, and says whether it is new. If not, one that was set by hand stays. */
    public synchronized boolean configureBrightness(double factor) {
        boolean changed = Double.compare(factor, configuredBrightness) != 0;
        if (changed) {
            configuredBrightness = factor;
            brightness = factor;
            operators.removeBrightness();
        }
        return changed;
    }

    /** Writes what operators have asked for, if that has changed, so that it outlasts a crash. */
    public void save() {
        operators.save();
    }

    /** What operators had asked of the last process, if it crashed in this boot. */
    public Handover saved() {
        return operators.read();
    }

    /** Takes over from the engine's last run, before any caller can reach this one. */
    public void restore(Handover handover, EffectParser parser, long now) {
        Map<String, List<PreparedRequest>> byLight = handover.requests().stream()
                .map(data -> data.withoutHandle(now + GRACE_NANOS))
                .map(data -> prepare(data, parser, Optional.empty()))
                .collect(Collectors.groupingBy(request -> request.data().light()));
        handover.requests().forEach(data -> sequence.accumulateAndGet(data.sequence(), Math::max));
        synchronized (this) {
            brightness = handover.brightness();
            configuredBrightness = handover.configuredBrightness();
            byLight.forEach((light, requests) -> set(light, RequestStack.sorted(requests)));
        }
    }

    /** Returns all that was acknowledged, and refuses callers from now on. */
    public synchronized Handover close() {
        closed = true;
        List<RequestData> requests = stacks.values().stream()
                .flatMap(stack -> stack.requests().stream())
                .map(PreparedRequest::data)
                .toList();
        return new Handover(brightness, configuredBrightness, requests);
    }

    private PreparedRequest prepare(RequestData data, EffectParser parser, Optional<Leds> leds) {
        return new PreparedRequest(
                data, PreparedEffect.of(data.effect(), parser, leds, () -> onFailure.accept(data.light())));
    }

    private RequestStack set(String light, RequestStack stack) {
        operators.update(of(light), stack);
        if (stack.size() == 0) {
            stacks.remove(light);
        } else {
            stacks.put(light, stack);
        }
        return stack;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the engine has stopped; ask again when it is back");
        }
    }
}
