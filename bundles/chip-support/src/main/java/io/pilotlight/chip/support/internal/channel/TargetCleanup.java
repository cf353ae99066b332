package io.pilotlight.chip.support.internal.channel;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.chip.support.channel.ChannelContext;
import io.pilotlight.chip.support.channel.ChannelDriver;
import io.pilotlight.common.internal.thread.Worker;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives back the targets that have a note and that no configuration names any more, whenever they were dropped. Each
 * gets a thread for that time, since it may hang. One thread at a time calls this class.
 */
final class TargetCleanup {

    private static final Logger LOG = LoggerFactory.getLogger(TargetCleanup.class);
    private static final long LONGEST_TRYING = Duration.ofSeconds(10).toNanos();
    private static final Duration GRACE = Duration.ofMillis(250);

    /** A target of one driver. */
    record Leftover(ChannelDriver driver, String target) {}

    private final ChannelEnvironment environment;
    private final Map<Leftover, Attempt> attempts = new HashMap<>();

    TargetCleanup(ChannelEnvironment environment) {
        this.environment = environment;
    }

    /** Ends the work on all other targets, so that a chip may take them. */
    void retain(Predicate<Leftover> stillLeft) {
        attempts.entrySet().removeIf(entry -> {
            boolean ends = entry.getValue().done || !stillLeft.test(entry.getKey());
            if (ends) {
                entry.getValue().worker.stop(GRACE);
            }
            return ends;
        });
    }

    void giveBack(Leftover leftover) {
        if (!attempts.containsKey(leftover)) {
            Attempt attempt = new Attempt(leftover);
            attempts.put(leftover, attempt);
            attempt.worker.start();
        }
    }

    private final class Attempt {

        private final Leftover leftover;
        private final Worker worker = new Worker("chip-cleanup", this::run);
        private final long deadline = System.nanoTime() + LONGEST_TRYING;
        private long pause;
        private volatile boolean done;

        Attempt(Leftover leftover) {
            this.leftover = leftover;
        }

        private long run() {
            ChannelDriver driver = leftover.driver();
            ChannelContext context = environment.contextOf(driver);
            Optional<Map<String, String>> note = context.note(leftover.target());
            try {
                if (note.isPresent()) {
                    driver.giveBack(leftover.target(), note.get(), context);
                }
            } catch (IOException e) {
                if (System.nanoTime() - deadline < 0) {
                    pause = ChannelState.nextPause(pause);
                    return System.nanoTime() + pause;
                }
                LOG.warn("Cannot give back {}: {}", ChannelTarget.of(driver, leftover.target()), e.getMessage());
            }
            environment.forget(driver, leftover.target());
            done = true;
            worker.requestStop();
            return NEVER;
        }
    }
}
