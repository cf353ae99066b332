package io.pilotlight.bus.pi4j.internal.i2c;

import io.pilotlight.api.Kind;
import io.pilotlight.bus.pi4j.internal.DeviceAccess;
import io.pilotlight.bus.pi4j.internal.DeviceClaims;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.Survey;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks a bus's configuration. */
@Component
public final class Pi4jBusCheck implements SettingsCheck {

    private final DeviceAccess access;

    @Activate
    public Pi4jBusCheck(@Reference DeviceAccess access) {
        this.access = access;
    }

    @Override
    public String pid() {
        return Pi4jBusSettings.PID;
    }

    @Override
    public void check(Map<String, ?> properties, Survey survey) {
        survey.offer(Kind.BUS, Settings.nameOf(properties));
        survey.claim(
                "device",
                "adapter "
                        + DeviceClaims.nameOf(
                                access, Pi4jBusSettings.parse(properties).device()));
    }
}
