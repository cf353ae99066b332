package io.pilotlight.chip.support.internal.channel;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.common.internal.thread.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the watchers of a chip whose thread hangs, since that thread cannot. It sleeps while all chips do. */
final class ChannelWatchdog {

    private static final Logger LOG = LoggerFactory.getLogger(ChannelWatchdog.class);

    private final Supplier<List<ChannelChip>> chips;
    private final Worker worker = new Worker("chip-watchdog", this::look);

    /** Whether a chip has begun a step since the last look. */
    private final AtomicBoolean stepped = new AtomicBoolean();

    private volatile boolean asleep = true;
    private List<ChannelChip> hung = List.of();

    ChannelWatchdog(Supplier<List<ChannelChip>> chips) {
        this.chips = chips;
    }

    void start() {
        worker.start();
    }

    void stop() {
        worker.requestStop();
    }

    /** Call it before each step of a chip. */
    void arm() {
        stepped.set(true);
        if (asleep) {
            worker.wake();
        }
    }

    private long look() {
        asleep = true;
        long due = stepped.getAndSet(false) ? System.nanoTime() + ChannelChip.HUNG_NANOS : NEVER;
        List<ChannelChip> before = hung;
        hung = new ArrayList<>();
        for (ChannelChip chip : chips.get()) {
            long since = chip.busySince();
            if (chip.isHung()) {
                hung.add(chip);
                if (!before.contains(chip)) {
                    LOG.warn("A call of chip {} has hung", chip.name());
                    chip.notifyWatchers();
                }
            } else if (since != NEVER) {
                due = Math.min(due, since + ChannelChip.HUNG_NANOS);
            }
        }
        asleep = due == NEVER;
        return due;
    }
}
