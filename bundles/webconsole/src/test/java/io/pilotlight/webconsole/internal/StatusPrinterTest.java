package io.pilotlight.webconsole.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.api.hardware.RegisterInfo;
import io.pilotlight.common.internal.gateway.GatewayServices;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class StatusPrinterTest {

    private final Hardware hardware = mock(Hardware.class);
    private final StringWriter text = new StringWriter();

    private static ChipInfo chip(String name) {
        Status status = Status.offline("no acknowledge");
        return new ChipInfo(name, "pid", status, "IS31FL3216A", "main", 0x74, 20, List.of("1"), 0, false, 0, 0);
    }

    @Test
    void itPrintsWhatIsThereAndNamesWhatIsNot() {
        RegisterInfo.Field field = new RegisterInfo.Field("SSD", 1, "shut down");
        RegisterInfo register = new RegisterInfo(0, "Configuration", OptionalInt.of(0x80), false, List.of(field));
        when(hardware.chips()).thenReturn(List.of(chip("panel")));
        when(hardware.registers("panel")).thenReturn(CompletableFuture.completedFuture(List.of(register)));

        GatewayServices services = new GatewayServices();
        services.hardware().add(hardware);

        StatusPrinter.print(new PrintWriter(text), services);

        assertThat(text.toString().lines().map(String::strip))
                .contains("panel: offline: no acknowledge", "IS31FL3216A at 0x74 on bus main")
                .containsSequence("Lights", "The service is not running.")
                .containsSequence("panel", "0x00 Configuration = 0x80; SSD 1, shut down");
    }

    @Test
    void aChipNeedsNoBusAndASignalNoLight() {
        StatusReport report = new StatusReport(new PrintWriter(text));

        report.chip(new ChipInfo("board", "c", Status.ONLINE, "linux", "", 0, 0, List.of("1", "2"), 0, false, 0, 0));
        report.signal(new SignalInfo(
                "rssi",
                "s",
                Status.ONLINE,
                List.of(),
                "",
                50,
                "",
                true,
                false,
                false,
                Optional.of("-87"),
                Optional.of("< 0"),
                Optional.of("modem is clear"),
                "One\nline"));

        assertThat(text.toString().lines().map(String::strip))
                .contains(
                        "linux",
                        "2 channels",
                        "means: One?line",
                        "on no light",
                        "value -87, row < 0",
                        "held back: modem is clear");
    }

    @Test
    void aStuckOrDeletedChipDoesNotEndTheReport() {
        when(hardware.chips()).thenReturn(List.of(chip("stuck"), chip("deleted")));
        when(hardware.registers("stuck")).thenReturn(new CompletableFuture<>());
        when(hardware.registers("deleted")).thenThrow(new NoSuchElementException("no such chip"));

        new StatusReport(new PrintWriter(text)).registers(hardware, Duration.ZERO);

        assertThat(text.toString().lines().map(String::strip))
                .containsExactly(
                        "stuck", "not available: the bus did not answer", "deleted", "not available: no such chip");
    }
}
