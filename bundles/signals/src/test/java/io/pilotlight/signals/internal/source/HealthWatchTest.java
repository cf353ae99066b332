package io.pilotlight.signals.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.signals.internal.SignalFixture;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.hc.api.Result;
import org.apache.felix.hc.api.execution.HealthCheckExecutionOptions;
import org.apache.felix.hc.api.execution.HealthCheckExecutionResult;
import org.apache.felix.hc.api.execution.HealthCheckExecutor;
import org.apache.felix.hc.api.execution.HealthCheckSelector;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthWatchTest implements HealthCheckExecutor {

    private final SignalFixture fixture = new SignalFixture();
    private final List<Result.Status> results = new ArrayList<>();

    @BeforeEach
    void setUp() {
        fixture.add(new BuiltInSource(
                "health",
                settings -> new HealthWatch(
                        new Poller(fixture.time, fixture.time, Runnable::run), this, HealthRule.read(settings))));
    }

    @ParameterizedTest
    @CsvSource({
        "warn,OK,false",
        "warn,WARN,true",
        "warn,CRITICAL,true",
        "TEMPORARILY_UNAVAILABLE,WARN,false",
        "critical,TEMPORARILY_UNAVAILABLE,false",
        "critical,HEALTH_CHECK_ERROR,true",
        "ok,OK,true",
        "ok,WARN,false"
    })
    void theWorstResultDecides(String level, Result.Status worst, boolean raised) {
        results.addAll(List.of(Result.Status.OK, worst, Result.Status.OK));
        fixture.configure("source=health", "health.tags=disk, net", "health.status=" + level);
        fixture.time.pass(0);
        assertThat(fixture.isLit()).isEqualTo(raised);
    }

    @Test
    void noCheckIsNotGoodHealth() {
        results.add(Result.Status.OK);
        fixture.configure("source=health", "health.tags=disk, net", "health.status=ok");
        fixture.time.pass(0);
        results.clear();
        fixture.time.pass(10_000);
        assertThat(fixture.isLit()).isFalse();
        assertThat(fixture.status()).isEqualTo("waiting: no health check has the tags disk, net");
    }

    @Override
    public List<HealthCheckExecutionResult> execute(HealthCheckSelector selector) {
        return execute(selector, new HealthCheckExecutionOptions());
    }

    @Override
    public List<HealthCheckExecutionResult> execute(HealthCheckSelector selector, HealthCheckExecutionOptions options) {
        assertThat(selector.tags()).containsExactly("disk", "net");
        assertThat(options.isCombineTagsWithOr()).isTrue();
        return results.stream()
                .map(status -> (HealthCheckExecutionResult) Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {HealthCheckExecutionResult.class},
                        (self, method, args) -> new Result(status, "checked")))
                .toList();
    }
}
