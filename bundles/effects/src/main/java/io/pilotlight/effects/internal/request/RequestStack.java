package io.pilotlight.effects.internal.request;

import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.effect.Animation;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.text.EffectParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The requests for one light, best first. Immutable. It uses loops, as it is on the way from a request to the wire. */
public record RequestStack(List<PreparedRequest> requests) {
    public static final RequestStack EMPTY = new RequestStack(List.of());

    /** The most requests that a light holds. */
    private static final int CAPACITY = 256;

    private static final Comparator<PreparedRequest> BEST_FIRST = Comparator.<PreparedRequest>comparingInt(
                    request -> request.data().priority())
            .thenComparingLong(request -> request.data().sequence())
            .reversed();

    /** The best request that can be shown. */
    public Optional<PreparedRequest> winner() {
        return first(PreparedRequest::canWin);
    }

    /** The request with this id, whose turn it is, unless that has ended or lost meanwhile; else the best. */
    public Optional<PreparedRequest> winner(Optional<String> turn) {
        return turn.flatMap(id -> tied().stream()
                        .filter(request -> request.data().id().equals(id))
                        .findFirst())
                .or(this::winner);
    }

    /** Those that can be shown and have the winner's priority, the newest first. */
    public List<PreparedRequest> tied() {
        return winner().map(best -> requests.stream()
                        .filter(request -> request.canWin()
                                && request.data().priority() == best.data().priority())
                        .toList())
                .orElse(List.of());
    }

    /** The factor of the strongest {@code dim} above a priority; 1 if there is none. */
    public double dimAbove(long priority, long now) {
        double factor = 1;
        for (PreparedRequest request : requests) {
            if (request.data().priority() > priority && now < request.dimsUntil()) {
                factor = Math.min(factor, request.effect().dim().orElseThrow().factor());
            }
        }
        return factor;
    }

    /** These requests among those of another stack. */
    public RequestStack and(RequestStack other) {
        return other.requests.isEmpty()
                ? this
                : sorted(Stream.concat(requests.stream(), other.requests.stream())
                        .toList());
    }

    public Optional<RequestData> find(String id) {
        return first(request -> request.data().id().equals(id)).map(PreparedRequest::data);
    }

    /** When the next request runs out or stops dimming; or {@link Animation#NEVER}. */
    public long nextDeadline(long now) {
        long next = Animation.NEVER;
        for (PreparedRequest request : requests) {
            next = Math.min(
                    next,
                    request.dimsUntil() > now ? Math.min(request.dimsUntil(), request.deadline()) : request.deadline());
        }
        return next;
    }

    /** Describes the requests, of which the light shows the given one, if any. */
    public List<RequestInfo> describe(Optional<PreparedRequest> winner, long now) {
        return requests.stream()
                .map(request -> request.describe(winner.filter(request::equals).isPresent(), now))
                .toList();
    }

    /**
     * Adds a request, in place of the one with its id. Asking again for an effect that is under way does not
     * restart it, so a blip runs through its dark half however often it is triggered.
     */
    RequestStack with(PreparedRequest added) {
        RequestData data = added.data();
        Optional<PreparedRequest> replaced = first(earlier -> earlier.isReplacedBy(data));
        if (replaced.isEmpty() && requests.size() >= CAPACITY) {
            throw new IllegalStateException(
                    "light " + data.light() + " has " + CAPACITY + " requests already, which is the most");
        }
        List<PreparedRequest> next = new ArrayList<>(requests);
        replaced.ifPresent(next::remove);
        next.add(replaced.filter(earlier -> earlier.data().effect().equals(data.effect()))
                .map(earlier -> new PreparedRequest(data.continuing(earlier.data()), added.effect()))
                .orElse(added));
        return sorted(next);
    }

    static RequestStack sorted(List<PreparedRequest> requests) {
        List<PreparedRequest> sorted = new ArrayList<>(requests);
        sorted.sort(BEST_FIRST);
        return new RequestStack(Collections.unmodifiableList(sorted));
    }

    RequestStack without(Predicate<PreparedRequest> ended) {
        return first(ended).isEmpty()
                ? this
                : new RequestStack(requests.stream().filter(ended.negate()).toList());
    }

    RequestStack withoutExpired(long now) {
        return without(request -> request.deadline() <= now);
    }

    /** Replaces each request by one with the same priority and sequence number. */
    RequestStack map(UnaryOperator<PreparedRequest> replacement) {
        return new RequestStack(requests.stream().map(replacement).toList());
    }

    boolean hasOperators() {
        return first(request -> request.data().lifetime() == RequestData.Lifetime.OPERATOR)
                .isPresent();
    }

    /** Whether every request is prepared for these, and none has run out. */
    boolean isCurrent(EffectParser parser, Optional<Leds> leds, long now) {
        return first(request -> request.deadline() <= now || !request.effect().isFor(parser, leds))
                .isEmpty();
    }

    int size() {
        return requests.size();
    }

    private Optional<PreparedRequest> first(Predicate<PreparedRequest> wanted) {
        for (PreparedRequest request : requests) {
            if (wanted.test(request)) {
                return Optional.of(request);
            }
        }
        return Optional.empty();
    }
}
