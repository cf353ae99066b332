package io.pilotlight.bus.pi4j.internal.i2c;

import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import io.pilotlight.bus.pi4j.internal.naming.DeviceName;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import java.util.Map;

/** A valid configuration of a bus. */
public record Pi4jBusSettings(DeviceName device, Provider provider, int speedHz, double budget) {

    public static final String PID = "pilotlight.bus.pi4j";

    /** The choice of Pi4J provider. */
    public enum Provider {
        AUTO,
        LINUXFS,
        PORTABLE
    }

    public static Pi4jBusSettings parse(Map<String, ?> properties) {
        Settings settings = Settings.read(properties, Pi4jBusForm.class);
        DeviceName device = settings.get("device", text -> DeviceName.parse(DeviceNodes.I2C, text));
        Provider provider = settings.get("provider", Values.choice(Provider.class));
        double speed = settings.get("speed", Values::hertz);
        if (speed < 1e3 || speed > 5e6) {
            throw settings.refuse("speed", "expected a clock from 1kHz to 5MHz, such as 100kHz");
        }
        double budget = settings.get("budget", Values::fraction);
        if (budget == 0) {
            throw settings.refuse("budget", "expected more than 0%, up to 100%");
        }
        return new Pi4jBusSettings(device, provider, (int) Math.round(speed), budget);
    }
}
