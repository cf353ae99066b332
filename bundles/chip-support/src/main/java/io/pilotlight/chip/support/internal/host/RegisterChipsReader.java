package io.pilotlight.chip.support.internal.host;

import io.pilotlight.chip.support.internal.channel.RegisterChips;
import io.pilotlight.chip.support.internal.service.ChipConfiguration;
import java.util.HashMap;
import java.util.function.Supplier;

/** Tells the chips that are on no bus what those on a bus have taken. */
public record RegisterChipsReader(ChipHostImpl host) implements Supplier<RegisterChips> {

    @Override
    public RegisterChips get() {
        RegisterChips chips = new RegisterChips(new HashMap<>(), new HashMap<>(), new HashMap<>());
        for (ChipConfiguration configuration : host.configurations()) {
            configuration.settings().ifPresent(settings -> {
                chips.pidsByName().putIfAbsent(settings.name(), configuration.pid());
                settings.sdb().ifPresent(line -> chips.chipsBySdbLine().putIfAbsent(line, settings.name()));
            });
        }
        host.lines().forEach(line -> chips.lines().putIfAbsent(line.info().name(), line));
        return chips;
    }
}
