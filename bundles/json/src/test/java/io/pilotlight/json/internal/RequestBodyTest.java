package io.pilotlight.json.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.pilotlight.api.RequestOptions;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestBodyTest {

    @Test
    void readsAllThreeMembers() {
        assertThat(RequestBody.parse("{\"effect\": \"blink #ff0000\", \"priority\": -7, \"ttl\": \"10s\"}"))
                .isEqualTo(new RequestBody(
                        "blink #ff0000", RequestOptions.DEFAULT.withPriority(-7).withTtl(Duration.ofSeconds(10))));
    }

    @Test
    void needsOnlyTheEffect() {
        assertThat(RequestBody.parse("\uFEFF{\"effect\": \"on\", \"ttl\": null}\r\n"))
                .isEqualTo(new RequestBody("on", RequestOptions.DEFAULT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ` `                                     | the body is empty
            []                                      | expected a JSON object
            {}                                      | "effect" is missing
            {effect: "on"}                          | not valid JSON at line 1 column
            {"effect": "on"                         | not valid JSON
            {"effect": "on"} {}                     | not valid JSON
            {"effect": 1}                           | "effect" must be a string, not a number
            {"effect": [[[[                         | "effect" must not be an array
            {"effect": "on", "effect": "off"}       | "effect" is given twice
            {"effect": "on", "prio": 1}             | unknown member "prio"
            {"effect": "on", "priority": "high"}    | "priority" is 'high': expected a whole number
            {"effect": "on", "priorty": 1}          | unknown member "priorty"; did you mean priority?
            {"effect": "on", "priority": 1.5}       | "priority" is '1.5': expected a whole number
            {"effect": "on", "priority": 1e999999}  | expected a whole number
            {"effect": "on", "priority": 2147483648}| expected a whole number
            {"effect": "on", "ttl": "soon"}         | "ttl" is 'soon': expected a time
            {"effect": "on", "ttl": "0s"}           | "ttl" is '0s': a ttl must be above zero
            """)
    void namesTheCause(String body, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RequestBody.parse(body))
                .withMessageContaining(cause);
    }
}
