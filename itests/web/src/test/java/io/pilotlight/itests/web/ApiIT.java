package io.pilotlight.itests.web;

import static io.pilotlight.itests.web.RunningGateway.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.pilotlight.itests.distribution.Outcome;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ApiIT {

    private static RunningGateway gateway;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        gateway = RunningGateway.start(scratch);
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    private static void succeed(String method, String path, String body) throws Exception {
        HttpResponse<String> response = gateway.send(method, path, body);
        assertThat(response.statusCode()).as(response.body()).isBetween(200, 204);
    }

    /** The currents, in whole mA, of the light "status", which is on OUT1 to OUT3 of a chip that is set to 20 mA. */
    private static void awaitStatus(double red, double green, double blue) {
        soon().untilAsserted(() -> {
            JsonObject currents = gateway.object("/api/chips/colour/model").getAsJsonObject("milliamps");
            assertThat(List.of("1", "2", "3"))
                    .extracting(pin -> Math.rint(currents.get(pin).getAsDouble()))
                    .containsExactly(red, green, blue);
        });
    }

    @TestFactory
    List<DynamicTest> everyOperationAnswersAsItIsDocumented() throws Exception {
        OpenApi api = new OpenApi(gateway.object("/api/openapi.json"));
        return api.operations().stream()
                .filter(operation -> !operation.path().equals("/api/events"))
                .map(operation -> dynamicTest(operation.toString(), () -> check(api, operation)))
                .toList();
    }

    private static void check(OpenApi api, OpenApi.Operation operation) throws Exception {
        String path = operation
                .path()
                .replace("{bus}", "main")
                .replace("{chip}", "display")
                .replace("{channel}", "cs1.sw1")
                .replace("{line}", "panel.out16")
                .replace("{light}", "status")
                .replace("{id}", "documented")
                .replace("{signal}", "app");
        HttpResponse<String> response = gateway.send(operation.method(), path, operation.example());

        assertThat(response.statusCode()).as(response.body()).isLessThan(300);
        JsonObject documented = OpenApi.at(operation.spec(), "responses", String.valueOf(response.statusCode()));
        if (documented.has("content")) {
            String type =
                    response.headers().firstValue("Content-Type").orElseThrow().split(";")[0];
            JsonObject schema = OpenApi.at(documented, "content", type, "schema");
            if (type.equals("application/json")) {
                api.check(JsonParser.parseString(response.body()), schema);
            }
        }
    }

    @Test
    void aSignalsRequestCannotBeWithdrawn() throws Exception {
        succeed("PUT", "/api/signals/alarm", "");
        try {
            awaitStatus(20, 0, 0);
            String id = gateway.get("/api/lights/status/requests")
                    .getAsJsonArray()
                    .get(0)
                    .getAsJsonObject()
                    .get("id")
                    .getAsString();

            HttpResponse<String> response = gateway.send("DELETE", "/api/lights/status/requests/" + id, "");
            assertThat(response.statusCode()).isEqualTo(409);
            String detail = JsonParser.parseString(response.body())
                    .getAsJsonObject()
                    .get("detail")
                    .getAsString();
            assertThat(detail).contains("clear");

            Outcome command = gateway.distribution().run("clear", "status", "--id", id);
            assertThat(command.exitCode()).isOne();
            assertThat(command.err()).contains(detail);
            awaitStatus(20, 0, 0);
        } finally {
            succeed("DELETE", "/api/signals/alarm", "");
        }
    }

    @Test
    void requestsAndSignalsReachTheLeds() throws Exception {
        succeed("PUT", "/api/lights/STATUS/requests/low", "{\"effect\": \"solid blue\", \"priority\": 10}");
        awaitStatus(0, 0, 20);
        succeed("PUT", "/api/signals/alarm", "");
        awaitStatus(20, 0, 0);

        OpenApi api = new OpenApi(gateway.object("/api/openapi.json"));
        JsonObject light = gateway.object("/api/lights/status");
        assertThat(light.getAsJsonArray("requests")).hasSize(2);
        api.check(light, OpenApi.at(api.document(), "components", "schemas", "Light"));

        succeed("DELETE", "/api/signals/alarm", "");
        awaitStatus(0, 0, 20);
        succeed("DELETE", "/api/lights/status/requests/low", "");
        awaitStatus(0, 20, 0);
    }

    @Test
    @SuppressWarnings("try") // The panel is only there for the length of the test.
    void aValueReachesAPairOnTwoChipsAndIsReportedEverywhere() throws Exception {
        try (ValuePanel panel = new ValuePanel(gateway);
                EventStream stream = new EventStream(gateway, "?frames=true")) {
            succeed("PUT", "/api/signals/reception", "{\"value\": -70}");
            stream.skipTo("\"value\":-70,\"row\":\"> -85\"");
            stream.skipTo("[\"#00ff00\"],\"name\":\"net\",\"source\":\"model\"");

            assertThat(gateway.distribution()
                            .run("signal", "set", "reception", "-101.5", "--ttl", "1h")
                            .succeeded())
                    .isEqualTo("reception: raised, value -101.5, row else\n");
            stream.skipTo("[\"#ff0000\"],\"name\":\"net\",\"source\":\"model\"");
            assertThat(gateway.send("GET", "/metrics", "").body())
                    .contains("pilotlight_signal_value{signal=\"reception\"} -101.5\n");

            succeed("PUT", "/api/signals/updating", "");
            OpenApi api = new OpenApi(gateway.object("/api/openapi.json"));
            JsonObject explanation = gateway.object("/api/lights/net/explain");
            api.check(explanation, OpenApi.at(api.document(), "components", "schemas", "Explanation"));
            api.check(gateway.object("/api/lights/net"), OpenApi.at(api.document(), "components", "schemas", "Light"));
            assertThat(explanation.toString()).containsPattern("\"outcome\":\"held back: [^\"]*updating");
            assertThat(gateway.get("/api/lights/net/effects").toString())
                    .contains("alternate red green")
                    .doesNotContain("rainbow", "blue");
        }
    }

    @Test
    void aBadEffectIsAProblemThatPointsAtItsWord() throws Exception {
        HttpResponse<String> response =
                gateway.send("PUT", "/api/lights/status/requests/a", "{\"effect\": \"blink rde\"}");
        JsonObject problem = JsonParser.parseString(response.body()).getAsJsonObject();

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(problem.get("detail").getAsString()).contains("rde");
        assertThat(problem.get("start").getAsInt()).isEqualTo(6);
    }

    @Test
    void aBrokenLedIsFoundByTheSelfTest() throws Exception {
        soon().until(() ->
                gateway.object("/api/chips/display").get("state").getAsString().equals("online"));
        succeed("PUT", "/api/chips/display/model/leds/cs3.sw2", "{\"fault\": \"open\"}");
        String result = gateway.send("POST", "/api/chips/display/selftest", "").body();
        succeed("PUT", "/api/chips/display/model/leds/cs3.sw2", "{\"fault\": \"none\"}");

        assertThat(result).isEqualTo("{\"open\":[\"cs3.sw2\"],\"short\":[]}\n");
    }

    @Test
    void theRoutesOutlastTheEngine() throws Exception {
        try (EventStream stream = new EventStream(gateway, "")) {
            stream.skipTo("event: light");
            gateway.bundle("io.pilotlight.effects", "stop");

            assertThat(gateway.send("GET", "/api/lights", "").statusCode()).isEqualTo(503);
            assertThat(gateway.get("/api/chips").getAsJsonArray()).hasSize(3);
            stream.skipTo("{\"kind\":\"light\",\"name\":\"status\"}");

            gateway.bundle("io.pilotlight.effects", "start");
            stream.skipTo("{\"name\":\"status\",\"state\":\"online\"");
        }
        soon().until(() -> gateway.get("/api/lights").getAsJsonArray().size() == 3);
    }

    @Test
    void framesShowABlinkAsTheModelEmitsIt() throws Exception {
        try (EventStream stream = new EventStream(gateway, "?frames=true")) {
            assertThat(stream.skipTo("Content-Type:")).contains("text/event-stream");
            // Full PWM gives 255/256 of the current.
            stream.skipTo("[\"#ffffff\"],\"name\":\"beacon\",\"source\":\"model\"");
            stream.skipTo("[\"#000000\"],\"name\":\"beacon\",\"source\":\"model\"");
        }
    }

    @Test
    void aStalledReaderHoldsUpNothingAndCatchesUp() throws Exception {
        // The light's event grows by 10 KiB with each request, 8 MiB in all, which no socket buffer holds.
        String effect = "{\"priority\": 0, \"effect\": \"pattern" + " 255 10000 100 10000".repeat(500) + "\"}";
        try (EventStream stalled = new EventStream(gateway, "");
                EventStream reader = new EventStream(gateway, "")) {
            for (int i = 1; i <= 40; i++) {
                succeed("PUT", "/api/lights/matrix/requests/big" + i, effect);
                reader.skipTo("\"big" + i + "\"");
            }
            stalled.skipTo("\"big40\"");
        }
        for (int i = 1; i <= 40; i++) {
            succeed("DELETE", "/api/lights/matrix/requests/big" + i, "");
        }
    }

    @Test
    void streamsAreCappedAndAReaderThatLeavesFreesItsPlace() throws Exception {
        List<EventStream> streams = new ArrayList<>();
        try {
            // Streams of other tests may hold places for a moment yet.
            soon().until(() -> {
                EventStream stream = new EventStream(gateway, "?frames=true");
                if (stream.status() == 200) {
                    streams.add(stream);
                } else {
                    stream.close();
                }
                return streams.size() == 8;
            });
            try (EventStream ninth = new EventStream(gateway, "")) {
                assertThat(ninth.status()).isEqualTo(503);
            }
            assertThat(gateway.get("/api/lights").getAsJsonArray()).hasSize(3);
        } finally {
            for (EventStream stream : streams) {
                stream.close();
            }
        }
        soon().untilAsserted(() -> {
            try (EventStream first = new EventStream(gateway, "?frames=true");
                    EventStream second = new EventStream(gateway, "?frames=true")) {
                assertThat(List.of(first.status(), second.status())).containsOnly(200);
            }
        });
    }

    @Test
    void theStatusPrinterIsInTheConsole() throws Exception {
        assertThat(gateway.send("GET", "/system/console/status-pilotlight.txt", "")
                        .body())
                .contains("IS31FL3196A at 0x64 on bus main", "rgb on chip colour, channels 1, 2, 3");
    }

    @Test
    void aChangeOfBrightnessIsAnnounced() throws Exception {
        succeed("PUT", "/api/brightness", "{\"brightness\": \"100%\"}");
        try (EventStream stream = new EventStream(gateway, "")) {
            stream.skipTo("{\"brightness\":\"100%\"}");
            succeed("PUT", "/api/brightness", "{\"brightness\": \"40%\"}");
            stream.skipTo("{\"brightness\":\"40%\"}");
        } finally {
            succeed("PUT", "/api/brightness", "{\"brightness\": \"100%\"}");
        }
    }

    @Test
    void aLampTestIsAnnouncedAtItsStartAndItsEnd() throws Exception {
        succeed("POST", "/api/lamptest", "{\"time\": \"0s\"}");
        try (EventStream stream = new EventStream(gateway, "")) {
            String light = "{\"name\":\"beacon\"";
            assertThat(stream.skipTo(light)).doesNotContain("lamp test");
            succeed("POST", "/api/lamptest", "{\"time\": \"1s\"}");
            assertThat(stream.skipTo(light)).contains("lamp test");
            assertThat(stream.skipTo(light)).doesNotContain("lamp test");
        }
    }
}
