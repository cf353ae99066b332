package io.pilotlight.itests.web;

import static io.pilotlight.itests.web.RunningGateway.soon;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** Adds a pair that spans two chips, a red mono LED and signals with values to a gateway, until it is closed. */
final class ValuePanel implements AutoCloseable {

    private static final Map<String, String> FILES = Map.of(
            "pilotlight.light-net.cfg", """
            channels = panel/7, colour/4
            colours = red, green
            meaning = The <i>uplink</i>
            """,
            "pilotlight.light-fault.cfg", """
            chip = panel
            channels = 8
            colours = red
            effect = on
            """,
            "pilotlight.signal-reception.cfg", """
            lights = net
            states = > -85: solid green | -100..-85: solid amber | else: solid red
            while = not updating
            meaning = Cellular reception
            """,
            "pilotlight.signal-updating.cfg", "meaning = An update runs");

    private final RunningGateway gateway;

    ValuePanel(RunningGateway gateway) throws IOException {
        this.gateway = gateway;
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            gateway.distribution().write(file.getKey(), file.getValue());
        }
        try {
            soon().untilAsserted(() -> assertThat(
                            List.of("lights/net", "lights/fault", "signals/reception", "signals/updating"))
                    .extracting(
                            path -> gateway.object("/api/" + path).get("state").getAsString())
                    .containsOnly("online"));
        } catch (RuntimeException e) {
            throw new AssertionError(gateway.instance().log(), e);
        }
    }

    @Override
    public void close() throws IOException {
        for (String file : FILES.keySet()) {
            Files.delete(gateway.distribution().conf().resolve(file));
        }
        soon().until(() -> gateway.get("/api/lights").getAsJsonArray().size() == 3
                && gateway.get("/api/signals").getAsJsonArray().size() == 2);
    }
}
