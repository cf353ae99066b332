package io.pilotlight.effects.internal.component;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;

/**
 * How long all chips together are waited for, so that a hung bus cannot hold up a shutdown. A new process must first
 * load the code that writes them, which takes a slow machine many seconds. Time in which it works is not counted.
 */
final class ParkPatience {
    private static final Duration LIMIT = Duration.ofSeconds(2);
    private static final long MOST_WORKING_NANOS = Duration.ofSeconds(20).toNanos();
    private static final long SLICE_NANOS = Duration.ofMillis(500).toNanos();

    /** An idle JVM, whose own threads wake now and then, is charged one tick of 10 ms at most. */
    private static final long IDLE_CPU_NANOS = Duration.ofMillis(10).toNanos();

    private final LongSupplier cpuNanos;
    private long remaining;
    private long uncounted;

    ParkPatience(Duration limit, LongSupplier cpuNanos) {
        this.remaining = limit.toNanos();
        this.cpuNanos = cpuNanos;
    }

    /** For a running instance, whose other work says nothing about the buses. */
    static ParkPatience fixed() {
        return new ParkPatience(LIMIT, () -> 0);
    }

    /** For a process that does nothing but park. */
    static ParkPatience whileWorking() {
        return new ParkPatience(LIMIT, () -> ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos());
    }

    void await(CompletableFuture<?> work) throws ExecutionException, InterruptedException, TimeoutException {
        while (remaining > 0 && !work.isDone()) {
            long began = System.nanoTime();
            long cpuBefore = cpuNanos.getAsLong();
            try {
                work.get(Math.min(remaining, SLICE_NANOS), TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                count(System.nanoTime() - began, cpuNanos.getAsLong() - cpuBefore);
            }
        }
        work.get(0, TimeUnit.NANOSECONDS);
    }

    private void count(long waited, long worked) {
        if (worked > IDLE_CPU_NANOS && uncounted < MOST_WORKING_NANOS) {
            uncounted += waited;
        } else {
            remaining -= waited;
        }
    }
}
