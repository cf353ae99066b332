package io.pilotlight.chip.is31fl3716.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.testing.ChipFixture;
import io.pilotlight.chip.support.testing.HostHarness;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest extends ChipFixture {

    MatrixTest() {
        super(new Is31fl3716Driver());
    }

    private List<String> writes() {
        return harness.sent().stream().filter(line -> !line.contains("read")).toList();
    }

    @Test
    void setsTheLimitThenTheSizeThenTheDotsAndWakesLast() {
        configure("size=10x5", "current=20mA");
        harness.show(CHIP, 255, 0, 255);
        assertThat(writes()).containsExactly("0b 3f 01 00", "00 20", "01 01 00 01 00 00 00 00 00 00 00", "00 21");
    }

    @ParameterizedTest
    @CsvSource({
        "8x7, 0x01, cs8.sw7",
        "9 X 6, 0x11, cs9.sw6",
        "10x5, 0x21, cs10.sw5",
        "10x4, 0x31, cs10.sw4",
        "10x3, 0x41, cs10.sw3",
        "10x2, 0x51, cs10.sw2",
        "10x1, 0x61, cs10.sw1"
    })
    void lightsTheLastDotOfEachSize(String size, int configuration, String dot) {
        configure("size=" + size);
        int[] levels = new int[harness.chip(CHIP).layout().size()];
        levels[levels.length - 1] = 255;
        harness.show(CHIP, levels);
        assertThat(model.register(0x00)).isEqualTo(configuration);
        assertThat(lit(model)).containsExactly(dot);
    }

    /** The currents listed under Table 5. */
    @ParameterizedTest
    @CsvSource({
        "0.63mA, 0x02, 0.63",
        "40mA, 0x7F, 40",
        "40.5mA, 0x7F, 40",
        "40.63mA, 0xAB, 40.63",
        "41.6mA, 0xAC, 41.57",
        "59.53mA, 0xBF, 59.53",
        "70mA, 0xCA, 69.92"
    })
    void takesTheStepBelowTheLimit(String current, int value, double milliamps) {
        configure("supply=5V", "current=" + current);
        harness.show(CHIP, 255);
        assertThat(model.register(0x0B)).isEqualTo(value);
        assertThat(harness.info(CHIP).milliamps()).isCloseTo(milliamps, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "powersave=no, 0x00, 0x81",
        "deghost.time=3.5, 0x00, 0x05",
        "deghost.time=5.5, 0x00, 0x09",
        "scan=12.5kHz, 0x0C, 0x02",
        "scan=250Hz, 0x0C, 0x07",
        "deghost=off, 0x0C, 0x09",
        "deghost.pulldown=0V, 0x0C, 0x31",
        "deghost.pullup=1.4V, 0x0C, 0x41"
    })
    void eachKeyReachesItsBits(String entry, int register, int value) {
        configure(entry);
        harness.show(CHIP);
        assertThat(model.register(register)).isEqualTo(value);
    }

    @Test
    void refusesWhatTheDatasheetForbids() {
        assertThat(refusal("current=50mA")).contains("supply");
        assertThat(refusal("current=50mA", "supply=3.3V")).contains("4V or more");
        assertThat(refusal("current=71mA", "supply=5V")).contains("at most 70mA");
        assertThat(refusal("supply=12V")).contains("2.7V to 5.5V");
        assertThat(refusal("size=10x7")).contains("8x7, 9x6, 10x5");
        assertThat(refusal("scan=3kHz")).contains("250Hz, 500Hz");
    }

    @Test
    void everyLevelIsLitWithinTheLimitAndNoneIsDarkerThanTheOneBelow() {
        configure("supply=5V", "current=70mA");
        double below = 0.01;
        for (int level = 1; level <= 255; level++) {
            harness.show(CHIP, level);
            assertThat(model.milliamps("cs1.sw1")).isBetween(below, Math.max(0.63, 70.0 * level / 255));
            below = model.milliamps("cs1.sw1");
        }
    }

    @Test
    void dimmingAndBlinkingAreOneWriteEach() {
        configure();
        harness.show(CHIP);
        assertThat(model.register(0x0B)).isEqualTo(0x7F);
        harness.show(CHIP, 255);
        harness.sent();
        harness.show(CHIP, 128);
        harness.show(CHIP);
        harness.show(CHIP, 128);
        assertThat(harness.sent()).containsExactly("0b 3f", "01 00", "01 01");
    }

    @Test
    void aLimitBelowThePowerUpCurrentIsRepeatedBeforeDotsAreLit() {
        configure("current=20mA");
        harness.show(CHIP);
        harness.sent();
        harness.show(CHIP, 255);
        harness.show(CHIP, 128);
        harness.show(CHIP, 0, 255);
        harness.show(CHIP);
        assertThat(String.join(", ", harness.sent())).isEqualTo("0b 3f, 01 01, 0b 1f, 0b 1f, 01 00 01, 0b 3f, 02 00");
    }

    @Test
    void aNewLimitReachesADarkChip() {
        HostedChip hosted = configure();
        harness.show(CHIP);
        hosted.reconfigure(HostHarness.properties(CHIP, "current=10mA"));
        harness.run(1);
        assertThat(model.register(0x0B)).isEqualTo(31);
    }

    @Test
    void refreshOnlyReadsUntilItFindsAWrongValue() {
        configure();
        harness.show(CHIP, 255);
        harness.sent();
        assertThat(harness.cost(() -> harness.run(5_000))).isEqualTo(9 * (3 + 13) + 3);
        assertThat(harness.sent()).hasSize(1).allMatch(line -> line.contains("read"));
        model.brownOut();
        harness.run(5_000);
        assertThat(writes()).first().asString().startsWith("0b");
        assertThat(harness.info(CHIP).recoveries()).isEqualTo(1);
    }

    @Test
    void theBudgetCountsThatOneRowIsLitAtATime() {
        configure("current.budget=40mA");
        assertThat(harness.chip(CHIP).layout().levelBudget()).isEqualTo(7 * 255);
    }

    /** A step is 40mA / 127, 01h is avoided, and above 40mA the steps are three times as large. */
    @ParameterizedTest
    @CsvSource({"1mA, 2", "10mA, 30", "40mA, 126", "70mA, 158"})
    void saysHowManyCurrentsItHas(String current, int steps) {
        configure("current=" + current, "supply=5V");
        assertThat(harness.chip(CHIP).layout().stepsOf(55)).isEqualTo(steps);
    }
}
