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
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The events that tell one snapshot. Frames are added to them until the next snapshot is taken. */
final class SnapshotEvents {

    private final GatewayServices services;
    private final GatewaySnapshot snapshot;
    private final List<ServerSentEvent> state = new ArrayList<>();

    SnapshotEvents(GatewayServices services) {
        this.services = services;
        snapshot = GatewaySnapshot.of(services);
        addAll("bus", snapshot.buses().stream().map(Json::of));
        addAll("chip", snapshot.chips().stream().map(Json::of));
        addAll("line", snapshot.lines().stream().map(Json::of));
        addAll("light", snapshot.lights().stream().map(Json::of));
        addAll("signal", snapshot.signals().stream().map(Json::of));
        snapshot.brightness().ifPresent(brightness -> add("brightness", "", Json.brightness(brightness)));
        add("status", "", Json.of(Verdict.of(services, snapshot)));
    }

    /** Readers know things by name, so one that has lost its name to another is an event of its own, known by its PID. */
    private void addAll(String type, Stream<JsonObject> things) {
        Map<String, List<JsonObject>> byName = things.collect(Collectors.groupingBy(
                thing -> thing.get("name").getAsString(), LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        byName.forEach((name, rivals) -> {
            rivals.sort(Comparator.comparingInt(thing -> rank(type, thing)));
            add(type, name, rivals.get(0));
            rivals.stream().skip(1).filter(thing -> thing.has("pid")).forEach(thing -> {
                thing.addProperty("kind", type);
                add("duplicate", thing.get("pid").getAsString(), thing);
            });
        });
    }

    /** Lowest for the holder of a name. A light that holds one may be invalid too, and run its last good settings. */
    private int rank(String type, JsonObject thing) {
        boolean holds = type.equals("light")
                ? services.lights()
                        .find()
                        .flatMap(lights -> lights.find(thing.get("name").getAsString()))
                        .filter(holder -> holder.pid().equals(thing.get("pid").getAsString()))
                        .isPresent()
                : !thing.get("state").getAsString().equals("invalid");
        return holds ? 0 : 1;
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
