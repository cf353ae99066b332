package io.pilotlight.systemd.internal;

import io.pilotlight.common.internal.thread.Worker;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Keeps {@code STATUS=} in step with the verdict. One thread at a time calls {@link #runDue}. */
final class StatusLine {
    /** Lights change all the time, and the verdict seldom. */
    private static final long PAUSE_NANOS = Duration.ofSeconds(1).toNanos();

    /** systemd drops a message of more than 4096 bytes. */
    private static final int MOST_CHARACTERS = 500;

    private final Supplier<String> summary;
    private final Predicate<String> send;
    private final Runnable wake;
    private final AtomicBoolean stale = new AtomicBoolean(true);
    private String sent = "";
    private long notBefore = Long.MIN_VALUE;

    StatusLine(Supplier<String> summary, Predicate<String> send, Runnable wake) {
        this.summary = summary;
        this.send = send;
        this.wake = wake;
    }

    /** A line break in a name would start another assignment. */
    static String assignment(String text) {
        String line = text.substring(0, Math.min(text.length(), MOST_CHARACTERS));
        return "STATUS=" + line.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
    }

    /** Notes that the verdict may have changed. Any thread may call it. */
    void changed() {
        if (!stale.getAndSet(true)) {
            wake.run();
        }
    }

    /** Does what is due, and returns when more will be. */
    long runDue(long now) {
        if (now >= notBefore && stale.getAndSet(false)) {
            notBefore = now + PAUSE_NANOS;
            String next = assignment(summary.get());
            if (next.equals(sent) || send.test(next)) {
                sent = next;
            } else {
                stale.set(true);
            }
        }
        return stale.get() ? notBefore : Worker.NEVER;
    }
}
