package io.pilotlight.chip.support.internal.schedule;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.common.internal.thread.Worker;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Notices a bus call that does not return. Its thread sleeps for good while no call is made. */
public final class BusWatchdog {

    /** Longer than the second after which most adapters time a transfer out by themselves. */
    private static final long HUNG_AFTER = 1_500_000_000;

    /** A call whose thread still moves, as one that loads classes on a slow machine does, is given this long. */
    private static final long SLOW_UNTIL = 15_000_000_000L;

    private static final long CHECK_INTERVAL = 500_000_000;

    private final Supplier<List<BusScheduler>> schedulers;
    private final Consumer<BusScheduler> onChange;
    private final AtomicBoolean armed = new AtomicBoolean();

    private final Worker worker;
    private long nextCheck = NEVER;
    private Map<BusScheduler, Sighting> sightings = Map.of();

    /** Where the thread of a long call was at a check. */
    private record Sighting(long callBegan, List<StackTraceElement> stack) {}

    public BusWatchdog(Supplier<List<BusScheduler>> schedulers, Consumer<BusScheduler> onChange) {
        this.schedulers = schedulers;
        this.onChange = onChange;
        this.worker = new Worker("bus-watchdog", this::step);
    }

    public void start() {
        worker.start();
    }

    /** Notes that a bus call begins. Only the first call since the last check wakes the thread. */
    public void arm() {
        if (!armed.get() && !armed.getAndSet(true)) {
            worker.wake();
        }
    }

    private long step() {
        long now = System.nanoTime();
        if (nextCheck != NEVER && now >= nextCheck) {
            nextCheck = NEVER;
            armed.set(false);
            Map<BusScheduler, Sighting> next = new HashMap<>();
            schedulers.get().forEach(scheduler -> check(scheduler, now, next));
            sightings = next;
        }
        if (nextCheck == NEVER && armed.get()) {
            nextCheck = now + CHECK_INTERVAL;
        }
        return nextCheck;
    }

    private void check(BusScheduler scheduler, long now, Map<BusScheduler, Sighting> next) {
        long began = scheduler.callBegan();
        long age = began == NEVER ? 0 : now - began;
        boolean hung = age >= HUNG_AFTER;
        if (age >= CHECK_INTERVAL && age < SLOW_UNTIL && !scheduler.isHung()) {
            Sighting sighting = new Sighting(began, stackOf(scheduler));
            next.put(scheduler, sighting);
            hung &= sighting.equals(sightings.get(scheduler));
        }
        if (began != NEVER) {
            armed.set(true);
        }
        if (hung != scheduler.isHung()) {
            scheduler.setHung(hung);
            onChange.accept(scheduler);
        }
    }

    private static List<StackTraceElement> stackOf(BusScheduler scheduler) {
        String name = "pilotlight-bus-" + scheduler.profile().name();
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().equals(name))
                .sorted(Comparator.comparingLong(thread -> thread.getKey().hashCode()))
                .flatMap(thread -> Stream.of(thread.getValue()))
                .toList();
    }

    public void stop() {
        worker.stop(Duration.ofNanos(CHECK_INTERVAL));
    }
}
