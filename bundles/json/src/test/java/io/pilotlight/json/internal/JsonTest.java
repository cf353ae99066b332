package io.pilotlight.json.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.pilotlight.api.Explanation;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Picture;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.api.hardware.SelfTestResult;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {

    @Test
    void aLightHasItsStateAndReasonAtTheTop() {
        RequestInfo request = new RequestInfo(
                "a", "app", "", "blink", 60, Optional.of(Duration.ofMillis(1500)), true, Optional.empty());
        LightInfo light = new LightInfo(
                "run",
                "p~run",
                Status.waiting("no chip"),
                "panel",
                "mono",
                List.of("1"),
                "blink",
                List.of(request),
                new Explanation(false, "in step", Optional.of(Duration.ofSeconds(1))));

        assertThat(Json.of(light)).isEqualTo(JsonParser.parseString("""
                {"name": "run", "state": "waiting", "reason": "no chip", "pid": "p~run", "chip": "panel",
                 "type": "mono", "channels": ["1"], "effect": "blink",
                 "requests": [{"id": "a", "owner": "app", "label": "", "effect": "blink", "priority": 60,
                               "remainingMs": 1500, "winning": true}],
                 "explanation": {"hardware": false, "reason": "in step", "periodMs": 1000}}
                """));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -87    | -87
            12.50  | 12.50
            online | "online"
            007    | "007"
            NaN    | "NaN"
            a"b    | "a\\"b"
            """)
    void aValueIsANumberOrAString(String value, String json) {
        SignalInfo signal = new SignalInfo(
                "s",
                "",
                Status.ONLINE,
                List.of(),
                "",
                50,
                "",
                true,
                false,
                false,
                Optional.of(value),
                Optional.of("else"),
                Optional.of("why"),
                "What");

        assertThat(Json.of(signal).toString())
                .endsWith("\"value\":" + json + ",\"row\":\"else\",\"heldBack\":\"why\",\"meaning\":\"What\"}");
    }

    @Test
    void aPairHasItsDiesAndWhatTheyMix() {
        LightInfo pair = new LightInfo(
                "net",
                "",
                Status.ONLINE,
                "panel",
                "multi",
                List.of("1", "2"),
                "off",
                List.of(),
                new Explanation(false, "", Optional.empty()),
                List.of(0xff0000, 0x00ff00),
                "");

        assertThat(Json.of(pair).toString())
                .contains(
                        "\"colours\":[\"#ff0000\",\"#00ff00\"],\"colourChoices\":[\"red\",\"green\",\"yellow\",\"amber\"]");
    }

    @Test
    void whatIsAbsentIsLeftOut() {
        assertThat(Json.of(new LineInfo("sdb", Status.ONLINE, true, Optional.empty())))
                .hasToString("{\"name\":\"sdb\",\"state\":\"online\",\"output\":true}");
    }

    @Test
    void aSelfTestHasOpenAndShort() {
        assertThat(Json.of(new SelfTestResult(List.of("cs3.sw2"), List.of())))
                .hasToString("{\"open\":[\"cs3.sw2\"],\"short\":[]}");
    }

    @Test
    void pixelsAreColours() {
        assertThat(Json.of(new Picture(2, 1, List.of(0xff8000, 1))))
                .hasToString("{\"width\":2,\"height\":1,\"pixels\":[\"#ff8000\",\"#000001\"]}");
    }
}
