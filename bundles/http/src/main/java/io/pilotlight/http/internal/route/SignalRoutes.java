package io.pilotlight.http.internal.route;

import static io.pilotlight.http.internal.reply.TextReply.json;
import static io.pilotlight.http.internal.route.ApiRoute.action;
import static io.pilotlight.http.internal.route.ApiRoute.get;

import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.Signals;
import io.pilotlight.api.signal.SignalControl;
import io.pilotlight.http.internal.reply.HttpProblem;
import io.pilotlight.json.internal.Json;
import io.pilotlight.json.internal.JsonNumbers;
import io.pilotlight.json.internal.Members;
import io.pilotlight.spi.settings.Values;
import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The routes of signals. */
record SignalRoutes(Lookup lookup) {

    private static final String SIGNAL = "/api/signals/{signal}";

    List<ApiRoute> routes() {
        return List.of(
                get("/api/signals", call -> json(Json.array(lookup.signals().list(), Json::of))),
                get(SIGNAL, call -> json(Json.of(lookup.signal(call)))),
                change("PUT", SIGNAL, this::put),
                change("DELETE", SIGNAL, (signals, call) -> signals.clear(name(call))),
                change("POST", SIGNAL + "/acknowledge", (signals, call) -> signals.acknowledge(name(call))),
                change("POST", SIGNAL + "/feed", this::feed));
    }

    /** A service that has stopped meanwhile is a 503, so that the client tries again. */
    private ApiRoute change(String method, String template, BiConsumer<Signals, RouteCall> handler) {
        return action(method, template, call -> {
            Signals signals = lookup.signals();
            try {
                handler.accept(signals, call);
            } catch (IllegalStateException e) {
                throw lookup.services().signals().contains(signals) ? e : Lookup.unavailable(HttpProblem.describe(e));
            }
        });
    }

    private void put(Signals signals, RouteCall call) {
        String name = name(call);
        Members body = call.optionalMembers("raised", "value", "ttl");
        boolean raised =
                unlessNull(body, "raised", "a boolean", body.flag("raised")).orElse(true);
        Optional<String> value =
                unlessNull(body, "value", "a number or a string", body.stringOrNumber("value", JsonNumbers::plain));
        // A signal's ttl has the limits of a request's.
        Optional<Duration> ttl = body.string("ttl", text -> RequestOptions.DEFAULT.withTtl(Values.duration(text)))
                .flatMap(RequestOptions::ttl);
        if (!raised && (value.isPresent() || ttl.isPresent())) {
            throw new IllegalArgumentException(
                    "\"" + (value.isPresent() ? "value" : "ttl") + "\" means nothing with \"raised\": false");
        } else if (!raised) {
            signals.clear(name);
        } else if (value.isPresent()) {
            ttl.ifPresentOrElse(
                    time -> control(signals).set(name, value.get(), time), () -> signals.set(name, value.get()));
        } else {
            ttl.ifPresentOrElse(time -> control(signals).raise(name, time), () -> signals.raise(name));
        }
    }

    /** {@link Members} takes a null as left out, but a client that sends one has not asked for a raise. */
    private static <T> Optional<T> unlessNull(Members body, String name, String expected, Optional<T> member) {
        if (member.isEmpty() && body.has(name)) {
            throw new IllegalArgumentException("\"" + name + "\" must be " + expected + ", not null");
        }
        return member;
    }

    private static SignalControl control(Signals signals) {
        if (signals instanceof SignalControl control) {
            return control;
        }
        throw new HttpProblem(
                HttpProblem.Type.CONFLICT, "the bundle io.pilotlight.signals is too old to take a \"ttl\"");
    }

    private void feed(Signals signals, RouteCall call) {
        String name = name(call);
        try {
            signals.feed(name);
        } catch (NoSuchElementException notAWatchdog) {
            throw new HttpProblem(HttpProblem.Type.CONFLICT, HttpProblem.describe(notAWatchdog));
        }
    }

    private String name(RouteCall call) {
        return lookup.signal(call).name();
    }
}
