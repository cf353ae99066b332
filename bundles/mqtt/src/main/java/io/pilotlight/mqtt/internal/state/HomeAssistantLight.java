package io.pilotlight.mqtt.internal.state;

import com.google.gson.JsonObject;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.effect.Colour;
import io.pilotlight.common.internal.describe.LightColours;
import io.pilotlight.json.internal.Json;
import io.pilotlight.mqtt.internal.effect.EffectWords;
import java.util.ArrayList;
import java.util.List;

/** A light in the terms of Home Assistant's template schema: an effect from a list, a colour and a brightness. */
record HomeAssistantLight(LightInfo light) {

    /** The member of a light's state that the templates read. */
    static final String MEMBER = "homeAssistant";

    /** Home Assistant defines only the variables that a call sets. Brightness runs to 255. */
    private static final String COMMAND = "{% if red is defined or brightness is defined %}"
            + "{{ {'effect': effect if effect is defined else None,"
            + " 'colour': '#%02x%02x%02x' | format(red, green, blue) if red is defined else None,"
            + " 'level': (brightness / 2.55) | round(2) ~ '%' if brightness is defined else None} | tojson }}"
            + "{% else %}{{ effect if effect is defined else 'on' }}{% endif %}";

    /** Which templates there are decides which controls Home Assistant shows. */
    void addTemplates(JsonObject config) {
        config.addProperty("command_on_template", COMMAND);
        config.add("effect_list", Json.strings(effects()));
        List<String> members = LightColours.dies(light).size() > 1
                ? List.of("effect", "brightness", "red", "green", "blue")
                : List.of("effect", "brightness");
        // Home Assistant ignores an empty result, which a deleted state gives.
        members.forEach(member -> config.addProperty(
                member + "_template",
                "{{ value_json.get('%s', {}).get('%s', '') if value_json is defined else '' }}"
                        .formatted(MEMBER, member)));
    }

    JsonObject state() {
        EffectWords words = EffectWords.of(light.effect());
        Colour colour = words.colours().stream().findFirst().orElse(Colour.WHITE);
        List<Colour> dies = LightColours.dies(light);
        // A pair cannot mix white, unless one of its dies is.
        boolean onFirstDie = colour.equals(Colour.WHITE) && dies.size() == 2 && !dies.contains(Colour.WHITE);
        Colour hue = EffectWords.brightest(onFirstDie ? dies.get(0) : colour);
        JsonObject state = new JsonObject();
        state.addProperty("effect", listed(words));
        // Home Assistant ignores a brightness of 0, and would go on showing the last one.
        state.addProperty("brightness", Math.max(1, Math.round(255 * words.level() * EffectWords.brightness(colour))));
        state.addProperty("red", hue.red());
        state.addProperty("green", hue.green());
        state.addProperty("blue", hue.blue());
        return state;
    }

    /** Names only colours that the light has, and none for an LED with one die. */
    private List<String> effects() {
        List<String> colours = LightColours.choices(light);
        List<String> effects = new ArrayList<>(List.of(EffectWords.NONE));
        colours.forEach(colour -> effects.add("solid " + colour));
        effects.add("blink");
        if (colours.contains("red")) {
            effects.add("blink red");
        }
        effects.addAll(List.of("breathe", "heartbeat", EffectWords.OTHER));
        return effects;
    }

    /** Home Assistant refuses an effect that is not in the list, and then goes on showing the one before. */
    private String listed(EffectWords running) {
        List<String> effects = effects();
        return effects.stream()
                .filter(entry -> EffectWords.of(entry).name().equals(running.name())
                        && EffectWords.of(entry).colours().equals(running.colours()))
                .findFirst()
                .or(() -> effects.stream().filter(running.name()::equals).findFirst())
                .orElse(running.isSteady() ? EffectWords.NONE : EffectWords.OTHER);
    }
}
