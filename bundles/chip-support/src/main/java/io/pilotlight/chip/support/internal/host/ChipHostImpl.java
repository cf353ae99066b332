package io.pilotlight.chip.support.internal.host;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.Kind;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.Transfer;
import io.pilotlight.chip.support.ChipDriver;
import io.pilotlight.chip.support.ChipHost;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.internal.bus.BusEnvironment;
import io.pilotlight.chip.support.internal.schedule.AttachedBus;
import io.pilotlight.chip.support.internal.schedule.BusScheduler;
import io.pilotlight.chip.support.internal.schedule.BusWatchdog;
import io.pilotlight.chip.support.internal.service.ChipConfiguration;
import io.pilotlight.chip.support.internal.service.ServicePublisher;
import io.pilotlight.chip.support.internal.service.ServiceRegistrar;
import io.pilotlight.chip.support.internal.settings.BusAddress;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.thread.ChangeNotifier;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.common.internal.thread.SerialExecutor;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.bus.I2cBus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentConstants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings chips, buses and lines together as they come and go. It needs no framework.
 *
 * <p>It has no lock, since allocating calls drivers and buses. A change that arrives while another is being applied
 * is left to the thread that applies that one.
 */
public final class ChipHostImpl implements ChipHost, AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(ChipHostImpl.class);

    private final SerialExecutor allocations = new SerialExecutor();
    private final List<ChipConfiguration> configurations = new CopyOnWriteArrayList<>();
    private final List<AttachedBus> buses = new CopyOnWriteArrayList<>();
    private final Map<GpioLine, String> lineNames = new LinkedHashMap<>();
    private final ChangeNotifier notifier = new ChangeNotifier("chip-changes");
    private final Listeners<Consumer<BusAddress>> removalListeners = new Listeners<>();
    private final Listeners<Runnable> allocationListeners = new Listeners<>();
    private final AddressAllocator allocator =
            new AddressAllocator(address -> removalListeners.tell(listener -> listener.accept(address)));
    private final WireAllocator wires = new WireAllocator();
    private final LastGoodSettings lastGood;
    private final ServicePublisher publisher;
    private final BusEnvironment environment;
    private final @Nullable BusWatchdog watchdog;

    private volatile List<BusScheduler> schedulers = List.of();
    private volatile List<GpioLine> lines = List.of();
    private volatile boolean woken;

    private ChipHostImpl(LongSupplier clock, ServiceRegistrar registrar, LastGoodSettings lastGood, boolean threaded) {
        this.lastGood = lastGood;
        publisher = new ServicePublisher(registrar, configurations, notifier);
        watchdog = threaded ? new BusWatchdog(this::schedulers, this::hangChanged) : null;
        environment = new BusEnvironment(clock, new Listeners<>(), watchdog == null ? () -> {} : watchdog::arm);
    }

    /** A host with a thread for each bus. */
    public static ChipHostImpl threaded(ServiceRegistrar registrar) {
        return threaded(registrar, LastGoodSettings.inMemory());
    }

    /** The same, with settings that may outlast the host. */
    public static ChipHostImpl threaded(ServiceRegistrar registrar, LastGoodSettings lastGood) {
        ChipHostImpl host = new ChipHostImpl(System::nanoTime, registrar, lastGood, true);
        if (host.watchdog != null) {
            host.watchdog.start();
        }
        return host;
    }

    /** A host without threads, which touches a bus only in {@link #runDue}. */
    public static ChipHostImpl stepped(LongSupplier clock, ServiceRegistrar registrar) {
        return stepped(clock, registrar, LastGoodSettings.inMemory());
    }

    /** The same, with settings that may outlast the host. */
    public static ChipHostImpl stepped(LongSupplier clock, ServiceRegistrar registrar, LastGoodSettings lastGood) {
        return new ChipHostImpl(clock, registrar, lastGood, false);
    }

    /** Does all that is due on every bus of a stepped host, and says when more will be. */
    public long runDue() {
        long due;
        do {
            woken = false;
            due = NEVER;
            List<BusScheduler> all = schedulers;
            for (int i = 0; i < all.size(); i++) {
                due = Math.min(due, all.get(i).runDue());
            }
        } while (woken);
        return due;
    }

    @Override
    public HostedChip host(ChipDriver driver, Map<String, ?> properties) {
        ChipConfiguration configuration = new ChipConfiguration(driver, lastGood, properties);
        reallocate(() -> configurations.add(configuration));
        return new HostedChip() {
            @Override
            public void reconfigure(Map<String, ?> changed) {
                configuration.parse(changed);
                reallocate(configuration::applyParsed);
            }

            @Override
            public void deactivate(int reason) {
                boolean deleted = reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED;
                lastGood.deactivated(configuration.pid(), reason);
                reallocate(() -> remove(configuration, deleted));
            }
        };
    }

    private void remove(ChipConfiguration configuration, boolean darken) {
        configurations.remove(configuration);
        configuration.chip().ifPresent(chip -> chip.unassign(darken));
    }

    public void addBus(I2cBus bus) {
        AttachedBus attached = new AttachedBus(bus, environment, allocator.slots(), watchdog != null);
        attached.scheduler().onWake(() -> woken = true);
        AtomicReference<String> name = new AtomicReference<>(bus.profile().name());
        AtomicReference<Optional<String>> wire = new AtomicReference<>(WireAllocator.wireOf(bus));
        attached.start(() -> {
            Optional<String> latest = WireAllocator.wireOf(bus);
            if (!latest.equals(wire.getAndSet(latest))) {
                allocations.execute(() -> wires.allocate(buses));
            }
            profileChanged(attached.scheduler(), name);
        });
        buses.add(attached);
        reallocateBus(bus.profile().name());
    }

    private void profileChanged(BusScheduler scheduler, AtomicReference<String> knownName) {
        String name = scheduler.profile().name();
        String before = knownName.getAndSet(name);
        if (before != null && !name.equals(before)) {
            reallocateBus(before);
        }
        scheduler.slots().forEach(slot -> slot.inbox().markChanged());
        notifier.changed(Kind.BUS, name);
    }

    /** Returns when nothing more will be written to the bus, but does not wait for a call that hangs. */
    public void removeBus(I2cBus bus) {
        for (AttachedBus attached : List.copyOf(buses)) {
            if (attached.bus().equals(bus)) {
                attached.stop();
                buses.remove(attached);
                reallocateBus(bus.profile().name());
                attached.scheduler().slots().forEach(ChipSlot::failWaiters);
            }
        }
    }

    private void hangChanged(BusScheduler scheduler) {
        String name = scheduler.profile().name();
        if (scheduler.isHung()) {
            LOG.warn("A call on bus {} has hung", name);
            scheduler.slots().forEach(ChipSlot::failWaiters);
        } else {
            LOG.info("The call on bus {} has returned", name);
        }
        scheduler.slots().forEach(ChipSlot::notifyWatchers);
        notifier.changed(Kind.BUS, name);
    }

    /** Adds a line, or notes its new name. */
    public void addLine(GpioLine line) {
        String name = line.info().name();
        reallocate(() -> lineNames.put(line, name));
    }

    public void removeLine(GpioLine line) {
        reallocate(() -> lineNames.remove(line));
    }

    public void addListener(ChangeListener listener) {
        notifier.add(listener);
    }

    public void removeListener(ChangeListener listener) {
        notifier.remove(listener);
    }

    /** Applies a change, gives out names, addresses and buses again, and then updates the services. */
    private void reallocate(Runnable change) {
        allocations.execute(() -> {
            change.run();
            allocate();
        });
        publisher.publish();
    }

    /** The same after a bus came, went or was renamed. Listeners are told once they can see that. */
    private void reallocateBus(String name) {
        allocations.execute(() -> {
            allocate();
            notifier.changed(Kind.BUS, name);
        });
        publisher.publish();
    }

    private void allocate() {
        wires.allocate(buses);
        schedulers = buses.stream().map(AttachedBus::scheduler).toList();
        lines = List.copyOf(lineNames.keySet());
        Map<String, GpioLine> byName = new HashMap<>();
        lineNames.forEach((line, name) -> byName.putIfAbsent(name, line));
        allocator.allocate(configurations, schedulers, byName);
        allocationListeners.tell(Runnable::run);
    }

    /** Runs the listener, which must not block, after a chip, a bus or a line has come, gone or been configured. */
    public Subscription watchAllocations(Runnable listener) {
        return allocationListeners.add(listener);
    }

    /** Tells the listener, which must not block, of each deleted or moved chip that needs no more writes. */
    public Subscription watchRemovals(Consumer<BusAddress> listener) {
        return removalListeners.add(listener);
    }

    /** The addresses of deleted or moved chips that their bus's thread is about to shut down. */
    public List<BusAddress> pendingRemovals() {
        List<BusAddress> pending = new ArrayList<>();
        for (ChipSlot slot : allocator.slots()) {
            DesiredState desired = slot.inbox().desired();
            if (desired != null && desired.isRemoval() && slot.isServed()) {
                pending.add(slot.busAddress());
            }
        }
        return pending;
    }

    /** Forgets what the chip at an address holds, unless a configuration has the address. */
    public void discard(BusAddress address) {
        reallocate(() -> allocator.discard(address, configurations));
    }

    /** The bus that chips mean by a name: of two, the one that was bound first. */
    public Optional<I2cBus> bus(String name) {
        return buses.stream()
                .map(AttachedBus::bus)
                .filter(bus -> bus.profile().name().equals(name))
                .findFirst();
    }

    public LastGoodSettings lastGood() {
        return lastGood;
    }

    public List<ChipConfiguration> configurations() {
        return Collections.unmodifiableList(configurations);
    }

    /** In the order in which the buses were bound. */
    List<BusScheduler> schedulers() {
        return schedulers;
    }

    List<GpioLine> lines() {
        return lines;
    }

    Subscription trace(BiConsumer<String, Transfer> tracer) {
        return environment.tracers().add(tracer);
    }

    AddressAllocator allocator() {
        return allocator;
    }

    /** Withdraws every service and ends every thread, leaving the LEDs as they are. */
    @Override
    public void close() {
        buses.forEach(attached -> removeBus(attached.bus()));
        reallocate(() -> configurations.forEach(configuration -> remove(configuration, false)));
        if (watchdog != null) {
            watchdog.stop();
        }
        notifier.close();
    }
}
