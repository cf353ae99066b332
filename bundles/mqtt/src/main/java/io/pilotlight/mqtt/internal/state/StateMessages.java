package io.pilotlight.mqtt.internal.state;

import com.google.gson.JsonObject;
import io.pilotlight.api.Kind;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Status;
import io.pilotlight.common.internal.gateway.GatewaySnapshot;
import io.pilotlight.json.internal.Json;
import io.pilotlight.mqtt.internal.settings.Topics;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the broker should retain for a gateway: payloads by topic. */
public final class StateMessages {

    /** These change unannounced, or can be very long. */
    private static final List<String> LEFT_OUT =
            List.of("requests", "explanation", "channels", "colourChoices", "droppedFrames");

    private final Map<String, String> payloads = new LinkedHashMap<>();
    private final Topics topics;
    private final Optional<HomeAssistantDiscovery> discovery;

    private StateMessages(Topics topics, Optional<HomeAssistantDiscovery> discovery) {
        this.topics = topics;
        this.discovery = discovery;
    }

    public static Map<String, String> of(
            GatewaySnapshot snapshot, Topics topics, Optional<HomeAssistantDiscovery> discovery) {
        StateMessages messages = new StateMessages(topics, discovery);
        snapshot.chips()
                .forEach(chip ->
                        messages.add(Kind.CHIP, chip.name(), Json.of(chip), announcer -> announcer.entities(chip)));
        // Of two lights with one name, the topic is for the one that works.
        snapshot.lights().stream()
                .sorted(Comparator.comparing(light -> light.status().state() == Status.State.INVALID))
                .forEach(messages::add);
        snapshot.signals()
                .forEach(signal -> messages.add(
                        Kind.SIGNAL, signal.name(), Json.of(signal), announcer -> announcer.entities(signal)));
        return messages.payloads;
    }

    private void add(LightInfo light) {
        JsonObject state = Json.of(light);
        if (discovery.isPresent()) {
            state.add(HomeAssistantLight.MEMBER, new HomeAssistantLight(light).state());
        }
        add(Kind.LIGHT, light.name(), state, announcer -> announcer.entities(light));
    }

    private void add(
            Kind kind, String name, JsonObject state, Function<HomeAssistantDiscovery, Map<String, String>> entities) {
        if (fitsTopic(name)) {
            LEFT_OUT.forEach(state::remove);
            discovery.map(entities).ifPresent(found -> found.forEach(payloads::putIfAbsent));
            payloads.putIfAbsent(topics.state(kind, name), state.toString());
        }
    }

    /** An invalid configuration is listed under whatever it was called, wildcards and all. */
    private static boolean fitsTopic(String name) {
        return !name.isEmpty() && Topics.canCarry(name) && name.chars().noneMatch(c -> "/+#".indexOf(c) >= 0);
    }
}
