package io.pilotlight.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.common.internal.gateway.GatewaySnapshot;
import io.pilotlight.mqtt.internal.command.CommandHandler;
import io.pilotlight.mqtt.internal.command.ErrorQueue;
import io.pilotlight.mqtt.internal.settings.Topics;
import io.pilotlight.mqtt.internal.state.HomeAssistantDiscovery;
import io.pilotlight.mqtt.internal.state.StateMessages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Uses the templates as Home Assistant's {@code mqtt/light/schema_template.py} does. That passes only the variables
 * that a call sets, and takes only an effect that is in {@code effect_list}.
 */
class HomeAssistantTest {

    private static final String SET = "pilotlight/gw1/lights/status/set";

    private static Jinja jinja;

    private final FakeGateway gateway = new FakeGateway();
    private final Topics topics = new Topics("gw1", List.of());
    private final ErrorQueue errors = new ErrorQueue();
    private final CommandHandler commands = new CommandHandler(gateway.services, errors, () -> {});

    @BeforeAll
    static void start() throws IOException {
        jinja = new Jinja();
    }

    @AfterAll
    static void stop() {
        if (jinja != null) {
            jinja.close();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        blink red             | {}                                                       | on
        solid blue level=20%  | {effect: blink}                                          | blink
        blink red level=20%   | {effect: None}                                           | solid red level=20%
        rainbow               | {effect: none}                                           | solid
        flash red count=2     | {effect: Other}                                          | flash red count=2
        off                   | {red: 255, green: 128, blue: 0, brightness: 51}          | solid #ff8000 level=20%
        off                   | {effect: blink, red: 0, green: 0, blue: 255, brightness: 51} | blink #0000ff level=20%
        off                   | {effect: 'blink red', red: 0, green: 0, blue: 255}       | blink #0000ff
        blink red             | {effect: None, brightness: 102}                          | solid red level=40%
        blink red period=2s   | {brightness: 102}                                        | blink red period=2s level=40%
        breathe red level=20% | {red: 0, green: 255, blue: 0}                            | breathe #00ff00 level=20%
        on                    | {brightness: 1}                                          | solid level=0.39%
        solid #800000         | {brightness: 255}                                        | solid #ff0000 level=100%
        text "a red one" red  | {red: 0, green: 255, blue: 0}                            | text "a red one" #00ff00
        rainbow               | {red: 0, green: 255, blue: 0}                            | solid #00ff00
        """)
    void aCallChangesWhatItNamesAndKeepsTheRest(String before, String call, String after) throws IOException {
        gateway.canShow = effect -> !effect.startsWith("rainbow ");
        commands.accept(SET, before.getBytes(UTF_8), false);

        assertThat(turnOn(call)).isEqualTo(after);
    }

    @Test
    void anotherOwnersEffectIsNotCopied() throws IOException {
        gateway.requests.put("status alarm", new FakeGateway.Asked("blink red", RequestOptions.DEFAULT));
        gateway.effects.put("status", "blink red");

        assertThat(turnOn("{brightness: 51}")).isEqualTo("solid level=20%");
    }

    @Test
    void aPairShowsTheNearestColourThatItHas() throws IOException {
        gateway.colours = List.of(0xff0000, 0x00ff00);
        gateway.canShow = effect -> !effect.matches(".*#\\w{4}(?!00).*");

        assertThat(turnOn("{red: 255, green: 64, blue: 0, brightness: 51}")).isEqualTo("solid #ff4000 level=20%");
        assertThat(turnOn("{effect: blink, red: 20, green: 255, blue: 40, brightness: 51}"))
                .isEqualTo("blink green level=20%");
        assertThat(shown()).isEqualTo("on blink 51 0 255 0");

        // With no colour named, a pair lights its first die.
        turnOn("{}");
        assertThat(shown()).isEqualTo("on None 255 255 0 0");
    }

    @Test
    void aMonoLedHasBrightnessButNoColour() throws IOException {
        gateway.colours = List.of(0xff0000);

        assertThat(config().keySet()).contains("brightness_template").doesNotContain("red_template");
        assertThat(turnOn("{effect: breathe, brightness: 51}")).isEqualTo("breathe level=20%");
        assertThat(read("brightness_template")).isEqualTo("51");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        on                          | on None 255 255 255 255
        off                         | off None 255 255 255 255
        solid red level=20%         | on solid red 51 255 0 0
        solid #ffbf00               | on solid amber 255 255 191 0
        solid #804000               | on None 128 255 128 0
        blink red period=2s         | on blink red 255 255 0 0
        breathe blue level=50.2%    | on breathe 128 0 0 255
        flash green count=2         | on Other 255 0 255 0
        """)
    void showsWhatRuns(String effect, String expected) throws IOException {
        gateway.effects.put("status", effect);

        assertThat(shown()).isEqualTo(expected);
        assertThat(config().getAsJsonArray("effect_list"))
                .extracting(JsonElement::getAsString)
                .contains(read("effect_template"));
    }

    @Test
    void everyTemplateTakesItsStateAndADeletedOne() throws IOException {
        Map<String, String> all = retained();
        int rendered = 0;
        for (String topic :
                all.keySet().stream().filter(name -> name.endsWith("/config")).toList()) {
            JsonObject config = JsonParser.parseString(all.get(topic)).getAsJsonObject();
            JsonObject state = variables(all.get(config.get("state_topic").getAsString()));
            for (String key : config.keySet()) {
                if (key.endsWith("_template")) {
                    assertThat(jinja.render(config.get(key).getAsString(), state))
                            .doesNotStartWith("failed");
                    assertThat(jinja.render(config.get(key).getAsString(), new JsonObject()))
                            .doesNotStartWith("failed");
                    rendered++;
                }
            }
        }
        assertThat(rendered).isEqualTo(13);
    }

    /** Returns the effect that the light is then asked for. */
    private String turnOn(String variables) throws IOException {
        String payload =
                jinja.render(config().get("command_on_template").getAsString(), JsonParser.parseString(variables));
        commands.accept(SET, payload.getBytes(UTF_8), false);
        assertThat(errors.take()).isEmpty();
        return gateway.requests.get("status mqtt:gw1").effect();
    }

    private String shown() throws IOException {
        List<String> values = new ArrayList<>();
        for (String key : List.of("state", "effect", "brightness", "red", "green", "blue")) {
            values.add(read(key + "_template"));
        }
        return String.join(" ", values);
    }

    private String read(String template) throws IOException {
        assertThat(config().keySet()).contains(template);
        return jinja.render(
                config().get(template).getAsString(), variables(retained().get("pilotlight/gw1/lights/status/state")));
    }

    private static JsonObject variables(String state) {
        JsonObject variables = new JsonObject();
        variables.add("value_json", JsonParser.parseString(state));
        return variables;
    }

    private JsonObject config() {
        return JsonParser.parseString(retained().get("homeassistant/light/pilotlight-gw1/status/config"))
                .getAsJsonObject();
    }

    private Map<String, String> retained() {
        return StateMessages.of(
                GatewaySnapshot.of(gateway.services),
                topics,
                Optional.of(new HomeAssistantDiscovery("homeassistant", topics)));
    }
}
