package io.pilotlight.signals.internal.component;

import io.pilotlight.api.Kind;
import io.pilotlight.signals.internal.grammar.SignalUses;
import io.pilotlight.signals.internal.grammar.StateRow;
import io.pilotlight.signals.internal.legend.SignalLegends;
import io.pilotlight.signals.internal.registry.SignalConfigurator;
import io.pilotlight.signals.internal.registry.SignalRegistry;
import io.pilotlight.signals.internal.settings.Appearance;
import io.pilotlight.signals.internal.settings.SignalParser;
import io.pilotlight.signals.internal.settings.SignalSettings;
import io.pilotlight.signals.internal.source.BuiltInSource;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.survey.LightSurvey;
import io.pilotlight.spi.survey.ReportSurvey;
import io.pilotlight.spi.survey.SignalSurvey;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks a signal's configuration. A source that no bundle offers is an error here, as it may be a typo. */
@Component
public final class SignalCheck implements SettingsCheck {

    private final SignalConfigurator configurator;

    @Activate
    public SignalCheck(@Reference SignalRegistry registry) {
        configurator = registry.configurator();
    }

    @Override
    public String pid() {
        return SignalConfigurationComponent.PID;
    }

    @Override
    public void check(Map<String, ?> properties, Survey survey) {
        String name = Settings.nameOf(properties);
        survey.offer(Kind.SIGNAL, name);
        SignalParser parser = configurator.parser();
        SignalSettings settings = parser.parse(properties);
        if (settings.lacksSource()) {
            throw SettingsException.refusing("source", settings.source(), parser.noSuchSource());
        }
        BuiltInSource.survey(properties, survey);
        List<String> lights = settings.allLights() ? List.of() : settings.lights();
        lights.forEach(light -> survey.need("lights", Kind.LIGHT, light));
        settings.uses().forEach(used -> survey.need("while", Kind.SIGNAL, used));
        settings.actions().acknowledged().forEach(other -> survey.need("acknowledges", Kind.SIGNAL, other));
        Appearance appearance = settings.appearance();
        BiConsumer<String, LightSurvey.Abilities> onLight = (light, abilities) -> {
            appearance.checkLight(light, abilities::refusal);
            if (survey instanceof ReportSurvey report) {
                advise(appearance, abilities, report);
            }
        };
        if (survey instanceof ReportSurvey report) {
            report.offerLegend(SignalLegends.source(pid(), parser));
        }
        if (survey instanceof LightSurvey described) {
            lights.forEach(light -> described.withLight(light, abilities -> onLight.accept(light, abilities)));
        }
        if (survey instanceof SignalSurvey whole) {
            if (settings.followsLights()) {
                whole.withEachLight(onLight);
            }
            whole.describeSignal(name, settings.uses());
            whole.withSignals(uses -> new SignalUses(uses).cycleProblem(name).ifPresent(why -> {
                throw new SettingsException("while", "while: " + why);
            }));
        }
    }

    private static void advise(Appearance appearance, LightSurvey.Abilities light, ReportSurvey report) {
        List<StateRow> rows = appearance.rows().rows();
        for (int index = 0; index < rows.size(); index++) {
            StateRow row = rows.get(index);
            // An effect that follows the value is only judged by a sample, which says nothing of its brightness.
            if (!appearance.isClear(row) && !row.effect().usesValue()) {
                String place =
                        appearance.hasStates() ? "row " + appearance.rows().numberOf(index) + ": " : "";
                light.advice(row.effect().text()).ifPresent(why -> report.warn(appearance.key(), place + why));
            }
        }
    }
}
