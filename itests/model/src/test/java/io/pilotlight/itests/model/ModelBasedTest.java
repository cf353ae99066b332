package io.pilotlight.itests.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Mixes requests, reconfigurations, swaps and faults, and expects the chip models to show what is wanted whenever
 * they have had time to settle. {@code -Dmodel.steps} and {@code -Dmodel.seed} give a longer or another run.
 */
class ModelBasedTest {

    private static final int STEPS = Integer.getInteger("model.steps", 10_000);
    private static final long SEED = Long.getLong("model.seed", 1);
    private static final int REMEMBERED = 25;

    /** A chip is right within 2 s of its return, and a silent brown-out within one refresh. */
    private static final long SETTLING_MILLIS =
            Math.max(2_000, Scenario.REFRESH_MILLIS + RandomSteps.LONGEST_TTL_MILLIS);

    private final Random random = new Random(SEED);
    private final Scenario scenario = new Scenario(SEED);
    private final RandomSteps randomSteps = new RandomSteps(scenario, random);
    private final LedChecker checker = new LedChecker(scenario);
    private final Deque<String> latest = new ArrayDeque<>();
    private int steps;

    @Test
    void theLedsShowWhatIsWantedWhateverHappens() {
        try {
            while (steps < STEPS) {
                round();
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    "seed " + SEED + ", step " + steps + ": " + e + "\nafter\n" + String.join("\n", latest), e);
        }
    }

    private void round() {
        for (int left = 1 + random.nextInt(20); left > 0; left--) {
            checker.noteLimits();
            step(randomSteps.next());
            scenario.gateway.pass(random.nextInt(3) == 0 ? 0 : random.nextInt(300));
            checker.checkViolations();
        }
        randomSteps.clearFaults();
        settle();
        RandomSteps.Swap swap = randomSteps.anySwap();
        checker.keepingSteadyLeds(swap, () -> {
            step(randomSteps.swap(swap));
            scenario.gateway.pass(100);
        });
        if (random.nextInt(4) == 0) {
            ChipType lost = randomSteps.anyChipType();
            step("lose " + lost.part);
            scenario.model(lost).setPlugged(false);
            scenario.gateway.pass(SETTLING_MILLIS);
            checker.checkWithout(lost);
            randomSteps.clearFaults();
            settle();
        }
        if (random.nextInt(8) == 0) {
            step(randomSteps.moveChip());
            settle();
        }
    }

    private void settle() {
        note("settle");
        scenario.gateway.pass(SETTLING_MILLIS);
        checker.checkSettled();
    }

    private void step(String what) {
        steps++;
        note(what);
    }

    private void note(String what) {
        latest.add(scenario.gateway.now() / InProcessGateway.MS + " " + what);
        if (latest.size() > REMEMBERED) {
            latest.remove();
        }
    }
}
