package io.pilotlight.http.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.verify;

import io.pilotlight.http.internal.FakeGateway;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class LightRoutesTest {

    private final FakeGateway gateway = new FakeGateway();

    @Test
    void aNumberIsTakenWhereItHasOneMeaning() {
        call("POST", "/api/chips/panel/identify", "{\"channel\": 3, \"time\": 0}");
        call("PUT", "/api/brightness", "{\"brightness\": 50}");
        call("POST", "/api/lamptest", "{\"time\": \"off\"}");
        call("PUT", "/api/lights/status/requests/a", "{\"effect\": \"on\", \"priority\": \"70\"}");

        verify(gateway.lights).identify("panel", "3", Duration.ZERO);
        verify(gateway.lights).setBrightness(0.5);
        verify(gateway.lights).lampTest(Duration.ZERO);
        verify(gateway.lights).put(any(), any(), any(), argThat(options -> options.priority() == 70));
    }

    @Test
    void aNumberWithTwoMeaningsIsRefused() {
        assertThatThrownBy(() -> call("PUT", "/api/brightness", "{\"brightness\": 1}"))
                .hasMessageContaining("expected a percentage");
        assertThatThrownBy(() -> call("POST", "/api/lamptest", "{\"time\": 500}"))
                .hasMessageContaining("expected a time");
    }

    @Test
    void onlyANearNameIsSuggested() {
        assertThatThrownBy(() -> call("GET", "/api/lights/stauts", "")).hasMessageEndingWith("did you mean status?");
        assertThatThrownBy(() -> call("POST", "/api/chips/pannel/identify", ""))
                .hasMessageEndingWith("did you mean panel?");
        assertThatThrownBy(() -> call("GET", "/api/lights/kitchen", "")).hasMessageEndingWith("'kitchen'");
    }

    private void call(String method, String path, String body) {
        List<ApiRoute> matching = new LightRoutes(new Lookup(gateway.services))
                .routes().stream()
                        .filter(route -> route.method().equals(method)
                                && route.match(path).isPresent())
                        .toList();
        assertThat(matching).hasSize(1);
        matching.get(0)
                .handler()
                .apply(new RouteCall(matching.get(0).match(path).orElseThrow(), body));
    }
}
