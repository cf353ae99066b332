package io.pilotlight.mqtt.internal.state;

import com.google.gson.JsonObject;
import io.pilotlight.api.Kind;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.json.internal.Json;
import io.pilotlight.mqtt.internal.settings.Topics;
import io.pilotlight.mqtt.internal.settings.Topics.Action;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The messages by which Home Assistant finds a gateway: one device, with entities for its lights, signals and chips. */
public record HomeAssistantDiscovery(String prefix, Topics topics) {

    private static final String SIGNAL_ATTRIBUTES =
            "{{ {'value': value_json.get('value'), 'row': value_json.get('row'),"
                    + " 'held_back': value_json.get('heldBack'), 'meaning': value_json.get('meaning')} | tojson"
                    + " if value_json is defined else '{}' }}";

    /** Matches every topic of {@link #entities}. */
    public String filter() {
        return String.join("/", prefix, "+", node(), "+", "config");
    }

    /** Payloads by topic. */
    Map<String, String> entities(LightInfo light) {
        return Map.ofEntries(light(light), effectText(light.name()));
    }

    Map<String, String> entities(SignalInfo signal) {
        return Map.ofEntries(signal(signal.name()), valueText(signal.name()));
    }

    Map<String, String> entities(ChipInfo chip) {
        return Map.ofEntries(chip(chip.name()));
    }

    private Map.Entry<String, String> light(LightInfo light) {
        String name = light.name();
        JsonObject config = commanded(Action.SET_LIGHT, name);
        config.addProperty("name", name);
        config.addProperty("schema", "template");
        config.addProperty("command_off_template", "off");
        config.addProperty("state_template", reading("'off' if value_json.effect.split(' ')[0] == 'off' else 'on'"));
        new HomeAssistantLight(light).addTemplates(config);
        return entity("light", Kind.LIGHT, name, config);
    }

    private Map.Entry<String, String> effectText(String name) {
        JsonObject config = commanded(Action.SET_LIGHT, name);
        config.addProperty("name", name + " effect");
        // A text entity holds at most 255 characters.
        config.addProperty("value_template", reading("value_json.effect[:255]"));
        return entity("text", Kind.LIGHT, name, config);
    }

    private Map.Entry<String, String> signal(String name) {
        JsonObject config = commanded(Action.SET_SIGNAL, name);
        config.addProperty("name", name);
        config.addProperty("value_template", reading("'ON' if value_json.raised else 'OFF'"));
        config.addProperty("json_attributes_topic", topics.state(Kind.SIGNAL, name));
        config.addProperty("json_attributes_template", SIGNAL_ATTRIBUTES);
        return entity("switch", Kind.SIGNAL, name, config);
    }

    private Map.Entry<String, String> valueText(String name) {
        JsonObject config = commanded(Action.GIVE_VALUE, name);
        config.addProperty("name", name + " value");
        config.addProperty("value_template", reading("(value_json.get('value', '') | string)[:255]"));
        // Most signals never carry a value.
        config.addProperty("enabled_by_default", false);
        // A light of the same name has a text entity too. No name gives this id, since its underscores come in pairs.
        return entity("text", id(name) + "_value", topics.state(Kind.SIGNAL, name), config);
    }

    private Map.Entry<String, String> chip(String name) {
        JsonObject config = new JsonObject();
        config.addProperty("name", "chip " + name);
        config.addProperty("device_class", "problem");
        config.addProperty("entity_category", "diagnostic");
        config.addProperty("value_template", reading("'OFF' if value_json.state == 'online' else 'ON'"));
        return entity("binary_sensor", Kind.CHIP, name, config);
    }

    private JsonObject commanded(Action action, String name) {
        JsonObject config = new JsonObject();
        config.addProperty("command_topic", topics.command(action, name));
        config.addProperty("qos", 1);
        return config;
    }

    private Map.Entry<String, String> entity(String component, Kind kind, String name, JsonObject config) {
        return entity(component, id(name), topics.state(kind, name), config);
    }

    private Map.Entry<String, String> entity(String component, String id, String stateTopic, JsonObject config) {
        JsonObject device = new JsonObject();
        device.add("identifiers", Json.strings(List.of(node())));
        device.addProperty("name", topics.gateway());
        device.addProperty("model", "Pilotlight");
        config.addProperty("state_topic", stateTopic);
        config.addProperty("availability_topic", topics.availability());
        config.addProperty("unique_id", String.join("/", node(), component, id));
        config.add("device", device);
        return Map.entry(String.join("/", prefix, component, node(), id, "config"), config.toString());
    }

    private String node() {
        return "pilotlight-" + id(topics.gateway());
    }

    /** A state that has been deleted arrives as no JSON, and {@code None} makes the entity unknown. */
    private static String reading(String expression) {
        return "{{ (" + expression + ") if value_json is defined else None }}";
    }

    /** An id may have only ASCII letters, digits, {@code _} and {@code -}. Different names keep different ids. */
    private static String id(String name) {
        return name.chars()
                .mapToObj(c -> c == '-' || (c < 0x80 && Character.isLetterOrDigit(c))
                        ? Character.toString(c)
                        : "_" + Integer.toHexString(c) + "_")
                .collect(Collectors.joining());
    }
}
