package io.pilotlight.bus.pi4j.internal.gpio;

import io.pilotlight.api.Kind;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.survey.LineSurvey;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Checks a line's configuration. */
@Component
public final class LineCheck implements SettingsCheck {

    @Override
    public String pid() {
        return LineSettings.PID;
    }

    @Override
    public void check(Map<String, ?> properties, Survey survey) {
        survey.offer(Kind.LINE, Settings.nameOf(properties));
        LineSettings line = LineSettings.parse(properties);
        survey.claim("line", line.place());
        if (!line.isOutput()) {
            LineSurvey.reserve(survey, Settings.nameOf(properties), "an input");
        }
    }
}
