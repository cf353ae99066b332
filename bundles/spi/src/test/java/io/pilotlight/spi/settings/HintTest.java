package io.pilotlight.spi.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HintTest {
    private static final List<String> KNOWN = List.of("list", "status", "code", "brightness", "current.budget");

    @ParameterizedTest
    @CsvSource({
        "lsit, list",
        "LST, list",
        "stauts, status",
        "brihgtnes, brightness",
        "bright, brightness",
        "curent.budgte, current.budget"
    })
    void aWordThatIsNearGetsAHint(String typed, String meant) {
        assertThat(Words.hint(typed, KNOWN)).isEqualTo("; did you mean " + meant + "?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"red", "ff8000", "x", "", "restart"})
    void anyOtherGetsNone(String typed) {
        assertThat(Words.hint(typed, KNOWN)).isEmpty();
    }
}
