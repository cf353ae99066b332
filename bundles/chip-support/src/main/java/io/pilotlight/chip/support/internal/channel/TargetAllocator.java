package io.pilotlight.chip.support.internal.channel;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides which configuration gets a name or a target. An I2C chip keeps its name and its SDB line in any case. Among
 * the others, the chip that has something keeps it.
 */
final class TargetAllocator {

    /** For each name and target, who has it. */
    private final Map<Object, String> holders = new HashMap<>();

    private TargetAllocator(RegisterChips others) {
        others.pidsByName().forEach(holders::put);
        others.chipsBySdbLine()
                .forEach((line, chip) -> holders.put(new ChannelTarget(true, line), "chip " + chip + ", for SDB"));
    }

    /** Notes in each configuration whether it clashes with another. */
    static void allocate(List<ChannelConfiguration> configurations, RegisterChips others) {
        TargetAllocator allocator = new TargetAllocator(others);
        configurations.stream()
                .sorted(Comparator.comparing(TargetAllocator::isNew))
                .forEachOrdered(each -> each.setClash(
                        each.configured().settings().flatMap(settings -> allocator.claim(each, settings))));
    }

    /** Whether it asks for anything that it does not have yet. */
    private static boolean isNew(ChannelConfiguration configuration) {
        return configuration
                .thread()
                .map(ChannelThread::settings)
                .filter(running ->
                        running.name().equals(configuration.configured().name())
                                && running.targets().containsAll(configuration.targets()))
                .isEmpty();
    }

    /** Takes all that the settings ask for, or else nothing, and says why. */
    private Optional<String> claim(ChannelConfiguration configuration, ChannelSettings settings) {
        if (holders.containsKey(settings.name())) {
            return Optional.of("the name " + settings.name() + " is taken by " + holders.get(settings.name()));
        }
        for (ChannelTarget target : settings.targets()) {
            if (holders.containsKey(target)) {
                return Optional.of(settings.driver().key() + ": " + target + " is taken by " + holders.get(target));
            }
        }
        holders.put(settings.name(), configuration.configured().pid());
        settings.targets().forEach(target -> holders.put(target, "chip " + settings.name()));
        return Optional.empty();
    }
}
