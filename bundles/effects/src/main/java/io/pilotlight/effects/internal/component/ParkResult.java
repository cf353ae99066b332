package io.pilotlight.effects.internal.component;

import io.pilotlight.effects.internal.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/**
 * The outcome of putting every chip in its {@code on.stop} state.
 *
 * @param parked the chips that are in it
 * @param problems a line for each that is not
 */
record ParkResult(List<String> parked, List<String> problems) {
    /** Parks the engine's chips, and waits for them. */
    static ParkResult park(Engine engine) {
        return park(engine, ParkPatience.fixed());
    }

    static ParkResult park(Engine engine, ParkPatience patience) {
        ParkResult result = new ParkResult(new ArrayList<>(), new ArrayList<>());
        CompletableFuture<Map<String, CompletionStage<Void>>> chips = engine.park();
        failureOf(chips, patience, "the engine does not answer")
                .ifPresent(cause -> result.problems.add("no chip could be put in its on.stop state: " + cause));
        chips.getNow(Map.of()).forEach((chip, progress) -> failureOf(progress, patience, "its bus does not answer")
                .ifPresentOrElse(
                        cause -> result.problems.add(
                                "chip " + chip + " could not be put in its on.stop state: " + cause),
                        () -> result.parked.add(chip)));
        return result;
    }

    private static Optional<String> failureOf(CompletionStage<?> work, ParkPatience patience, String ifLate) {
        try {
            patience.await(work.toCompletableFuture());
            return Optional.empty();
        } catch (ExecutionException e) {
            return Optional.of(String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage()));
        } catch (TimeoutException e) {
            return Optional.of(ifLate);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("interrupted");
        }
    }
}
