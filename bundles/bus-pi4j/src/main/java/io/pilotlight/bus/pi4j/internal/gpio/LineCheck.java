package io.pilotlight.bus.pi4j.internal.gpio;

import io.pilotlight.api.Kind;
import io.pilotlight.bus.pi4j.internal.DeviceAccess;
import io.pilotlight.bus.pi4j.internal.DeviceClaims;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.survey.LineSurvey;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks a line's configuration. */
@Component
public final class LineCheck implements SettingsCheck {

    private final DeviceAccess access;

    @Activate
    public LineCheck(@Reference DeviceAccess access) {
        this.access = access;
    }

    @Override
    public String pid() {
        return LineSettings.PID;
    }

    @Override
    public void check(Map<String, ?> properties, Survey survey) {
        survey.offer(Kind.LINE, Settings.nameOf(properties));
        LineSettings line = LineSettings.parse(properties);
        survey.claim("line", line.placeOn(DeviceClaims.nameOf(access, line.device())));
        if (!line.isOutput()) {
            LineSurvey.reserve(survey, Settings.nameOf(properties), "an input");
        }
    }
}
