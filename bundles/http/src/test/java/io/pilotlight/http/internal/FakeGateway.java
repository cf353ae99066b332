package io.pilotlight.http.internal;

import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.pilotlight.api.Explanation;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.Picture;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Signals;
import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.BusInfo;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.api.simulation.Simulation;
import io.pilotlight.common.internal.gateway.GatewayServices;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fake services with one of everything: bus main, chip panel, line relay, RGB light status, signal uplink. */
public final class FakeGateway {

    public final Lights lights = mock(Lights.class);
    public final Signals signals = mock(Signals.class);
    public final Hardware hardware = mock(Hardware.class);
    public final GatewayServices services = new GatewayServices();

    public volatile LightInfo light = light("on");
    public volatile Picture picture = new Picture(1, 1, List.of(0x0000ff));

    public FakeGateway() {
        SignalInfo uplink =
                new SignalInfo("uplink", "s", Status.ONLINE, List.of("status"), "on", 50, "", true, false, true);
        when(lights.list()).thenAnswer(call -> List.of(light));
        when(lights.find("status")).thenAnswer(call -> Optional.of(light));
        when(lights.picture(anyString())).thenAnswer(call -> Optional.of(picture));
        when(signals.list()).thenReturn(List.of(uplink));
        when(signals.find("uplink")).thenReturn(Optional.of(uplink));
        when(hardware.buses())
                .thenReturn(List.of(new BusInfo("main", "b", Status.ONLINE, "", false, 400_000, 0.5, 0.25, 7, 21, 2)));
        when(hardware.chips()).thenReturn(List.of(chip("panel", Status.offline("no acknowledge"))));
        when(hardware.lines()).thenReturn(List.of(new LineInfo("relay", Status.ONLINE, true, Optional.empty())));
        services.lights().add(lights);
        services.signals().add(signals);
        services.hardware().add(hardware);
    }

    public static ChipInfo chip(String name, Status status) {
        return new ChipInfo(name, "c", status, "part", "main", 0x74, 20, List.of("1", "2", "3"), 0, true, 3, 4);
    }

    public static LightInfo light(String effect) {
        Explanation explanation = new Explanation(false, "it is steady", Optional.empty());
        return new LightInfo(
                "status", "l", Status.ONLINE, "panel", "rgb", List.of("3", "2", "1"), effect, List.of(), explanation);
    }

    /** A signal on the light status, whose first row fits its value. */
    public static SignalInfo signal(String name, String value) {
        return new SignalInfo(
                name,
                "s",
                Status.ONLINE,
                List.of("status"),
                "on",
                50,
                "",
                true,
                false,
                false,
                Optional.of(value),
                Optional.of("else"),
                Optional.of("modem is clear"),
                "The \"modem\"");
    }

    /** Makes the bus a simulated one, whose chip has these currents. */
    public SimulatedChip simulate(Map<String, Double> milliamps) {
        SimulatedChip model = mock(SimulatedChip.class);
        when(model.milliamps()).thenReturn(milliamps);
        Simulation simulation = mock(Simulation.class);
        when(simulation.name()).thenReturn("main");
        when(simulation.chip(0x74)).thenReturn(Optional.of(model));
        services.simulations().add(simulation);
        return model;
    }
}
