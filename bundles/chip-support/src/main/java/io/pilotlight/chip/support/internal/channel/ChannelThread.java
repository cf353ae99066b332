package io.pilotlight.chip.support.internal.channel;

import io.pilotlight.chip.support.channel.ChannelContext;
import io.pilotlight.common.internal.thread.Worker;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A chip and its thread. Each has its own, so that a write which hangs holds up no other chip. */
final class ChannelThread {

    private static final Logger LOG = LoggerFactory.getLogger(ChannelThread.class);

    /** How long a change of configuration waits for the thread. */
    private static final Duration GRACE = Duration.ofMillis(250);

    private final ChannelSettings settings;
    private final ChannelChip chip;
    private final Worker worker;

    /** Takes what to call before each step. */
    ChannelThread(ChannelSettings settings, ChannelContext context, AtomicLong recoveries, Runnable beforeStep) {
        this.settings = settings;
        this.chip = new ChannelChip(settings, context, recoveries, this::wake);
        this.worker = new Worker("chip-" + settings.name(), () -> step(beforeStep));
    }

    ChannelSettings settings() {
        return settings;
    }

    ChannelChip chip() {
        return chip;
    }

    /** Returns when the layout is known, so that the engine's first scene fits it; or after the grace. */
    void start() {
        CompletableFuture<Void> inspected = chip.inspectSoon();
        worker.start();
        await(inspected);
    }

    /** Inspects the channels, and waits for that unless the chip hangs. */
    void inspect() {
        CompletableFuture<Void> inspected = chip.inspectSoon();
        if (!chip.isHung()) {
            await(inspected);
        }
    }

    void stop() {
        chip.close();
        worker.stop(chip.isHung() ? Duration.ZERO : GRACE);
    }

    private void wake() {
        worker.wake();
    }

    private long step(Runnable beforeStep) {
        beforeStep.run();
        return chip.runDue();
    }

    private void await(CompletableFuture<Void> inspected) {
        try {
            inspected.get(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            LOG.debug("Chip {} has not been inspected yet", settings.name(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
