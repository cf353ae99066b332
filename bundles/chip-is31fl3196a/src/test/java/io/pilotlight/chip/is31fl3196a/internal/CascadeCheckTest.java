package io.pilotlight.chip.is31fl3196a.internal;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilotlight.api.Kind;
import io.pilotlight.chip.support.internal.settings.ChipCheck;
import io.pilotlight.chip.support.testing.HostHarness;
import io.pilotlight.spi.settings.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code check} says of cascades. Each chip is its name and its keys. */
class CascadeCheckTest {

    /** Runs the further checks in order once all chips are described, as {@code check} does. */
    private static final class ChipSurvey implements Survey {
        private final Map<String, Survey.Chip> chips = new HashMap<>();
        private final List<Runnable> checks = new ArrayList<>();

        @Override
        public void describeChip(String name, Survey.Chip chip) {
            chips.put(name, chip);
        }

        @Override
        public void withChip(String name, Consumer<Survey.Chip> check) {
            checks.add(() -> Optional.ofNullable(chips.get(name)).ifPresent(check));
        }

        @Override
        public void offer(Kind kind, String name) {}

        @Override
        public void need(String key, Kind kind, String name) {}

        @Override
        public void claim(String key, String resource) {}
    }

    private static void check(String chips) {
        ChipSurvey survey = new ChipSurvey();
        for (String chip : chips.split(" / ", -1)) {
            String[] words = chip.split(" ", -1);
            new ChipCheck(new Is31fl3196aDriver())
                    .check(HostHarness.properties(words[0], Arrays.copyOfRange(words, 1, words.length)), survey);
        }
        survey.checks.forEach(Runnable::run);
    }

    @ParameterizedTest
    @CsvSource({
        "a mark=pin / b cascade=slave, carries the clock",
        "b cascade=slave bus=other cascade.master=a / a mark=pin, carries the clock",
        "a cascade=slave / b cascade=slave cascade.master=a, a is not an IS31FL3196A with cascade = master",
        "a cascade.master=b, only a chip with cascade = slave"
    })
    void refuses(String chips, String message) {
        assertThatThrownBy(() -> check(chips)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a mark=pin / b cascade=slave bus=other", "a mark=pin / b cascade=slave / c"})
    void acceptsAMarkWhereTheSlaveHasAnotherClock(String chips) {
        assertThatCode(() -> check(chips)).doesNotThrowAnyException();
    }
}
