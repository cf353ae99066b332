package io.pilotlight.effects.internal.component;

import io.pilotlight.api.Kind;
import io.pilotlight.effects.internal.legend.LightLegends;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.request.PreparedEffect;
import io.pilotlight.effects.internal.settings.LightForm;
import io.pilotlight.effects.internal.settings.LightPins;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.effects.internal.text.EffectParser;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.survey.LightSurvey;
import io.pilotlight.spi.survey.ReportSurvey;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks a light's configuration, alone and against its chips. */
@Component
public final class LightCheck implements SettingsCheck {

    private final EngineComponent component;

    @Activate
    public LightCheck(@Reference EngineComponent component) {
        this.component = component;
    }

    @Override
    public String pid() {
        return LightForm.PID;
    }

    @Override
    public void check(Map<String, ?> properties, Survey survey) {
        String name = Settings.nameOf(properties);
        survey.offer(Kind.LIGHT, name);
        EffectParser parser = component.engine().parser();
        LightSettings light = LightSettings.read(properties, parser);
        if (survey instanceof ReportSurvey report) {
            light.effects().forEach((key, text) -> parser.parse(text).advice().ifPresent(why -> report.warn(key, why)));
            report.offerLegend(LightLegends.source(parser, EngineForm.PID, EngineCheck::brightness));
        }
        String own = Words.fold(Settings.peek(properties, "chip"));
        for (String chipName : light.channels().chips()) {
            survey.need(chipName.equals(own) ? "chip" : "channels", Kind.CHIP, chipName);
            survey.withChip(chipName, chip -> {
                LightPins pins = light.arrange(chip.layout(), parser);
                light.mapChannels(pins, chipName, chip, parser);
                if (survey instanceof LightSurvey lights) {
                    lights.describeLight(name, new LightAbilities(pins.leds(), parser));
                }
                pins.pins().stream()
                        .filter(pin -> pin.chip().equals(chipName))
                        .forEach(pin -> survey.claim("channels", pin.toString()));
            });
        }
    }

    private record LightAbilities(Leds leds, EffectParser parser) implements LightSurvey.Abilities {

        @Override
        public Optional<String> refusal(String effect) {
            return PreparedEffect.of(effect, parser, Optional.of(leds), () -> {})
                    .refusal();
        }

        @Override
        public Optional<String> advice(String effect) {
            return parser.parse(effect).advice();
        }
    }
}
