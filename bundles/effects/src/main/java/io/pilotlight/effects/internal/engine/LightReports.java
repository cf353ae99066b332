package io.pilotlight.effects.internal.engine;

import io.pilotlight.api.Kind;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Picture;
import io.pilotlight.api.Status;
import io.pilotlight.effects.internal.light.Light;
import io.pilotlight.effects.internal.output.ChipOutput;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.request.PreparedRequest;
import io.pilotlight.effects.internal.request.RequestStore;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.spi.status.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Answers questions about lights from copies that the engine publishes, so no reader waits. Thread-safe. */
final class LightReports {
    private final Map<String, LightCopy> byPid = new ConcurrentHashMap<>();
    private final Map<String, String> pidsByName = new ConcurrentHashMap<>();
    private final RequestStore requests;
    private final Predicate<String> isChipPresent;

    LightReports(RequestStore requests, Predicate<String> isChipPresent) {
        this.requests = requests;
        this.isChipPresent = isChipPresent;
    }

    void publish(Light light, List<ChipOutput> outputs) {
        byPid.put(light.pid(), LightCopy.of(light, outputs));
    }

    void publishName(String name, Optional<Light> holder) {
        holder.ifPresentOrElse(light -> pidsByName.put(name, light.pid()), () -> pidsByName.remove(name));
    }

    void remove(String pid) {
        byPid.remove(pid);
    }

    List<LightInfo> list(long now) {
        return byPid.values().stream()
                .sorted(Comparator.comparing(LightCopy::name).thenComparing(LightCopy::pid))
                .map(light -> describe(light, now))
                .toList();
    }

    Optional<LightInfo> find(String name, long now) {
        return named(name).map(light -> describe(light, now));
    }

    Optional<Picture> picture(String name, long now) {
        return named(name).flatMap(light -> light.picture(now));
    }

    Optional<LightSettings> settings(String name) {
        return named(name).flatMap(LightCopy::settings);
    }

    Optional<Leds> leds(String name) {
        return named(name).flatMap(LightCopy::leds);
    }

    /** The lights on which a signal wins, but cannot be seen. */
    List<Problem> hiddenSignals() {
        return byPid.values().stream()
                .flatMap(light -> hiddenSignal(light).stream())
                .sorted(Comparator.comparing(Problem::name))
                .toList();
    }

    private Optional<Problem> hiddenSignal(LightCopy light) {
        return requests.of(light.name())
                .winner(light.turn())
                .map(PreparedRequest::data)
                .filter(request -> request.lifetime().isSignal())
                .flatMap(signal -> light.cover(requests.brightness())
                        .map(cause -> new Problem(
                                Kind.LIGHT.toString(),
                                light.name(),
                                Status.waiting(cause + " hides " + signal.label()))));
    }

    private Optional<LightCopy> named(String name) {
        return Optional.ofNullable(pidsByName.get(name)).map(byPid::get);
    }

    private LightInfo describe(LightCopy light, long now) {
        return light.describe(requests.bearingOn(light.name()), isChipPresent, now);
    }
}
