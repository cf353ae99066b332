package io.pilotlight.http.internal.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;

import io.pilotlight.api.Status;
import io.pilotlight.http.internal.FakeGateway;
import java.util.List;
import org.junit.jupiter.api.Test;

class MetricsTest {

    private final FakeGateway gateway = new FakeGateway();

    private List<String> lines() {
        return Metrics.of(gateway.services).body().lines().toList();
    }

    @Test
    void countersAndStatesAreLabelledByName() {
        assertThat(lines())
                .contains(
                        "# TYPE pilotlight_bus_transactions_total counter",
                        "pilotlight_bus_transactions_total{bus=\"main\"} 7",
                        "pilotlight_bus_bytes_total{bus=\"main\"} 21",
                        "pilotlight_bus_errors_total{bus=\"main\"} 2",
                        "pilotlight_bus_load_ratio{bus=\"main\"} 0.25",
                        "pilotlight_chip_recoveries_total{chip=\"panel\"} 3",
                        "pilotlight_chip_dropped_frames_total{chip=\"panel\"} 4",
                        "pilotlight_chip_state{chip=\"panel\",state=\"online\"} 0",
                        "pilotlight_chip_state{chip=\"panel\",state=\"offline\"} 1",
                        "pilotlight_line_state{line=\"relay\",state=\"online\"} 1",
                        "pilotlight_signal_raised{signal=\"uplink\"} 1");
    }

    @Test
    void aNumberIsAGaugeAndAWordIsNoLabel() {
        when(gateway.signals.list())
                .thenReturn(List.of(FakeGateway.signal("rssi", "-87.5"), FakeGateway.signal("sim", "locked")));

        assertThat(lines())
                .contains(
                        "pilotlight_signal_value{signal=\"rssi\"} -87.5",
                        "pilotlight_signal_held_back{signal=\"sim\"} 1",
                        "pilotlight_signal_row_info{signal=\"sim\",row=\"else\"} 1",
                        "pilotlight_signal_meaning_info{signal=\"sim\",meaning=\"The \\\"modem\\\"\"} 1")
                .noneMatch(line -> line.contains("locked") || line.startsWith("pilotlight_signal_value{signal=\"sim"));
    }

    @Test
    void anInvalidNameIsEscapedAndComesOnce() {
        Status invalid = Status.invalid("bad name");
        when(gateway.hardware.chips())
                .thenReturn(List.of(FakeGateway.chip("a\"\\\nb", invalid), FakeGateway.chip("a\"\\\nb", invalid)));

        assertThat(lines()).containsOnlyOnce("pilotlight_chip_recoveries_total{chip=\"a\\\"\\\\\\nb\"} 3");
    }

    @Test
    void aMissingServiceIsItselfAMetric() {
        gateway.services.signals().remove(gateway.signals);

        assertThat(lines())
                .contains("pilotlight_service_up{service=\"signals\"} 0", "pilotlight_service_up{service=\"lights\"} 1")
                .noneMatch(line -> line.startsWith("pilotlight_signal_"));
    }
}
