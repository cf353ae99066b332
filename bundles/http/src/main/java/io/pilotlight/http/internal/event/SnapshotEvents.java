package io.pilotlight.http.internal.event;

import com.google.gson.JsonObject;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Picture;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.common.internal.gateway.GatewaySnapshot;
import io.pilotlight.common.internal.gateway.Verdict;
import io.pilotlight.json.internal.Emission;
import io.pilotlight.json.internal.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The events that tell one snapshot. Frames are added to them until the next snapshot is taken. */
final class SnapshotEvents {

    private final GatewayServices services;
    private final GatewaySnapshot snapshot;
    private final List<ServerSentEvent> state = new ArrayList<>();

    SnapshotEvents(GatewayServices services) {
        this.services = services;
        snapshot = GatewaySnapshot.of(services);
        snapshot.buses().forEach(bus -> add("bus", bus.name(), Json.of(bus)));
        snapshot.chips().forEach(chip -> add("chip", chip.name(), Json.of(chip)));
        snapshot.lines().forEach(line -> add("line", line.name(), Json.of(line)));
        snapshot.lights().forEach(light -> add("light", light.name(), Json.of(light)));
        snapshot.signals().forEach(signal -> add("signal", signal.name(), Json.of(signal)));
        snapshot.brightness().ifPresent(brightness -> add("brightness", "", Json.brightness(brightness)));
        add("status", "", Json.of(Verdict.of(services, snapshot)));
    }

    private void add(String type, String name, JsonObject json) {
        state.add(ServerSentEvent.of(type, name, json));
    }

    List<ServerSentEvent> state() {
        return state;
    }

    /** The number of things that are new or differ from an earlier snapshot. */
    int changesSince(SnapshotEvents earlier) {
        Set<ServerSentEvent> known = new HashSet<>(earlier.state);
        return (int) state.stream().filter(event -> !known.contains(event)).count();
    }

    /** The state, then each chip model and each light's picture as they are now. */
    List<ServerSentEvent> stateAndFrame() {
        List<ServerSentEvent> events = new ArrayList<>(state);
        for (ChipInfo chip : snapshot.chips()) {
            services.model(chip)
                    .ifPresent(model -> events.add(ServerSentEvent.of("model", chip.name(), Json.of(chip, model))));
        }
        Emission emission = new Emission(services, snapshot.chips());
        for (LightInfo light : snapshot.lights()) {
            services.lights()
                    .find()
                    .flatMap(engine -> engine.picture(light.name()))
                    .map(commanded -> emission.picture(light, commanded)
                            .map(emitted -> picture(light, emitted, "model"))
                            .orElseGet(() -> picture(light, commanded, "commanded")))
                    .ifPresent(events::add);
        }
        return events;
    }

    private static ServerSentEvent picture(LightInfo light, Picture picture, String source) {
        JsonObject json = Json.of(picture);
        json.addProperty("name", light.name());
        json.addProperty("source", source);
        return ServerSentEvent.of("picture", light.name(), json);
    }
}
