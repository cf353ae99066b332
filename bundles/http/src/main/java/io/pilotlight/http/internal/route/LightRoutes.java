package io.pilotlight.http.internal.route;

import static io.pilotlight.http.internal.reply.TextReply.json;
import static io.pilotlight.http.internal.route.ApiRoute.get;

import com.google.gson.JsonObject;
import io.pilotlight.api.EffectInfo;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Signals;
import io.pilotlight.common.internal.describe.TestTime;
import io.pilotlight.http.internal.reply.Reply;
import io.pilotlight.http.internal.reply.TextReply;
import io.pilotlight.json.internal.Json;
import io.pilotlight.json.internal.Members;
import io.pilotlight.json.internal.RequestBody;
import io.pilotlight.spi.settings.Values;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The routes that the engine serves. */
record LightRoutes(Lookup lookup) {

    private static final String REQUEST = "/api/lights/{light}/requests/{id}";

    List<ApiRoute> routes() {
        return List.of(
                get("/api/lights", call -> json(Json.array(lookup.lights().list(), Json::of))),
                get("/api/lights/{light}", call -> json(Json.of(lookup.light(call)))),
                get("/api/lights/{light}/explain", this::explain),
                get("/api/lights/{light}/effects", this::effectsFor),
                get(
                        "/api/lights/{light}/requests",
                        call -> json(Json.array(lookup.light(call).requests(), Json::of))),
                change("PUT", REQUEST, this::put),
                change("DELETE", REQUEST, this::withdraw),
                get("/api/effects", call -> json(Json.array(lookup.lights().effects(), Json::of))),
                get(
                        "/api/brightness",
                        call -> json(Json.brightness(lookup.lights().brightness()))),
                change("PUT", "/api/brightness", LightRoutes::setBrightness),
                change("POST", "/api/lamptest", LightRoutes::lampTest),
                change("POST", "/api/chips/{chip}/identify", this::identify));
    }

    private ApiRoute change(String method, String template, BiFunction<Lights, RouteCall, Reply> handler) {
        return new ApiRoute(method, template, call -> lookup.changeLights(lights -> handler.apply(lights, call)));
    }

    private Reply explain(RouteCall call) {
        LightInfo light = lookup.light(call);
        List<SignalInfo> signals =
                lookup.services().signals().find().map(Signals::list).orElse(List.of());
        JsonObject json = Json.of(light.explanation());
        json.add("signals", Json.signalsOn(light, signals));
        return json(json);
    }

    /** The effects with only the examples that the light accepts, and without those that have none left. */
    private Reply effectsFor(RouteCall call) {
        String light = lookup.light(call).name();
        Lights lights = lookup.lights();
        List<EffectInfo> effects = lights.effects().stream()
                .map(effect -> new EffectInfo(
                        effect.name(),
                        effect.summary(),
                        effect.examples().stream()
                                .filter(example -> lights.canShow(light, example))
                                .toList()))
                .filter(effect -> !effect.examples().isEmpty())
                .toList();
        return json(Json.array(effects, Json::of));
    }

    private Reply put(Lights lights, RouteCall call) {
        String light = lookup.light(call).name();
        RequestBody body = RequestBody.parse(call.body());
        boolean created =
                lights.put(light, call.get("id"), body.effect(), body.options().withLabel("HTTP"));
        return created ? TextReply.CREATED : TextReply.NO_CONTENT;
    }

    /** A request can outlive its light's configuration, so the light must exist only if nothing was withdrawn. */
    private Reply withdraw(Lights lights, RouteCall call) {
        if (!lights.withdraw(call.get("light"), call.get("id"))) {
            lookup.light(call);
        }
        return TextReply.NO_CONTENT;
    }

    private static Reply setBrightness(Lights lights, RouteCall call) {
        lights.setBrightness(call.members("brightness")
                .text("brightness", Values::percentage)
                .orElseThrow(() -> Members.missing("brightness")));
        return TextReply.NO_CONTENT;
    }

    private static Reply lampTest(Lights lights, RouteCall call) {
        lights.lampTest(time(call.optionalMembers("time")));
        return TextReply.NO_CONTENT;
    }

    private Reply identify(Lights lights, RouteCall call) {
        String chip = lookup.chip(call).name();
        Members body = call.members("channel", "time");
        String channel = body.text("channel", Function.identity()).orElseThrow(() -> Members.missing("channel"));
        lights.identify(chip, channel, time(body));
        return TextReply.NO_CONTENT;
    }

    private static Duration time(Members body) {
        return body.text("time", TestTime::parse).orElse(TestTime.DEFAULT);
    }
}
