package io.pilotlight.http.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.signal.SignalControl;
import io.pilotlight.http.internal.FakeGateway;
import io.pilotlight.http.internal.event.EventBroadcaster;
import io.pilotlight.http.internal.reply.TextReply;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalRoutesTest {

    private final FakeGateway gateway = new FakeGateway();
    private final SignalControl signals = mock(SignalControl.class);
    private final Router api = new Router(gateway.services, new EventBroadcaster(gateway.services));

    @BeforeEach
    void bindSignals() {
        Optional<SignalInfo> uplink = gateway.signals.find("uplink");
        when(signals.find("uplink")).thenReturn(uplink);
        gateway.services.signals().remove(gateway.signals);
        gateway.services.signals().add(signals);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{}", "{\"raised\": true}"})
    void raises(String body) {
        assertThat(put(body).status()).isEqualTo(204);
        verify(signals).raise("uplink");
    }

    @Test
    void clearsWhenRaisedIsFalse() {
        assertThat(put("{\"raised\": false}").status()).isEqualTo(204);
        verify(signals).find("uplink");
        verify(signals).clear("uplink");
        verifyNoMoreInteractions(signals);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"value": -87}                    | -87
            {"value": 1.25e3}                 | 1250
            {"value": 2E-3}                   | 0.002
            {"value": "online"}               | online
            {"value": "1e3", "raised": true}  | 1e3
            """)
    void givesAValue(String body, String value) {
        assertThat(put(body).status()).isEqualTo(204);
        verify(signals).find("uplink");
        verify(signals).set("uplink", value);
        verifyNoMoreInteractions(signals);
    }

    @Test
    void givesAValueForATime() {
        assertThat(put("{\"value\": 0, \"ttl\": \"5s\"}").status()).isEqualTo(204);
        verify(signals).set("uplink", "0", Duration.ofSeconds(5));
    }

    @Test
    void raisesForATime() {
        assertThat(put("{\"ttl\": \"90s\"}").status()).isEqualTo(204);
        verify(signals).raise("uplink", Duration.ofSeconds(90));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"rasied": false}               | unknown member
            {"raised": "false"}             | must be a boolean
            {"raised": null}                | must be a boolean, not null
            {"raised": false, "ttl": "1s"}  | means nothing
            {"raised": false, "value": 1}   | means nothing
            {"value": null}                 | must be a number or a string, not null
            {"value": true}                 | must be a number or a string, not a boolean
            {"value": [1]}                  | must not be an array
            {"value": NaN}                  | not valid JSON
            {"value": 1e999999999}          | at most 60 digits
            {"value": 1e-999999999}         | at most 60 digits
            {"value": 1e99999999999}        | at most 60 digits
            {"ttl": "0s"}                   | above zero
            {"ttl": 10}                     | must be a string
            false                           | expected a JSON object
            """)
    void refusesWhatMeansNothingAndChangesNothing(String body, String cause) {
        TextReply reply = put(body);
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.body()).contains(cause);
        verify(signals).find("uplink");
        verifyNoMoreInteractions(signals);
    }

    @Test
    void aBundleThatStopsDuringTheCallIsUnavailable() {
        doAnswer(call -> {
                    gateway.services.signals().remove(signals);
                    throw new IllegalStateException("it has stopped");
                })
                .when(signals)
                .raise("uplink");
        assertThat(put("").status()).isEqualTo(503);
    }

    private TextReply put(String body) {
        return (TextReply) api.answer("PUT", "/api/signals/uplink", body);
    }
}
