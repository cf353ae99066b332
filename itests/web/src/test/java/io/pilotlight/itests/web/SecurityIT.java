package io.pilotlight.itests.web;

import static io.pilotlight.itests.web.RunningGateway.ADMIN;
import static io.pilotlight.itests.web.RunningGateway.MONITOR;
import static io.pilotlight.itests.web.RunningGateway.PAGE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityIT {

    private static final String REQUEST = "/api/lights/status/requests/a";
    private static final String FORM = "/system/console/configMgr/pilotlight.light~status";
    private static final String SAVE = "apply=update&propertylist=effect&effect=off";

    private static RunningGateway gateway;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        gateway = RunningGateway.start(scratch);
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/lights", "/api/events", "/api/nope", "/metrics", PAGE, "/system/console/bundles"})
    void everythingAsksForTheOneLogin(String path) throws Exception {
        HttpResponse<String> response = gateway.instance()
                .send(HttpRequest.newBuilder(gateway.instance().uri(path)));

        assertThat(response.statusCode()).isEqualTo(401);
        assertThat(response.headers().firstValue("WWW-Authenticate").orElseThrow())
                .startsWith("Basic realm=\"Pilotlight\"");
    }

    @ParameterizedTest
    @CsvSource({
        "GET,  /api/lights,                                      200",
        "GET,  /metrics,                                         200",
        "GET,  /system/console/pilotlight,                       200",
        "GET,  /system/console/pilotlight/page/main.js,          200",
        "GET,  /system/console/res/lib/support.js,               200",
        "PUT,  /api/signals/alarm,                               403",
        "POST, /api/chips/display/selftest,                      403",
        "POST, /system/console/bundles/1?action=stop,            403",
        "GET,  /system/console/configMgr,                        403",
        "GET,  /system/console/configMgr/*.json,                 403",
        "GET,  /system/console/components.json,                  403",
        "GET,  /system/console/services.json,                    403",
        "GET,  /system/console/status-pilotlight/everything.zip, 403"
    })
    void theMonitorReadsTheLightsAndNothingElse(String method, String path, int status) throws Exception {
        assertThat(gateway.statusAs(MONITOR, method, path)).isEqualTo(status);
    }

    @Test
    void onlyTheRootLeadsToThePage() throws Exception {
        HttpResponse<String> response = gateway.instance()
                .send(HttpRequest.newBuilder(gateway.instance().uri("/")));

        assertThat(response.statusCode()).isEqualTo(302);
        assertThat(response.headers().firstValue("Location")).contains(PAGE);
        assertThat(gateway.statusAs(ADMIN, "GET", "/nothing")).isEqualTo(404);
    }

    @Test
    void anotherOriginChangesNothing() throws Exception {
        String[] foreign = {"Origin", "http://127.0.0.1:1"};

        assertThat(List.of(
                        gateway.send("PUT", REQUEST, "{\"effect\": \"off\"}", foreign),
                        gateway.send("PUT", "/api/signals/alarm", "", "Sec-Fetch-Site", "cross-site"),
                        gateway.send("POST", FORM + "?" + SAVE, "", foreign),
                        gateway.send("GET", FORM + "?post=true&" + SAVE, "")))
                .extracting(HttpResponse::statusCode)
                .containsOnly(403);
        assertThat(gateway.object("/api/lights/status").get("effect").getAsString())
                .startsWith("solid");

        String own = gateway.instance().uri("").toString();
        assertThat(gateway.send("DELETE", REQUEST, "", "Origin", own).statusCode())
                .isEqualTo(204);
    }

    @Test
    void markupIsNotCopiedIntoFelixsConfigurationPage() throws Exception {
        HttpResponse<String> response = gateway.send("GET", FORM + "?referer=%3Cb%3Ebold", "");

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).doesNotContain("<b>bold");
    }

    @ParameterizedTest
    @CsvSource({"65536, 201", "65537, 413", "10000000, 413"})
    void aBodyMayHave64KiBWhetherOrNotItSaysSo(int size, int status) throws Exception {
        String path = "/api/lights/matrix/requests/size";
        String body = String.format("%-" + size + "s", "{\"effect\": \"on\"}");
        HttpRequest.BodyPublisher chunked =
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(UTF_8)));

        assertThat(gateway.send("PUT", path + "1", body).statusCode()).isEqualTo(status);
        assertThat(gateway.instance()
                        .send(gateway.instance().request(path + "2").PUT(chunked))
                        .statusCode())
                .isEqualTo(status);
    }

    @Test
    void failingLoginsDoNotLockOutTheRightPassword() throws Exception {
        // More clients than the server has threads, all with one outdated password.
        ExecutorService clients = Executors.newFixedThreadPool(24);
        try {
            Callable<Integer> mistype = () -> gateway.statusAs("admin:mistyped", "GET", "/api/lights");
            List<Future<Integer>> failures = Collections.nCopies(24, mistype).stream()
                    .map(clients::submit)
                    .toList();

            assertThat(gateway.statusAs(ADMIN, "GET", "/api/lights")).isEqualTo(200);
            for (Future<Integer> failure : failures) {
                assertThat(failure.get()).isIn(401, 429);
            }
        } finally {
            clients.shutdownNow();
        }
    }
}
