package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Subscription;
import io.pilotlight.signals.internal.source.HealthRule.Level;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.Watch;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import org.apache.felix.hc.api.Result;
import org.apache.felix.hc.api.execution.HealthCheckExecutionOptions;
import org.apache.felix.hc.api.execution.HealthCheckExecutor;
import org.apache.felix.hc.api.execution.HealthCheckSelector;

/** The worst result of some health checks. If no check has the tags, the condition is unknown, not healthy. */
record HealthWatch(Poller poller, HealthCheckExecutor executor, HealthRule rule) implements Watch {

    /** Checks are missing for a moment while their bundle is updated, so it looks again soon, a few times. */
    private static final Duration RETRY = Duration.ofMillis(500);

    private static final int MOST_RETRIES = 9;

    @Override
    public Subscription start(Condition condition) {
        return poller.start(rule.interval(), new HealthProbe(), condition);
    }

    private final class HealthProbe implements Probe {

        private int misses;

        @Override
        public void report(Condition condition) {
            Optional<Level> worst = worst();
            misses = worst.isPresent() ? 0 : Math.min(misses, MOST_RETRIES) + 1;
            worst.ifPresentOrElse(
                    level -> condition.set(rule.holds(level)),
                    () -> condition.unknown(
                            "no health check has the tags " + Words.excerpt(String.join(", ", rule.tags()))));
        }

        @Override
        public boolean blocks() {
            return true;
        }

        /** Felix gives up on a check after 2 s, unless it is configured otherwise. */
        @Override
        public Duration timeLimit() {
            return Duration.ofSeconds(10);
        }

        @Override
        public Duration pause(Duration interval) {
            return misses > 0 && misses <= MOST_RETRIES && RETRY.compareTo(interval) < 0 ? RETRY : interval;
        }
    }

    private Optional<Level> worst() {
        HealthCheckExecutionOptions options = new HealthCheckExecutionOptions();
        options.setCombineTagsWithOr(true);
        return executor.execute(HealthCheckSelector.tags(rule.tags().toArray(String[]::new)), options).stream()
                .map(result -> level(result.getHealthCheckResult().getStatus()))
                .max(Comparator.naturalOrder());
    }

    private static Level level(Result.Status status) {
        return switch (status) {
            case OK -> Level.OK;
            case WARN -> Level.WARN;
            case TEMPORARILY_UNAVAILABLE -> Level.TEMPORARILY_UNAVAILABLE;
            case CRITICAL, HEALTH_CHECK_ERROR -> Level.CRITICAL;
        };
    }
}
