package io.pilotlight.chip.support.internal.cleanup;

import io.pilotlight.chip.support.internal.host.ChipHostImpl;
import io.pilotlight.chip.support.internal.service.ChipConfiguration;
import io.pilotlight.chip.support.internal.settings.BusAddress;
import io.pilotlight.chip.support.internal.settings.ChipSettings;
import io.pilotlight.common.internal.thread.Worker;
import io.pilotlight.spi.adapter.I2cAdapters;
import io.pilotlight.spi.bus.I2cBus;
import io.pilotlight.spi.bus.I2cDevice;
import io.pilotlight.spi.bus.I2cException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Notes each chip that is online, and shuts down those that were left behind where their bus's thread cannot: without
 * a driver, without a bus, or in an earlier run. It has no thread of its own, and one at a time calls {@link #runDue}.
 */
public final class ChipCleanup {

    private static final Logger LOG = LoggerFactory.getLogger(ChipCleanup.class);
    private static final int MOST_TRIES = 10;
    private static final int TRIES_TO_WAIT_FOR = 3;
    private static final long FIRST_RETRY = Duration.ofMillis(20).toNanos();

    private record Failure(int tries, long retryAt, String reason) {}

    private final ChipHostImpl host;
    private final DrivenChips driven;
    private final Supplier<Optional<List<Map<String, ?>>>> configurations;
    private final LongSupplier clock;
    private final Queue<BusAddress> removed = new ConcurrentLinkedQueue<>();
    private final Queue<CompletableFuture<List<String>>> waiters = new ConcurrentLinkedQueue<>();
    private final Map<DrivenChip, Failure> failures = new HashMap<>();
    private final Set<DrivenChip> shutDown = new LinkedHashSet<>();

    /** Takes the properties of all configurations that exist, which are empty while they are not known. */
    public ChipCleanup(
            ChipHostImpl host,
            DrivenChips driven,
            Supplier<Optional<List<Map<String, ?>>>> configurations,
            LongSupplier clock) {
        this.host = host;
        this.driven = driven;
        this.configurations = configurations;
        this.clock = clock;
    }

    /** Notes that a bus's thread has dealt with a deleted or moved chip. Any thread may call it. */
    public void removed(BusAddress address) {
        removed.add(address);
    }

    /** A line for each chip left behind, once a later run has tried each a few times. Any thread may ask. */
    public CompletableFuture<List<String>> report() {
        CompletableFuture<List<String>> report = new CompletableFuture<>();
        waiters.add(report);
        return report;
    }

    /** Does what is due, and says when more will be. */
    public long runDue(Optional<I2cAdapters> adapters) {
        int waiting = waiters.size();
        for (BusAddress address = removed.poll(); address != null; address = removed.poll()) {
            BusAddress dark = address;
            adapterOf(dark).ifPresent(adapter -> driven.remove(adapter, dark));
        }
        host.configurations().forEach(configuration -> noteIfOnline(configuration, adapters));
        driven.save();
        shutDownUnowned(adapters);
        driven.save();
        if (failures.values().stream().allMatch(failure -> failure.tries() >= TRIES_TO_WAIT_FOR)) {
            for (int i = 0; i < waiting; i++) {
                waiters.remove().complete(describe());
            }
        }
        return failures.values().stream().mapToLong(Failure::retryAt).min().orElse(Worker.NEVER);
    }

    private void noteIfOnline(ChipConfiguration configuration, Optional<I2cAdapters> adapters) {
        Optional<ChipSettings> settings = configuration.settings().filter(present -> configuration
                .slot()
                .filter(slot -> slot.busAddress().equals(present.busAddress())
                        && slot.status().isOnline())
                .isPresent());
        Optional<AdapterId> adapter = settings.flatMap(present -> adapterOf(present.busAddress()));
        Optional<Map<String, ?>> properties = host.lastGood().find(Map.of("service.pid", configuration.pid()));
        if (adapter.isPresent() && properties.isPresent()) {
            try {
                DrivenChip chip = new DrivenChip(
                        adapter.get(),
                        settings.orElseThrow().busAddress(),
                        DrivenChip.addressKeyOf(properties.get()),
                        ShutdownWrites.of(settings.orElseThrow()));
                forgetOtherNames(chip, adapters);
                driven.put(chip);
                shutDown.remove(chip);
            } catch (RuntimeException e) {
                LOG.warn("The driver of chip {} cannot say how to shut it down", configuration.name(), e);
            }
        }
    }

    /** A name that its bus no longer uses for the adapter may later come to mean another adapter. */
    private void forgetOtherNames(DrivenChip chip, Optional<I2cAdapters> adapters) {
        for (DrivenChip old : driven.list()) {
            if (adapters.isPresent()
                    && old.busAddress().equals(chip.busAddress())
                    && !old.adapter().equals(chip.adapter())
                    && old.adapter().mayOverlap(chip.adapter(), adapters)) {
                driven.remove(old.adapter(), old.busAddress());
            }
        }
    }

    private void shutDownUnowned(Optional<I2cAdapters> adapters) {
        Map<DrivenChip, Failure> before = Map.copyOf(failures);
        failures.clear();
        List<DrivenChip> all = driven.list();
        // Config Admin is asked only about chips that the running configurations do not account for.
        AddressOwners running = new AddressOwners(host, adapters, all, List.of());
        List<DrivenChip> doubtful =
                all.stream().filter(chip -> !running.isOwned(chip)).toList();
        Optional<List<Map<String, ?>>> existing = doubtful.isEmpty() ? Optional.empty() : configurations.get();
        if (existing.isEmpty()) {
            return;
        }
        AddressOwners owners = new AddressOwners(host, adapters, all, existing.get());
        for (DrivenChip chip : doubtful) {
            Failure last = before.getOrDefault(chip, new Failure(0, clock.getAsLong(), ""));
            if (owners.isOwned(chip)) {
                continue;
            }
            if (chip.adapter().kind() == AdapterId.Kind.SIMULATED
                    && !owners.isBusConfigured(chip.adapter().name())) {
                driven.remove(chip.adapter(), chip.busAddress());
            } else if (last.retryAt() > clock.getAsLong()) {
                failures.put(chip, last);
            } else {
                attempt(chip, adapters, last.tries() + 1);
            }
        }
    }

    private void attempt(DrivenChip chip, Optional<I2cAdapters> adapters, int tries) {
        try {
            Optional<I2cDevice> opened = open(chip, adapters);
            if (opened.isEmpty()) {
                return;
            }
            try (I2cDevice device = opened.get()) {
                chip.shutdown().sendTo(device);
            }
            LOG.info("Shut down {}, which no configuration has any more", chip);
            shutDown.add(chip);
        } catch (I2cException | RuntimeException e) {
            if (tries < MOST_TRIES) {
                long retryAt = clock.getAsLong() + (FIRST_RETRY << (tries - 1));
                failures.put(chip, new Failure(tries, retryAt, String.valueOf(e.getMessage())));
                return;
            }
            LOG.warn("Cannot shut down {}, which no configuration has any more: {}", chip, e.getMessage());
        }
        driven.remove(chip.adapter(), chip.busAddress());
        host.discard(chip.busAddress());
    }

    /** Empty while the bundle that could reach the chip is away. That counts as no try. */
    private Optional<I2cDevice> open(DrivenChip chip, Optional<I2cAdapters> adapters) throws I2cException {
        AdapterId adapter = chip.adapter();
        int address = chip.busAddress().address();
        if (adapter.kind() == AdapterId.Kind.DEVICE) {
            return adapters.isEmpty()
                    ? Optional.empty()
                    : Optional.of(adapters.get().open(adapter.name(), address));
        }
        Optional<I2cBus> bus =
                host.bus(adapter.name()).filter(found -> AdapterId.of(found).equals(Optional.of(adapter)));
        return bus.isEmpty() ? Optional.empty() : Optional.of(bus.get().open(address));
    }

    private Optional<AdapterId> adapterOf(BusAddress address) {
        return host.bus(address.bus()).flatMap(AdapterId::of);
    }

    private List<String> describe() {
        List<String> lines = new ArrayList<>();
        shutDown.forEach(chip -> lines.add(chip + " is no longer configured, and is shut down"));
        failures.forEach((chip, failure) ->
                lines.add(chip + " is no longer configured, and could not be shut down: " + failure.reason()));
        return lines;
    }
}
