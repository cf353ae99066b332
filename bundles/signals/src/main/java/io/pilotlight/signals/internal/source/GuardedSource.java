package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.thread.Threads;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.SignalSource;
import io.pilotlight.spi.signal.Watch;
import java.lang.annotation.Annotation;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Another bundle's source, called on threads of its own. All signals wait for the call, so that a source which answers
 * is in step with them, but only for a moment. Two of these are equal if they guard the same source.
 */
public final class GuardedSource implements SignalSource {
    /** Reading may load classes, and the check of a configuration needs its answer. */
    private static final Duration READ_WAIT = Duration.ofSeconds(1);

    private static final Duration START_WAIT = Duration.ofMillis(250);

    /** For a source that hangs already, so that many signals do not add up to a long wait. */
    private static final Duration SHORT_WAIT = Duration.ofMillis(20);

    private final SignalSource source;
    private final AtomicInteger overdueCalls = new AtomicInteger();

    private record GuardedWatch(GuardedSource guard, Watch watch) implements Watch {
        @Override
        public Subscription start(Condition condition) {
            return guard.start(watch, condition);
        }
    }

    private GuardedSource(SignalSource source) {
        this.source = source;
    }

    /** This bundle's own sources never block, and need no guard. */
    public static SignalSource of(SignalSource source) {
        return Objects.equals(source.getClass().getClassLoader(), GuardedSource.class.getClassLoader())
                ? source
                : guarding(source);
    }

    static SignalSource guarding(SignalSource source) {
        return new GuardedSource(source);
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public Class<? extends Annotation> form() {
        return source.form();
    }

    @Override
    public Watch read(Settings settings) {
        CompletableFuture<Watch> reading = call(() -> source.read(settings), READ_WAIT);
        return new GuardedWatch(
                this,
                reading.isDone()
                        ? result(reading)
                        : condition -> result(reading).start(condition));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GuardedSource guarded && guarded.source.equals(source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A start that failed has nothing to close.
    private Subscription start(Watch watch, Condition condition) {
        OverdueCondition reports = new OverdueCondition(condition);
        CompletableFuture<Subscription> starting = call(() -> watch.start(reports), START_WAIT);
        if (starting.isDone()) {
            Subscription running = result(starting);
            return () -> close(running);
        }
        reports.overdue("the source hangs while it starts");
        CompletableFuture<Subscription> started = starting.whenComplete((running, failure) -> {
            if (failure == null) {
                reports.returned();
            } else {
                condition.unknown("the source failed to start: " + Words.excerpt(String.valueOf(failure.getCause())));
            }
        });
        return () -> started.thenAccept(this::close);
    }

    private void close(Subscription running) {
        CompletableFuture<Boolean> closing = call(
                () -> {
                    running.close();
                    return true;
                },
                START_WAIT);
        if (closing.isDone()) {
            result(closing);
        }
    }

    /** Starts a call, and returns when it is done or the wait is over. */
    @SuppressWarnings("FutureReturnValueIgnored") // The caller gets the failure.
    private <T> CompletableFuture<T> call(Supplier<T> call, Duration wait) {
        CompletableFuture<T> future = CompletableFuture.supplyAsync(
                call, work -> Threads.daemon("signals-source", work).start());
        try {
            future.get((overdueCalls.get() > 0 ? SHORT_WAIT : wait).toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            overdueCalls.incrementAndGet();
            future.whenComplete((value, failure) -> overdueCalls.decrementAndGet());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            return future;
        }
        return future;
    }

    /** Throws what the source threw. */
    private static <T> T result(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
