package io.pilotlight.signals.internal.registry;

import io.pilotlight.api.Request;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.Status;
import io.pilotlight.signals.internal.registry.RequestUpdate.Wanted;
import io.pilotlight.signals.internal.settings.Appearance;
import io.pilotlight.signals.internal.settings.SignalSettings;
import io.pilotlight.signals.internal.store.SignalRow;
import io.pilotlight.spi.engine.SignalLights;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One signal's requests on its lights. It calls the engine, so only queued tasks may change it. */
final class SignalRequests {

    private static final Logger LOG = LoggerFactory.getLogger(SignalRequests.class);

    private record RequestArguments(EngineBinding engine, String effect, int priority) {}

    private record OpenRequest(RequestArguments arguments, Request handle) {}

    /** The lights on which a finite effect had played to its end under an earlier binding of the engine. */
    private record Played(String effect, Set<String> lights) {
        static final Played NONE = new Played("", Set.of());
    }

    private final String label;
    private final Map<String, OpenRequest> open = new HashMap<>();
    private final Map<String, Status> refusals = new TreeMap<>();
    private final List<OpenRequest> retired = new ArrayList<>();
    private volatile Played played = Played.NONE;
    private Optional<Duration> codeLength = Optional.empty();
    private int priority;
    private boolean restarted;

    SignalRequests(String signal) {
        label = "signal " + signal;
    }

    /** Makes the requests that are missing. Old ones stay until {@link #closeRetired}, so that nothing lower shows. */
    void show(EngineBinding engine, Wanted wanted) {
        SignalSettings settings = wanted.settings();
        priority = settings.priority();
        forgetPlayed(wanted);
        Predicate<Request> reusable = request -> !wanted.renewAll() && (!wanted.renewEnded() || request.isActive());
        boolean fromStart =
                wanted.effect().isPresent() && !settings.timing().minimum().isZero();
        Map<String, OpenRequest> old = new HashMap<>(open);
        open.clear();
        refusals.clear();
        for (String light : settings.lights()) {
            RequestArguments arguments = wanted.effect()
                    .map(effect -> new RequestArguments(engine, effect, priority))
                    .orElseGet(() -> cover(engine, light));
            OpenRequest request = old.get(light);
            if (request != null && request.arguments().equals(arguments) && reusable.test(request.handle())) {
                open.put(light, request);
                old.remove(light);
            } else if (!played.lights().contains(light)) {
                request(light, arguments, fromStart);
            }
            if (refusals.containsKey(light) && !open.containsKey(light) && coversRefusal(settings.appearance())) {
                keepOrRequest(light, cover(engine, light), old);
            }
        }
        retired.addAll(old.values());
    }

    /** Notes which requests have ended by themselves, so that a restart does not play them again. */
    void notePlayed(EngineBinding engine) {
        Set<String> lights = new HashSet<>(played.lights());
        String effect = played.effect();
        for (Map.Entry<String, OpenRequest> entry : open.entrySet()) {
            OpenRequest request = entry.getValue();
            if (request.arguments().engine().equals(engine) && !request.handle().isActive()) {
                lights.add(entry.getKey());
                effect = request.arguments().effect();
            }
        }
        // An engine that has stopped meanwhile calls every request ended.
        if (engine.isBound()) {
            played = new Played(effect, lights);
        }
    }

    void save(SignalRow row) {
        Played now = played;
        row.putText("played", now.effect());
        row.putNames("played.on", now.lights());
    }

    void restore(SignalRow row) {
        played = new Played(row.text("played").orElse(""), row.names("played.on"));
    }

    void retireAll() {
        played = Played.NONE;
        retired.addAll(open.values());
        open.clear();
        refusals.clear();
    }

    void closeRetired() {
        List<OpenRequest> old = List.copyOf(retired);
        retired.clear();
        old.forEach(ended -> ended.handle().close());
    }

    /** Of the last requests. */
    int priority() {
        return priority;
    }

    /** Whether requests were made from their start since this was last asked. */
    boolean takeRestarted() {
        boolean was = restarted;
        restarted = false;
        return was;
    }

    /** Of the last requests that were made from their start; the longest, if their lights differ. */
    Optional<Duration> codeLength() {
        return codeLength;
    }

    /** Why a light did not take its request. */
    Optional<Status> refusal() {
        return refusals.values().stream().findFirst();
    }

    /** Whether each of these lights has refused the effect itself, which is no passing trouble. */
    boolean isRefusedByAll(List<String> lights) {
        return !lights.isEmpty()
                && lights.stream()
                        .map(refusals::get)
                        .allMatch(refusal -> refusal != null && refusal.state() == Status.State.INVALID);
    }

    /** A new request would change the light, and that would have the refused effect tried again without end. */
    private void keepOrRequest(String light, RequestArguments cover, Map<String, OpenRequest> old) {
        OpenRequest standing = old.get(light);
        if (standing != null
                && standing.arguments().equals(cover)
                && standing.handle().isActive()) {
            open.put(light, standing);
            old.remove(light);
        } else {
            request(light, cover, false);
        }
    }

    private void forgetPlayed(Wanted wanted) {
        if (wanted.renewAll() || wanted.renewEnded() || !wanted.effect().equals(Optional.of(played.effect()))) {
            played = Played.NONE;
        }
    }

    /** While its signal cannot tell, a light looks as it does when nobody watches it. */
    private RequestArguments cover(EngineBinding engine, String light) {
        return new RequestArguments(engine, engine.lights().stopEffect(light), priority);
    }

    /** A value that its effect cannot take, as -1 for a code, must not uncover a resting green. */
    private static boolean coversRefusal(Appearance appearance) {
        return appearance.needsValue() && !appearance.onlyDims();
    }

    private void request(String light, RequestArguments arguments, boolean fromStart) {
        RequestOptions options =
                RequestOptions.DEFAULT.withPriority(arguments.priority()).withLabel(label);
        SignalLights engine = arguments.engine().lights();
        String effect = arguments.effect();
        try {
            Request handle = fromStart
                    ? engine.showSignalFromStart(light, effect, options)
                    : engine.showSignal(light, effect, options);
            open.put(light, new OpenRequest(arguments, handle));
            if (fromStart) {
                codeLength = Stream.concat(
                                codeLength.filter(any -> restarted).stream(), engine.codeLength(light, effect).stream())
                        .max(Comparator.naturalOrder());
                restarted = true;
            }
        } catch (IllegalArgumentException e) {
            refusals.putIfAbsent(light, Status.invalid("light " + light + " refuses the effect: " + e.getMessage()));
        } catch (RuntimeException | Error e) {
            // An engine that is full or has stopped is passing trouble. Anything else is a fault in some bundle.
            if (!(e instanceof IllegalStateException)) {
                LOG.warn("The request of {} on light {} failed", label, light, e);
            }
            refusals.putIfAbsent(light, Status.waiting("light " + light + " takes no request: " + e.getMessage()));
        }
    }
}
