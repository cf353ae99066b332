package io.pilotlight.chip.support.internal.host;

import io.pilotlight.api.Status;
import io.pilotlight.chip.support.internal.schedule.BusScheduler;
import io.pilotlight.chip.support.internal.service.ChipConfiguration;
import io.pilotlight.chip.support.internal.service.ManagedChip;
import io.pilotlight.chip.support.internal.settings.BusAddress;
import io.pilotlight.chip.support.internal.settings.Cascades;
import io.pilotlight.chip.support.internal.settings.ChipSettings;
import io.pilotlight.chip.support.internal.slot.ChipReport;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.chip.support.internal.slot.RetainedState;
import io.pilotlight.common.internal.name.Claims;
import io.pilotlight.spi.bus.GpioLine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Decides which configuration gets a name and an address, and which bus serves each address. A configuration that has
 * a name or an address keeps it. One thread at a time allocates.
 */
final class AddressAllocator {

    private record Claimant(ChipConfiguration configuration, ChipSettings settings) {}

    private final Map<BusAddress, ChipSlot> slots = new ConcurrentHashMap<>();

    private final Consumer<BusAddress> onRemoved;

    /** Takes what to call when a deleted or moved chip needs no more writes. */
    AddressAllocator(Consumer<BusAddress> onRemoved) {
        this.onRemoved = onRemoved;
    }

    /** A live view, which any thread may read. */
    Collection<ChipSlot> slots() {
        return slots.values();
    }

    void restore(BusAddress address, RetainedState retained) {
        slots.putIfAbsent(address, newSlot(address, retained));
    }

    /** Forgets what the chip at an address holds, unless a configuration has the address. */
    void discard(BusAddress address, List<ChipConfiguration> configurations) {
        ChipSlot slot = slots.get(address);
        if (slot != null
                && configurations.stream().noneMatch(each -> each.slot().equals(Optional.of(slot)))) {
            slots.remove(address);
        }
    }

    private ChipSlot newSlot(BusAddress address, RetainedState retained) {
        ChipSlot slot = new ChipSlot(address, retained);
        slot.inbox().onRemoved(() -> onRemoved.accept(address));
        return slot;
    }

    void allocate(List<ChipConfiguration> configurations, List<BusScheduler> schedulers, Map<String, GpioLine> lines) {
        List<Claimant> claimants = configurations.stream()
                .flatMap(each -> each.settings().map(settings -> new Claimant(each, settings)).stream())
                .toList();
        claimants.forEach(AddressAllocator::releaseOutdated);
        allocateAddresses(allocateNames(claimants), lines);
        slots.values().removeIf(slot -> slot.inbox().isRemoved());
        assignBuses(schedulers);
    }

    /** Takes away a name or an address that the configuration no longer asks for. */
    private static void releaseOutdated(Claimant claimant) {
        ChipSettings settings = claimant.settings();
        claimant.configuration().chip().ifPresent(chip -> {
            boolean moves = !chip.assignment().settings().busAddress().equals(settings.busAddress());
            boolean renamed = !chip.name().equals(settings.name());
            if (moves || renamed) {
                chip.unassign(moves);
            }
            if (renamed) {
                claimant.configuration().setChip(Optional.empty());
            }
        });
    }

    /** Returns the claimants that got their names. */
    private static List<Claimant> allocateNames(List<Claimant> claimants) {
        Claims<String, Claimant> names =
                new Claims<>(claimants, each -> each.settings().name(), each -> true, each -> each.configuration()
                        .chip()
                        .isPresent());
        List<Claimant> named = new ArrayList<>();
        for (Claimant claimant : claimants) {
            Optional<String> clash = names.lostTo(claimant)
                    .map(holder -> "the name " + holder.settings().name() + " is taken by "
                            + holder.configuration().pid());
            if (clash.isPresent()) {
                claimant.configuration().setClash(clash);
            } else {
                named.add(claimant);
            }
        }
        return named;
    }

    private void allocateAddresses(List<Claimant> named, Map<String, GpioLine> lines) {
        Claims<BusAddress, Claimant> addresses =
                new Claims<>(named, each -> each.settings().busAddress(), each -> true, each -> each.configuration()
                        .slot()
                        .isPresent());
        List<List<ChipSettings>> cascades = Cascades.among(named.stream()
                .filter(each -> addresses.lostTo(each).isEmpty())
                .map(Claimant::settings)
                .toList());
        for (Claimant claimant : named) {
            ChipConfiguration configuration = claimant.configuration();
            // Only the mark is refused: the slave would stand still if its master were not driven.
            boolean markIsClock = claimant.settings().program().markLine().isPresent()
                    && cascades.stream().anyMatch(cascade -> cascade.get(0).equals(claimant.settings()));
            ChipSettings settings = markIsClock ? claimant.settings().withoutMark() : claimant.settings();
            Optional<String> clash = addresses
                    .lostTo(claimant)
                    .map(holder -> settings.busAddress() + " is taken by chip "
                            + holder.configuration().name());
            ManagedChip chip = configuration.chip().orElseGet(() -> new ManagedChip(settings));
            configuration.setChip(Optional.of(chip));
            configuration.setClash(markIsClock ? Optional.of(Cascades.MARK_IS_CLOCK) : clash);
            chip.assign(clash.map(problem -> ManagedChip.Assignment.none(settings, Status.invalid(problem)))
                    .orElseGet(() -> assignment(settings, lines)));
        }
        linkSlots(cascades);
    }

    private void linkSlots(List<List<ChipSettings>> cascades) {
        List<List<ChipSlot>> linked = cascades.stream()
                .map(chips -> chips.stream()
                        .map(chip -> Objects.requireNonNull(slots.get(chip.busAddress())))
                        .toList())
                .toList();
        for (ChipSlot slot : slots.values()) {
            slot.setCascade(linked.stream()
                    .filter(each -> each.contains(slot))
                    .findFirst()
                    .orElse(List.of()));
        }
    }

    private ManagedChip.Assignment assignment(ChipSettings settings, Map<String, GpioLine> lines) {
        ChipSlot slot = slots.computeIfAbsent(
                settings.busAddress(), address -> newSlot(address, new RetainedState(settings.part())));
        return new ManagedChip.Assignment(
                settings, slot, DesiredState.Lines.of(settings, lines), ChipReport.NOTHING_TO_SHOW);
    }

    private void assignBuses(List<BusScheduler> schedulers) {
        Map<String, BusScheduler> byName = busNames(schedulers).holders();
        Map<BusScheduler, List<ChipSlot>> served = new HashMap<>();
        for (ChipSlot slot : slots.values()) {
            BusScheduler scheduler = byName.get(slot.busAddress().bus());
            slot.setScheduler(scheduler);
            if (scheduler != null) {
                served.computeIfAbsent(scheduler, unseen -> new ArrayList<>()).add(slot);
            }
        }
        schedulers.forEach(scheduler -> scheduler.serve(served.getOrDefault(scheduler, List.of())));
    }

    /** Of two buses with one name, the one that was bound first is used. */
    static Claims<String, BusScheduler> busNames(List<BusScheduler> schedulers) {
        return new Claims<>(schedulers, scheduler -> scheduler.profile().name());
    }
}
