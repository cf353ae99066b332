package io.pilotlight.chip.support.internal.cleanup;

import io.pilotlight.chip.support.internal.host.ChipHostImpl;
import io.pilotlight.chip.support.internal.service.ChipConfiguration;
import io.pilotlight.chip.support.internal.settings.BusAddress;
import io.pilotlight.spi.adapter.I2cAdapters;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says whether a configuration that exists may mean a driven chip. In doubt it does. */
final class AddressOwners {

    private final ChipHostImpl host;
    private final Optional<I2cAdapters> adapters;
    private final List<DrivenChip> driven;
    private final List<Map<String, ?>> existing;
    private final List<BusAddress> hosted = new ArrayList<>();
    private final Set<String> accepted = new HashSet<>();

    /** Takes the properties of all configurations, also of those that no driver has handed to the host. */
    AddressOwners(
            ChipHostImpl host, Optional<I2cAdapters> adapters, List<DrivenChip> driven, List<Map<String, ?>> existing) {
        this.host = host;
        this.adapters = adapters;
        this.driven = driven;
        this.existing = existing;
        // Read once: a chip that its driver hands over between two readings would be in neither.
        for (ChipConfiguration configuration : host.configurations()) {
            configuration.settings().ifPresent(settings -> {
                hosted.add(settings.busAddress());
                if (!configuration.isRefused()) {
                    accepted.add(configuration.pid());
                }
            });
        }
    }

    boolean isOwned(DrivenChip chip) {
        // The usual case first, which needs no look at the adapters.
        return (hosted.contains(chip.busAddress())
                        && host.bus(chip.busAddress().bus())
                                .flatMap(AdapterId::of)
                                .equals(Optional.of(chip.adapter())))
                || Stream.concat(hosted.stream(), host.pendingRemovals().stream())
                        .anyMatch(address ->
                                address.address() == chip.busAddress().address() && mayLeadTo(address.bus(), chip))
                || unreadChips().anyMatch(properties -> mayMean(properties, chip));
    }

    /** Whether a bus of this name is configured, running or not. */
    boolean isBusConfigured(String name) {
        return existing.stream()
                .filter(properties -> Settings.pidOf(properties).startsWith("pilotlight.bus."))
                .anyMatch(properties ->
                        Words.fold(Settings.peek(properties, Settings.NAME)).equals(name)
                                || Words.fold(Settings.pidOf(properties)).endsWith("~" + name));
    }

    /** The present and the last good properties of each chip that is invalid, or whose driver is away. */
    private Stream<Map<String, ?>> unreadChips() {
        return existing.stream()
                .filter(properties -> !accepted.contains(Settings.pidOf(properties)))
                .flatMap(properties -> {
                    // A driver from elsewhere may have any PID, and is known by its stored settings.
                    Optional<Map<String, ?>> lastGood = host.lastGood().find(properties);
                    return lastGood.isPresent() || Settings.pidOf(properties).startsWith("pilotlight.chip.")
                            ? Stream.concat(Stream.of(properties), lastGood.stream())
                            : Stream.empty();
                });
    }

    private boolean mayMean(Map<String, ?> properties, DrivenChip chip) {
        String bus = Words.fold(Settings.peek(properties, "bus"));
        return (bus.isEmpty() || mayLeadTo(bus, chip))
                && addressIn(properties)
                        .map(address -> address == chip.busAddress().address())
                        .orElse(true);
    }

    private Optional<Integer> addressIn(Map<String, ?> properties) {
        String text = Words.fold(Settings.peek(properties, "address"));
        if (text.matches("0x[0-7]\\p{XDigit}")) {
            return Optional.of(Integer.decode(text));
        }
        String key = DrivenChip.addressKeyOf(properties);
        return driven.stream()
                .filter(chip -> chip.addressKey().equals(key))
                .map(chip -> chip.busAddress().address())
                .findFirst();
    }

    private boolean mayLeadTo(String bus, DrivenChip chip) {
        return host.bus(bus)
                .flatMap(AdapterId::of)
                .map(adapter -> adapter.mayOverlap(chip.adapter(), adapters))
                .orElseGet(() -> bus.equals(chip.busAddress().bus()) || isBusConfigured(bus));
    }
}
