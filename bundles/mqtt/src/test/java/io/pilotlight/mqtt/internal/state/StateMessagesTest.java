package io.pilotlight.mqtt.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.pilotlight.common.internal.gateway.GatewaySnapshot;
import io.pilotlight.mqtt.internal.FakeGateway;
import io.pilotlight.mqtt.internal.settings.Topics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StateMessagesTest {

    private final FakeGateway gateway = new FakeGateway();
    private final Topics topics = new Topics("gw.1", List.of());
    private final Optional<HomeAssistantDiscovery> discovery =
            Optional.of(new HomeAssistantDiscovery("homeassistant", topics));

    @Test
    void hasAStateForEachThingAndIgnoresFrames() {
        gateway.effects.put("not/a#name", "off");
        Map<String, String> before = StateMessages.of(GatewaySnapshot.of(gateway.services), topics, Optional.empty());
        assertThat(before)
                .containsOnlyKeys(
                        "pilotlight/gw.1/chips/front/state",
                        "pilotlight/gw.1/lights/status/state",
                        "pilotlight/gw.1/signals/locate/state");
        gateway.droppedFrames = 99;
        assertThat(StateMessages.of(GatewaySnapshot.of(gateway.services), topics, Optional.empty()))
                .isEqualTo(before);
    }

    // The topic's form and characters are those of Home Assistant's page on MQTT discovery.
    @Test
    void everyEntityHasALegalTopicAndAnIdOfItsOwn() {
        List.of("a.b", "a_b", "a-b", "locate", "gr\u00fcn").forEach(name -> gateway.effects.put(name, "off"));
        Map<String, String> all = StateMessages.of(GatewaySnapshot.of(gateway.services), topics, discovery);
        List<String> entities =
                all.keySet().stream().filter(topic -> !topic.endsWith("/state")).toList();
        assertThat(entities)
                .hasSize(6 * 2 + 3)
                .allMatch(topic -> topic.matches(
                        "homeassistant/(light|text|switch|binary_sensor)/[a-zA-Z0-9_-]+/[a-zA-Z0-9_-]+/config"));
        assertThat(entities.stream().map(topic -> parse(all.get(topic))))
                .allMatch(config -> all.containsKey(config.get("state_topic").getAsString()))
                .allMatch(config -> config.getAsJsonObject("device").has("identifiers"))
                .extracting(config -> config.get("unique_id"))
                .doesNotHaveDuplicates();
    }

    @Test
    void aLightHasWhatTheTemplateSchemaRequires() {
        JsonObject light = parse(StateMessages.of(GatewaySnapshot.of(gateway.services), topics, discovery)
                .get("homeassistant/light/pilotlight-gw_2e_1/status/config"));
        assertThat(light.keySet()).contains("command_on_template", "command_off_template");
        assertThat(light.get("schema").getAsString()).isEqualTo("template");
        assertThat(light.get("command_topic").getAsString()).isEqualTo("pilotlight/gw.1/lights/status/set");
        assertThat(light.get("availability_topic").getAsString()).isEqualTo("pilotlight/gw.1/availability");
    }

    @Test
    void aLightIsOfferedOnlyTheColoursThatItHas() {
        assertThat(effects())
                .contains("solid red", "solid green", "solid blue", "solid yellow", "solid amber", "blink red");
        gateway.colours = List.of(0xffbf00, 0x00ff00);
        assertThat(effects())
                .containsExactly("None", "solid amber", "solid green", "blink", "breathe", "heartbeat", "Other");
        gateway.colours = List.of(0xff0000);
        assertThat(effects()).containsExactly("None", "blink", "breathe", "heartbeat", "Other");
    }

    private List<String> effects() {
        JsonObject light = parse(StateMessages.of(GatewaySnapshot.of(gateway.services), topics, discovery)
                .get("homeassistant/light/pilotlight-gw_2e_1/status/config"));
        return light.getAsJsonArray("effect_list").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private static JsonObject parse(String json) {
        return JsonParser.parseString(json).getAsJsonObject();
    }
}
