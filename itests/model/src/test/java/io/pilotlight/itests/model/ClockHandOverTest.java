package io.pilotlight.itests.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Request;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How an effect moves between a chip that runs 5% fast or slow and software. */
class ClockHandOverTest {

    private final ClockBench bench = new ClockBench();

    /** Triggers the neighbour now and then, and returns who played the light, without repetitions. */
    private List<Boolean> playersBeside(String effect) {
        List<Boolean> players = new ArrayList<>(List.of(bench.explain("led").hardware()));
        for (int gap : List.of(300, 700, 2500, 100, 30_000, 900, 70_000)) {
            Request request = bench.show("neighbour", effect);
            for (int passed = 0; passed < gap; passed += 50) {
                bench.gateway.pass(50);
                request.close();
                if (players.get(players.size() - 1) != bench.explain("led").hardware()) {
                    players.add(bench.explain("led").hardware());
                }
            }
        }
        return players;
    }

    @ParameterizedTest
    @CsvSource({
        "breathe period=520ms, 1, 5s, 0.05, 5650",
        "breathe period=520ms, 2.2, 5s, -0.05, 5700",
        "breathe period=1040ms, 2.2, 5s, 0.05, 3900",
        "breathe period=4160ms, 2.2, 5s, -0.05, 7300",
        "breathe period=2080ms, 2.2, off, 0.05, 21000",
        "breathe rise=520ms hold=4160ms fall=520ms, 2.2, 5s, -0.05, 4950"
    })
    void aNeighbourInTheGroupHandsABreathOverOnceAndSmoothly(
            String effect, String gamma, String refresh, double error, int wait) {
        ChipModel chip = bench.chip("is31fl3196a", "chip", 0x64, error, "refresh=" + refresh);
        bench.light("neighbour", "chip", "2");
        bench.light("led", "chip", "1", "gamma=" + gamma, "effect=" + effect);
        bench.watch(chip, "1");
        bench.gateway.pass(wait);
        assertThat(playersBeside("blip")).containsExactly(true, false);
        bench.assertNoSteps();
    }

    @ParameterizedTest
    @CsvSource({
        "breathe period=520ms, auto",
        "breathe period=520ms, never",
        "breathe period=520ms delay=130ms, never",
        "breathe period=520ms repeat=5, auto",
        "breathe rise=2s fall=260ms, never"
    })
    void aSteepBreathThatSoftwarePlaysFromTheStartHasNoSteps(String effect, String offload) {
        ChipModel chip = bench.chip("is31fl3196a", "chip", 0x64, 0.05);
        bench.light("neighbour", "chip", "4", "effect=breathe rise=1040ms rest=1300ms");
        bench.light("led", "chip", "1", "offload=" + offload, "effect=" + effect);
        bench.watch(chip, "1");

        assertThat(bench.brightest(chip, "1", 2500)).isGreaterThan(0.9);
        assertThat(bench.explain("led").hardware()).isFalse();
        bench.assertNoSteps();
    }

    @ParameterizedTest
    @ValueSource(strings = {"breathe period=1040ms", "breathe period=2s delay=30ms", "pattern 240 100 255 100"})
    void aGentleRampKeepsToFiftyFramesASecond(String effect) {
        bench.chip("is31fl3196a", "chip", 0x64, 0, "refresh=off");
        bench.light("led", "chip", "1", "offload=never", "effect=" + effect);
        bench.gateway.pass(100);
        bench.bus.clearTrace();
        bench.gateway.pass(2000);

        assertThat(bench.bus.trace())
                .isNotEmpty()
                .allMatch(transfer -> transfer.nanos() % (20 * InProcessGateway.MS) == 0);
    }

    @Test
    void aBreathThatBeganInSoftwareGoesToTheChipBetweenTwoBreaths() {
        ChipModel chip = bench.chip("is31fl3196a", "chip", 0x64, 0.05);
        bench.light("neighbour", "chip", "2");
        Request steady = bench.show("neighbour", "on");
        bench.light("led", "chip", "1", "effect=breathe period=2080ms");
        bench.watch(chip, "1");
        bench.gateway.pass(Math.floorMod(1040 - bench.gateway.now() / InProcessGateway.MS, 2080));
        steady.close();
        bench.gateway.pass(15_000);
        assertThat(bench.explain("led").hardware()).isTrue();
        bench.assertNoSteps();
    }

    @ParameterizedTest
    @CsvSource({"breathe red green blue period=2080ms, 4700", "breathe period=4160ms, 3100"})
    void aFadeStartsFromWhatTheChipShows(String effect, int wait) {
        ChipModel chip = bench.chip("is31fl3196a", "chip", 0x64, 0.05);
        bench.light("led", "chip", "1-3", "type=rgb", "effect=" + effect);
        bench.watch(chip, "1", "2", "3");
        bench.gateway.pass(wait);
        bench.show("led", "solid red fade=1s");
        assertThat(bench.brightest(chip, "1", 1500)).isGreaterThan(0.99);
        bench.assertNoSteps();
    }

    @ParameterizedTest
    @ValueSource(strings = {"breathe period=1900ms repeat=1", "breathe period=2000ms repeat=3", "on fade=950ms"})
    void anEffectThatEndsIsNotCutShort(String effect) {
        ChipModel chip = bench.chip("is31fl3196a", "chip", 0x64, -0.05);
        bench.light("led", "chip", "1");
        bench.watch(chip, "1");
        bench.show("led", effect);
        assertThat(bench.brightest(chip, "1", 7000)).isGreaterThan(0.9);
        bench.assertNoSteps();
    }

    private ChipModel chaseBesideANeighbour() {
        ChipModel chip = bench.chip("is31fl3216a", "chip", 0x74, 0.05);
        bench.light("neighbour", "chip", "9");
        bench.light("led", "chip", "1-8", "effect=chase period=608ms");
        bench.watch(chip, "1", "2", "3", "4", "5", "6", "7", "8");
        bench.gateway.pass(7000);
        return chip;
    }

    @Test
    void aChasePlaysOnInFrameRamBesideABlip() {
        ChipModel chip = chaseBesideANeighbour();
        assertThat(playersBeside("blip")).containsExactly(true);
        bench.show("neighbour", "blip");
        assertThat(bench.brightest(chip, "9", 40)).isGreaterThan(0.99);
        bench.gateway.pass(20);
        assertThat(chip.milliamps("9")).isZero();
        bench.assertNoSteps();
    }

    @Test
    void aChaseFadesOutOfFrameRamOnceForANeighbourThatKeepsMoving() {
        ChipModel chip = chaseBesideANeighbour();
        Request request = bench.show("neighbour", "heartbeat");
        while (chip.register(0x00) != 0) {
            bench.gateway.pass(10);
        }
        bench.assertNoSteps();
        request.close();
        assertThat(playersBeside("heartbeat")).containsExactly(false);
        assertThat(bench.brightest(chip, "3", 608)).isGreaterThan(0.99);
    }
}
