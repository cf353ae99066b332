package io.pilotlight.shell.internal.command;

import com.google.gson.JsonObject;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.Picture;
import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.common.internal.describe.LightColours;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.json.internal.Emission;
import io.pilotlight.json.internal.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A light as {@code watch} sees it.
 *
 * @param modelled whether the picture is what a chip model emits, rather than what the engine commands
 */
record LightView(
        String name,
        Status status,
        String type,
        boolean severalDies,
        String effect,
        boolean modelled,
        Picture picture) {

    private static final Picture NOTHING = new Picture(0, 0, List.of());

    /** The named lights, or all if none is named. */
    static List<LightView> of(Lights lights, GatewayServices services, List<String> names) {
        Emission emission = new Emission(
                services, services.hardware().find().map(Hardware::chips).orElse(List.of()));
        List<LightView> views = new ArrayList<>();
        for (LightInfo light : lights.list()) {
            if (names.isEmpty() || names.contains(light.name())) {
                Picture commanded = lights.picture(light.name()).orElse(NOTHING);
                Optional<Picture> emitted = emission.picture(light, commanded);
                views.add(new LightView(
                        light.name(),
                        light.status(),
                        light.type(),
                        LightColours.dies(light).size() > 1,
                        light.effect(),
                        emitted.isPresent(),
                        emitted.orElse(commanded)));
            }
        }
        return views;
    }

    String source() {
        return modelled ? "model" : "commanded";
    }

    JsonObject json() {
        JsonObject json = Json.named(name, status);
        json.addProperty("effect", effect);
        json.addProperty("source", source());
        json.add("picture", Json.of(picture));
        return json;
    }
}
