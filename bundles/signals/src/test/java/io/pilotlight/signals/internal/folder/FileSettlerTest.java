package io.pilotlight.signals.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.signals.internal.folder.FileState.Stage;
import io.pilotlight.signals.internal.grammar.SignalValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FileSettlerTest {

    private final List<String> reports = new ArrayList<>();
    private final FileSettler settler = new FileSettler((signal, state) -> {
        if (state.stage() != Stage.UNFINISHED) {
            reports.add(
                    state.value().map(SignalValue::text).orElse(state.stage().name()));
        }
    });
    private long now;

    @Test
    void aSlowWriterGivesOnlyItsWholeLine() {
        see("", true, 4000);
        see("1", false, 900);
        see("10", false, 900);
        settler.saw("x", new FileReading(FileState.ofLine("100", Duration.ZERO), ""), false, now);

        assertThat(settler.settle(now)).isEqualTo(FileSettler.NEVER);
        assertThat(reports).containsExactly("100");
    }

    @Test
    void aLineWithoutAnEndCountsAfterASecond() {
        see("5", true, 0);
        see("5", false, 500);
        see("5", false, 499);
        assertThat(reports).isEmpty();
        pass(1);
        assertThat(reports).containsExactly("5");
    }

    @Test
    void aWriterThatNeverEndsALineAndNeverRestsIsFollowedAfterASecond() {
        Stream.of("1", "2", "3", "4", "5").forEach(text -> see(text, false, 400));
        assertThat(reports).containsExactly("3", "4", "5");
    }

    @Test
    void aWriterThatHasLeftTwoLinesWithoutAnEndIsFollowedAtOnceUntilOneEnds() {
        see("1", false, 1000);
        see("2", false, 1000);
        see("", false, 900);
        see("3", false, 20);
        assertThat(reports).containsExactly("1", "2", "3");

        settler.saw("x", new FileReading(FileState.ofLine("4", Duration.ZERO), ""), false, now);
        see("5", false, 999);
        assertThat(reports).endsWith("4");
    }

    @Test
    void aFileThatWasMovedHereIsWhole() {
        see("5", true, 20);
        assertThat(reports).containsExactly("5");
    }

    @Test
    void aFileThatIsReplacedAtOnceWasNeverGone() {
        settler.saw("x", FileReading.ABSENT, false, now);
        pass(19);
        see("", true, 5000);
        assertThat(reports).containsExactly("LEFT_EMPTY");
    }

    private void see(String unfinished, boolean created, int millis) {
        settler.saw("x", new FileReading(FileState.of(Stage.UNFINISHED, Duration.ZERO), unfinished), created, now);
        pass(millis);
    }

    private void pass(int millis) {
        now += millis * 1_000_000L;
        settler.settle(now);
    }
}
