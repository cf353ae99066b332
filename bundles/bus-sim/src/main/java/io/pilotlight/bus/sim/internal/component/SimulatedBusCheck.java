package io.pilotlight.bus.sim.internal.component;

import io.pilotlight.api.Kind;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.survey.LineSurvey;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Checks the configuration of a simulated bus. */
@Component
public final class SimulatedBusCheck implements SettingsCheck {

    @Override
    public String pid() {
        return SimulatedBus.PID;
    }

    @Override
    public void check(Map<String, ?> properties, Survey survey) {
        survey.offer(Kind.BUS, Settings.nameOf(properties));
        SimulatedBusSettings.parse(properties).lines().forEach((line, pins) -> {
            survey.offer(Kind.LINE, line);
            if (pins.get(0).isInput()) {
                LineSurvey.reserve(survey, line, "an input");
            }
        });
    }
}
