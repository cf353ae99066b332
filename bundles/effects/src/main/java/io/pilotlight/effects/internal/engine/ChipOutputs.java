package io.pilotlight.effects.internal.engine;

import io.pilotlight.effects.internal.light.Light;
import io.pilotlight.effects.internal.output.ChipOutput;
import io.pilotlight.spi.chip.LedChip;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The chips that are present, by name. One thread at a time may add and remove; any may look. */
final class ChipOutputs {
    private final Map<String, ChipOutput> byName = new ConcurrentHashMap<>();

    /** Adds an output, in place of any with its name. */
    void add(ChipOutput output) {
        Optional.ofNullable(byName.put(output.name(), output)).ifPresent(ChipOutput::close);
    }

    void remove(ChipOutput output) {
        byName.remove(output.name());
        output.close();
    }

    Collection<ChipOutput> all() {
        return byName.values();
    }

    Optional<ChipOutput> named(String chip) {
        return Optional.ofNullable(byName.get(chip));
    }

    /** Empty if the chip is gone, even if another has its name now. */
    Optional<ChipOutput> of(LedChip chip) {
        return named(chip.name()).filter(output -> output.chip().equals(chip));
    }

    /** The outputs that show a light, in the order of its chips. */
    List<ChipOutput> of(Light light) {
        List<ChipOutput> showing = new ArrayList<>();
        light.placement().ifPresent(placement -> placement.parts().keySet().forEach(chip -> named(chip)
                .filter(output -> output.lights().contains(light))
                .ifPresent(showing::add)));
        return showing;
    }
}
