package io.pilotlight.http.internal.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import io.pilotlight.api.legend.Legend;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.common.internal.gateway.Verdict;
import io.pilotlight.http.internal.event.EventBroadcaster;
import io.pilotlight.http.internal.event.EventReply;
import io.pilotlight.http.internal.login.ApiSecurityContext;
import io.pilotlight.http.internal.login.User;
import io.pilotlight.http.internal.reply.HttpProblem;
import io.pilotlight.http.internal.reply.Reply;
import io.pilotlight.http.internal.reply.TextReply;
import io.pilotlight.json.internal.Json;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The table of all routes. */
public final class Router {

    private static final Logger LOG = LoggerFactory.getLogger(Router.class);

    private final List<ApiRoute> routes;

    /** For services that are wired by hand, which have no configuration to make a legend of. */
    public Router(GatewayServices services, EventBroadcaster events) {
        this(services, events, Optional::empty);
    }

    /** The supplier gives nothing while no bundle can make a legend. */
    public Router(GatewayServices services, EventBroadcaster events, Supplier<Optional<Legend>> legend) {
        Lookup lookup = new Lookup(services);
        routes = Stream.of(
                        new LightRoutes(lookup).routes(),
                        new SignalRoutes(lookup).routes(),
                        new HardwareRoutes(lookup).routes(),
                        new ModelRoutes(lookup).routes(),
                        List.of(
                                ApiRoute.get("/api/status", call -> TextReply.json(Json.of(Verdict.of(services)))),
                                ApiRoute.get("/api/legend", call -> LegendReply.of(legend.get())),
                                ApiRoute.get("/api/events", call -> new EventReply(events)),
                                ApiRoute.get("/api/login", call -> login()),
                                ApiRoute.get(
                                        "/api/openapi.json", call -> TextReply.text("application/json", openApi())),
                                ApiRoute.get("/metrics", call -> Metrics.of(services))))
                .flatMap(List::stream)
                .toList();
    }

    List<ApiRoute> routes() {
        return routes;
    }

    /** Runs the route for a request. Whatever goes wrong is answered as a problem. */
    public Reply answer(String method, String path, String body) {
        try {
            return dispatch(method.equals("HEAD") ? "GET" : method, path, body);
        } catch (RuntimeException e) {
            return HttpProblem.of(e)
                    .orElseGet(() -> {
                        LOG.error("{} {} failed", method, Words.excerpt(path), e);
                        return new HttpProblem(HttpProblem.Type.INTERNAL, e.toString());
                    })
                    .document();
        }
    }

    private Reply dispatch(String method, String path, String body) {
        List<String> allowed = new ArrayList<>();
        for (ApiRoute route : routes) {
            Optional<Map<String, String>> variables = route.match(path);
            if (variables.isPresent()) {
                if (route.method().equals(method)) {
                    return route.handler().apply(new RouteCall(variables.get(), body));
                }
                allowed.add(route.method());
            }
        }
        if (allowed.isEmpty()) {
            throw new HttpProblem(
                    HttpProblem.Type.NOT_FOUND,
                    "there is no route " + Words.excerpt(path) + "; /api/openapi.json lists the routes");
        }
        throw new HttpProblem(
                        HttpProblem.Type.METHOD_NOT_ALLOWED,
                        Words.excerpt(path) + " takes " + String.join(" or ", allowed))
                .withHeader("Allow", String.join(", ", allowed));
    }

    private static Reply login() {
        return (request, response) -> {
            User user = ApiSecurityContext.userOf(request);
            JsonObject json = new JsonObject();
            json.addProperty("user", user.toString());
            json.addProperty("readOnly", user.isReadOnly());
            TextReply.json(json).send(request, response);
        };
    }

    private static String openApi() {
        try (InputStream in = Objects.requireNonNull(Router.class.getResourceAsStream("/openapi.json"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
