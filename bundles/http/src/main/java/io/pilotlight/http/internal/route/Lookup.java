package io.pilotlight.http.internal.route;

import io.pilotlight.api.Kind;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Signals;
import io.pilotlight.api.hardware.BusInfo;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.common.internal.gateway.BoundServices;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.http.internal.reply.HttpProblem;
import io.pilotlight.http.internal.reply.Reply;
import io.pilotlight.spi.settings.Words;
import java.util.List;
import java.util.function.Function;

/**
 * Finds a service, or refuses with 503; and finds the thing that a route's path names, or refuses with 404. The
 * path's variable is named after the kind.
 */
record Lookup(GatewayServices services) {

    Lights lights() {
        return require(services.lights(), "the engine, io.pilotlight.effects, is not running");
    }

    Signals signals() {
        return require(services.signals(), "the bundle io.pilotlight.signals is not running");
    }

    Hardware hardware() {
        return require(services.hardware(), "the bundle io.pilotlight.chip.support is not running");
    }

    /** Makes a change through the engine. A stopped engine throws what a full light does, but is a 503, not a 409. */
    Reply changeLights(Function<Lights, Reply> change) {
        Lights lights = lights();
        try {
            return change.apply(lights);
        } catch (IllegalStateException e) {
            throw services.lights().contains(lights) ? e : unavailable(HttpProblem.describe(e));
        }
    }

    LightInfo light(RouteCall call) {
        String name = call.get("light");
        return lights().find(name)
                .orElseThrow(() -> HttpProblem.unknown(
                        Kind.LIGHT, name, lights().list().stream().map(LightInfo::name)));
    }

    SignalInfo signal(RouteCall call) {
        String name = call.get("signal");
        return signals()
                .find(name)
                .orElseThrow(() -> HttpProblem.unknown(
                        Kind.SIGNAL, name, signals().list().stream().map(SignalInfo::name)));
    }

    BusInfo bus(RouteCall call) {
        return among(hardware().buses(), BusInfo::name, Kind.BUS, call);
    }

    ChipInfo chip(RouteCall call) {
        return among(hardware().chips(), ChipInfo::name, Kind.CHIP, call);
    }

    LineInfo line(RouteCall call) {
        return among(hardware().lines(), LineInfo::name, Kind.LINE, call);
    }

    private static <T> T among(List<T> things, Function<T, String> nameOf, Kind kind, RouteCall call) {
        String name = call.get(kind.toString());
        return things.stream()
                .filter(thing -> nameOf.apply(thing).equals(Words.fold(name)))
                .findFirst()
                .orElseThrow(
                        () -> HttpProblem.unknown(kind, name, things.stream().map(nameOf)));
    }

    private static <T> T require(BoundServices<T> bound, String whyNot) {
        return bound.find().orElseThrow(() -> unavailable(whyNot));
    }

    static HttpProblem unavailable(String detail) {
        return new HttpProblem(HttpProblem.Type.UNAVAILABLE, detail).withHeader("Retry-After", "1");
    }
}
