package io.pilotlight.effects.internal.light;

import io.pilotlight.effects.internal.render.TimedAnimation;
import io.pilotlight.effects.internal.request.PreparedRequest;
import io.pilotlight.effects.internal.request.RequestData;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Lets the requests of the top priority take turns, each from its start and for whole rounds. Not thread-safe. */
final class Turns {
    /** A turn has as many rounds as it takes to last this long, which is also the turn of a steady effect. */
    private static final long SHORTEST_NANOS = Duration.ofSeconds(1).toNanos();

    /** One request's turn. */
    record Turn(RequestData request, TimedAnimation animation, long end) {}

    private Optional<Turn> turn = Optional.empty();
    private boolean cutIn;

    /** Empty while an effect that ends has cut in. The turns go on beneath it. */
    Optional<Turn> present() {
        return cutIn ? Optional.empty() : turn;
    }

    /** Takes the requests that are tied, the newest first. An effect that ends cannot wait, and cuts in. */
    void update(List<PreparedRequest> tied, long now) {
        if (tied.size() < 2) {
            turn = Optional.empty();
            return;
        }
        List<PreparedRequest> endless = tied.stream()
                .filter(request -> request.effect()
                        .animation()
                        .filter(animation -> !animation.isFinite())
                        .isPresent())
                .toList();
        if (endless.size() < 2) {
            turn = Optional.empty();
            return;
        }
        cutIn = !endless.get(0).equals(tied.get(0));
        Optional<Turn> running = turn.filter(last -> now < last.end());
        turn = running.flatMap(last -> endless.stream()
                        .filter(request -> request.data()
                                        .id()
                                        .equals(last.request().id())
                                && request.data().effect().equals(last.request().effect()))
                        .findFirst()
                        .flatMap(request -> begin(request, last.animation().origin())))
                .or(() -> begin(next(endless), now));
    }

    private PreparedRequest next(List<PreparedRequest> newestFirst) {
        long last = turn.map(over -> over.request().sequence()).orElse(Long.MAX_VALUE);
        return newestFirst.stream()
                .filter(request -> request.data().sequence() < last)
                .findFirst()
                .orElse(newestFirst.get(0));
    }

    private static Optional<Turn> begin(PreparedRequest request, long start) {
        return request.effect().animation().map(animation -> {
            long round = animation.round().map(Duration::toNanos).orElse(SHORTEST_NANOS);
            long rounds = (SHORTEST_NANOS + round - 1) / round;
            return new Turn(request.data(), TimedAnimation.startingAt(animation, start), start + rounds * round);
        });
    }
}
