package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonParser;
import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;

/** The three files of a first installation, on a simulated bus, and what a user does with them. */
final class Panel {

    static final String LIGHT_FILE = "pilotlight.light-status.cfg";

    /** What the console puts in the address of a factory's empty form. */
    static final String NEW_INSTANCE = "%5BTemporary%20PID%20replaced%20by%20real%20PID%20upon%20save%5D";

    private Panel() {}

    /** Lights OUT1. */
    static Distribution configure(Distribution distribution) throws IOException {
        return distribution
                .write("pilotlight.bus.sim-main.cfg", "chips = is31fl3216a@0x74")
                .write("pilotlight.chip.is31fl3216a-panel.cfg", "bus = main", "address = 0x74")
                .write(LIGHT_FILE, "# Beside the reset button", "chip = panel", "channels = 1", "effect = on");
    }

    /** Waits until current flows through exactly these outputs of the chip's model. */
    static void awaitLit(Instance instance, String... outputs) {
        awaitLit(instance, instance.patience(), outputs);
    }

    static void awaitLit(Instance instance, Duration patience, String... outputs) {
        await().atMost(patience)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .untilAsserted(() -> {
                    HttpResponse<String> model = instance.get("/api/chips/panel/model");
                    assertThat(model.statusCode()).as(instance::log).isEqualTo(200);
                    assertThat(JsonParser.parseString(model.body())
                                    .getAsJsonObject()
                                    .getAsJsonObject("milliamps")
                                    .entrySet())
                            .filteredOn(output -> output.getValue().getAsDouble() > 0)
                            .map(Map.Entry::getKey)
                            .containsExactlyInAnyOrder(outputs);
                });
    }

    /** Saves the web console's form of a light. */
    static void saveForm(Instance instance, String pid, Map<String, String> fields)
            throws IOException, InterruptedException {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining(
                        "&",
                        "apply=true&factoryPid=pilotlight.light&propertylist=" + String.join(",", fields.keySet())
                                + "&",
                        ""));
        HttpResponse<String> response = instance.send(instance.request("/system/console/configMgr/" + pid)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
        assertThat(response.statusCode()).as(response.body()).isLessThan(400);
    }
}
