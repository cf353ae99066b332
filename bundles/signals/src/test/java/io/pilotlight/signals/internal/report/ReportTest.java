package io.pilotlight.signals.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.common.internal.health.VerdictHealthCheck;
import io.pilotlight.common.internal.thread.Worker;
import io.pilotlight.signals.internal.SignalFixture;
import io.pilotlight.spi.status.Problem;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.felix.hc.api.Result;
import org.apache.felix.hc.api.ResultLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReportTest {

    private final SignalFixture fixture = new SignalFixture();
    private final GatewayServices services = new GatewayServices();
    private final List<ChipInfo> chips = new ArrayList<>();
    private final List<LineInfo> lines = new ArrayList<>();
    private final List<String> posted = new ArrayList<>();
    private final StateEvents events =
            new StateEvents(services, (topic, properties) -> posted.add(topic + new TreeMap<>(properties)));

    private long now;

    @BeforeEach
    void setUp() {
        services.signals().add(fixture.registry);
        services.lights().add(fixture.lights);
        services.hardware().add((Hardware) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Hardware.class},
                (self, method, args) -> switch (method.getName()) {
                    case "chips" -> chips;
                    case "lines" -> lines;
                    default -> List.of();
                }));
        events.step(now);
        assertThat(posted).as("the state at the start").hasSize(2).allMatch(event -> event.contains("light/CHANGED"));
        posted.clear();
    }

    @Test
    void anOfflineChipIsCritical() {
        chip(Status.offline("no answer"), 0);
        Result result = check();
        assertThat(result.getStatus()).isEqualTo(Result.Status.CRITICAL);
        assertThat(result).extracting(ResultLog.Entry::getMessage).contains("chip front: offline: no answer");
    }

    @Test
    void anOfflineLineIsCritical() {
        lines.add(new LineInfo("enable", Status.offline("in use"), true, Optional.empty()));
        Result result = check();
        assertThat(result.getStatus()).isEqualTo(Result.Status.CRITICAL);
        assertThat(result).extracting(ResultLog.Entry::getMessage).contains("line enable: offline: in use");
    }

    @Test
    void aBadConfigurationWarnsButARaisedSignalDoesNot() {
        fixture.configure();
        fixture.registry.raise("fault");
        assertThat(check().getStatus()).isEqualTo(Result.Status.OK);
        fixture.configure("ttl=soon");
        assertThat(check().getStatus()).isEqualTo(Result.Status.WARN);
    }

    @Test
    void theCheckDoesNotDependOnSignalsThatDependOnIt() {
        fixture.configure("source=health", "health.tags=pilotlight");
        assertThat(fixture.status()).startsWith("waiting");
        assertThat(check().getStatus()).isEqualTo(Result.Status.OK);
    }

    @Test
    void aHiddenSignalWarnsUnlessItFollowsTheCheck() {
        Problem hidden = new Problem("light", "status", Status.waiting("brightness 0 hides signal fault"));
        services.problemSources().add(() -> List.of(hidden));
        fixture.configure();
        assertThat(check().getStatus()).isEqualTo(Result.Status.WARN);
        fixture.configure("source=health", "health.tags=pilotlight");
        assertThat(check().getStatus()).isEqualTo(Result.Status.OK);
    }

    @Test
    void aStoppedEngineIsNotHealthy() {
        services.lights().remove(fixture.lights);
        assertThat(check().getStatus()).isEqualTo(Result.Status.TEMPORARILY_UNAVAILABLE);
    }

    @Test
    void eventsTellOfRealChangesOnly() {
        chip(Status.ONLINE, 0);
        chip(Status.ONLINE, 7);
        chip(Status.offline("no answer"), 7);
        chips.clear();
        announceChange();
        announceChange();
        assertThat(posted)
                .containsExactly(
                        "io/pilotlight/chip/CHANGED{name=front, state=online}",
                        "io/pilotlight/chip/CHANGED{name=front, reason=no answer, state=offline}",
                        "io/pilotlight/chip/REMOVED{name=front}");
        assertThat(events.step(now)).isEqualTo(Worker.NEVER);
    }

    @Test
    void aSignalsEventCarriesItsFlags() {
        fixture.configure("latch=true");
        fixture.registry.raise("fault");
        fixture.registry.clear("fault");
        announceChange();
        assertThat(posted)
                .containsExactly("io/pilotlight/signal/CHANGED"
                        + "{latched=true, name=fault, raised=false, showing=true, source=, state=online}");
    }

    @Test
    void aSignalsEventCarriesItsValueItsRowAndWhyItIsHeldBack() {
        fixture.configure("effect=", "states=> 5: on", "delay=1s");
        fixture.registry.set("fault", "7,5");
        announceChange();
        assertThat(posted).singleElement().asString().contains("value=7.5", "row=> 5", "heldBack=its condition has");
    }

    @Test
    void aStreamOfValuesGivesFewEventsAndTheLastValue() {
        for (int n = 0; n < 100; n++) {
            fixture.configurator.configure("pid" + n, SignalFixture.properties("service.pid=pid" + n, "name=s" + n));
            fixture.registry.set("s" + n, -1);
        }
        announceChange();
        posted.clear();

        for (int n = 0; n < 10_000; n++) {
            fixture.registry.set("s" + n % 100, n);
            now += 1_000_000;
            events.changed(now);
            events.step(now);
        }
        assertThat(posted).hasSizeLessThanOrEqualTo(100);

        for (long due = events.step(now); due != Worker.NEVER; due = events.step(now)) {
            now = due;
        }
        assertThat(posted).anyMatch(event -> event.contains("value=9999.0"));
    }

    private void chip(Status status, long droppedFrames) {
        chips.clear();
        chips.add(new ChipInfo("front", "", status, "", "main", 0x74, 20, List.of(), 0, false, 0, droppedFrames));
        announceChange();
    }

    private Result check() {
        return VerdictHealthCheck.check(services);
    }

    private void announceChange() {
        int before = posted.size();
        events.changed(now);
        now = events.step(now);
        assertThat(posted).as("before the delay").hasSize(before);
        events.step(now);
    }
}
