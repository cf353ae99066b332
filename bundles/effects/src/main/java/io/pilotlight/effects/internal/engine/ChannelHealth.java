package io.pilotlight.effects.internal.engine;

import io.pilotlight.api.Status;
import io.pilotlight.effects.internal.light.Light;
import io.pilotlight.effects.internal.light.Placement;
import io.pilotlight.effects.internal.render.ChannelMap;
import io.pilotlight.effects.internal.settings.Pin;
import io.pilotlight.spi.chip.Layout;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which of a light's LEDs can be seen, which have lost a die, and which dies are coarse. Not thread-safe. */
final class ChannelHealth {
    /**
     * A chip that waits or has gone still shows its picture, so the update of a driver need not darken anything. It may
     * as well have been deleted, so the time is short.
     */
    private static final long GRACE_NANOS = Duration.ofSeconds(1).toNanos();

    private static final long ONLINE = Long.MAX_VALUE;

    private final ChipOutputs outputs;

    /** By chip: until when it counts as showing its picture while it is not online. */
    private final Map<String, Long> trustedUntil = new HashMap<>();

    /** By chip. One that is away keeps its last, so that the update of a driver changes no level on another chip. */
    private final Map<String, Layout> layouts = new HashMap<>();

    ChannelHealth(ChipOutputs outputs) {
        this.outputs = outputs;
    }

    /**
     * Takes in a chip's state, and returns when its grace ends; or {@link Timers#NEVER}.
     *
     * @param mayBeLit whether a chip that is new to this engine still shows the picture of its last run
     */
    long note(String chip, boolean mayBeLit, long now) {
        Status.State state = outputs.named(chip)
                .map(output -> output.chip().status().state())
                .orElse(Status.State.WAITING);
        outputs.named(chip).ifPresent(output -> layouts.put(chip, output.chip().layout()));
        long before = trustedUntil.getOrDefault(chip, mayBeLit ? ONLINE : now);
        long until =
                switch (state) {
                    case ONLINE -> ONLINE;
                    case WAITING -> Math.min(before, now + GRACE_NANOS);
                    case OFFLINE, INVALID -> now;
                };
        trustedUntil.put(chip, until);
        return until > now ? until : Timers.NEVER;
    }

    /** Whether all dies of some LED answer. */
    boolean isVisible(Light light) {
        return light.placement()
                .filter(placement -> IntStream.range(0, placement.leds().count())
                        .anyMatch(led -> dies(placement, led).allMatch(die -> answers(placement, die))))
                .isPresent();
    }

    /** The numbers of the LEDs that must be dark, since they would show a wrong colour. */
    Set<Integer> incompleteLeds(Light light, long now) {
        Optional<Placement> placed = light.placement();
        if (placed.isEmpty() || placed.get().leds().dies().count() == 1 || allTrusted(light, now)) {
            return Set.of();
        }
        return IntStream.range(0, placed.get().leds().count())
                .filter(led -> isIncomplete(placed.get(), led, now))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** See {@link ChannelMap#coarseDies}. */
    Map<Integer, Integer> coarseDies(Light light) {
        List<Pin> pins = light.placement()
                .filter(placed ->
                        placed.leds().dies().count() > 1 && light.chips().size() > 1)
                .map(placed -> placed.pins().pins())
                .orElse(List.of());
        Map<Integer, Integer> coarse = new HashMap<>();
        for (int die = 0; die < pins.size(); die++) {
            Layout layout = layouts.get(pins.get(die).chip());
            int steps = layout == null
                    ? Layout.FULL
                    : layout.stepsOf(layout.channels().indexOf(pins.get(die).name()));
            if (steps < Layout.FULL) {
                coarse.put(die, steps);
            }
        }
        return coarse;
    }

    /** An LED whose only chip has failed is left alone, so that it is right with the first write after that. */
    private boolean isIncomplete(Placement placement, int led, long now) {
        List<String> chips = dies(placement, led)
                .mapToObj(die -> chipOf(placement, die))
                .distinct()
                .toList();
        long lost = dies(placement, led)
                .filter(die -> !isTrusted(chipOf(placement, die), now) && !answers(placement, die))
                .count();
        return lost > 0 && (chips.size() > 1 || lost < placement.leds().dies().count());
    }

    private boolean allTrusted(Light light, long now) {
        for (String chip : light.chips()) {
            if (!isTrusted(chip, now)) {
                return false;
            }
        }
        return true;
    }

    private boolean isTrusted(String chip, long now) {
        return trustedUntil.getOrDefault(chip, now) > now;
    }

    private boolean answers(Placement placement, int die) {
        String chip = chipOf(placement, die);
        ChannelMap part = placement.parts().get(chip);
        return part != null
                && outputs.named(chip)
                        .filter(output ->
                                output.chip().status(part.channels().get(die)).isOnline())
                        .isPresent();
    }

    private static String chipOf(Placement placement, int die) {
        return placement.pins().pins().get(die).chip();
    }

    private static IntStream dies(Placement placement, int led) {
        int count = placement.leds().dies().count();
        return IntStream.range(led * count, (led + 1) * count);
    }
}
