package io.pilotlight.http.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.pilotlight.api.EffectInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.effect.EffectException;
import io.pilotlight.api.hardware.SelfTestResult;
import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.http.internal.FakeGateway;
import io.pilotlight.http.internal.event.EventBroadcaster;
import io.pilotlight.http.internal.reply.TextReply;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.stubbing.Answer;

class RouterTest {

    private static final String REQUEST = "/api/lights/status/requests/a";

    private final FakeGateway gateway = new FakeGateway();
    private final Router api = new Router(gateway.services, new EventBroadcaster(gateway.services));

    private TextReply call(String method, String path, String body) {
        return (TextReply) api.answer(method, path, body);
    }

    private static JsonObject json(TextReply document) {
        return JsonParser.parseString(document.body()).getAsJsonObject();
    }

    private static void assertProblem(TextReply document, int status, String cause) {
        assertThat(document.status()).isEqualTo(status);
        assertThat(document.headers()).containsEntry("Content-Type", "application/problem+json");
        assertThat(json(document).get("detail").getAsString()).contains(cause);
    }

    @Test
    void theOpenApiDocumentHasExactlyTheRoutes() {
        List<String> documented =
                json(call("GET", "/api/openapi.json", "")).getAsJsonObject("paths").entrySet().stream()
                        .flatMap(path -> path.getValue().getAsJsonObject().keySet().stream()
                                .filter(key -> !key.equals("parameters"))
                                .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()))
                        .toList();

        assertThat(api.routes().stream().map(route -> route.method() + " " + route.template()))
                .containsExactlyInAnyOrderElementsOf(documented);
    }

    @Test
    void theLegendNamesTheBundleThatItNeeds() {
        assertThat(call("GET", "/api/legend", "").toString()).contains("503", "io.pilotlight.config");
    }

    @Test
    void aLightIsOfferedOnlyTheExamplesThatItCanShow() {
        when(gateway.lights.effects())
                .thenReturn(List.of(
                        new EffectInfo("solid", "", List.of("solid red", "solid blue")),
                        new EffectInfo("rainbow", "", List.of("rainbow"))));
        when(gateway.lights.canShow("status", "solid red")).thenReturn(true);

        assertThat(call("GET", "/api/lights/status/effects", "").body())
                .isEqualTo("[{\"name\":\"solid\",\"summary\":\"\",\"examples\":[\"solid red\"]}]\n");
    }

    @Test
    void explainSaysWhyASignalDoesNotShow() {
        when(gateway.signals.list()).thenReturn(List.of(FakeGateway.signal("sim", "locked")));

        assertThat(call("GET", "/api/lights/status/explain", "").body())
                .contains("\"outcome\":\"held back: modem is clear\"");
    }

    @Test
    void aRequestIsCreatedThenReplaced() {
        RequestOptions options = RequestOptions.DEFAULT
                .withPriority(70)
                .withTtl(Duration.ofSeconds(10))
                .withLabel("HTTP");
        when(gateway.lights.put("status", "a", "blink red", options)).thenReturn(true, false);
        String body = "{\"effect\": \"blink red\", \"priority\": 70, \"ttl\": \"10s\"}";

        assertThat(call("PUT", REQUEST, body).status()).isEqualTo(201);
        assertThat(call("PUT", REQUEST, body).status()).isEqualTo(204);
    }

    @Test
    void aBadEffectIsLocated() {
        when(gateway.lights.put(any(), any(), any(), any())).thenThrow(new EffectException("no colour rde", 6, 9));

        TextReply answer = call("PUT", REQUEST, "{\"effect\": \"blink rde\"}");

        assertProblem(answer, 400, "no colour rde");
        assertThat(json(answer).get("start").getAsInt()).isEqualTo(6);
        assertThat(json(answer).get("end").getAsInt()).isEqualTo(9);
    }

    @Test
    void aFullLightIsAConflict() {
        when(gateway.lights.put(any(), any(), any(), any())).thenThrow(new IllegalStateException("256 requests"));

        assertProblem(call("PUT", REQUEST, "{\"effect\": \"on\"}"), 409, "256 requests");
    }

    @Test
    void withdrawingIsIdempotentAndOutlivesTheLight() {
        when(gateway.lights.withdraw("deleted", "a")).thenReturn(true, false);

        assertThat(call("DELETE", REQUEST, "").status()).isEqualTo(204);
        assertThat(call("DELETE", "/api/lights/deleted/requests/a", "").status())
                .isEqualTo(204);
        assertThat(call("DELETE", "/api/lights/deleted/requests/a", "").status())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PUT    | /api/lights/nope/requests/a   | {"effect":"on"}    | 404 | no light named 'nope'
            PUT    | /api/signals/nope             | ''                 | 404 | no signal named 'nope'
            POST   | /api/chips/nope/selftest      | ''                 | 404 | no chip named 'nope'
            PUT    | /api/lines/nope               | {"high":true}      | 404 | no line named 'nope'
            GET    | /api/buses/nope               | ''                 | 404 | no bus named 'nope'
            POST   | /api/chips/panel/model/unplug | ''                 | 404 | no simulated bus
            GET    | /api/lamps                    | ''                 | 404 | no route /api/lamps
            PUT    | /api/lights/status/requests/  | {"effect":"on"}    | 404 | no route
            POST   | /api/lights/status/requests/a | {"effect":"on"}    | 405 | takes PUT or DELETE
            PUT    | /api/lights/status/requests/a | {"effect":         | 400 | not valid JSON
            PUT    | /api/lines/relay              | {}                 | 400 | "high" is missing
            PUT    | /api/brightness               | {"brightness":"1"} | 400 | percentage
            POST   | /api/lamptest                 | {"time":"soon"}    | 400 | a time such as
            """)
    void aRefusalNamesItsCause(String method, String path, String body, int status, String cause) {
        assertProblem(call(method, path, body), status, cause);
        verify(gateway.lights, never()).put(any(), any(), any(), any());
        verify(gateway.signals, never()).raise(any());
    }

    @Test
    void aMissingServiceFailsOnlyItsOwnRoutes() {
        gateway.services.lights().remove(gateway.lights);

        assertProblem(call("GET", "/api/lights", ""), 503, "io.pilotlight.effects");
        assertThat(call("GET", "/api/chips/PANEL", "").status()).isEqualTo(200);
    }

    @Test
    void aReplacedServiceStaysAvailable() {
        gateway.services.lights().add(mock(Lights.class));
        gateway.services.lights().remove(gateway.lights);

        assertThat(call("GET", "/api/lights", "").body()).isEqualTo("[]\n");
    }

    @Test
    void signalsAreRaisedClearedAndAcknowledged() {
        call("PUT", "/api/signals/uplink", "");
        verify(gateway.signals).raise("uplink");
        call("DELETE", "/api/signals/uplink", "");
        verify(gateway.signals).clear("uplink");
        call("POST", "/api/signals/uplink/acknowledge", "");
        verify(gateway.signals).acknowledge("uplink");
    }

    @Test
    void onlyAWatchdogCanBeFed() {
        doThrow(new NoSuchElementException("uplink is no watchdog"))
                .when(gateway.signals)
                .feed("uplink");

        assertProblem(call("POST", "/api/signals/uplink/feed", ""), 409, "no watchdog");
    }

    @Test
    void theSelfTestAnswersInTheFormOfTheContract() {
        when(gateway.hardware.selfTest("panel"))
                .thenReturn(CompletableFuture.completedFuture(new SelfTestResult(List.of("cs3.sw2"), List.of())))
                .thenReturn(CompletableFuture.failedFuture(new IOException("no acknowledge")))
                .thenThrow(new UnsupportedOperationException("it has no self-test"));

        assertThat(call("POST", "/api/chips/panel/selftest", "").body())
                .isEqualTo("{\"open\":[\"cs3.sw2\"],\"short\":[]}\n");
        assertProblem(call("POST", "/api/chips/panel/selftest", ""), 503, "no acknowledge");
        assertProblem(call("POST", "/api/chips/panel/selftest", ""), 409, "no self-test");
    }

    @Test
    void brightnessIsReadAsItIsWritten() {
        when(gateway.lights.brightness()).thenReturn(0.07, 1.0);

        assertThat(call("GET", "/api/brightness", "").body()).isEqualTo("{\"brightness\":\"7%\"}\n");
        assertThat(call("GET", "/api/brightness", "").body()).isEqualTo("{\"brightness\":\"100%\"}\n");
        call("PUT", "/api/brightness", "{\"brightness\":\"7%\"}");
        verify(gateway.lights).setBrightness(0.07);
    }

    @Test
    void aLampTestNeedsNoBody() {
        call("POST", "/api/lamptest", "");

        verify(gateway.lights).lampTest(Duration.ofSeconds(5));
    }

    @Test
    void aSimulatedLedIsBrokenByItsPinName() {
        SimulatedChip model = gateway.simulate(Map.of());

        call("PUT", "/api/chips/panel/model/leds/CS3.SW2", "{\"fault\":\"short\"}");

        verify(model).setLedFault("cs3.sw2", SimulatedChip.LedFault.SHORT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        PUT    | /api/lights/status/requests/a | {"effect":"on"}
        DELETE | /api/lights/status/requests/a | ''
        PUT    | /api/brightness               | {"brightness":"7%"}
        """)
    void anEngineThatStopsDuringACallIsUnavailable(String method, String path, String body) {
        Answer<Object> stop = call -> {
            gateway.services.lights().remove(gateway.lights);
            throw new IllegalStateException("the engine has stopped");
        };
        when(gateway.lights.put(any(), any(), any(), any())).thenAnswer(stop);
        when(gateway.lights.withdraw(any(), any())).thenAnswer(stop);
        doAnswer(stop).when(gateway.lights).setBrightness(0.07);

        assertProblem(call(method, path, body), 503, "the engine has stopped");
    }
}
