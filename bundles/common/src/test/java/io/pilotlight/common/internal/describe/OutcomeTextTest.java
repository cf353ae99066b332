package io.pilotlight.common.internal.describe;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Explanation;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTextTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            70 | wins, under 'dim 0%' of signal night
            50 | shows
            """)
    void namesTheDimThatMayKeepAWinnerDark(int priorityOfDim, String outcome) {
        List<RequestInfo> requests =
                List.of(request("night", "dim 0%", priorityOfDim, false), request("link", "on", 50, true));
        Explanation none = new Explanation(false, "", Optional.empty());
        LightInfo light = new LightInfo("lan", "", Status.ONLINE, "", "mono", List.of("1"), "on", requests, none);
        SignalInfo link = new SignalInfo("link", "", Status.ONLINE, List.of("lan"), "on", 50, "", true, false, true);

        assertThat(OutcomeText.on(light, link)).isEqualTo(outcome);
    }

    private static RequestInfo request(String signal, String effect, int priority, boolean winning) {
        return new RequestInfo(
                signal, "", "signal " + signal, effect, priority, Optional.empty(), winning, Optional.empty());
    }
}
